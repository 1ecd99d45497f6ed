// mono/metadata/mono-gc.h. mono_gc_walk_heap is with the profiler.
import { Generation } from "../../../interp/memory/heap.ts";
import { type Steps, unwind } from "../../../interp/run/steps.ts";
import type { Runtime } from "../../../interp/runtime.ts";
import { integer } from "../core/arguments.ts";
import { callCore } from "../core/calls/invocation.ts";
import { checked } from "../core/checked.ts";
import type { MonoObject } from "../core/mono-object.ts";
import { addressOf, checkObject } from "../core/objects.ts";
import { currentSession } from "../core/session.ts";

function* collect(rt: Runtime, generation: Generation): Steps {
  yield* unwind();
  // Where something beneath the caller holds addresses, it runs once the caller has returned.
  if (rt.machine.compiledDepth > 0 || rt.collector.holds > 0) rt.heap.request(generation);
  else rt.collector.collect(generation);
}

/** 0 is the nursery. Any higher number means the whole heap. */
export const mono_gc_collect = checked("mono_gc_collect", (generation: number): void => {
  const session = currentSession();
  session.run(collect(session.rt, integer(generation, "generation") > 0 ? Generation.Old : Generation.Young));
});

export const mono_gc_max_generation = checked("mono_gc_max_generation", (): number => Generation.Old);

export const mono_gc_get_generation = checked("mono_gc_get_generation", (object: MonoObject): number =>
  checkObject(object, "object").rt.heap.nursery.contains(addressOf(object)) ? Generation.Young : Generation.Old,
);

export const mono_gc_collection_count = checked(
  "mono_gc_collection_count",
  (generation: number): number =>
    currentSession().rt.collector.counts[Math.min(integer(generation, "generation"), Generation.Old)],
);

export const mono_gc_get_used_size = checked("mono_gc_get_used_size", (): number => {
  const { old, nursery } = currentSession().rt.heap;
  return old.used + nursery.allocated;
});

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
  callCore(session, "System.GC", "WaitForPendingFinalizers", []);
  return length;
});
