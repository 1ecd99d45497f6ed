// The old generation, whose objects never move. Small objects fill blocks of equal cells; a large one has a run of pages.
// A free cell has 0 for its vtable, then the address of the next free cell of its size.
import { HeaderBit, largeObjectSize } from "./layout.ts";
import type { Memory } from "./memory.ts";
import { objectSize } from "./object-shape.ts";

const pageShift = 12;
const pageSize = 1 << pageShift;
const blockPages = 8;
const blockSize = blockPages * pageSize;
/** Requests for this many pages or more share one search position. */
const longRun = 32;

/** The size of the cell for each object size, both in units of eight bytes. */
const cellUnits = /* @__PURE__ */ Uint16Array.from({ length: largeObjectSize / 8 + 1 }, (_, units) => {
  const step = Math.max(1, 1 << Math.max(0, 29 - Math.clz32(units)));
  return units <= 16 ? units : Math.ceil(units / step) * step;
});

export class OldSpace {
  readonly start: number;
  /** The bytes of the cells and pages in use. */
  used = 0;
  /** For each page, the address of its block or large object; 0 if it is free. */
  private readonly owners: Int32Array;
  /** For the first page of a block its cell size, and for that of a large object minus its page count. */
  private readonly shapes: Int32Array;
  private readonly freeCells = new Int32Array(cellUnits[cellUnits.length - 1] + 1);
  /** The address and page count of each free run. Runs only shrink between sweeps, so a search never looks back. */
  private runs: number[] = [];
  private readonly searchFrom = new Int32Array(longRun + 1);
  private readonly i32: Int32Array;

  constructor(private readonly memory: Memory) {
    this.start = memory.low;
    this.i32 = memory.i32;
    this.owners = new Int32Array(memory.size / pageSize);
    this.shapes = new Int32Array(memory.size / pageSize);
  }

  get end(): number {
    return this.memory.low;
  }

  /** A cell with whatever it last held. */
  allocateCell(size: number): number {
    const units = cellUnits[size >> 3];
    const cell = this.freeCells[units] || this.openBlock(units);
    this.freeCells[units] = this.i32[(cell >> 2) + 1];
    this.used += units << 3;
    return cell;
  }

  /** Zeroed memory. */
  allocate(size: number): number {
    const untouched = this.end;
    const object = size <= largeObjectSize ? this.allocateCell(size) : this.allocateLarge(size);
    if (object < untouched || size <= largeObjectSize) this.memory.zero(object, size);
    return object;
  }

  private allocateLarge(size: number): number {
    const pages = Math.ceil(size / pageSize);
    const object = this.takePages(pages, -pages);
    this.used += pages * pageSize;
    return object;
  }

  private openBlock(units: number): number {
    const { i32 } = this;
    const size = units << 3;
    const block = this.takePages(blockPages, size);
    for (let cell = block, last = block + blockSize - 2 * size; cell <= last + size; cell += size) {
      i32[cell >> 2] = 0;
      i32[(cell >> 2) + 1] = cell <= last ? cell + size : 0;
    }
    return block;
  }

  private takePages(count: number, shape: number): number {
    const { runs, searchFrom } = this;
    const search = Math.min(count, longRun);
    let run = searchFrom[search];
    while (run < runs.length && runs[run + 1] < search) run += 2;
    searchFrom[search] = run;
    while (run < runs.length && runs[run + 1] < count) run += 2;
    let address: number;
    if (run < runs.length) {
      address = runs[run];
      runs[run] += count * pageSize;
      runs[run + 1] -= count;
    } else address = this.memory.claimLow(count * pageSize);
    const page = address >> pageShift;
    this.owners.fill(address, page, page + count);
    this.shapes[page] = shape;
    return address;
  }

  /** The object that holds an address, or 0. */
  objectAt(address: number): number {
    if (address < this.start || address >= this.end) return 0;
    const owner = this.owners[address >> pageShift];
    if (owner === 0) return 0;
    const size = this.shapes[owner >> pageShift];
    if (size < 0) return owner;
    const cell = address - ((address - owner) % size);
    return cell + size <= owner + blockSize && this.i32[cell >> 2] !== 0 ? cell : 0;
  }

  /** Visits the objects that overlap a range within one page. */
  forEachObjectIn(from: number, to: number, visit: (object: number, from: number, to: number) => void): void {
    const owner = this.owners[from >> pageShift];
    if (owner === 0) return;
    const size = this.shapes[owner >> pageShift];
    if (size < 0) return visit(owner, from, to);
    const end = Math.min(to, owner + blockSize - size + 1);
    for (let cell = from - ((from - owner) % size); cell < end; cell += size) {
      if (this.i32[cell >> 2] !== 0) visit(cell, from, to);
    }
  }

  forEachObject(visit: (object: number) => void): void {
    for (let at = this.start; at < this.end; at += pageSize) {
      if (this.owners[at >> pageShift] !== at) continue;
      const size = this.shapes[at >> pageShift];
      if (size < 0) visit(at);
      else for (let cell = at; cell + size <= at + blockSize; cell += size) if (this.i32[cell >> 2] !== 0) visit(cell);
    }
  }

  /** The bytes of the objects themselves, without what rounding wastes. */
  objectBytes(): number {
    let total = 0;
    this.forEachObject((object) => (total += objectSize(this.i32, object)));
    return total;
  }

  /** Frees what is not marked, and unmarks the rest. */
  sweep(): void {
    const { i32, owners, shapes } = this;
    const runs: number[] = (this.runs = []);
    this.searchFrom.fill(0);
    this.freeCells.fill(0);
    this.used = 0;
    for (let at = this.start, end = this.end; at < end;) {
      const page = at >> pageShift;
      const shape = owners[page] === 0 ? 0 : shapes[page];
      const pages = shape > 0 ? blockPages : shape < 0 ? -shape : 1;
      let live = 0;
      if (shape > 0) live = this.sweepBlock(at, shape);
      else if (shape < 0 && i32[at >> 2] & HeaderBit.Marked) {
        i32[at >> 2] &= ~HeaderBit.Marked;
        live = pages * pageSize;
      }
      this.used += live;
      if (live === 0) {
        if (shape !== 0) owners.fill(0, page, page + pages);
        const last = runs.length - 2;
        if (last >= 0 && runs[last] + runs[last + 1] * pageSize === at) runs[last + 1] += pages;
        else runs.push(at, pages);
      }
      at += pages * pageSize;
    }
  }

  /** Returns the live bytes. An empty block's cells stay off the free list. */
  private sweepBlock(block: number, size: number): number {
    const { i32 } = this;
    let free = this.freeCells[size >> 3];
    let live = 0;
    for (let cell = block + blockSize - (blockSize % size) - size; cell >= block; cell -= size) {
      const header = i32[cell >> 2];
      if (header & HeaderBit.Marked) {
        i32[cell >> 2] = header & ~HeaderBit.Marked;
        live += size;
      } else {
        i32[cell >> 2] = 0;
        i32[(cell >> 2) + 1] = free;
        free = cell;
      }
    }
    if (live !== 0) this.freeCells[size >> 3] = free;
    return live;
  }
}
