// Monitors are kept outside the heap, by the address of their object, and follow it when it moves. A free one stays
// until the next collection. Most are never recorded at all: see `quickLock`.
import { argumentNull, ManagedError } from "../../errors.ts";
import type { Steps } from "../../execute/steps.ts";
import { describeThread, type Thread } from "../../execute/thread.ts";
import type { Trace } from "../../memory/lifetimes.ts";
import type { LibraryParts } from "./class-library.ts";
import { forever } from "./interruptions.ts";

const closed = -1;

interface Waiter {
  readonly wake: (isWoken: true) => void;
  /** One that has already lost the lock to a running thread is handed it next time, so that none starves. */
  readonly heir: Thread | undefined;
}

class Monitor {
  owner: Thread | undefined = undefined;
  depth = 0;
  /** The threads in `contend` or `wait`, which keep its object in place. */
  users = 0;
  entering: Set<Waiter> | undefined = undefined;
  waiting: Set<Waiter> | undefined = undefined;
}

const enlistIn = (queue: Set<Waiter>, heir?: Thread) => (wake: Waiter["wake"]) => {
  const waiter = { wake, heir };
  queue.add(waiter);
  return () => void queue.delete(waiter);
};

export class Monitors {
  /**
   * The address of a word through which code enters and leaves one monitor by itself. It holds an object that the running
   * thread has entered that way, or 0, or `closed` while another thread owns any monitor. Everything here first moves
   * that entry into the table, and so does a change of thread.
   */
  readonly quickLock: number;
  /** How often a thread has had to wait to enter one. */
  contentions = 0;
  private monitors = new Map<number, Monitor>();
  /** Of all threads together. */
  private owned = 0;

  constructor(private readonly rt: LibraryParts) {
    this.quickLock = rt.raw.permanent(4);
  }

  /** Has the collector and the scheduler tell it of moves and of changes of thread. */
  attach(): void {
    const { rt } = this;
    rt.heap.lifetimes.afterTrace.push((trace) => this.follow(trace));
    rt.collector.roots.push({ pins: (pin) => pin(rt.memory.word(this.quickLock)) });
    rt.scheduler.beforeSwitch = (next) => {
      this.recordQuickLock();
      this.openQuickLockTo(next);
    };
  }

  private recordQuickLock(): void {
    const object = this.rt.memory.word(this.quickLock);
    if (object <= 0) return;
    this.rt.memory.setWord(this.quickLock, 0);
    this.tryEnter(object);
  }

  private openQuickLockTo(thread: Thread): void {
    this.rt.memory.setWord(this.quickLock, thread.monitorsOwned === this.owned ? 0 : closed);
  }

  private setOwner(monitor: Monitor, owner: Thread | undefined): void {
    if (monitor.owner) {
      monitor.owner.monitorsOwned--;
      this.owned--;
    }
    monitor.owner = owner;
    if (owner) {
      owner.monitorsOwned++;
      this.owned++;
    }
  }

  private follow(trace: Trace): void {
    const before = this.monitors;
    this.monitors = new Map();
    for (const [object, monitor] of before) {
      const address = monitor.owner || monitor.users > 0 ? trace.survivor(object) : 0;
      if (address !== 0) this.monitors.set(address, monitor);
      else this.setOwner(monitor, undefined);
    }
  }

  /** Returns false if another thread holds it. */
  tryEnter(object: number): boolean {
    const thread = this.rt.scheduler.current;
    this.recordQuickLock();
    let monitor = this.monitors.get(object);
    if (!monitor) {
      if (object === 0) throw argumentNull("obj");
      this.monitors.set(object, (monitor = new Monitor()));
    }
    if (!monitor.owner) this.setOwner(monitor, thread);
    else if (monitor.owner !== thread) return false;
    monitor.depth++;
    return true;
  }

  /** For when `tryEnter` has failed. Returns whether it was entered in time. */
  *contend(object: number, timeout: number, isFirm = false): Steps<boolean> {
    const { events, host, scheduler, objects } = this.rt;
    const thread = scheduler.current;
    const monitor = this.monitors.get(object)!;
    const deadline = host.clock.monotonic() + timeout;
    const waitsFor = (): string =>
      `the lock on a ${objects.typeOf(object)}, held by ${describeThread(monitor.owner ?? thread)}`;
    let isEntered = false;
    events.monitor_contention?.(object);
    if (timeout !== 0) this.contentions++;
    monitor.users++;
    try {
      for (let heir: Thread | undefined; !isEntered; heir = thread) {
        const left = timeout === forever ? forever : Math.max(0, deadline - host.clock.monotonic());
        if (left === 0) break;
        const enlist = enlistIn((monitor.entering ??= new Set()), heir);
        yield* this.rt.library.interruptions.wait({ waitsFor, timeout: left, enlist, isFirm });
        isEntered = this.tryEnter(object);
      }
    } finally {
      monitor.users--;
      (isEntered ? events.monitor_acquired : events.monitor_failed)?.(object);
    }
    return isEntered;
  }

  exit(object: number): void {
    this.recordQuickLock();
    const monitor = this.monitors.get(object);
    if (monitor?.owner !== this.rt.scheduler.current) {
      if (object === 0) throw argumentNull("obj");
      const message = "Object synchronization method was called from an unsynchronized block of code.";
      throw new ManagedError("System.Threading.SynchronizationLockException", message);
    }
    if (--monitor.depth === 0) this.release(monitor);
  }

  private release(monitor: Monitor): void {
    const next = monitor.entering?.values().next().value;
    this.setOwner(monitor, next?.heir);
    this.openQuickLockTo(this.rt.scheduler.current);
    next?.wake(true);
  }

  isOwned(object: number): boolean {
    this.recordQuickLock();
    return this.monitors.get(object)?.owner === this.rt.scheduler.current;
  }

  /** The running thread must own it, as for `pulse`. Returns whether it was pulsed. */
  *wait(object: number, timeout: number): Steps<boolean> {
    const monitor = this.monitors.get(object)!;
    const { depth } = monitor;
    const waitsFor = (): string => `a pulse on a ${this.rt.objects.typeOf(object)}`;
    const enlist = enlistIn((monitor.waiting ??= new Set()));
    monitor.users++;
    monitor.depth = 0;
    this.release(monitor);
    try {
      return (yield* this.rt.library.interruptions.wait({ waitsFor, timeout, enlist })) ?? false;
    } finally {
      // Even an interrupt or an abort comes out with the lock held.
      if (!this.tryEnter(object)) yield* this.contend(object, forever, true);
      monitor.depth = depth;
      monitor.users--;
    }
  }

  pulse(object: number, all: boolean): void {
    for (const { wake } of this.monitors.get(object)!.waiting ?? []) {
      wake(true);
      if (!all) break;
    }
  }
}
