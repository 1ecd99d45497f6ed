import type { Heap } from "../memory/heap.ts";
import type { Memory } from "../memory/memory.ts";
import type { RawAllocator } from "../memory/raw-allocator.ts";
import type { TypeEvents } from "../types/events.ts";
import type { TypeSystem } from "../types/type-system.ts";
import type { Objects } from "./objects.ts";
import type { Statics } from "./statics.ts";
import type { VTables } from "./vtables.ts";
import type { Wrappers } from "./wrappers.ts";

/** The parts of a runtime that objects are made with. Each floor above adds its own, and what it needs from further up. */
export interface ObjectParts {
  readonly events: TypeEvents;
  readonly memory: Memory;
  readonly raw: RawAllocator;
  readonly heap: Heap;
  readonly types: TypeSystem;
  readonly wrappers: Wrappers;
  readonly vtables: VTables;
  readonly objects: Objects;
  readonly statics: Statics;
}
