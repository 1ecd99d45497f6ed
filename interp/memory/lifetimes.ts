// What happens to objects that tracing did not reach: ephemerons, weak handles and finalization, in the order of
// ECMA-335 and the documentation of GCHandleType.
import { HandleKind, type Handles } from "./handles.ts";
import { Offset, SyncBit } from "./layout.ts";
import type { Nursery } from "./nursery.ts";

/** A collection in progress. A minor one takes every old object to be alive. */
export interface Trace {
  readonly isMinor: boolean;
  /** The object's present address if it has been reached, or 0. */
  survivor(object: number): number;
  /** Makes an object reached, and returns its present address. */
  keep(object: number): number;
  /** Follows the references of everything kept so far. */
  drain(): void;
}

export class Lifetimes {
  /** Unreachable objects whose finalizers are yet to run. They are roots. */
  readonly finalizable: number[] = [];
  /** What takes the place of a dead ephemeron's key. A permanent object. */
  tombstone = 0;
  /** Called at the end of each trace, for tables outside the heap that know objects by their addresses. */
  readonly afterTrace: ((trace: Trace) => void)[] = [];
  /** So many of the first of `finalizable` are in order, with the next to run last. */
  private ordered = 0;
  private young: number[] = [];
  private old: number[] = [];
  /** Arrays of (key, value) pairs, whose vtable tells the collector of no references. */
  private ephemeronArrays: number[] = [];

  constructor(
    private readonly i32: Int32Array,
    private readonly nursery: Nursery,
    private readonly handles: Handles,
  ) {}

  registerFinalizer(object: number): void {
    const sync = (object + Offset.Sync) >> 2;
    if (!(this.i32[sync] & SyncBit.FinalizerRegistered)) this.young.push(object);
    this.i32[sync] = (this.i32[sync] | SyncBit.FinalizerRegistered) & ~SyncBit.FinalizerSuppressed;
  }

  suppressFinalizer(object: number): void {
    this.i32[(object + Offset.Sync) >> 2] |= SyncBit.FinalizerSuppressed;
  }

  isSuppressed(object: number): boolean {
    return (this.i32[(object + Offset.Sync) >> 2] & SyncBit.FinalizerSuppressed) !== 0;
  }

  /** Makes every registered object finalizable, reachable or not, as happens when a program ends. */
  finalizeAll(): void {
    for (const object of [...this.old.splice(0), ...this.young.splice(0)]) {
      if (this.unregister(object)) this.finalizable.push(object);
    }
  }

  /** Takes an object from the queue, or gives 0. Of those that were queued together, the lower ranks come first. */
  nextToFinalize(rank: (object: number) => number): number {
    const { finalizable } = this;
    if (finalizable.length === 0) return 0;
    if (this.ordered === 0) {
      const ranks: number[][] = [];
      for (const object of finalizable.splice(0)) (ranks[rank(object)] ??= []).push(object);
      for (const object of ranks.flat().reverse()) this.ordered = finalizable.push(object);
    }
    const object = finalizable[--this.ordered];
    finalizable[this.ordered] = finalizable.at(-1)!;
    finalizable.pop();
    return object;
  }

  registerEphemerons(array: number): void {
    this.ephemeronArrays.push(array);
  }

  /** Runs once the strong roots have been traced. */
  settle(trace: Trace): void {
    const survivor = (object: number): number => trace.survivor(object);
    this.traceEphemerons(trace);
    this.handles.update(HandleKind.Weak, trace.isMinor, survivor);
    this.queueFinalizers(trace);
    this.traceEphemerons(trace);
    this.clearEphemerons(trace);
    this.handles.update(HandleKind.WeakTrackResurrection, trace.isMinor, survivor);
    for (const callback of this.afterTrace) callback(trace);
  }

  /** Returns whether its finalizer is wanted. */
  private unregister(object: number): boolean {
    this.i32[(object + Offset.Sync) >> 2] &= ~SyncBit.FinalizerRegistered;
    return !this.isSuppressed(object);
  }

  private queueFinalizers(trace: Trace): void {
    const candidates = trace.isMinor ? this.young : this.old.concat(this.young);
    const dead: number[] = [];
    this.young = [];
    if (!trace.isMinor) this.old = [];
    for (const object of candidates) {
      const address = trace.survivor(object);
      if (address !== 0) (this.nursery.contains(address) ? this.young : this.old).push(address);
      else if (this.unregister(object)) dead.push(object);
    }
    for (const object of dead) this.finalizable.push(trace.keep(object));
    trace.drain();
  }

  private forEachEphemeron(trace: Trace, visit: (keyWord: number) => void): void {
    const { i32 } = this;
    for (const registered of this.ephemeronArrays) {
      const array = trace.survivor(registered);
      if (array === 0) continue;
      const first = (array + Offset.ArrayData) >> 2;
      const end = first + 2 * i32[(array + Offset.ArrayLength) >> 2];
      for (let word = first; word < end; word += 2) if (i32[word] !== 0) visit(word);
    }
  }

  private traceEphemerons(trace: Trace): void {
    const { i32 } = this;
    for (let progress = true; progress;) {
      progress = false;
      this.forEachEphemeron(trace, (word) => {
        const value = i32[word + 1];
        if (value === 0 || trace.survivor(i32[word]) === 0 || trace.survivor(value) !== 0) return;
        trace.keep(value);
        trace.drain();
        progress = true;
      });
    }
  }

  private clearEphemerons(trace: Trace): void {
    const { i32 } = this;
    this.forEachEphemeron(trace, (word) => {
      const key = trace.survivor(i32[word]);
      i32[word] = key || this.tombstone;
      i32[word + 1] = key && i32[word + 1] && trace.survivor(i32[word + 1]);
    });
    this.ephemeronArrays = this.ephemeronArrays.map((array) => trace.survivor(array)).filter((array) => array !== 0);
  }
}
