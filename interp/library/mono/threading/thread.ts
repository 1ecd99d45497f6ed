// The internal calls of System.Threading.Thread. The state behind them is in common/threads.ts and its neighbours.
import { ManagedError } from "../../../errors.ts";
import { pin, type Steps } from "../../../execute/steps.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { forever, giveWay, threadStateError } from "../../common/interruptions.ts";
import { type ManagedThread, State } from "../../common/managed-thread.ts";
import { internalCalls } from "../../common/native-tables.ts";
import type { ThreadObjects } from "../../common/threads.ts";
import { callOutermost, Starter } from "../../common/unhandled.ts";

const ticksPerMillisecond = 10_000;

const unknownApartment = 2;
const normalPriority = 2;

/** A Thread leads to an InternalThread, which holds the id. */
export const threadObjects = ({ objects }: LibraryParts): ThreadObjects => ({
  bind(object, { id, isPooled }) {
    const internal = objects.assign(objects.newObject("System.Threading.InternalThread"), {
      managed_id: id,
      thread_id: id,
      apartment_state: unknownApartment,
      priority: normalPriority,
      threadpool_thread: isPooled,
    });
    objects.set(object, "internal_thread", internal);
  },
  idOf: (object) => objects.get(objects.get(object, "internal_thread"), "managed_id"),
});

function ofInternal({ library, objects }: LibraryParts, internal: number): ManagedThread {
  return library.threads.withId(objects.get(internal, "managed_id"));
}

function start(rt: LibraryParts, object: number, delegate: number): boolean {
  const { objects, heap } = rt;
  const { threads } = rt.library;
  const managed = threads.ofObject(object);
  if (!managed.is(State.Unstarted)) throw threadStateError("Thread has already been started.");
  if (managed.is(State.Aborted)) return true;
  threads.checkRoom();
  const invoke = objects.typeOf(delegate).method("Invoke");
  const args = invoke.signature.params.length > 0 ? [delegate, objects.get(object, "m_ThreadStartArg")] : [delegate];
  const handles: number[] = [];
  const body = function* (): Steps {
    const addresses = handles.map((handle) => pin(rt, heap.handles.get(handle)));
    for (const handle of handles) heap.handles.free(handle);
    yield* callOutermost(rt, Starter.Thread, invoke, ...addresses);
  };
  threads.start(managed, body, objects.get(objects.get(object, "internal_thread"), "stack_size") || undefined);
  handles.push(...args.map((arg) => heap.handles.create(arg)));
  managed.handle = heap.handles.create(object);
  return true;
}

export const thread = internalCalls("System.Threading.Thread", (rt) => {
  const { objects, memory, types } = rt;
  const { threads } = rt.library;
  const { interruptions } = rt.library;
  const internalOf = (self: number): number => objects.get(self, "internal_thread");
  function currentThread(): number {
    const object = threads.objectOf(threads.current);
    memory.storeReference(rt.statics.addressOf(types.core("System.Threading.Thread").field("current_thread")), object);
    return object;
  }

  return {
    ConstructInternalThread: (self: number) => threads.bind(self, threads.create(State.Unstarted)),
    GetCurrentThread: currentThread,
    GetCurrentThread_icall: (result: number) => memory.storeReference(result, currentThread()),
    Thread_internal: (self: number, delegate: number) => start(rt, self, delegate),
    JoinInternal: (self: number, timeout: number) => interruptions.join(threads.ofObject(self), timeout),
    *SleepInternal(timeout: number) {
      interruptions.throwPending();
      if (timeout === 0) yield* giveWay();
      else yield* interruptions.wait({ waitsFor: () => "a sleep without end", timeout: Math.max(timeout, forever) });
    },
    *YieldInternal() {
      yield* giveWay();
      return true;
    },
    // The loop around it spends steps, which is all that spinning can do.
    SpinWait_nop() {},

    GetState: (internal: number) => ofInternal(rt, internal).state,
    SetState(internal: number, states: number) {
      ofInternal(rt, internal).state |= states;
      threads.onForegroundChange?.();
    },
    ClrState: (internal: number, states: number) => void (ofInternal(rt, internal).state &= ~states),
    GetName_internal(internal: number) {
      const managed = ofInternal(rt, internal);
      return managed.name ?? managed.thread?.name;
    },
    SetName_icall(internal: number, chars: number, length: number) {
      const managed = ofInternal(rt, internal);
      if (managed.name !== undefined)
        throw new ManagedError("System.InvalidOperationException", "Thread.Name can only be set once.");
      if (chars === 0) return;
      managed.name = objects.readChars(chars, length);
      if (!managed.thread) return;
      managed.thread.name = managed.name;
      rt.events.thread_name?.(managed.thread.id, managed.name);
    },
    GetPriorityNative: (self: number) => objects.get(internalOf(self), "priority"),
    SetPriorityNative: (self: number, priority: number) => objects.set(internalOf(self), "priority", priority),
    SystemMaxStackStize: () => rt.options.stackSize,

    InterruptInternal: (self: number) => interruptions.interrupt(threads.ofObject(self)),
    Abort_internal: (internal: number, reason: number) => interruptions.abort(ofInternal(rt, internal), reason),
    ResetAbortNative: () => interruptions.resetAbort(),
    GetAbortExceptionState: (self: number) => rt.heap.handles.get(threads.ofObject(self).abort?.reason ?? 0),
    *SuspendInternal(self: number) {
      interruptions.suspend(threads.ofObject(self));
      yield* interruptions.obeySuspension();
    },
    ResumeInternal: (self: number) => interruptions.resume(threads.ofObject(self)),

    // There is one domain.
    GetDomainID: () => 0,
    ByteArrayToRootDomain: (bytes: number) => bytes,
    ByteArrayToCurrentDomain: (bytes: number) => bytes,
  };
});

export const internalThread = internalCalls("System.Threading.InternalThread", (rt) => ({
  Thread_free_internal: (self: number) => rt.library.threads.forget(ofInternal(rt, self)),
}));

export const timer = internalCalls("System.Threading.Timer", ({ host }) => ({
  GetTimeMonotonic: () => BigInt(Math.floor(host.clock.monotonic() * ticksPerMillisecond)),
}));
