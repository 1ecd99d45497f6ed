// When workers start, rest and end. The class library keeps the queues of work, and asks here for a worker.
import { ManagedError } from "../../errors.ts";
import { park, type Steps } from "../../execute/steps.ts";
import type { LibraryParts } from "./class-library.ts";
import type { ManagedThread } from "./managed-thread.ts";
import type { Threads } from "./threads.ts";

export interface Counts {
  readonly workers: number;
  readonly ports: number;
}

const usualMinimum: Counts = { workers: 4, ports: 4 };

/** How a class library's workers look, and what they do. */
export interface Workers {
  readonly name: string;
  readonly maximum: Counts;
  /** Answers one request. It must catch what managed code throws. */
  dispatch(worker: ManagedThread): Steps;
}

export class ThreadPool {
  /** Up to the minimum, a worker starts as soon as it is asked for. Past it, only when work has stopped finishing. */
  minimum = usualMinimum;
  maximum: Counts;
  private busy = 0;
  hasProgressed = false;
  private requests = 0;
  private readonly idle: (() => void)[] = [];
  private isWatching = false;

  constructor(
    private readonly rt: LibraryParts,
    private readonly workers: Workers,
  ) {
    this.maximum = workers.maximum;
  }

  private get threads(): Threads {
    return this.rt.library.threads;
  }

  get threadCount(): number {
    return this.busy + this.idle.length;
  }

  get available(): Counts {
    return { ...this.maximum, workers: Math.max(0, this.maximum.workers - this.busy) };
  }

  /** Returns false if the minimum would pass the maximum, as does `setMaximum`. */
  setMinimum(minimum: Counts): boolean {
    return this.resize(minimum, this.maximum);
  }

  setMaximum({ workers, ports }: Counts): boolean {
    // Unless the program chose it, the minimum gives way: a program expects it to be the number of processors.
    const { minimum } = this;
    const lowered = { workers: Math.min(workers, minimum.workers), ports: Math.min(ports, minimum.ports) };
    return this.resize(minimum === usualMinimum ? lowered : minimum, { workers, ports });
  }

  private resize(minimum: Counts, maximum: Counts): boolean {
    if (minimum.workers < 1 || minimum.ports < 1 || maximum.workers < 1 || maximum.ports < 1) return false;
    if (minimum.workers > maximum.workers || minimum.ports > maximum.ports) return false;
    Object.assign(this, { minimum, maximum }).serve();
    return true;
  }

  /** Fills in two `out` parameters. */
  report({ workers, ports }: Counts, workersAt: number, portsAt: number): void {
    this.rt.memory.setWord(workersAt, workers);
    this.rt.memory.setWord(portsAt, ports);
  }

  request(): void {
    this.requests++;
    this.serve();
  }

  private serve(): void {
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
        this.threads.start(worker, () => this.work(worker), undefined, this.workers.name);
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
    for (;;) {
      yield* this.workers.dispatch(worker);
      if (this.requests > 0 && this.busy <= this.maximum.workers) this.requests--;
      else {
        this.busy--;
        if (this.idle.length >= this.minimum.workers) return;
        yield* park((wake) => this.idle.push(wake));
      }
    }
  }
}
