// Runs collections. The scheduler calls it only when every frame of every thread is in linear memory.
import {
  MONO_GC_EVENT_END,
  MONO_GC_EVENT_POST_START_WORLD,
  MONO_GC_EVENT_POST_START_WORLD_UNLOCKED,
  MONO_GC_EVENT_POST_STOP_WORLD,
  MONO_GC_EVENT_PRE_START_WORLD,
  MONO_GC_EVENT_PRE_STOP_WORLD,
  MONO_GC_EVENT_PRE_STOP_WORLD_LOCKED,
  MONO_GC_EVENT_START,
} from "../../profiler-api/constants.ts";
import { Evacuation } from "./evacuation.ts";
import type { MemoryEvents } from "./events.ts";
import { HandleKind } from "./handles.ts";
import { Generation, type Heap } from "./heap.ts";
import { HeaderBit } from "./layout.ts";
import type { Trace } from "./lifetimes.ts";
import { Marking } from "./marking.ts";
import type { SlotVisitor } from "./object-shape.ts";
import { verifyHeap } from "./verifier.ts";

/** Something outside the heap that refers to objects. */
export interface RootSource {
  /** Gives words that may point at or into objects. Those objects stay alive and in place. */
  pins?(pin: (word: number) => void): void;
  /** Gives the addresses of references, which are updated when their objects move. */
  slots?(visitor: SlotVisitor): void;
}

export class Collector {
  readonly roots: RootSource[] = [];
  /** Called after each collection. */
  readonly afterCollection: (() => void)[] = [];
  /** How many collections have covered each generation. */
  readonly counts = [0, 0];
  /** While above zero, collections wait: a profiler's callback has interrupted code that holds addresses. */
  holds = 0;
  /** Called when a collection has done its work, before its last events. */
  reportRoots: (() => void) | undefined;
  private readonly evacuation: Evacuation;
  private readonly marking: Marking;
  private reportedSize = 0;

  constructor(
    private readonly heap: Heap,
    private readonly events: MemoryEvents,
    /** Poison freed memory, and verify the heap around major collections. */
    private readonly checked: boolean,
  ) {
    this.evacuation = new Evacuation(heap);
    this.marking = new Marking(heap);
  }

  /** Events are raised only while the heap is whole, so their callbacks may read objects and allocate. */
  collect(wanted: Generation): void {
    const { heap, events } = this;
    if (this.holds > 0) return;
    const generation = heap.needsMajor ? Generation.Old : wanted;
    const raise = (...phases: number[]): void => phases.forEach((phase) => events.gc_event?.(phase, generation, true));
    raise(MONO_GC_EVENT_PRE_STOP_WORLD, MONO_GC_EVENT_PRE_STOP_WORLD_LOCKED, MONO_GC_EVENT_POST_STOP_WORLD);
    raise(MONO_GC_EVENT_START);
    heap.wanted = undefined;
    if (this.checked && generation === Generation.Old) this.verify();
    const pins = this.gatherPins();
    const moves = (this.evacuation.moves = events.gc_moves ? [] : undefined);
    this.collectYoung(pins);
    if (generation === Generation.Old) {
      this.collectOld(pins);
      if (this.checked) this.verify();
    }
    if (moves) this.reportMoves(moves);
    this.reportRoots?.();
    raise(MONO_GC_EVENT_END);
    if (heap.old.end !== this.reportedSize) events.gc_resize?.((this.reportedSize = heap.old.end) - heap.nursery.start);
    raise(MONO_GC_EVENT_PRE_START_WORLD, MONO_GC_EVENT_POST_START_WORLD, MONO_GC_EVENT_POST_START_WORLD_UNLOCKED);
    for (const callback of this.afterCollection) callback();
  }

  /** A major collection may have freed what its minor one moved. */
  private reportMoves(moves: readonly number[]): void {
    const lasting = moves.filter((_, i) => this.heap.old.objectAt(moves[i | 1]) !== 0);
    if (lasting.length > 0) this.events.gc_moves?.(lasting);
  }

  /** The objects that these words point at or into. */
  objectsAt(words: readonly number[]): Set<number> {
    const objects = new Set([...this.youngObjectsAt(words), ...words.map((word) => this.heap.old.objectAt(word))]);
    objects.delete(0);
    return objects;
  }

  /** Throws an `InternalError` if the heap breaks an invariant. */
  verify(): void {
    verifyHeap(this.heap, this.evacuation.cemented);
  }

  private gatherPins(): number[] {
    const { heap } = this;
    const pins: number[] = [];
    const { start } = heap.nursery;
    const { end } = heap.old;
    const pin = (word: number): number => {
      if (word >= start && word < end) pins.push(word);
      return word;
    };
    for (const source of this.roots) source.pins?.(pin);
    heap.handles.update(HandleKind.Pinned, true, pin);
    return pins;
  }

  private traceRoots(trace: Trace & SlotVisitor): void {
    const { heap } = this;
    const keep = (object: number): number => trace.keep(object);
    for (const slot of heap.staticSlots) trace.visit(slot);
    for (const source of this.roots) source.slots?.(trace);
    heap.handles.update(HandleKind.Normal, trace.isMinor, keep);
    heap.handles.update(HandleKind.Pinned, trace.isMinor, keep);
    const { finalizable } = heap.lifetimes;
    for (let i = 0; i < finalizable.length; i++) finalizable[i] = keep(finalizable[i]);
    trace.drain();
    heap.lifetimes.settle(trace);
  }

  private youngObjectsAt(pins: readonly number[]): number[] {
    const { nursery } = this.heap;
    return nursery.objectsAt(Int32Array.from(pins.filter((word) => nursery.contains(word))).sort());
  }

  private collectYoung(pins: readonly number[]): void {
    const { evacuation } = this;
    const pinned = this.youngObjectsAt([...pins, ...evacuation.cemented]);
    evacuation.begin(pinned);
    evacuation.scanCards();
    this.traceRoots(evacuation);
    this.resetNursery(pinned);
    this.counts[Generation.Young]++;
  }

  private collectOld(pins: readonly number[]): void {
    const { heap, marking } = this;
    this.evacuation.cemented.clear();
    for (const object of this.youngObjectsAt(pins)) marking.keep(object);
    for (const word of pins) {
      const object = heap.old.objectAt(word);
      if (object !== 0) marking.keep(object);
    }
    for (const object of heap.permanent) marking.keep(object);
    this.traceRoots(marking);
    this.resetNursery(heap.nursery.survivors.filter((object) => marking.survivor(object) !== 0));
    heap.old.sweep();
    heap.planMajor();
    this.counts[Generation.Old]++;
  }

  private resetNursery(survivors: number[]): void {
    const { heap } = this;
    for (const object of survivors) heap.memory.i32[object >> 2] &= ~HeaderBit.Marked;
    heap.allocatedBefore += heap.nursery.allocated;
    heap.nursery.reset(survivors, this.checked);
  }
}
