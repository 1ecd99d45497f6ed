// The young generation. Objects are bump-allocated in chunks, which are zeroed one at a time so that they are still in
// the cache when used. Pinned survivors stay where they are, and split the free space into fragments.
import { Global } from "./layout.ts";
import type { Memory } from "./memory.ts";
import { objectSize } from "./object-shape.ts";

const chunkSize = 0x8000;
/** Room for what is allocated between asking for a collection and reaching a safepoint. */
const slack = 4 * chunkSize;

export class Nursery {
  readonly start: number;
  readonly end: number;
  /** The pinned objects that the last collection left here, in address order. */
  survivors: number[] = [];
  /** While false, both tiers find no room and call the heap for every object. */
  private inline = true;
  private limit = 0;
  /** The start and end of each chunk handed out since the last collection, in address order. */
  private chunks: number[] = [];
  /** The start and end of each free range. */
  private fragments: number[];
  private nextFragment = 0;
  private handedOut = 0;
  private free: number;

  constructor(
    private readonly memory: Memory,
    size: number,
  ) {
    this.free = Math.ceil(size / chunkSize) * chunkSize + slack;
    this.start = memory.claimLow(this.free);
    this.end = this.start + this.free;
    this.fragments = [this.start, this.end];
  }

  get isFull(): boolean {
    return this.free < slack;
  }

  /** The bytes allocated since the last collection. */
  get allocated(): number {
    return this.handedOut - (this.limit - this.memory.i32[Global.Allocation]);
  }

  contains(address: number): boolean {
    return address >= this.start && address < this.end;
  }

  allowInlineAllocation(allowed: boolean): void {
    this.inline = allowed;
    this.memory.i32[Global.AllocationLimit] = allowed ? this.limit : 0;
  }

  /** Zeroed memory, or 0. */
  allocate(size: number): number {
    const { i32 } = this.memory;
    if (i32[Global.Allocation] + size > this.limit && !this.openChunk(size)) return 0;
    return (i32[Global.Allocation] += size) - size;
  }

  private openChunk(size: number): boolean {
    const { fragments } = this;
    for (; this.nextFragment < fragments.length; this.nextFragment += 2) {
      const start = fragments[this.nextFragment];
      const end = Math.min(fragments[this.nextFragment + 1], start + chunkSize);
      this.free -= end - start;
      if (end - start < size) continue;
      fragments[this.nextFragment] = end;
      this.memory.zero(start, end - start);
      this.chunks.push(start, end);
      this.handedOut = this.allocated + end - start;
      this.setChunk(start, end);
      return true;
    }
    return false;
  }

  private setChunk(start: number, end: number): void {
    this.memory.i32[Global.Allocation] = start;
    this.limit = end;
    this.allowInlineAllocation(this.inline);
  }

  /** The objects that hold these addresses. Both lists are in address order. */
  objectsAt(addresses: Int32Array): number[] {
    const { i32 } = this.memory;
    const { chunks, survivors } = this;
    const found: number[] = [];
    let chunk = 0;
    let survivor = 0;
    let object = 0;
    for (const address of addresses) {
      while (survivor < survivors.length && survivors[survivor] + objectSize(i32, survivors[survivor]) <= address) {
        survivor++;
      }
      let holder = 0;
      if (survivor < survivors.length && survivors[survivor] <= address) holder = survivors[survivor];
      else {
        while (chunk < chunks.length && chunks[chunk + 1] <= address) chunk += 2;
        if (chunk === chunks.length || address < chunks[chunk]) continue;
        for (object = Math.max(object, chunks[chunk]); i32[object >> 2] !== 0;) {
          const next = object + objectSize(i32, object);
          if (next > address) {
            holder = object;
            break;
          }
          object = next;
        }
      }
      if (holder !== 0 && holder !== found[found.length - 1]) found.push(holder);
    }
    return found;
  }

  forEachObject(visit: (object: number) => void): void {
    const { i32 } = this.memory;
    for (const object of this.survivors) visit(object);
    for (let chunk = 0; chunk < this.chunks.length; chunk += 2) {
      const end = this.chunks[chunk + 1];
      for (let at = this.chunks[chunk]; at < end && i32[at >> 2] !== 0; at += objectSize(i32, at)) visit(at);
    }
  }

  /** Frees everything but `survivors`. With `poison`, a stale reference then fails at once. */
  reset(survivors: number[], poison: boolean): void {
    const { i32, u8 } = this.memory;
    const used = Math.max(this.limit, this.start);
    this.survivors = survivors;
    this.fragments = [];
    this.chunks = [];
    this.nextFragment = this.handedOut = this.free = 0;
    let start = this.start;
    for (const end of [...survivors, this.end]) {
      if (end > start) {
        this.fragments.push(start, end);
        this.free += end - start;
        if (poison && start < used) u8.fill(0xdb, start, Math.min(end, used));
      }
      if (end !== this.end) start = end + objectSize(i32, end);
    }
    this.setChunk(0, 0);
  }
}
