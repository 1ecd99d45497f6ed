// The class library keeps the queues of work. It asks here for a worker, which then calls its dispatcher.
import { ManagedError, notSupported } from "../../../errors.ts";
import { park, type Steps } from "../../../execute/steps.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { type ManagedThread, State } from "../../common/managed-thread.ts";
import { internalCalls } from "../../common/native-tables.ts";
import type { Threads } from "../../common/threads.ts";
import { callOutermost, Starter } from "../../common/unhandled.ts";

interface Counts {
  readonly workers: number;
  readonly ports: number;
}

const usualMinimum: Counts = { workers: 4, ports: 4 };

class ThreadPool {
  /** Up to the minimum, a worker starts as soon as it is asked for. Past it, only when work has stopped finishing. */
  minimum = usualMinimum;
  maximum: Counts = { workers: 200, ports: 200 };
  busy = 0;
  hasProgressed = false;
  private requests = 0;
  private readonly idle: (() => void)[] = [];
  private isWatching = false;
  private readonly threads: Threads;

  constructor(private readonly rt: LibraryParts) {
    this.threads = rt.library.threads;
  }

  request(): void {
    this.requests++;
    this.serve();
  }

  serve(): void {
    while (this.requests > 0 && this.busy < this.minimum.workers && this.employ());
    if (this.requests > 0 && this.busy === 0) this.threads.checkRoom();
    if (this.requests === 0 || !this.mayGrow || this.isWatching) return;
    this.hasProgressed = false;
    // The more workers are stuck, the less likely another is to help.
    this.isWatching = true;
    this.rt.scheduler.timers.after(this.busy, () => {
      this.isWatching = false;
      if (this.requests > 0 && !this.hasProgressed && !this.employ()) return;
      if (this.busy > 0) this.serve();
    });
  }

  private get mayGrow(): boolean {
    return this.busy < this.maximum.workers && (this.idle.length > 0 || !this.threads.isFull);
  }

  /** Sets one more worker to a request, if there can be one. */
  private employ(): boolean {
    if (!this.mayGrow) return false;
    if (this.idle.length > 0) this.idle.pop()!();
    else {
      const worker = this.threads.create();
      worker.isPooled = true;
      try {
        this.threads.start(worker, () => this.work(worker), undefined, "Thread Pool Worker");
      } catch (error) {
        // There is no room for a stack, so the work waits for a worker that has one.
        if (error instanceof ManagedError && this.busy > 0) return false;
        throw error;
      }
    }
    this.requests--;
    this.busy++;
    return true;
  }

  private *work(worker: ManagedThread): Steps {
    const { rt } = this;
    const dispatcher = rt.types.core("System.Threading._ThreadPoolWaitCallback").method("PerformWaitCallback");
    for (;;) {
      yield* callOutermost(rt, Starter.Runtime, dispatcher);
      this.restore(worker);
      if (this.requests > 0 && this.busy <= this.maximum.workers) this.requests--;
      else {
        this.busy--;
        if (this.idle.length >= this.minimum.workers) return;
        yield* park((wake) => this.idle.push(wake));
      }
    }
  }

  /** Undoes what a work item did to its thread. */
  restore(worker: ManagedThread): void {
    worker.name = undefined;
    if (worker.is(State.Background)) return;
    worker.state |= State.Background;
    this.threads.onForegroundChange?.();
  }
}

export const threadPool = internalCalls("System.Threading.ThreadPool", (rt) => {
  const pool = new ThreadPool(rt);
  const report = ({ workers, ports }: Counts, workersAt: number, portsAt: number): void => {
    rt.memory.setWord(workersAt, workers);
    rt.memory.setWord(portsAt, ports);
  };
  const resize = (minimum: Counts, maximum: Counts): boolean => {
    if (minimum.workers < 1 || minimum.ports < 1 || maximum.workers < 1 || maximum.ports < 1) return false;
    if (minimum.workers > maximum.workers || minimum.ports > maximum.ports) return false;
    Object.assign(pool, { minimum, maximum }).serve();
    return true;
  };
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
      pool.restore(rt.library.threads.current);
      return (pool.hasProgressed = true);
    },
    GetMinThreadsNative: (workers: number, ports: number) => report(pool.minimum, workers, ports),
    GetMaxThreadsNative: (workers: number, ports: number) => report(pool.maximum, workers, ports),
    GetAvailableThreadsNative: (workers: number, ports: number) =>
      report({ ...pool.maximum, workers: Math.max(0, pool.maximum.workers - pool.busy) }, workers, ports),
    SetMinThreadsNative: (workers: number, ports: number) => resize({ workers, ports }, pool.maximum),
    SetMaxThreadsNative(workers: number, ports: number) {
      // Unless the program chose it, the minimum gives way: a program expects it to be the number of processors.
      const { minimum } = pool;
      const lowered = { workers: Math.min(workers, minimum.workers), ports: Math.min(ports, minimum.ports) };
      return resize(minimum === usualMinimum ? lowered : minimum, { workers, ports });
    },
    PostQueuedCompletionStatus() {
      throw notSupported("overlapped I/O");
    },
  };
});
