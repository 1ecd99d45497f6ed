import { GcEvent, HandleKind } from "../format.ts";
import type { GcActivity } from "./profile.ts";
import { Sites, type Stack } from "./stacks.ts";
import type { ThreadState } from "./thread-state.ts";

const ALLOCATION_INTERVALS = 512;

/** Adds up collections, handles and the rate of allocation. */
export class GcRecorder {
  readonly activity: GcActivity = {
    collections: [],
    resizes: [],
    moves: 0,
    handles: Object.values(HandleKind).map(() => ({
      created: 0,
      destroyed: 0,
      mostAlive: 0,
      createdAt: new Sites(),
      destroyedAt: new Sites(),
    })),
    allocated: { interval: 1e5, bytes: new Array<number>(ALLOCATION_INTERVALS).fill(0) },
  };

  event(state: ThreadState, time: number, event: number, generation: number): void {
    if (event === GcEvent.start) {
      const collection = { thread: state.thread, generation, start: time, duration: 0 };
      this.activity.collections.push(collection);
      state.collections.set(generation, collection);
    } else if (event === GcEvent.end) {
      const collection = state.collections.get(generation);
      if (collection) collection.duration = time - collection.start;
    }
  }

  handleCreated(kind: number, stack: Stack | null): void {
    const handles = this.activity.handles[kind];
    if (handles === undefined) return;
    handles.mostAlive = Math.max(handles.mostAlive, ++handles.created - handles.destroyed);
    handles.createdAt.add(stack);
  }

  handleDestroyed(kind: number, stack: Stack | null): void {
    const handles = this.activity.handles[kind];
    if (handles === undefined) return;
    handles.destroyed++;
    handles.destroyedAt.add(stack);
  }

  // The log's length is not known in advance, so the intervals double whenever time runs past the last.
  allocated(time: number, size: number): void {
    const { allocated } = this.activity;
    while (time >= allocated.interval * ALLOCATION_INTERVALS) {
      allocated.interval *= 2;
      allocated.bytes = allocated.bytes.map((_, i, bytes) => (bytes[2 * i] ?? 0) + (bytes[2 * i + 1] ?? 0));
    }
    allocated.bytes[Math.max(0, Math.floor(time / allocated.interval))] += size;
  }
}
