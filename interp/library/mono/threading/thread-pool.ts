// The class library keeps the queues of work. It asks here for a worker, which then calls its dispatcher.
import { notSupported } from "../../../errors.ts";
import { type ManagedThread, State } from "../../common/managed-thread.ts";
import { internalCalls } from "../../common/native-tables.ts";
import { ThreadPool } from "../../common/thread-pool.ts";
import { callOutermost, Starter } from "../../common/unhandled.ts";

export const threadPool = internalCalls("System.Threading.ThreadPool", (rt) => {
  const { threads } = rt.library;
  /** Undoes what a work item did to its thread. */
  function restore(worker: ManagedThread): void {
    worker.name = undefined;
    if (worker.is(State.Background)) return;
    worker.state |= State.Background;
    threads.onForegroundChange?.();
  }
  const pool = new ThreadPool(rt, {
    name: "Thread Pool Worker",
    maximum: { workers: 200, ports: 200 },
    *dispatch(worker) {
      const dispatcher = rt.types.core("System.Threading._ThreadPoolWaitCallback").method("PerformWaitCallback");
      yield* callOutermost(rt, Starter.Runtime, dispatcher);
      restore(worker);
    },
  });
  return {
    InitializeVMTp: (tracksWorkers: number) => void (rt.memory.u8[tracksWorkers] = 0),
    RequestWorkerThread() {
      pool.request();
      return true;
    },
    // These two feed statistics that this pool does not keep.
    NotifyWorkItemQueued() {},
    ReportThreadStatus() {},
    NotifyWorkItemProgressNative: () => void (pool.hasProgressed = true),
    NotifyWorkItemComplete() {
      restore(threads.current);
      return (pool.hasProgressed = true);
    },
    GetMinThreadsNative: (workers: number, ports: number) => pool.report(pool.minimum, workers, ports),
    GetMaxThreadsNative: (workers: number, ports: number) => pool.report(pool.maximum, workers, ports),
    GetAvailableThreadsNative: (workers: number, ports: number) => pool.report(pool.available, workers, ports),
    SetMinThreadsNative: (workers: number, ports: number) => pool.setMinimum({ workers, ports }),
    SetMaxThreadsNative: (workers: number, ports: number) => pool.setMaximum({ workers, ports }),
    PostQueuedCompletionStatus() {
      throw notSupported("overlapped I/O");
    },
  };
});
