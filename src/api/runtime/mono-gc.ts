// mono/metadata/mono-gc.h. mono_gc_walk_heap is with the profiler.
import { Generation } from "../../../interp/memory/heap.ts";
import { collectNow } from "../../../interp/threads/collecting.ts";
import { integer } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import type { MonoObject } from "../core/mono-object.ts";
import { addressOf, checkObject } from "../core/objects.ts";
import { currentSession } from "../core/session.ts";

/** 0 is the nursery. Any higher number means the whole heap. */
export const mono_gc_collect = checked("mono_gc_collect", (generation: number): void => {
  const session = currentSession();
  session.run(collectNow(session.rt, integer(generation, "generation") > 0 ? Generation.Old : Generation.Young));
});

export const mono_gc_max_generation = checked("mono_gc_max_generation", (): number => Generation.Old);

export const mono_gc_get_generation = checked("mono_gc_get_generation", (object: MonoObject): number =>
  checkObject(object, "object").rt.heap.generationOf(addressOf(object)),
);

export const mono_gc_collection_count = checked(
  "mono_gc_collection_count",
  (generation: number): number =>
    currentSession().rt.collector.counts[Math.min(integer(generation, "generation"), Generation.Old)],
);

export const mono_gc_get_used_size = checked("mono_gc_get_used_size", (): number => currentSession().rt.heap.used);

export const mono_gc_get_heap_size = checked("mono_gc_get_heap_size", (): number => {
  const { old, nursery } = currentSession().rt.heap;
  return old.end - nursery.start;
});

export const mono_gc_pending_finalizers = checked(
  "mono_gc_pending_finalizers",
  (): boolean => currentSession().rt.heap.lifetimes.finalizable.length > 0,
);

/** Waits for the finalizers that are due, and gives how many there were. */
export const mono_gc_invoke_finalizers = checked("mono_gc_invoke_finalizers", (): number => {
  const session = currentSession();
  const { length } = session.rt.heap.lifetimes.finalizable;
  session.run(session.rt.library.finalizer.waitForPending());
  return length;
});
