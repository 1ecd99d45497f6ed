// The objects behind wait handles, with the semantics of their Win32 namesakes.
import { describeThread } from "../../../execute/thread.ts";
import type { ManagedThread } from "../../common/managed-thread.ts";

export abstract class Waitable {
  /** Each tries again to satisfy one thread's wait. */
  readonly waiters = new Set<() => void>();
  /** How many times it is open. */
  references = 1;
  name = "";

  abstract isSignalledFor(thread: ManagedThread): boolean;
  /** Returns whether it was abandoned. */
  abstract acquire(thread: ManagedThread): boolean;
  /** Returns whether it could be. */
  abstract signal(thread: ManagedThread): boolean;
  abstract describe(): string;
  protected abstract get isAvailable(): boolean;

  protected wakeWaiters(): void {
    for (const retry of this.waiters) {
      if (!this.isAvailable) break;
      retry();
    }
  }
}

export class Event extends Waitable {
  constructor(
    private readonly isManual: boolean,
    public isAvailable: boolean,
  ) {
    super();
  }

  isSignalledFor(): boolean {
    return this.isAvailable;
  }

  acquire(): boolean {
    this.isAvailable = this.isManual;
    return false;
  }

  signal(): boolean {
    this.isAvailable = true;
    this.wakeWaiters();
    return true;
  }

  describe(): string {
    return "an event";
  }
}

export class Semaphore extends Waitable {
  constructor(
    public count: number,
    private readonly maximum: number,
  ) {
    super();
  }

  protected get isAvailable(): boolean {
    return this.count > 0;
  }

  isSignalledFor(): boolean {
    return this.isAvailable;
  }

  acquire(): boolean {
    this.count--;
    return false;
  }

  signal(_thread: ManagedThread, count = 1): boolean {
    if (this.count + count > this.maximum) return false;
    this.count += count;
    this.wakeWaiters();
    return true;
  }

  describe(): string {
    return "a semaphore";
  }
}

export class Mutex extends Waitable {
  private owner: ManagedThread | undefined;
  private depth = 0;
  private isAbandoned = false;

  protected get isAvailable(): boolean {
    return !this.owner;
  }

  isSignalledFor(thread: ManagedThread): boolean {
    return !this.owner || this.owner === thread;
  }

  acquire(thread: ManagedThread): boolean {
    const { isAbandoned } = this;
    this.isAbandoned = false;
    this.owner = thread;
    this.depth++;
    thread.onEnd.add(this.abandon);
    return isAbandoned;
  }

  signal(thread: ManagedThread): boolean {
    if (this.owner !== thread) return false;
    if (--this.depth === 0) this.release();
    return true;
  }

  describe(): string {
    return this.owner?.thread ? `a mutex held by ${describeThread(this.owner.thread)}` : "a mutex";
  }

  private readonly abandon = (): void => {
    this.isAbandoned = true;
    this.depth = 0;
    this.release();
  };

  private release(): void {
    this.owner!.onEnd.delete(this.abandon);
    this.owner = undefined;
    this.wakeWaiters();
  }
}
