// Filter files: lines of `+[image]prefix` and `-[image]prefix`, which choose the types to cover.
import { savedEncoding } from "../../../metadata/text.ts";
import type { ProfilerHost } from "../../api/index.ts";

interface Rule {
  /** Undefined for every image. */
  readonly image: string | undefined;
  readonly prefix: string;
}

const matches = (rule: Rule, image: string | undefined, type: string): boolean =>
  (rule.image === undefined || rule.image === image) && type.startsWith(rule.prefix);

/** Nested and generic types are also taken as reflection and IL spell them: A+B, A/B and List`1. */
const normalise = (name: string): string =>
  name.replace(/[+/]/g, ".").replace(/`\d+\.?/g, (arity) => (arity.endsWith(".") ? "." : "<"));

function decode(bytes: Uint8Array, path: string): string {
  const text = new TextDecoder(savedEncoding(bytes)).decode(bytes);
  if (text.includes("\0")) throw new Error(`the filter file '${path}' is neither UTF-8 nor UTF-16`);
  return text;
}

export class CoverageFilter {
  private readonly included: Rule[] = [];
  private readonly excluded: Rule[] = [];

  read({ files }: ProfilerHost, path: string): void {
    const bytes = files.readFile(path);
    if (!bytes) throw new Error(`cannot read the filter file '${path}'`);
    const lines = decode(bytes, path).split(/\r\n?|\n/);
    lines.forEach((line, index) => this.add(line, `${path}, line ${index + 1}`));
  }

  /** A line that starts with neither sign is a comment, so it may be in any code page. */
  add(line: string, place: string): void {
    const text = line.trim();
    if (!/^[-+]/.test(text)) return;
    if (text.includes("\ufffd"))
      throw new Error(`${place}: '${text}' is neither UTF-8 nor UTF-16; save the file as one of them`);
    const [whole, image, prefix] = /^.\s*(?:\[\s*([^\]]*?)\s*\]|(?!\s*\[))\s*(.*)$/.exec(text) ?? [];
    if (!whole) throw new Error(`${place}: '${text}' has no ] after its image's name`);
    const rule = {
      image: image === "*" || image === "" ? undefined : image,
      prefix: normalise(prefix.replace(/\*$/, "")),
    };
    (text.startsWith("+") ? this.included : this.excluded).push(rule);
  }

  /** A + line within a - line is an exception to it. Any other + line says that only what such lines name is covered. */
  private get isSelective(): boolean {
    return this.included.some(({ image, prefix }) => !this.excluded.some((rule) => matches(rule, image, prefix)));
  }

  /** The class library is covered only where a + line asks for it. */
  covers(image: string, type: string, isLibrary: boolean): boolean {
    if (this.included.some((rule) => matches(rule, image, type))) return true;
    return !isLibrary && !this.isSelective && !this.excluded.some((rule) => matches(rule, image, type));
  }

  /** False saves looking at an image's types. */
  mayCover(image: string, isLibrary: boolean): boolean {
    return this.included.some((rule) => (rule.image ?? image) === image) || (!isLibrary && !this.isSelective);
  }
}
