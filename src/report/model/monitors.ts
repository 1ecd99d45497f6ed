import { MonitorEvent } from "../log/format.ts";
import type { Lock, Monitors, Timeline } from "./profile.ts";
import { Sites, type Stack } from "./stacks.ts";
import type { ThreadState } from "./thread-state.ts";

/** Pairs each contention with the end of its wait. */
export class MonitorRecorder {
  readonly monitors: Monitors = { locks: new Map(), contentions: 0, acquired: 0, failed: 0 };

  constructor(private readonly timeline: Timeline | null) {}

  lock(object: number): Lock {
    let lock = this.monitors.locks.get(object);
    if (lock === undefined) {
      lock = { object, contentions: 0, waitTime: 0, longestWait: 0, sites: new Sites(), endSites: new Sites() };
      this.monitors.locks.set(object, lock);
    }
    return lock;
  }

  event(state: ThreadState, time: number, event: number, lock: Lock, stack: Stack | null): void {
    if (event === MonitorEvent.contention) {
      this.monitors.contentions++;
      lock.contentions++;
      lock.sites.add(stack);
      state.wait = { lock, start: time };
      return;
    }
    if (event === MonitorEvent.acquired) this.monitors.acquired++;
    else this.monitors.failed++;
    if (!stack?.recorded) lock.endSites.add(stack);
    if (state.wait === null) return;
    // The lock's object may have moved during the wait, so the time goes to the lock at which it began.
    const { lock: awaited, start } = state.wait;
    const duration = time - start;
    awaited.waitTime += duration;
    awaited.longestWait = Math.max(awaited.longestWait, duration);
    this.timeline?.waits.push({ thread: state.thread, object: awaited.object, start, duration });
    state.wait = null;
  }
}
