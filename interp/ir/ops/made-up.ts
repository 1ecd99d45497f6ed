import type { OpDefinition } from "./define.ts";

/** What the interpreter's warm-up puts in the place of an operand, or of a list. */
export const enum MadeUp {
  Input,
  Output,
  /** A constant that passes for any object, vtable or offset. */
  Address,
  /** A constant that takes a range of values other than 0. */
  Sample,
  Zero,
  Target,
  Arguments,
  Targets,
}

export function madeUpOperands({ operands, list, warmUp }: OpDefinition): MadeUp[] {
  const constant = list === "arguments" ? MadeUp.Zero : warmUp === "arithmetic" ? MadeUp.Sample : MadeUp.Address;
  const madeUp: MadeUp[] = operands.map(({ kind, isOutput }) => {
    if (kind === "#") return constant;
    return kind === "@" ? MadeUp.Target : isOutput ? MadeUp.Output : MadeUp.Input;
  });
  return list ? [...madeUp, list === "arguments" ? MadeUp.Arguments : MadeUp.Targets] : madeUp;
}
