// What becomes of an exception that leaves a thread's first method.
import { Termination, ThrownObject } from "../../errors.ts";
import { activationsAt } from "../../run/frames.ts";
import { internalCalls } from "../../run/natives.ts";
import { construct, dispatch, pin, type Steps, tryCall } from "../../run/steps.ts";
import type { Runtime } from "../../runtime.ts";
import type { Method } from "../../types/method.ts";
import { encodeUtf8 } from "../c-strings.ts";
import { Domain } from "../reflection/domain.ts";
import { Interruptions } from "./interruptions.ts";

/** Gives undefined if the method throws. */
function* attempt(method: Method, ...args: unknown[]): Steps<number | undefined> {
  try {
    return yield* tryCall<number>(method, ...args);
  } catch (error) {
    if (!(error instanceof ThrownObject)) throw error;
    return undefined;
  }
}

/** Raises an event of the AppDomain, if it has handlers. What they throw is dropped, as in Mono. */
export function* raiseDomainEvent(rt: Runtime, name: string, eventArgs: () => Steps<number>): Steps {
  const domain = rt.service(Domain);
  const handlers = pin(rt, domain.handlerOf(name));
  if (handlers === 0) return;
  const args = yield* eventArgs();
  yield* attempt(rt.objects.typeOf(handlers).method("Invoke"), handlers, domain.object, args);
}

/** For when the exception's own ToString fails. */
function describe(rt: Runtime, exception: number): string {
  const { objects } = rt;
  const calls = objects.wordsOf(objects.get(exception, "_stackTrace")).flatMap((pc) => activationsAt(rt, pc));
  const inner = objects.get(exception, "_innerException");
  const heading = `${objects.typeOf(exception)}: ${objects.readString(objects.get(exception, "_message"))}`;
  const cause = inner && inner !== exception ? ` ---> ${describe(rt, inner)}` : "";
  return heading + cause + calls.map(({ method }) => `\n  at ${method}`).join("");
}

/** A missing assembly is a fault of the installation, which a stack trace would only hide. */
function missingAssembly({ objects }: Runtime, exception: number): string | undefined {
  const inner = objects.get(exception, "_innerException");
  const cause =
    objects.typeOf(exception).fullName === "System.TypeInitializationException" && inner ? inner : exception;
  if (objects.typeOf(cause).fullName !== "System.IO.FileNotFoundException") return undefined;
  const message = objects.readString(objects.get(cause, "_message"));
  if (!message?.startsWith("Could not load file or assembly")) return undefined;
  return `${message} Put it beside the program, or name its folder in MONO_PATH.\n`;
}

/** Raises AppDomain.UnhandledException, and prints the exception. */
export function* reportUnhandled(rt: Runtime, exception: number): Steps {
  const { objects, types } = rt;
  const newArgs = types.core("System.UnhandledExceptionEventArgs").method(".ctor", 2);
  yield* raiseDomainEvent(rt, "UnhandledException", () => construct(rt, newArgs, exception, true));
  let report = missingAssembly(rt, exception);
  if (report === undefined) {
    const text = yield* attempt(...dispatch(rt, types.object.method("ToString"), exception));
    report = `\nUnhandled Exception:\n${text ? objects.readString(text) : describe(rt, exception)}\n`;
  }
  rt.host.console.write(2, encodeUtf8(report));
}

/** Who started a thread, which decides what an unhandled exception does. The exit statuses are Mono's. */
export const enum Origin {
  Main,
  /** A thread that the program started. */
  Thread,
  /** The thread pool or the finalizer. */
  Runtime,
}

/**
 * Calls a thread's first method. An abort ends only the call, which gives undefined, and so does an
 * AppDomainUnloadedException outside Main. Any other exception ends the run.
 */
export function* callOutermost(rt: Runtime, origin: Origin, method: Method, ...args: unknown[]): Steps<unknown> {
  try {
    return yield* tryCall(method, ...args);
  } catch (error) {
    if (!(error instanceof ThrownObject)) throw error;
    const interruptions = rt.service(Interruptions);
    interruptions.resetAbort();
    if (interruptions.isAbort(error.object)) return undefined;
    const isUnload = rt.objects.typeOf(error.object) === rt.types.core("System.AppDomainUnloadedException");
    if (isUnload && origin !== Origin.Main) return undefined;
    yield* reportUnhandled(rt, error.object);
    throw new Termination(origin === Origin.Runtime ? 255 : 1);
  } finally {
    if (rt.scheduler.current.onStep || rt.scheduler.current.onCatchEnd) rt.service(Interruptions).resetAbort();
  }
}

export const unhandled = internalCalls("System.AppDomain", (rt) => ({
  DoUnhandledException: (_self: number, exception: number) => reportUnhandled(rt, exception),
}));
