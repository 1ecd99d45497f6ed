import type { Method, Thread, Timeline } from "./profile.ts";
import type { Stack } from "./stacks.ts";

/** Trace viewers slow down beyond about this many slices. */
const MOST_TIMELINE_CALLS = 500_000;

/** Follows one thread's entries and exits, and charges each call's time to its method when it ends. */
export class CallStack {
  /** The stack of the open calls, if stacks are kept. */
  top: Stack | null;
  private depth = 0;
  private readonly methods: Method[] = [];
  private readonly starts: number[] = [];
  private readonly calleeTimes: number[] = [];

  constructor(
    private readonly thread: Thread,
    stacks: boolean,
    private readonly timeline: Timeline | null,
  ) {
    this.top = stacks ? thread.calls : null;
  }

  get isEmpty(): boolean {
    return this.depth === 0;
  }

  enter(method: Method, time: number): void {
    const depth = this.depth++;
    this.methods[depth] = method;
    this.starts[depth] = time;
    this.calleeTimes[depth] = 0;
    if (this.top !== null) this.top = this.top.child(method);
  }

  /** False, and nothing changes, unless `method` is the innermost open call. */
  leave(method: Method, time: number): boolean {
    const depth = this.depth - 1;
    if (depth < 0 || this.methods[depth] !== method) return false;
    this.depth = depth;
    const duration = time - this.starts[depth];
    const calleeTime = this.calleeTimes[depth];
    method.calls++;
    method.selfTime += duration - calleeTime;
    method.calleeTime += calleeTime;
    if (depth > 0) this.calleeTimes[depth - 1] += duration;
    if (this.top !== null) {
      this.top.calls++;
      this.top.selfTime += duration - calleeTime;
      this.top = this.top.parent;
    }
    if (this.timeline !== null && duration >= this.timeline.shortestCall) {
      this.timeline.calls.push({ thread: this.thread, method, start: time - duration, duration });
      if (this.timeline.calls.length > MOST_TIMELINE_CALLS) dropShortCalls(this.timeline);
    }
    return true;
  }

  leaveAll(time: number): void {
    while (this.depth > 0) this.leave(this.methods[this.depth - 1], time);
  }
}

// A caller lasts at least as long as its callees, so what remains still nests.
function dropShortCalls(timeline: Timeline): void {
  const durations = Float64Array.from(timeline.calls, (call) => call.duration).sort();
  timeline.shortestCall = durations[durations.length >> 1] + 1;
  timeline.calls = timeline.calls.filter((call) => call.duration >= timeline.shortestCall);
}
