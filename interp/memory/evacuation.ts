// A minor collection: copies the nursery's reachable objects to the old generation, apart from the pinned ones.
import type { Heap } from "./heap.ts";
import { cardShift, HeaderBit, References, Region, VTable } from "./layout.ts";
import type { Trace } from "./lifetimes.ts";
import { objectSize, type SlotVisitor, visitReferences } from "./object-shape.ts";
import type { OldSpace } from "./old-space.ts";

/** A pinned object with this many references from old ones is cemented. */
const cementThreshold = 256;
/** Young references at most this many words apart are scanned together. */
const longestGap = 8;

export class Evacuation implements Trace, SlotVisitor {
  readonly isMinor = true;
  /** Pinned until the next major collection, so that the many references to them need not keep their cards dirty. */
  readonly cemented = new Set<number>();
  /** While set, takes the old and new address of each object moved. */
  moves: number[] | undefined = undefined;
  private readonly referenceCounts = new Map<number, number>();
  private readonly i32: Int32Array;
  private readonly old: OldSpace;
  private readonly nurseryEnd: number;
  private readonly grey: number[] = [];

  constructor(private readonly heap: Heap) {
    this.i32 = heap.memory.i32;
    this.old = heap.old;
    this.nurseryEnd = heap.nursery.end;
  }

  begin(pinned: readonly number[]): void {
    this.referenceCounts.clear();
    for (const object of pinned) {
      this.i32[object >> 2] |= HeaderBit.Marked;
      this.grey.push(object);
    }
  }

  survivor(object: number): number {
    if (object >= this.nurseryEnd) return object;
    const header = this.i32[object >> 2];
    return header & HeaderBit.Forwarded ? header & ~HeaderBit.Mask : header & HeaderBit.Marked ? object : 0;
  }

  keep(object: number): number {
    return this.survivor(object) || this.promote(object, this.i32[object >> 2]);
  }

  visit(slot: number): void {
    const { i32 } = this;
    const object = i32[slot >> 2];
    if (object < Region.Nursery || object >= this.nurseryEnd) return;
    const header = i32[object >> 2];
    if ((header & HeaderBit.Mask) === 0) i32[slot >> 2] = this.promote(object, header);
    else if (header & HeaderBit.Forwarded) i32[slot >> 2] = header & ~HeaderBit.Mask;
    else this.remember(slot, object);
  }

  private promote(object: number, vtable: number): number {
    const { i32 } = this;
    const size = objectSize(i32, object, vtable);
    const copy = this.old.allocateCell(size);
    const from = object >> 2;
    const to = copy >> 2;
    if (size > 256) i32.copyWithin(to, from, from + (size >> 2));
    else {
      for (let word = 0; word < size >> 2; word += 2) {
        i32[to + word] = i32[from + word];
        i32[to + word + 1] = i32[from + word + 1];
      }
    }
    i32[from] = copy | HeaderBit.Forwarded;
    if (i32[(vtable + VTable.References) >> 2] !== References.None) this.grey.push(copy);
    this.moves?.push(object, copy);
    return copy;
  }

  private remember(slot: number, pinned: number): void {
    if (slot < this.nurseryEnd || this.cemented.has(pinned)) return;
    this.heap.memory.dirty(slot, 4);
    const count = (this.referenceCounts.get(pinned) ?? 0) + 1;
    this.referenceCounts.set(pinned, count);
    if (count === cementThreshold) this.cemented.add(pinned);
  }

  drain(): void {
    const { grey, i32 } = this;
    const lists = this.heap.referenceLists;
    while (grey.length > 0) visitReferences(i32, lists, grey.pop()!, this);
  }

  scanCards(): void {
    const { i32, old } = this;
    const { u8 } = this.heap.memory;
    const lists = this.heap.referenceLists;
    const scan = (object: number, from: number, to: number): void =>
      visitReferences(i32, lists, object, this, from, to);
    // The old generation is whole pages, and a page is a whole number of words of cards.
    const end = Region.Cards + (old.end >>> cardShift);
    for (let group = Region.Cards + (old.start >>> cardShift); group < end; group += 4) {
      if (i32[group >> 2] === 0) continue;
      for (let card = group; card < group + 4; card++) {
        if (u8[card] === 0) continue;
        u8[card] = 0;
        this.scanCard((card - Region.Cards) << cardShift, scan);
      }
    }
  }

  /**
   * Scans only around the words that could point into the nursery. Scattered stores dirty every card of a large array
   * between two collections, and comparing a word costs far less than visiting it.
   */
  private scanCard(start: number, scan: (object: number, from: number, to: number) => void): void {
    const { i32 } = this;
    const nurserySize = this.nurseryEnd - Region.Nursery;
    const end = (start + (1 << cardShift)) >> 2;
    for (let word = start >> 2; word < end; word++) {
      if ((i32[word] - Region.Nursery) >>> 0 >= nurserySize) continue;
      const first = word;
      let last = word;
      while (++word < end && word - last <= longestGap) {
        if ((i32[word] - Region.Nursery) >>> 0 < nurserySize) last = word;
      }
      word--;
      this.old.forEachObjectIn(first << 2, (last + 1) << 2, scan);
    }
  }
}
