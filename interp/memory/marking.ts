// The marking of a major collection. It follows a minor one, so the nursery holds only pinned objects.
import type { Heap } from "./heap.ts";
import { HeaderBit, References, VTable } from "./layout.ts";
import type { Trace } from "./lifetimes.ts";
import { type SlotVisitor, visitReferences } from "./object-shape.ts";

export class Marking implements Trace, SlotVisitor {
  readonly isMinor = false;
  private readonly i32: Int32Array;
  private readonly nurseryEnd: number;
  private readonly grey: number[] = [];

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
    const { grey, i32 } = this;
    const lists = this.heap.referenceLists;
    while (grey.length > 0) visitReferences(i32, lists, grey.pop()!, this);
  }
}
