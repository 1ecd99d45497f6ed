// Each IR operation is declared once, by its operands, its TypeScript and its WebAssembly. Its number, its layout in
// the code, its case in the interpreter, its liveness, its printing and its compiled form all follow from that.
//
// Operands are `name:kind`, with `>` before an output. Kinds:
//   i l f d   a register of the frame that holds a 32-bit or 64-bit integer, or a 32-bit or 64-bit float
//   r         a run of registers, of as many bytes as the operand `size` says
//   #         a constant
//   @         a branch target
//
// In the TypeScript, `$a` is an operand. A 64-bit integer also has `$a.lo` and `$a.hi`, and any register has its word
// index as `$a.at`; a constant has its place in the code as `$a.position`. Every input must be read before an output is written. `FAULT(Kind)` raises a fault, `GOTO(pc)`
// branches, `HERE` records the position for a helper that may throw or walk the stack, and `RELOAD` goes on wherever
// the machine now stands.
//
// Nothing before a `FAULT` or a `{ HERE; … }` may have an effect that would be wrong if it happened twice.
//
// The WebAssembly is postfix text, which jit/templates.ts describes. An operation without any is left to the interpreter.
import type { Global } from "../../memory/layout.ts";

export type OperandKind = "i" | "l" | "f" | "d" | "r" | "#" | "@";

export interface Operand {
  readonly name: string;
  readonly kind: OperandKind;
  readonly isOutput: boolean;
}

export interface OpTraits {
  /** Control never reaches the next instruction. */
  readonly ends?: boolean;
  /** Rare or long enough to live outside the interpreter's main loop. So does any that starts with `HERE`. */
  readonly cold?: boolean;
  /** Its output is never a null pointer. */
  readonly nonNull?: boolean;
  /** After its operands come a count, and that many argument registers or branch targets. */
  readonly list?: "arguments" | "targets";
}

/** Every trait is present, so that all operations have one shape. */
export interface OpDefinition extends Required<Omit<OpTraits, "list">> {
  readonly list: OpTraits["list"];
  readonly operands: readonly Operand[];
  readonly js: string;
  readonly wasm: string | undefined;
}

export type OpTable = Record<string, OpDefinition>;

/** For WebAssembly that the compiler writes with code of its own. */
export const custom = "custom";

export function op(operands: string, js: string, wasm: string | undefined, traits: OpTraits = {}): OpDefinition {
  const parse = (text: string): Operand => {
    const [name, kind] = text.replace(">", "").split(":");
    return { name, kind: kind as OperandKind, isOutput: text.startsWith(">") };
  };
  const { ends = false, cold = false, nonNull = false, list } = traits;
  return { operands: operands.split(" ").filter(Boolean).map(parse), js, wasm, ends, cold, nonNull, list };
}

export const cold = { cold: true } as const;

export const wasmType = { i: "i32", l: "i64", f: "f32", d: "f64" } as const;

export const getGlobal = (word: Global): string => `0 i32.load@${4 * word}`;
export const setGlobal = (word: Global, value: string): string => `0 ${value} i32.store@${4 * word}`;
