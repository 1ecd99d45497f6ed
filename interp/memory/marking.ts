// The marking of a major collection. It follows a minor one, so the nursery holds only pinned objects.
import type { Heap } from "./heap.ts";
import { HeaderBit, References, VTable } from "./layout.ts";
import type { Trace } from "./lifetimes.ts";
import { objectSize, type SlotVisitor, visitReferences } from "./object-shape.ts";

/** An array is marked so many bytes at a time, so that its elements are still in the cache when their turn comes. */
const sliceSize = 1024;

export class Marking implements Trace, SlotVisitor {
  readonly isMinor = false;
  private readonly i32: Int32Array;
  private readonly nurseryEnd: number;
  private readonly grey: number[] = [];
  /** Pairs of an array and the address from which it is still to be marked. */
  private readonly unfinished: number[] = [];

  constructor(private readonly heap: Heap) {
    this.i32 = heap.memory.i32;
    this.nurseryEnd = heap.nursery.end;
  }

  survivor(object: number): number {
    return this.i32[object >> 2] & HeaderBit.Marked ? object : 0;
  }

  keep(object: number): number {
    const { i32 } = this;
    const header = i32[object >> 2];
    if ((header & HeaderBit.Marked) === 0) {
      i32[object >> 2] = header | HeaderBit.Marked;
      if (i32[(header + VTable.References) >> 2] !== References.None) this.grey.push(object);
    }
    return object;
  }

  visit(slot: number): void {
    const object = this.i32[slot >> 2];
    if (object === 0) return;
    // Cement ends here, so every reference into the nursery needs its card again.
    if (object < this.nurseryEnd) this.heap.memory.dirty(slot, 4);
    this.keep(object);
  }

  drain(): void {
    const { grey, i32, unfinished } = this;
    const lists = this.heap.referenceLists;
    for (;;) {
      while (grey.length > 0) {
        const object = grey.pop()!;
        const vtable = i32[object >> 2] & ~HeaderBit.Mask;
        const isArray = i32[(vtable + VTable.LengthOffset) >> 2] !== 0;
        if (isArray && objectSize(i32, object, vtable) > sliceSize) unfinished.push(object, object);
        else visitReferences(i32, lists, object, this);
      }
      if (unfinished.length === 0) return;
      const from = unfinished.pop()!;
      const array = unfinished.pop()!;
      const to = from + sliceSize;
      if (to < array + objectSize(i32, array)) unfinished.push(array, to);
      visitReferences(i32, lists, array, this, from, to);
    }
  }
}
