// What takes the place of the browser's event loop: ThreadPool's workers, timers, and threads for long tasks.
import { activationsOf } from "../../../execute/frames.ts";
import { assembled } from "../../../execute/natives.ts";
import type { Steps } from "../../../execute/steps.ts";
import { Assembler, CodeLabel } from "../../../types/assembler.ts";
import { signatureOf } from "../../../types/synthetic.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { internalCalls, type NativeTable } from "../../common/native-tables.ts";
import { refusing } from "../../common/refusals.ts";
import { callOutermost, Starter } from "../../common/unhandled.ts";
import type { NetParts } from "../state/parts.ts";
import { startThread } from "./thread.ts";

/** TaskCreationOptions.LongRunning. */
const longRunning = 2;
/** More calls than the deepest operation of a Queue makes. */
const deepestQueueCall = 8;

/** Only methods that are replaced here would call these. */
export const eventLoop = [
  internalCalls("System.Threading.ThreadPool", refusing("a browser's event loop", "MainThreadScheduleBackgroundJob")),
  internalCalls("System.Threading.TimerQueue", refusing("a browser's event loop", "MainThreadScheduleTimer")),
];

export function poolReplacements(rt: NetParts): NativeTable {
  const { pool } = rt.library;
  const { workers } = pool;
  return {
    RequestWorkerThread: () => workers.request(),
    NotifyWorkItemProgress: () => pool.noteCompletion(),
    get_ThreadCount: () => workers.threadCount,
    get_CompletedWorkItemCount: () => BigInt(pool.completed),
    GetMinThreads: (workersAt: number, portsAt: number) => workers.report(workers.minimum, workersAt, portsAt),
    GetMaxThreads: (workersAt: number, portsAt: number) => workers.report(workers.maximum, workersAt, portsAt),
    GetAvailableThreads: (workersAt: number, portsAt: number) => workers.report(workers.available, workersAt, portsAt),
    // .NET takes a minimum of 0 for 1.
    SetMinThreads: (count: number, ports: number) => workers.setMinimum({ workers: count || 1, ports: ports || 1 }),
    SetMaxThreads: (count: number, ports: number) => workers.setMaximum({ workers: count, ports }),
  };
}

/** There is one TimerQueue, which asks for one alarm at a time and holds its lock as it does. */
export function timerReplacements(rt: NetParts): NativeTable {
  const { heap, scheduler, types, library } = rt;
  const fire = types.core("System.Threading.TimerQueue").method("FireNextTimers");
  let queue = 0;
  let cancel: (() => void) | undefined;
  function* job(): Steps {
    yield* callOutermost(rt, Starter.Runtime, fire, heap.handles.get(queue));
  }
  return {
    SetTimer(self: number, milliseconds: number) {
      queue ||= heap.handles.create(self);
      cancel?.();
      cancel = scheduler.timers.after(milliseconds, () => library.pool.post(job));
      return true;
    },
  };
}

export function taskSchedulerReplacements(rt: NetParts): NativeTable {
  const { types, wrappers, natives, library } = rt;
  function runAlone(task: number): void {
    const managed = library.threads.create();
    managed.name = ".NET Long Running Task";
    const execute = types.core("System.Threading.Tasks.Task").method("ExecuteEntryUnsafe");
    startThread(rt, managed, (moved) => callOutermost(rt, Starter.Thread, execute, moved, null), [task]);
  }
  return {
    QueueTask: assembled((method) => {
      const { params, returnType } = method.signature;
      const starter = wrappers.make("StartLongRunning", method, signatureOf(false, returnType, params));
      const queueing = new CodeLabel();
      const il = new Assembler().add("ldarg", 1).add("call", params[0].method("get_Options"));
      il.add("ldc.i4", longRunning).add("and").branch("brfalse", queueing);
      il.add("ldarg", 1).add("call", natives.provide(starter, runAlone)).add("ret").bind(queueing);
      const code = method.def.code()!;
      for (const { type, pinned } of code.locals(method)) il.addLocal(type, pinned);
      return il.include(code, () => il.add("ret")).finish();
    }),
  };
}

/**
 * Whether the running thread is inside one of the pool's global queues. The browser's CoreLib has a plain Queue where
 * others have a ConcurrentQueue, so no other thread may run until the operation is over. That costs nothing between turns.
 */
export function isInWorkQueue(rt: LibraryParts): boolean {
  let calls = 0;
  let isInQueue = false;
  for (const { method } of activationsOf(rt)) {
    const { owner } = method;
    if (owner.module.assembly !== rt.types.corlib || ++calls > deepestQueueCall) return false;
    if (owner.name === "ThreadPoolWorkQueue") return isInQueue;
    isInQueue = owner.name === "Queue`1";
  }
  return false;
}
