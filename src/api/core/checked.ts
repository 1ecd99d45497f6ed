// The border of the API. Nothing that the virtual machine throws through its own code gets past it.
import { ManagedError, Termination, ThrownObject } from "../../../interp/errors.ts";
import { activationsAt } from "../../../interp/run/frames.ts";
import { exceptionObject } from "../../../interp/run/steps.ts";
import { ManagedException, RuntimeTerminated } from "../errors.ts";
import type { MonoObject } from "./handles/mono-object.ts";
import { addressOf, rooted } from "./handles/objects.ts";
import { isOpaque, sessionOf } from "./handles/opaque.ts";
import { Misuse } from "./misuse.ts";
import { currentSession, type Session } from "./session.ts";

/** Makes a public function of `work`. A managed exception is made in the runtime of its first handle. */
export function checked<Work extends (...args: never[]) => unknown>(name: string, work: Work): Work {
  return ((...args: never[]) => {
    try {
      return work(...args);
    } catch (error) {
      throw publicError(name, error, sessionAmong(args));
    }
  }) as Work;
}

/** Like `checked`, for a function whose every failure rejects its promise. */
export function checkedAsync<Work extends (...args: never[]) => Promise<unknown>>(name: string, work: Work): Work {
  return ((...args: never[]) =>
    work(...args).catch((error: unknown) => {
      throw publicError(name, error, sessionAmong(args));
    })) as Work;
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

/** It reads fields and runs no managed code, so it is cheap and cannot fail in its turn. */
export function managedException(exception: MonoObject): ManagedException {
  const { rt, causes } = sessionOf(exception);
  const { objects } = rt;
  const address = addressOf(exception);
  const calls = objects.wordsOf(objects.get(address, "_stackTrace")).flatMap((pc) => activationsAt(rt, pc));
  return new ManagedException(
    exception,
    objects.typeOf(address).toString(),
    objects.readString(objects.get(address, "_message")) ?? "",
    calls.map(({ method }) => `  at ${method}`).join("\n"),
    causes.has(exception) ? { cause: causes.get(exception) } : undefined,
  );
}
