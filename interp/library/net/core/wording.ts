// The runtime's own exceptions have Mono's words. dotnet has others for some.
import { ManagedError, nullReference, outOfMemory } from "../../../errors.ts";
import { CastError } from "../../../execute/faults.ts";

const messages = new Map([
  [nullReference().args[0], "Object reference not set to an instance of an object."],
  [outOfMemory().args[0], "Insufficient memory to continue the execution of the program."],
]);

export function rewordForNet(error: ManagedError): ManagedError {
  if (error instanceof CastError)
    return new ManagedError(error.className, `Unable to cast object of type '${error.from}' to type '${error.to}'.`);
  const message = messages.get(error.args[0]);
  return message === undefined ? error : new ManagedError(error.className, message);
}
