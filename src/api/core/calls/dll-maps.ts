// Mono's configuration files. Only their dllmap and dllentry elements mean anything here, so this reads tags and their
// attributes rather than a document.
import { savedEncoding } from "../../../../metadata/text.ts";
import type { Session } from "../session.ts";

/** The XML that the host has registered for assemblies. */
export class AssemblyConfigs {
  readonly byFileName = new Map<string, string>();
}

export interface DllMapping {
  readonly dll: string;
  /** Undefined where the whole library is mapped. */
  readonly func?: string;
  readonly targetDll?: string;
  readonly targetFunc?: string;
}

/** What the attributes of these names are matched against. */
export function platformOf(session: Session): { os: string; cpu: string; wordsize: string } {
  const { name } = session.ownHost.describeSystem();
  return { os: name === "Darwin" ? "osx" : name.toLowerCase().replace(/_nt$/, ""), cpu: "wasm", wordsize: "32" };
}

interface Tag {
  readonly name: string;
  readonly kind: "open" | "close" | "empty";
  readonly attributes: Readonly<Record<string, string | undefined>>;
}

const entities: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

function unescape(value: string): string {
  return value.replace(/&(?:(lt|gt|amp|quot|apos)|#(\d{1,5}|x[\da-fA-F]{1,5}));/g, (_, name?: string, code?: string) =>
    name ? entities[name] : String.fromCodePoint(Number(`0${code}`)),
  );
}

function* tagsOf(xml: string, source: string): Generator<Tag, void> {
  const markup =
    /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<[?!][^->][^>]*>|<(\/?)([\w:.-]+)((?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(\/?)>|</gs;
  for (const { 0: whole, 1: closes, 2: name, 3: list, 4: isEmpty, index } of xml.matchAll(markup)) {
    if (whole === "<")
      throw new SyntaxError(`${source}, line ${xml.slice(0, index).split("\n").length}: malformed XML`);
    if (name === undefined) continue;
    const pairs = [...list.matchAll(/([\w:.-]+)\s*=\s*("[^"]*"|'[^']*')/g)];
    const attributes = Object.fromEntries(pairs.map(([, key, quoted]) => [key, unescape(quoted.slice(1, -1))]));
    yield { name, kind: closes ? "close" : isEmpty ? "empty" : "open", attributes };
  }
}

/** Throws a SyntaxError that names `source` and the line. */
export function readDllMappings(session: Session, given: string | Uint8Array, source: string): DllMapping[] {
  const xml = typeof given === "string" ? given : new TextDecoder(savedEncoding(given)).decode(given);
  const mappings: DllMapping[] = [];
  const applies = ({ attributes }: Tag): boolean =>
    (["os", "cpu", "wordsize"] as const).every((key) => {
      const wanted = attributes[key];
      return (
        wanted === undefined ||
        wanted.replace(/^!/, "").split(",").includes(platformOf(session)[key]) !== wanted.startsWith("!")
      );
    });
  let enclosing: string | undefined;
  for (const tag of tagsOf(xml, source)) {
    const { dll, name, target } = tag.attributes;
    if (tag.name === "dllmap") {
      const isActive = tag.kind !== "close" && dll !== undefined && applies(tag);
      if (isActive && target !== undefined) mappings.push({ dll, targetDll: target });
      enclosing = isActive && tag.kind === "open" ? dll : undefined;
    } else if (tag.name === "dllentry" && enclosing !== undefined && name !== undefined && applies(tag)) {
      mappings.push({ dll: enclosing, func: name, targetDll: dll, targetFunc: target });
    }
  }
  return mappings;
}
