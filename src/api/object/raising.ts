// mono/metadata/object.h: throwing exceptions into managed code.
import { pin, type Steps } from "../../../interp/execute/steps.ts";
import { flag } from "../core/arguments.ts";
import { checked, managedException } from "../core/checked.ts";
import { typeError } from "../core/misuse.ts";
import type { MonoException } from "../core/mono-object.ts";
import { addressOf, checkObject, instanceAddress, rooted } from "../core/objects.ts";
import { sessionOf } from "../core/opaque.ts";

function rootedException(ex: MonoException, argument: string): MonoException {
  const session = checkObject(ex, argument);
  return rooted(session, instanceAddress(ex, session.rt.types.core("System.Exception"), argument, session))!;
}

/** Throws a ManagedException. Where it leaves an internal call, managed code gets the exception itself. */
export const mono_raise_exception = checked("mono_raise_exception", (ex: MonoException): never => {
  const error = managedException(rootedException(ex, "ex"));
  sessionOf(ex).raised.add(error);
  throw error;
});

/** Like mono_raise_exception, but the exception keeps the stack trace that it has. */
export const mono_reraise_exception = checked("mono_reraise_exception", (ex: MonoException): never => {
  throw managedException(rootedException(ex, "ex"));
});

/** The exception is thrown when the running internal call returns. Gives whether it was set. */
export const mono_runtime_set_pending_exception = checked(
  "mono_runtime_set_pending_exception",
  (exc: MonoException, overwrite: boolean): boolean => {
    const exception = rootedException(exc, "exc");
    const session = sessionOf(exception);
    if (session.depth === 0 && session.asyncCalls.length === 0)
      throw typeError("it can only be called inside an internal call");
    if (!flag(overwrite, "overwrite") && session.pendingException) return false;
    session.pendingException = exception;
    return true;
  },
);

export const mono_print_unhandled_exception = checked("mono_print_unhandled_exception", (exc: MonoException): void => {
  const exception = rootedException(exc, "exc");
  const session = sessionOf(exception);
  session.run(
    (function* (): Steps {
      yield* session.rt.library.reportUnhandled(pin(session.rt, addressOf(exception)));
    })(),
  );
});
