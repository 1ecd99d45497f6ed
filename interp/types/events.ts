import type { EventSinks } from "../../profiler-api/events.ts";
import type { MemoryArguments } from "../memory/events.ts";
import type { Assembly, Module } from "./definitions.ts";
import type { Method } from "./method.ts";
import type { Type } from "./type.ts";

export interface TypeArguments extends MemoryArguments {
  method: Method | undefined;
  target: Method | undefined;
  class: Type;
  vtable: Type;
  image: Module;
  assembly: Assembly;
  /** The owner of a static field, or the id of a thread. */
  rootKey: Type | number | undefined;
}

/** The events that pass nothing but objects, types and members. */
export type TypeEvents = Omit<EventSinks<TypeArguments>, "jit_done" | "method_enter" | "method_leave" | "sample_hit">;
