// The thread pool. CoreLib has its queues of work, but was built to run them on a browser's one thread.
import { ManagedError, Termination } from "../../../errors.ts";
import { call, type Steps } from "../../../execute/steps.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { ThreadPool } from "../../common/thread-pool.ts";
import { callOutermost, Starter } from "../../common/unhandled.ts";

export class NetPool {
  readonly workers: ThreadPool;
  /** The work items that have ended. */
  completed = 0;
  /** The runtime's own work, which goes before that in CoreLib's queues. */
  private readonly jobs: (() => Steps)[] = [];

  constructor(private readonly rt: LibraryParts) {
    this.workers = new ThreadPool(rt, {
      name: ".NET TP Worker",
      // Those of a 32-bit .NET.
      maximum: { workers: 1023, ports: 1000 },
      dispatch: () => this.dispatch(),
    });
  }

  /** Has a worker run a job, which must catch what managed code throws. It may be called from outside any thread. */
  post(job: () => Steps): void {
    this.jobs.push(job);
    try {
      this.workers.request();
    } catch (error) {
      if (!(error instanceof ManagedError)) throw error;
      // No caller can be told that there is no room for a thread.
      throw new Termination(1, `The thread pool cannot start a worker. ${error.args[0] ?? ""}`);
    }
  }

  noteCompletion(): void {
    this.completed++;
    this.workers.hasProgressed = true;
  }

  private *dispatch(): Steps {
    const { rt } = this;
    const { types, library } = rt;
    const job = this.jobs.shift();
    if (job) {
      yield* job();
      const thread = library.threads.objectOf(library.threads.current);
      const resetContext = types.core("System.Threading.ExecutionContext").method("ResetThreadPoolThread");
      yield* callOutermost(rt, Starter.Runtime, resetContext, thread);
      yield* call(types.core("System.Threading.Thread").method("ResetThreadPoolThread"), thread);
    } else {
      // As on a thread of the program, CoreLib itself offers exceptions to the global handler.
      yield* callOutermost(rt, Starter.Thread, types.core("System.Threading.ThreadPoolWorkQueue").method("Dispatch"));
    }
    // A worker's generator lives on, so it must let go of what it has held.
    rt.heap.log!.length = 0;
  }
}
