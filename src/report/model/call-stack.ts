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

  /** False, and nothing changes, unless the method at `pointer` is the innermost open call. */
  leave(pointer: number, time: number): boolean {
    const depth = this.depth - 1;
    if (depth < 0) return false;
    const method = this.methods[depth];
    if (method.pointer !== pointer) return false;
    this.depth = depth;
    const duration = time - this.starts[depth];
    const calleeTime = this.calleeTimes[depth];
    method.calls++;
    method.selfTime += duration - calleeTime;
    method.calleeTime += calleeTime;
    if (depth > 0) this.calleeTimes[depth - 1] += duration;
    if (this.top !== null) this.leaveStack(this.top, duration - calleeTime);
    if (this.timeline !== null) keepCall(this.timeline, this.thread, method, time - duration, duration);
    return true;
  }

  private leaveStack(top: Stack, selfTime: number): void {
    top.calls++;
    top.selfTime += selfTime;
    this.top = top.parent;
  }

  leaveAll(time: number): void {
    while (this.depth > 0) this.leave(this.methods[this.depth - 1].pointer, time);
  }
}

function keepCall(timeline: Timeline, thread: Thread, method: Method, start: number, duration: number): void {
  if (duration < timeline.shortestCall) return;
  if (timeline.calls.push({ thread, method, start, duration }) <= MOST_TIMELINE_CALLS) return;
  // The shorter half goes. A caller lasts at least as long as its callees, so what remains still nests.
  const durations = Float64Array.from(timeline.calls, (call) => call.duration).sort();
  timeline.shortestCall = durations[durations.length >> 1] + 1;
  timeline.calls = timeline.calls.filter((call) => call.duration >= timeline.shortestCall);
}
