// Allocation never collects: it asks for a safepoint and, when the nursery is spent, takes old memory. So native code
// may hold addresses freely until it calls managed code.
import { outOfMemory } from "../errors.ts";
import { checkOptions, type RuntimeOptions } from "../options.ts";
import type { MemoryEvents } from "./events.ts";
import { Handles } from "./handles.ts";
import { alignUp, hashShift, largeObjectSize, Offset, References, VTable } from "./layout.ts";
import { Lifetimes } from "./lifetimes.ts";
import type { Memory } from "./memory.ts";
import { Nursery } from "./nursery.ts";
import type { ReferenceLists } from "./object-shape.ts";
import { OldSpace } from "./old-space.ts";

export const enum Generation {
  Young,
  Old,
}

/** The least growth of the old generation between major collections. */
const leastAllowance = 16 << 20;

export class Heap {
  readonly nursery: Nursery;
  readonly old: OldSpace;
  readonly handles: Handles;
  readonly lifetimes: Lifetimes;
  readonly referenceLists: ReferenceLists = new Map();
  /** The addresses of the static fields that hold references. */
  readonly staticSlots: number[] = [];
  /** Old objects that live as long as the runtime, so code may hold their addresses. */
  readonly permanent: number[] = [];
  /** The collection that the next safepoint should run. */
  wanted: Generation | undefined = undefined;
  /** While set, each new object is added to it. */
  log: number[] | undefined = undefined;
  /** The bytes allocated, apart from those now in the nursery. */
  allocatedBefore = 0;
  private majorAt: number;
  private hashState = 0;

  constructor(
    readonly memory: Memory,
    private readonly events: MemoryEvents,
    private readonly options: RuntimeOptions,
  ) {
    checkOptions(options);
    this.nursery = new Nursery(memory, alignUp(options.nurserySize, 0x10000));
    this.old = new OldSpace(memory);
    this.handles = new Handles(this.nursery, events);
    this.lifetimes = new Lifetimes(memory.i32, this.nursery, this.handles);
    this.majorAt = Math.min(leastAllowance, options.maxHeapSize);
  }

  get totalAllocated(): number {
    return this.allocatedBefore + this.nursery.allocated;
  }

  /** The bytes of all objects, including the dead that no collection has found yet. */
  get used(): number {
    return this.old.used + this.nursery.allocated;
  }

  get needsMajor(): boolean {
    return this.old.used > this.majorAt;
  }

  /** The address space that must stay free, because a collection cannot fail half way. */
  private get headroom(): number {
    return this.grace + this.options.nurserySize + (8 << 20);
  }

  /** The address space that neither objects nor raw memory have taken. */
  private get room(): number {
    return this.memory.high - this.old.start - this.old.used;
  }

  /** Whether the heap can do without so much address space. The runtime's own needs may cut into its headroom. */
  canSpare(size: number, isForProgram: boolean): boolean {
    return this.room - size >= (isForProgram ? this.headroom + (4 << 20) : this.grace);
  }

  /** What the old generation may hold. */
  private get limit(): number {
    return Math.min(this.options.maxHeapSize, this.memory.high - this.old.start - this.headroom);
  }

  /** How far past the limit a program may go while it handles the exception. */
  private get grace(): number {
    return 2 * this.options.nurserySize + (1 << 20);
  }

  get isOverLimit(): boolean {
    return this.old.used > this.limit;
  }

  get isOutOfGrace(): boolean {
    return this.old.used > this.limit + this.grace;
  }

  generationOf(object: number): Generation {
    return this.nursery.contains(object) ? Generation.Young : Generation.Old;
  }

  /** Sets the size at which the next major collection runs. */
  planMajor(): void {
    const { used } = this.old;
    const allowance = Math.min(Math.max(leastAllowance, used * 0.75), this.room / 2);
    this.majorAt = Math.min(used + allowance, this.limit);
  }

  request(generation: Generation): void {
    if (this.wanted !== Generation.Old) this.wanted = generation;
    this.memory.requestSafepoint();
  }

  /** An object of a class without elements. Its finalizer, if it has one, is not registered. */
  newObject(vtable: number, born = Generation.Young): number {
    return this.announce(this.allocate(vtable, this.memory.i32[(vtable + VTable.Size) >> 2], born));
  }

  /** A string or an array. An array that is not a vector still needs its bounds, and then `announce`. */
  newSequence(vtable: number, length: number, born = Generation.Young, announce = true): number {
    const { i32 } = this.memory;
    const size = i32[(vtable + VTable.Size) >> 2] + length * i32[(vtable + VTable.ElementSize) >> 2];
    if (size > largeObjectSize && (size >= this.memory.size - 8 || size + this.old.used > this.limit)) {
      throw outOfMemory();
    }
    const object = this.allocate(vtable, (size + 7) & ~7, born);
    i32[(object + i32[(vtable + VTable.LengthOffset) >> 2]) >> 2] = length;
    return announce ? this.announce(object) : object;
  }

  announce(object: number): number {
    this.log?.push(object);
    this.events.gc_allocation?.(object);
    return object;
  }

  private allocate(vtable: number, size: number, born: Generation): number {
    const { memory } = this;
    let object = 0;
    if (size <= largeObjectSize && born === Generation.Young) {
      object = this.nursery.allocate(size);
      if (this.nursery.isFull) this.request(Generation.Young);
    }
    if (object === 0) {
      object = this.old.allocate(size);
      this.allocatedBefore += size;
      // Whoever made an object may fill it in without the write barrier.
      if (memory.i32[(vtable + VTable.References) >> 2] !== References.None) memory.dirty(object, size);
      if (this.needsMajor) this.request(Generation.Old);
    }
    memory.i32[object >> 2] = vtable;
    return object;
  }

  /** The identity hash code, which is the same from run to run. */
  hashCode(object: number): number {
    const { i32 } = this.memory;
    const sync = (object + Offset.Sync) >> 2;
    while (i32[sync] >>> hashShift === 0) {
      i32[sync] |= Math.imul(++this.hashState, 0x9e3779b1) & (-1 << hashShift);
    }
    return i32[sync] >>> hashShift;
  }

  /** Visits every object, including the dead that no collection has found yet. */
  forEachObject(visit: (object: number) => void): void {
    this.nursery.forEachObject(visit);
    this.old.forEachObject(visit);
  }
}
