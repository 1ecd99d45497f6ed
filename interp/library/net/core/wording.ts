// The runtime's own exceptions have Mono's words. dotnet has others for some.
import { AbstractClassError, ManagedError, nullReference, outOfMemory } from "../../../errors.ts";
import { CastError } from "../../../execute/faults.ts";
import type { Type } from "../../../types/type.ts";

const messages = new Map([
  [nullReference().args[0], "Object reference not set to an instance of an object."],
  [outOfMemory().args[0], "Insufficient memory to continue the execution of the program."],
]);

/** A nested type that is not generic goes by its own name alone. */
const castName = (type: Type): string => (type.def?.enclosing() && type.typeArgs.length === 0 ? type.name : `${type}`);

export function rewordForNet(error: ManagedError): ManagedError {
  if (error instanceof CastError)
    return new ManagedError(
      error.className,
      `Unable to cast object of type '${castName(error.from)}' to type '${castName(error.to)}'.`,
    );
  if (error instanceof AbstractClassError)
    return new ManagedError("System.InvalidOperationException", "Instances of abstract classes cannot be created.");
  const message = messages.get(error.args[0]);
  return message === undefined ? error : new ManagedError(error.className, message);
}
