import { GcEvent, HandleKind } from "../log/format.ts";
import { nearestBelow } from "./addresses.ts";
import type { GcActivity, Thread } from "./profile.ts";
import { groupBy } from "./ranking.ts";
import { Sites, type Stack } from "./stacks.ts";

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

  private readonly ends: { time: number; generation: number }[] = [];

  event(thread: Thread, time: number, event: number, generation: number): void {
    if (event === GcEvent.start) this.activity.collections.push({ thread, generation, start: time, duration: 0 });
    else if (event === GcEvent.end) this.ends.push({ time, generation });
  }

  // A concurrent collection can end on another thread than it began on, so each end goes to the latest start before it.
  finish(): GcActivity {
    const { collections, resizes } = this.activity;
    collections.sort((a, b) => a.start - b.start);
    resizes.sort((a, b) => a.time - b.time);
    const generations = groupBy(collections, (collection) => collection.generation);
    for (const [generation, ends] of groupBy(this.ends, (end) => end.generation)) {
      const begunBy = nearestBelow(generations.get(generation) ?? [], (collection) => collection.start);
      for (const { time } of ends) {
        const collection = begunBy(time);
        if (collection) collection.duration = Math.max(collection.duration, time - collection.start);
      }
    }
    return this.activity;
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
