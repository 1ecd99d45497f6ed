// The internal calls of System.Threading.Thread. The state behind them is in common/threads.ts and its neighbours.
import { ManagedError } from "../../../errors.ts";
import { call, pin, type Steps } from "../../../execute/steps.ts";
import { alignUp } from "../../../memory/layout.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { giveWay, threadStateError } from "../../common/interruptions.ts";
import { type ManagedThread, State } from "../../common/managed-thread.ts";
import { internalCalls, type NativeTable } from "../../common/native-tables.ts";
import type { ThreadObjects } from "../../common/threads.ts";
import { callOutermost, Starter } from "../../common/unhandled.ts";
import type { NetParts } from "../state/parts.ts";

const normalPriority = 2;
const highestPriority = 4;
/** As on Unix, a smaller request is raised. */
const leastStackSize = 128 << 10;

export const netThreadObjects = ({ objects }: LibraryParts): ThreadObjects => ({
  bind(object, { id, isPooled, name, thread }) {
    objects.assign(object, { managed_id: id, thread_id: id, priority: normalPriority, threadpool_thread: isPooled });
    if (isPooled || name !== undefined) objects.set(object, "_name", name ?? thread?.name);
  },
  idOf: (object) => objects.get(object, "managed_id"),
});

/** Starts a thread that runs `first` with some objects, and then abandons the mutexes that it still owns. */
export function startThread(
  rt: LibraryParts,
  managed: ManagedThread,
  first: (...args: number[]) => Steps<unknown>,
  args: readonly number[],
  stackSize?: number,
): void {
  const { heap, objects, library } = rt;
  const { threads } = library;
  const handles: number[] = [];
  function* body(): Steps {
    const addresses = handles.map((handle) => pin(rt, heap.handles.get(handle)));
    for (const handle of handles) heap.handles.free(handle);
    yield* first(...addresses);
    const object = threads.objectOf(managed);
    if (objects.get(object, "_waitInfo") === 0) return;
    yield* callOutermost(rt, Starter.Thread, objects.typeOf(object).method("OnThreadExiting"), object);
  }
  threads.checkRoom();
  threads.start(managed, body, stackSize);
  handles.push(...args.map((arg) => heap.handles.create(arg)));
}

export const netThread = internalCalls("System.Threading.Thread", (rt) => {
  const { objects, heap } = rt;
  const { threads, interruptions } = rt.library;
  function runProgram(object: number, helper: number): Steps<unknown> {
    objects.set(object, "_startHelper", helper);
    return callOutermost(rt, Starter.Thread, objects.typeOf(object).method("StartCallback"), object);
  }
  return {
    InitInternal: (object: number) => threads.bind(object, threads.create(State.Unstarted)),
    FreeInternal: (self: number) => threads.forget(threads.ofObject(self)),
    GetCurrentThread: () => threads.objectOf(threads.current),
    GetCurrentOSThreadId: () => BigInt(threads.current.id),
    StartInternal(object: number, stackSize: number) {
      const managed = threads.ofObject(object);
      if (!managed.is(State.Unstarted)) throw threadStateError("Thread is running or terminated; it cannot restart.");
      const size = stackSize === 0 ? undefined : alignUp(Math.max(stackSize, leastStackSize), 8);
      startThread(rt, managed, runProgram, [object, objects.get(object, "_startHelper")], size);
      // Until the thread runs, a second Start would overwrite its argument before it failed.
      objects.set(object, "_startHelper", null);
      managed.handle = heap.handles.create(object);
    },
    JoinInternal: (object: number, timeout: number) => interruptions.join(threads.ofObject(object), timeout),
    *YieldInternal() {
      const hasOthers = rt.scheduler.hasReady;
      yield* giveWay();
      return hasOthers;
    },
    // The wait subsystem has ended the thread's wait already, or recorded the interrupt: see `pendingInterrupts`.
    InterruptInternal() {},

    GetState: (object: number) => threads.ofObject(object).state,
    SetState(object: number, states: number) {
      threads.ofObject(object).state |= states;
      if (states & State.Background) threads.onForegroundChange?.();
    },
    ClrState: (object: number, states: number) => void (threads.ofObject(object).state &= ~states),
    SetName_icall(object: number, chars: number, length: number) {
      const managed = threads.ofObject(object);
      managed.name = chars === 0 ? undefined : objects.readChars(chars, length);
      if (!managed.thread) return;
      managed.thread.name = managed.name;
      rt.events.thread_name?.(managed.thread.id, managed.name ?? "");
    },
    SetPriority(object: number, priority: number) {
      if (priority < 0 || priority > highestPriority)
        throw new ManagedError("System.ArgumentOutOfRangeException", "value", "Value of flags is invalid.");
      if (threads.ofObject(object).is(State.Stopped))
        throw threadStateError("Thread is dead; priority cannot be accessed.");
      objects.set(object, "priority", priority);
    },
  };
});

export const threadReplacements = ({ objects, types, scheduler, library }: NetParts): NativeTable => ({
  ThrowIfNoThreadStart() {},
  SpinWait: () => (scheduler.hasReady ? giveWay() : undefined),
  ResetThreadPoolThread(self: number) {
    library.pool.noteCompletion();
    if (!objects.get(self, "_mayNeedResetForThreadPool")) return undefined;
    return call(types.core("System.Threading.Thread").method("ResetThreadPoolThreadSlow"), self);
  },
});

/** The wait subsystem's record of an interrupt, kept where Monitor.Wait and Thread.Join look too. */
export function pendingInterrupts({ objects, library: { threads, interruptions } }: LibraryParts): NativeTable {
  const threadOf = (waitInfo: number): ManagedThread => threads.ofObject(objects.get(waitInfo, "_thread"));
  function take(self: number): boolean {
    const managed = threadOf(self);
    const { isInterrupted } = managed;
    managed.isInterrupted = false;
    return isInterrupted;
  }
  return {
    RecordPendingInterrupt: (self: number) => interruptions.interrupt(threadOf(self)),
    get_CheckAndResetPendingInterrupt: take,
    get_CheckAndResetPendingInterrupt_NotLocked: take,
  };
}

export const netMonitor = internalCalls("System.Threading.Monitor", ({ memory: { u8 }, library: { monitors } }) => {
  function* contend(object: number, timeout: number, taken: number): Steps {
    u8[taken] = Number(yield* monitors.contend(object, timeout));
  }
  return {
    InternalExit: (object: number) => monitors.exit(object),
    try_enter_with_atomic_var: (object: number, timeout: number, _mayInterrupt: boolean, taken: number) =>
      monitors.tryEnter(object) ? void (u8[taken] = 1) : contend(object, timeout, taken),
    Monitor_get_lock_contention_count: () => BigInt(monitors.contentions),
  };
});
