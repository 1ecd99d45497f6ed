// What becomes of an exception that leaves a thread's first method.
import { Termination, ThrownObject } from "../../errors.ts";
import { activationsAt } from "../../execute/frames.ts";
import { dispatch, type Steps, tryCall } from "../../execute/steps.ts";
import { exceptionMessage, exceptionTrace, innerException } from "../../objects/exception-objects.ts";
import type { Method } from "../../types/method.ts";
import type { LibraryParts } from "./class-library.ts";

/** Gives undefined if the method throws. */
export function* attempt(method: Method, ...args: unknown[]): Steps<number | undefined> {
  try {
    return yield* tryCall<number>(method, ...args);
  } catch (error) {
    if (!(error instanceof ThrownObject)) throw error;
    return undefined;
  }
}

/** For when the exception's own ToString fails. */
function describe(rt: LibraryParts, exception: number): string {
  const { objects } = rt;
  const calls = exceptionTrace(rt, exception).flatMap((pc) => activationsAt(rt, pc));
  const inner = innerException(rt, exception);
  const heading = `${objects.typeOf(exception)}: ${exceptionMessage(rt, exception)}`;
  const cause = inner && inner !== exception ? ` ---> ${describe(rt, inner)}` : "";
  return heading + cause + calls.map(({ method }) => `\n  at ${method}`).join("");
}

/** What its ToString gives. */
export function* exceptionText(rt: LibraryParts, exception: number): Steps<string> {
  const text = yield* attempt(...dispatch(rt, rt.types.object.method("ToString"), exception));
  return text ? rt.objects.readString(text)! : describe(rt, exception);
}

/** Who started a thread, which decides what an unhandled exception does. */
export const enum Starter {
  Main,
  /** A thread that the program started. */
  Thread,
  /** The thread pool or the finalizer. */
  Runtime,
}

/** A fatal exception has been reported. A forgiven one ends only the call. */
export type Verdict = "fatal" | "forgiven";

/** Calls a thread's first method. An abort ends only the call, which gives undefined. Most other exceptions end the run. */
export function* callOutermost(rt: LibraryParts, starter: Starter, method: Method, ...args: unknown[]): Steps<unknown> {
  const { judgeBeforeUnwinding } = rt.library;
  let verdict: Verdict | undefined;
  function* judge(exception: number): Steps {
    verdict = yield* judgeBeforeUnwinding!(exception, starter);
  }
  const beforeUnwinding = judgeBeforeUnwinding && judge;
  try {
    return yield { kind: "call", method, args, onException: "catch", beforeUnwinding };
  } catch (error) {
    if (!(error instanceof ThrownObject)) throw error;
    const { interruptions } = rt.library;
    interruptions.resetAbort();
    if (interruptions.isAbort(error.object)) return undefined;
    const status = rt.library.statusAfterUnhandled(error.object, starter);
    if (status === undefined || verdict === "forgiven") return undefined;
    if (verdict === undefined) yield* rt.library.reportUnhandled(error.object);
    throw new Termination(status);
  } finally {
    if (rt.scheduler.current.onStep || rt.scheduler.current.onCatchEnd) rt.library.interruptions.resetAbort();
  }
}
