import type { ArgumentTypes, EventSinks } from "../../profiler-api/events.ts";

/** Inside the virtual machine, an event passes an object as its address. */
export interface MemoryArguments extends ArgumentTypes {
  object: number;
  optionalObject: number;
  objects: readonly number[];
  moves: readonly number[];
}

export type MemoryEvents = Pick<
  EventSinks<MemoryArguments>,
  "gc_event" | "gc_allocation" | "gc_moves" | "gc_resize" | "gc_handle_created" | "gc_handle_deleted"
>;
