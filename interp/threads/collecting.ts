import { type Steps, unwind } from "../execute/steps.ts";
import type { Generation } from "../memory/heap.ts";
import type { ThreadParts } from "./parts.ts";

/** A collection that the program or the host asks for. */
export function* collectNow(rt: ThreadParts, generation: Generation): Steps {
  yield* unwind();
  // Compiled frames or a hook may remain beneath a call from the host. They hold addresses, so it runs after them.
  if (rt.machine.compiledDepth > 0 || rt.collector.holds > 0) rt.heap.request(generation);
  else rt.collector.collect(generation);
  rt.scheduler.slowWork.countRequestedCollection();
}
