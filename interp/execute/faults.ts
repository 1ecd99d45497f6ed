import { argumentError, InternalError, ManagedError, nullReference } from "../errors.ts";
import type { Type } from "../types/type.ts";

/** Why an instruction failed. */
export enum Fault {
  Null = 1,
  Range,
  Cast,
  ArrayType,
  Overflow,
  DivideByZero,
  NotFinite,
  NullTarget,
  /** From compiled code only: a helper failed. */
  Pending,
  /** From compiled code only: there was a `throw`. */
  Thrown,
}

/** An InvalidCastException that knows its types, for a library whose message names them. */
export class CastError extends ManagedError {
  constructor(
    readonly from: Type,
    readonly to: Type,
  ) {
    super("System.InvalidCastException");
  }
}

export function errorFor(fault: Fault): unknown {
  switch (fault) {
    case Fault.Null:
      return nullReference();
    case Fault.Range:
      return new ManagedError("System.IndexOutOfRangeException");
    case Fault.Cast:
      return new ManagedError("System.InvalidCastException");
    case Fault.ArrayType:
      return new ManagedError("System.ArrayTypeMismatchException");
    case Fault.Overflow:
    case Fault.NotFinite:
      return new ManagedError("System.OverflowException");
    case Fault.DivideByZero:
      return new ManagedError("System.DivideByZeroException");
    case Fault.NullTarget:
      return argumentError("Delegate to an instance method cannot have null 'this'.");
    default:
      return new InternalError("The interpreter was led to something that is not an instruction");
  }
}
