import { CallStack } from "./call-stack.ts";
import type { HeapshotBuilder } from "./heapshot.ts";
import type { Lock, ManagedType, Thread, Timeline } from "./profile.ts";
import { Stack } from "./stacks.ts";

/** An exception is nearly always among the last objects that its thread allocated. A power of two. */
const RECENT_OBJECTS = 256;

/** What a thread has begun and not finished, carried from one of its buffers to the next. */
export class ThreadState {
  readonly thread: Thread;
  readonly calls: CallStack;
  /** The root of the stacks that its events carry. */
  readonly recorded: Stack;
  lastTime = 0;
  heapshot: HeapshotBuilder | null = null;
  /** How often each object was reported as a root since the thread's last heapshot. */
  readonly reportedRoots = new Map<number, number>();
  wait: { lock: Lock; start: number } | null = null;
  private readonly recentObjects: number[] = [];
  private readonly recentTypes: ManagedType[] = [];
  private nextRecent = 0;

  constructor(id: number, stacks: boolean, timeline: Timeline | null) {
    this.thread = { id, name: "", calls: Stack.root(id, false) };
    this.calls = new CallStack(this.thread, stacks, timeline);
    this.recorded = Stack.root(id, true);
  }

  remember(object: number, type: ManagedType): void {
    this.recentObjects[this.nextRecent] = object;
    this.recentTypes[this.nextRecent] = type;
    this.nextRecent = (this.nextRecent + 1) & (RECENT_OBJECTS - 1);
  }

  /** The type of a recent object, which then counts as recent again: an exception may be thrown many times. */
  recall(object: number): ManagedType | null {
    for (let age = 1; age <= this.recentObjects.length; age++) {
      const slot = (this.nextRecent - age) & (RECENT_OBJECTS - 1);
      if (this.recentObjects[slot] !== object) continue;
      const type = this.recentTypes[slot];
      this.remember(object, type);
      return type;
    }
    return null;
  }
}
