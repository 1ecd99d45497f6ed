// Which collections give a heapshot, and its objects.
import { Tag } from "../../report/log/format.ts";
import type { Log } from "./log.ts";
import { alignedSize } from "./memory.ts";
import type { HeapshotSchedule } from "./options.ts";
import { numberSize } from "./writer.ts";

export class Heapshots {
  private collections = 0;
  private lastTime: number | undefined;
  private isRequested = false;
  private isOpen = false;

  constructor(
    private readonly log: Log,
    private readonly schedules: readonly HeapshotSchedule[],
  ) {}

  request(): void {
    this.isRequested = true;
    this.log.host.requestCollection();
  }

  /** At the start of a collection. Returns whether it gives a heapshot. */
  start(generation: number): boolean {
    if (generation === 0) return false;
    const now = this.log.host.now();
    const count = ++this.collections;
    const elapsed = now - (this.lastTime ?? -Infinity);
    const isDue = this.schedules.some(
      ({ collections, milliseconds }) => count % collections === 0 && elapsed >= milliseconds,
    );
    if (!isDue && !this.isRequested) return false;
    this.lastTime = now;
    this.isRequested = false;
    this.log.out.begin(Tag.heapStart);
    return (this.isOpen = true);
  }

  /** When a collection has left only what is alive. */
  finish(): void {
    if (!this.isOpen) return;
    const { log } = this;
    const { mono, out } = log;
    this.isOpen = false;
    mono.mono_gc_walk_heap(0, (object, klass, size, count, references, offsets) => {
      const vtable = log.vtableId(klass);
      out
        .begin(Tag.heapObject, 2 * count * numberSize)
        .object(log.addressOf(object))
        .pointer(vtable);
      out.unsigned(alignedSize(size)).byte(mono.mono_gc_get_generation(object)).unsigned(count);
      for (let i = 0, last = 0; i < count; last = Math.max(last, offsets[i++])) {
        out.unsigned(Math.max(offsets[i] - last, 0)).object(log.addressOf(references[i]));
      }
    });
    out.begin(Tag.heapEnd);
    out.flush();
  }
}
