// ThreadPool.RegisterWaitForSingleObject. Each registration has a small thread that waits, and its callbacks run in the
// pool. Unregister interrupts that thread, which takes it out of the handle's queue before any later signal.
import { argumentNull } from "../../../errors.ts";
import { call, pin, type Steps } from "../../../execute/steps.ts";
import { HandleKind } from "../../../memory/handles.ts";
import type { Method } from "../../../types/method.ts";
import { giveWay } from "../../common/interruptions.ts";
import type { ManagedThread } from "../../common/managed-thread.ts";
import type { NativeTable } from "../../common/native-tables.ts";
import { attempt, callOutermost, Starter } from "../../common/unhandled.ts";
import type { NetParts } from "../state/parts.ts";

const waitStackSize = 64 << 10;
const timedOut = 258;

/** It holds GC handles, which are freed once it neither waits nor has a callback to finish. */
class Registration {
  /** Set by Unregister, with the WaitHandle to signal at the end. */
  ending: { readonly event: number } | undefined;
  /** The waiting thread, and each callback that has not ended. */
  uses = 1;

  constructor(
    readonly waiter: ManagedThread,
    readonly handles: Readonly<Record<"safeHandle" | "callback" | "state" | "context", number>>,
  ) {}
}

export const registeredWaitOwners = ["System.Threading.ThreadPool", "System.Threading.RegisteredWaitHandle"];

export function registeredWaits(rt: NetParts): NativeTable {
  const { objects, types, library } = rt;
  const { handles } = rt.heap;
  const { threads } = library;
  const method = (type: string, name: string, params?: readonly string[]): Method =>
    types.core(`System.Threading.${type}`).method(name, params);
  /** Those that Unregister has not seen, by a weak handle to their RegisteredWaitHandle. */
  const registrations = new Map<number, Registration>();

  function* signal(event: number): Steps {
    const safeHandle = event && objects.get(event, "_waitHandle");
    const handle = safeHandle && objects.get(safeHandle, "handle");
    if (handle > 0) yield* attempt(method("WaitSubsystem", "SetEvent", ["IntPtr"]), handle);
  }

  function* release(registration: Registration): Steps {
    if (--registration.uses > 0) return;
    for (const handle of Object.values(registration.handles)) handles.free(handle);
    if (!registration.ending) return;
    const event = pin(rt, handles.get(registration.ending.event));
    handles.free(registration.ending.event);
    yield* signal(event);
  }

  function* callBack(registration: Registration, isTimeout: boolean): Steps {
    const { callback, state, context } = registration.handles;
    if (handles.get(context) !== 0) yield* call(method("ExecutionContext", "Restore"), handles.get(context));
    const invoke = method("WaitOrTimerCallback", "Invoke");
    yield* callOutermost(rt, Starter.Runtime, invoke, handles.get(callback), handles.get(state), isTimeout);
    yield* release(registration);
  }

  function* watch(registration: Registration, timeout: number, isOnce: boolean): Steps {
    const wait = method("WaitSubsystem", "Wait", ["IntPtr", "Int32", "Boolean"]);
    const safeHandle = pin(rt, handles.get(registration.handles.safeHandle));
    while (!registration.ending) {
      const result = yield* attempt(wait, objects.get(safeHandle, "handle"), timeout, true);
      if (result === undefined) break;
      registration.uses++;
      library.pool.post(() => callBack(registration, result === timedOut));
      if (isOnce) break;
      // A handle that stays signalled must not keep the callbacks from running.
      yield* giveWay();
    }
    yield* attempt(objects.typeOf(safeHandle).method("DangerousRelease"), safeHandle);
    yield* release(registration);
  }

  function* register(
    waitObject: number,
    callback: number,
    state: number,
    timeout: number,
    isOnce: boolean,
    flowsContext: boolean,
  ): Steps<number> {
    if (waitObject === 0) throw argumentNull("waitObject");
    if (callback === 0) throw argumentNull("callBack");
    const context = flowsContext ? yield* call(method("ExecutionContext", "Capture")) : 0;
    const safeHandle = yield* call(method("WaitHandle", "get_SafeWaitHandle"), waitObject);
    threads.checkRoom();
    yield* call(objects.typeOf(safeHandle).method("DangerousAddRef", 0), safeHandle);
    const registration = new Registration(threads.create(), {
      safeHandle: handles.create(safeHandle),
      callback: handles.create(callback),
      state: handles.create(state),
      context: handles.create(context),
    });
    threads.start(registration.waiter, () => watch(registration, timeout | 0, isOnce), waitStackSize, ".NET TP Wait");
    const result = objects.newObject("System.Threading.RegisteredWaitHandle");
    registrations.set(handles.create(result, HandleKind.WeakTrackResurrection), registration);
    return result;
  }

  /** It also drops the registrations that no program can name any longer. */
  function take(object: number): Registration | undefined {
    for (const [handle, registration] of registrations) {
      const target = handles.get(handle);
      if (target !== 0 && target !== object) continue;
      registrations.delete(handle);
      handles.free(handle);
      if (target === object) return registration;
    }
    return undefined;
  }

  return {
    "RegisterWaitForSingleObject(WaitHandle,WaitOrTimerCallback,Object,UInt32,Boolean,Boolean)": register,
    *Unregister(self: number, event: number) {
      const registration = take(self);
      if (!registration) return false;
      if (registration.uses === 0) yield* signal(event);
      else registration.ending = { event: handles.create(event) };
      const { waiter } = registration;
      if (waiter.thread) yield* call(method("WaitSubsystem", "Interrupt"), threads.objectOf(waiter));
      return true;
    },
  };
}
