// The registers of a method. Each is a word of its frame, or two for a 64-bit value. A struct is a run of registers, so
// its fields are registers too. Compiled code keeps registers in locals, unless their variable is exposed.
import type { Type } from "../types/type.ts";
import { frameHeader } from "./ops/control.ts";

export type ScalarKind = "i" | "l" | "f" | "d";
export type Kind = ScalarKind | "s";
/** "" for a word that is no register: the header, padding, or the upper half of a 64-bit value. */
export type WordKind = ScalarKind | "";

/** A struct of more words than this is always exposed, and is moved as memory. */
export const maxRegisterWords = 24;

const scalarWords: Record<ScalarKind, readonly WordKind[]> = { i: ["i"], f: ["f"], l: ["l", ""], d: ["d", ""] };

const header = /* @__PURE__ */ Array.from({ length: frameHeader }, (): WordKind => "");

export function kindOf(type: Type): Kind {
  const { storage } = type;
  return storage === "struct" ? "s" : storage === "i64" ? "l" : storage === "f64" ? "d" : storage === "f32" ? "f" : "i";
}

/** The registers that hold a value of a type. Small, misaligned and overlapping fields lie within "i" words. */
export function wordsOf(type: Type): readonly WordKind[] {
  const kind = kindOf(type);
  return kind === "s" ? (type.registerKinds ??= structWords(type)) : scalarWords[kind];
}

function structWords(type: Type): WordKind[] {
  const words = new Array<WordKind>(Math.ceil(type.size / 4)).fill("i");
  if (words.length > maxRegisterWords) return words;
  const fields = type.fields.filter((field) => !field.isStatic);
  const sizeOf = (i: number): number => (fields[i].storage === "ref" ? 4 : fields[i].type.size);
  fields.forEach((field, i) => {
    if (field.storage === "ref") return;
    const { offset } = field;
    const { alignment } = field.type;
    const overlaps = fields.some(
      (other, k) => k !== i && other.offset < offset + sizeOf(i) && offset < other.offset + sizeOf(k),
    );
    if (overlaps || alignment < 4 || offset % alignment !== 0 || alignment > type.alignment) return;
    wordsOf(field.type).forEach((kind, k) => (words[offset / 4 + k] = kind));
  });
  return words;
}

export class Variable {
  /** Its address may be taken, so it can change behind the back of a value that was read from it. */
  addressed = false;

  constructor(
    readonly word: number,
    readonly kinds: readonly WordKind[],
    readonly type: Type | undefined,
  ) {}
}

export class Frame {
  readonly kinds: WordKind[] = header.slice();
  readonly exposed = new Set<Variable>();

  /** Even, so that every frame is aligned for doubles. */
  get size(): number {
    return (this.kinds.length + 1) & ~1;
  }

  allocate(type: Type): Variable {
    const variable = this.allocateWords(wordsOf(type), type.alignment === 8, type);
    if (variable.kinds.length > maxRegisterWords) this.expose(variable);
    return variable;
  }

  allocateScalar(kind: ScalarKind): Variable {
    return this.allocateWords(scalarWords[kind], kind === "l" || kind === "d", undefined);
  }

  /** Exposed words. */
  allocateBlock(count: number): Variable {
    return this.expose(this.allocateWords(new Array<WordKind>(count).fill("i"), true, undefined));
  }

  private allocateWords(kinds: readonly WordKind[], aligned: boolean, type: Type | undefined): Variable {
    if (aligned && this.kinds.length % 2 !== 0) this.kinds.push("");
    const variable = new Variable(this.kinds.length, kinds, type);
    for (let i = 0; i < kinds.length; i++) this.kinds.push(kinds[i]);
    return variable;
  }

  /** From now on it lives in the frame, in both tiers, throughout the method. */
  expose(variable: Variable): Variable {
    this.exposed.add(variable);
    return variable;
  }
}
