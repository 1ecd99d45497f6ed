import { InternalError } from "../errors.ts";
import type { Heap } from "./heap.ts";
import { cardShift, HeaderBit, Region } from "./layout.ts";
import { visitReferences } from "./object-shape.ts";

/**
 * Checks the heap between collections: each object has a vtable, each reference leads to the start of an object, and
 * each reference from the old generation to the nursery lies on a dirty card unless its target is cemented.
 */
export function verifyHeap(heap: Heap, cemented: ReadonlySet<number>): void {
  const { nursery, old, memory } = heap;
  const { i32, u8 } = memory;
  const young = new Set<number>();
  let holder = 0;
  const fail = (problem: string): never => {
    const where =
      holder === 0 ? "a static field" : `object 0x${holder.toString(16)} of type ${i32[i32[holder >> 2] >> 2]}`;
    throw new InternalError(`The heap is corrupt: ${where} ${problem}`);
  };
  const visit = (slot: number): void => {
    const target = i32[slot >> 2];
    if (target === 0) return;
    if (!young.has(target) && old.objectAt(target) !== target) {
      fail(`refers at +${slot - holder} to 0x${target.toString(16)}, which is no object`);
    }
    if (
      holder >= old.start &&
      target < old.start &&
      !u8[Region.Cards + (slot >>> cardShift)] &&
      !cemented.has(target)
    ) {
      fail(`refers at +${slot - holder} into the nursery from a clean card`);
    }
  };
  const visitor = { visit };
  nursery.forEachObject((object) => young.add(object));
  heap.staticSlots.forEach(visit);
  heap.forEachObject((object) => {
    holder = object;
    const vtable = i32[object >> 2];
    if (vtable < memory.high || vtable & HeaderBit.Mask) fail("has no vtable");
    visitReferences(i32, heap.referenceLists, object, visitor);
  });
}
