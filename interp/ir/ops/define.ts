// Each IR operation is declared once, by its operands, its TypeScript and its WebAssembly. Its number, its layout in
// the code, its case in the interpreter, its liveness, its printing and its compiled form all follow from that.
//
// Operands are `name:kind`, with `>` before an output. Kinds:
//   i l f d   a register of the frame that holds a 32-bit or 64-bit integer, or a 32-bit or 64-bit float
//   r         a run of registers, of as many bytes as the operand `size` says
//   #         a constant that is a plain number. Any other says what it is, as in `#method`: see `Meaning`
//   @         a branch target
//
// In the TypeScript, `$a` is an operand. A 64-bit register also has `$a.lo` and `$a.hi`, any register has its word index
// as `$a.at`, which is all that a run has, and a constant has its place in the code as `$a.position`. `FAULT(Kind)` raises
// a fault, `GOTO(pc)` branches, `HERE` records the position for a helper that may throw or walk the stack, and `RELOAD`
// goes on wherever the machine now stands. The helpers are the members of `m` and `h`.
//
// The WebAssembly is postfix text, which words.ts describes. An operation without any is left to the interpreter.
// Operations with the same TypeScript share one case and one function of the interpreter.
//
// The build checks these rules (scripts/interpreter/rules.ts):
// - Each operand is named by the TypeScript or the WebAssembly, and a register by both, unless it is `readByPosition`.
// - Every input is read before an output is written, since they may be one register. 64-bit registers are aligned, so
//   writing one half cannot spoil the other half of an input.
// - The main loop leaves a `FAULT` or a `{ HERE; … }` to the operation's function, which starts the instruction again.
//   So nothing before one has an effect, unless the operation `repeats` it.
// - Unless the operation is `cold`, its helpers and `RELOAD` are inside a `{ HERE; … }`.
// - No path reaches the end of the TypeScript of an operation that `ends` or has a `list`.
// - Only an operation that `switchesFrames` assigns to `fp` or `pc`.
// - Every fault, word and operand that is named exists, and so does the code for `custom` WebAssembly.
import type { Global } from "../../memory/layout.ts";

export type OperandKind = "i" | "l" | "f" | "d" | "r" | "#" | "@";

/** The constants that a program handles as values. Each has its own `const_`, `if_eq_`, `if_ne_` and `is_eq_`. */
export const valueMeanings = ["method", "type", "field", "vtable", "address", "object"] as const;
export type ValueMeaning = (typeof valueMeanings)[number];

/** What a constant is. A method, type or field is its id, and an `address` is one of raw memory. */
export type Meaning =
  | ValueMeaning
  /** Sizes, offsets and the program's own constants. Registers have this meaning too. */
  | "number"
  /** In the code. */
  | "position"
  /** A key of the vtables' caches. */
  | "selector"
  /** Among a thread's statics, where fields get their places as they are first used. */
  | "threadOffset"
  /** The id of a call shape. */
  | "shape"
  /** An index into the code space's errors. */
  | "error"
  /** An index into the code space's probes. */
  | "probe"
  /** A slot of the WebAssembly table. */
  | "entry"
  /** Changes as the code runs. */
  | "counter";

export interface Operand {
  readonly name: string;
  readonly kind: OperandKind;
  readonly meaning: Meaning;
  readonly isOutput: boolean;
}

export interface OpTraits {
  /** Control never reaches the next instruction. */
  readonly ends?: boolean;
  /** Rare or long enough to live outside the interpreter's main loop. */
  readonly cold?: boolean;
  /** Its output is never a null pointer. */
  readonly nonNull?: boolean;
  /** It changes `fp`, and then has a `GOTO`, or sets `pc` and has a `continue`. */
  readonly switchesFrames?: boolean;
  /** It copies a run from the first word to the last, so its output must not start inside its input. */
  readonly copiesForward?: boolean;
  /** The operands that neither text names, because other code finds them by their place. */
  readonly readByPosition?: readonly string[];
  /** The counters, as the TypeScript spells them, that may change twice when the instruction starts again. */
  readonly repeats?: readonly string[];
  /** After its operands come a count, and that many argument registers or branch targets. */
  readonly list?: "arguments" | "targets";
  /**
   * For the interpreter's warm-up, which otherwise makes each constant an address. An "arithmetic" operation's constant
   * takes a range of values. The "idle" operation is run to pass time, and its case comes first.
   */
  readonly warmUp?: "arithmetic" | "idle";
}

/** Every trait is present, so that all operations have one shape. */
export interface OpDefinition extends Required<Omit<OpTraits, "list" | "warmUp">> {
  readonly list: OpTraits["list"];
  readonly warmUp: OpTraits["warmUp"];
  readonly operands: readonly Operand[];
  readonly js: string;
  readonly wasm: string | undefined;
}

export type OpTable = Record<string, OpDefinition>;

/** For WebAssembly that the compiler writes with code of its own. */
export const custom = "custom";

function parseOperand(text: string): Operand {
  const isOutput = text[0] === ">";
  const colon = text.indexOf(":");
  const kind = text[colon + 1] as OperandKind;
  const meaning = (text.slice(colon + 2) || (kind === "@" ? "position" : "number")) as Meaning;
  return { name: text.slice(isOutput ? 1 : 0, colon), kind, meaning, isOutput };
}

const none: readonly string[] = [];

export function op(operands: string, js: string, wasm: string | undefined, traits: OpTraits = {}): OpDefinition {
  return {
    operands: operands.split(" ").filter(Boolean).map(parseOperand),
    js,
    wasm,
    ends: traits.ends ?? false,
    cold: traits.cold ?? false,
    nonNull: traits.nonNull ?? false,
    switchesFrames: traits.switchesFrames ?? false,
    copiesForward: traits.copiesForward ?? false,
    readByPosition: traits.readByPosition ?? none,
    repeats: traits.repeats ?? none,
    list: traits.list,
    warmUp: traits.warmUp,
  };
}

export const cold = { cold: true } as const;
export const arithmetic = { warmUp: "arithmetic" } as const;

export const wasmType = { i: "i32", l: "i64", f: "f32", d: "f64" } as const;

export const getGlobal = (word: Global): string => `0 i32.load@${4 * word}`;
export const setGlobal = (word: Global, value: string): string => `0 ${value} i32.store@${4 * word}`;
