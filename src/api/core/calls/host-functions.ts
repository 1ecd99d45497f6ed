// Calls from managed code out to the host: internal calls, P/Invokes and delegates that lead to JavaScript functions.
import { ManagedError, ThrownObject } from "../../../../interp/errors.ts";
import { type NativeFunction, raw } from "../../../../interp/execute/natives.ts";
import { construct, type Steps, unwind } from "../../../../interp/execute/steps.ts";
import { publicError } from "../checked.ts";
import { ManagedException, RuntimeTerminated } from "../errors.ts";
import { MonoObject } from "../mono-object.ts";
import { addressOf, endLoans, Expired, isLive, type ObjectState, rooted, rootsOf } from "../objects.ts";
import { sessionOf } from "../opaque.ts";
import type { Session } from "../session.ts";

/** One call, with its arguments converted. Borrowed handles among them last until it has finished. */
export interface HostCall {
  readonly callee: (...args: never[]) => unknown;
  readonly args: unknown[];
  /** Writes back what the callee changed, and converts its result to what a native returns. */
  finish(result: unknown): unknown;
}

/** A function is taken not to call back into managed code once it has run this often without doing so. */
const trialCalls = 32;

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === "object" &&
  value !== null &&
  !(value instanceof MonoObject) &&
  typeof (value as PromiseLike<unknown>).then === "function";

/** Makes a native of `begin`, which takes that native's arguments. `name` is for error messages. */
export function hostFunction(session: Session, name: string, begin: (args: never[]) => HostCall): NativeFunction {
  const { machine } = session.rt;
  const { loans } = rootsOf(session);
  let calls = 0;
  let callsBack = false;

  /** Gives the result, or steps where the call has to wait or to construct an exception. */
  const attempt = (args: never[]): unknown => {
    const outer = session.enter();
    const { entries } = session;
    const mark = loans.length;
    try {
      const call = begin(args);
      const result = call.callee(...(call.args as never[]));
      if (session.pendingException) throw takePending(session);
      return isPromise(result) ? waiting(session, name, call, result, loans.splice(mark)) : call.finish(result);
    } catch (error) {
      return raising(session, name, error);
    } finally {
      calls++;
      callsBack ||= session.entries !== entries;
      endLoans(session, mark);
      session.leave(outer);
    }
  };

  // No collection can run above compiled frames, so they are saved first. That costs microseconds.
  function* afterUnwinding(args: never[]): Steps<unknown> {
    yield* unwind();
    const result = attempt(args);
    return typeof result === "object" && result !== null && "next" in result ? yield* result as Steps : result;
  }

  return raw((...args: never[]) =>
    machine.compiledDepth > 0 && (callsBack || calls < trialCalls) ? afterUnwinding(args) : attempt(args),
  );
}

function takePending(session: Session): ThrownObject {
  const exception = session.pendingException!;
  session.pendingException = undefined;
  return new ThrownObject(addressOf(exception));
}

function* waiting(
  session: Session,
  name: string,
  call: HostCall,
  promise: PromiseLike<unknown>,
  loans: ObjectState[],
): Steps<unknown> {
  const { scheduler } = session.rt;
  try {
    if (scheduler.current.hostCalls > session.asyncCalls.filter((thread) => thread === scheduler.current).length) {
      promise.then(undefined, () => {});
      const message = `${name} returned a promise during a synchronous call; use a method's .async, mono_runtime_invoke_async or mono_jit_exec_async.`;
      throw new ManagedError("System.InvalidOperationException", message);
    }
    // The copies of struct arguments are in no frame.
    for (const { lent } of loans) session.rt.heap.log!.push(lent);
    const result = yield* scheduler.hostCalls.await(promise);
    if (session.pendingException) throw takePending(session);
    return call.finish(result);
  } catch (error) {
    return yield* raising(session, name, error);
  } finally {
    for (const loan of loans) loan.lent = Expired.Borrowed;
  }
}

/** Throws into managed code what the host threw. */
function* raising(session: Session, name: string, caught: unknown): Steps<never> {
  const { rt } = session;
  rt.scheduler.hostCalls.checkAlive();
  session.pendingException = undefined;
  if (caught instanceof ManagedError || caught instanceof ThrownObject) throw caught;
  const error = publicError(name, caught, session);
  const carried = error instanceof ManagedException ? error.exception : null;
  if (carried && sessionOf(carried) === session && isLive(carried))
    throw new ThrownObject(addressOf(carried), !session.raised.has(error as ManagedException));
  const constructor = rt.types.core("System.Exception").method(".ctor", ["String"]);
  const exception = yield* construct(rt, constructor, messageOf(error));
  session.rememberCause(rooted(session, exception)!, error);
  throw new ThrownObject(exception);
}

function messageOf(error: unknown): string {
  if (error instanceof Error) return error.name === "Error" ? error.message : `${error.name}: ${error.message}`;
  return typeof error === "object" && error !== null ? "The host threw an object that is not an Error." : String(error);
}

/**
 * Runs a hook that the virtual machine calls in the middle of its own work, where it holds addresses: so no collection
 * runs meanwhile, and beneath managed code a failure becomes a managed exception.
 */
export function runHook<Result>(session: Session, name: string, hook: () => Result): Result {
  const { collector } = session.rt;
  const isBeneathManagedCode = session.depth > 0 || session.asyncCalls.length > 0;
  const outer = session.enter();
  collector.holds++;
  try {
    return hook();
  } catch (caught) {
    const error = publicError(name, caught, session);
    if (!isBeneathManagedCode || error instanceof RuntimeTerminated) throw error;
    throw new ManagedError("System.IO.FileLoadException", `${name} failed: ${messageOf(error)}`);
  } finally {
    collector.holds--;
    session.leave(outer);
  }
}
