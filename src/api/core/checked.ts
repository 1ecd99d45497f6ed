// The border of the API. Nothing that the virtual machine throws through its own code gets past it.
import { ManagedError, Termination, ThrownObject } from "../../../interp/errors.ts";
import { activationsAt } from "../../../interp/execute/frames.ts";
import { exceptionObject } from "../../../interp/execute/steps.ts";
import { exceptionMessage, exceptionTrace, innerException } from "../../../interp/objects/exception-objects.ts";
import { ManagedException, RuntimeTerminated } from "./errors.ts";
import { Misuse } from "./misuse.ts";
import type { MonoObject } from "./mono-object.ts";
import { addressOf, rooted } from "./objects.ts";
import { isOpaque, type Opaque, sessionOf } from "./opaque.ts";
import { currentSession, type Session } from "./session.ts";

type Work<Result = unknown> = (...args: never[]) => Result;

/** Makes a public function of `work`. A managed exception is made in the runtime of its first handle. */
export function checked<Public extends Work>(name: string, work: Public): Public {
  return function entry(...args: never[]) {
    try {
      return work(...args);
    } catch (error) {
      const thrown = publicError(name, error, sessionAmong(args));
      // The stack then starts in the caller's own code. Not every engine has the function.
      if (thrown !== error) Error.captureStackTrace?.(thrown as Error, entry);
      throw thrown;
    }
  } as Public;
}

/** Like `checked`, for a function that concerns the runtime of `owner`, whichever is current. */
export function checkedFor<Public extends Work>(owner: Opaque, name: string, work: Public): Public {
  const guarded = checked(name, (_: Opaque, args: never[]) => work(...args));
  return ((...args: never[]) => guarded(owner, args)) as Public;
}

/** Like `checked`, for a function whose every failure rejects its promise. */
export function checkedAsync<Public extends Work<Promise<unknown>>>(name: string, work: Public): Public {
  return ((...args: never[]) =>
    work(...args).catch((error: unknown) => {
      throw publicError(name, error, sessionAmong(args));
    })) as Public;
}

function sessionAmong(args: readonly unknown[]): Session {
  return args.filter(isOpaque).map(sessionOf).find(Boolean) ?? currentSession();
}

export function publicError(name: string, error: unknown, session: Session): unknown {
  if (error instanceof Misuse) return new error.kind(`${name}: ${error.message}`);
  if (error instanceof Termination) return new RuntimeTerminated(error.exitCode, error.message);
  if (error instanceof ThrownObject) return managedException(rooted(session, error.object)!);
  if (!(error instanceof ManagedError)) return error;
  const canRun = session.state === "running" && session.restriction === undefined && !session.termination;
  if (!canRun) return new ManagedException(null, error.className, error.args[0] ?? "");
  try {
    return managedException(rooted(session, session.run(exceptionObject(session.rt, error)))!);
  } catch (failure) {
    return publicError(name, failure, session);
  }
}

/** Reflection can make an exception its own inner exception. */
const maxCauses = 16;

/** It reads fields and runs no managed code, so it is cheap and cannot fail in its turn. */
export function managedException(exception: MonoObject, depth = 0): ManagedException {
  const session = sessionOf(exception);
  const { rt, causes } = session;
  const { objects } = rt;
  const address = addressOf(exception);
  const calls = exceptionTrace(rt, address).flatMap((pc) => activationsAt(rt, pc));
  const inner = depth < maxCauses ? rooted(session, innerException(rt, address)) : null;
  const cause = causes.has(exception)
    ? { cause: causes.get(exception) }
    : inner && { cause: managedException(inner, depth + 1) };
  return new ManagedException(
    exception,
    objects.typeOf(address).toString(),
    exceptionMessage(rt, address) ?? "",
    calls.map(({ method }) => `  at ${method}`).join("\n"),
    cause ?? undefined,
  );
}
