// The end of a program: an exception that nothing handled, a full stack, FailFast, and ProcessExit.
import { Termination } from "../../../errors.ts";
import { activationsOf } from "../../../execute/frames.ts";
import { construct, pin, type Steps } from "../../../execute/steps.ts";
import type { Method } from "../../../types/method.ts";
import { encodeUtf8 } from "../../common/c-strings.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { internalCalls } from "../../common/native-tables.ts";
import { attempt, callOutermost, exceptionText, Starter, type Verdict } from "../../common/unhandled.ts";

/** As a shell reports a process that aborted. */
export const abortedStatus = 134;

export function* reportNetUnhandled(rt: LibraryParts, exception: number): Steps {
  yield* attempt(rt.types.core("System.AppContext").method("OnUnhandledException"), exception);
  rt.host.console.write(2, encodeUtf8(`Unhandled exception. ${yield* exceptionText(rt, exception)}\n`));
}

/** CoreLib asks the program's global handler about threads and work items. The runtime asks about its own calls. */
export function* judgeUnhandled(rt: LibraryParts, exception: number, starter: Starter): Steps<Verdict> {
  const ask = rt.types.core("System.Runtime.ExceptionServices.ExceptionHandling").method("IsHandledByGlobalHandler");
  if (starter === Starter.Runtime && (yield* attempt(ask, exception))) return "forgiven";
  yield* reportNetUnhandled(rt, exception);
  return "fatal";
}

const mostFrames = 100;

/** The running thread's calls, with those that repeat counted as .NET does. */
function describeStack(rt: LibraryParts): string[] {
  const runs: { method: Method; count: number }[] = [];
  for (const { method } of activationsOf(rt)) {
    if (runs.at(-1)?.method === method) runs.at(-1)!.count++;
    else if (runs.push({ method, count: 1 }) === mostFrames) break;
  }
  const rule = "-".repeat(32);
  return runs.flatMap(({ method: { owner, name, signature }, count }) => {
    const line = `   at ${owner}.${name}(${signature.params.map((type) => type.name).join(", ")})`;
    return count === 1 ? [line] : [`Repeated ${count} times:`, rule, line, rule];
  });
}

/** Ends the run at once: no handler, finally block or event follows. */
function abort(rt: LibraryParts, lines: readonly (string | null)[]): never {
  rt.host.console.write(2, encodeUtf8(lines.flatMap((line) => (line ? [`${line}\n`] : [])).join("")));
  throw new Termination(abortedStatus);
}

export function abortOnOverflow(rt: LibraryParts): never {
  abort(rt, ["Stack overflow.", ...describeStack(rt)]);
}

export const netExit = internalCalls("System.Environment", (rt) => ({
  Exit: (code: number) => rt.library.shutdown.exit(code),
  *FailFast(message: string | null, exception: number, source: string | null) {
    const cause = exception === 0 ? null : yield* exceptionText(rt, exception);
    abort(rt, ["Process terminated.", source, message, ...describeStack(rt), cause]);
  },
}));

/** Raises AppDomain.FirstChanceException, for which CoreLib has only the field. */
export function firstChanceNotices(rt: LibraryParts): (exception: number) => Steps | undefined {
  const { types, objects, memory } = rt;
  let handlersAt = 0;
  function* raise(exception: number): Steps {
    const handlers = pin(rt, memory.word(handlersAt));
    const argsType = types.core("System.Runtime.ExceptionServices.FirstChanceExceptionEventArgs");
    const args = yield* construct(rt, argsType.method(".ctor"), exception);
    yield* attempt(objects.typeOf(handlers).method("Invoke"), handlers, null, args);
  }
  return (exception) => {
    handlersAt ||= rt.statics.addressOf(types.core("System.AppContext").field("FirstChanceException"));
    return memory.word(handlersAt) === 0 ? undefined : raise(exception);
  };
}

export function* raiseNetProcessExit(rt: LibraryParts): Steps {
  yield* callOutermost(rt, Starter.Main, rt.types.core("System.AppContext").method("OnProcessExit"));
}
