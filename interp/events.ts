import type { ArgumentTypes, EventSinks } from "../profiler-api/events.ts";
import type { Body } from "./ir/body.ts";
import type { CallFrame } from "./run/instrumentation.ts";
import type { Thread } from "./run/thread.ts";
import type { Assembly, Module } from "./types/definitions.ts";
import type { Method } from "./types/method.ts";
import type { Type } from "./types/type.ts";

/** How the virtual machine itself passes each kind of argument. Objects are addresses. */
export interface InternalArguments extends ArgumentTypes {
  method: Method | undefined;
  target: Method | undefined;
  jitInfo: Body;
  class: Type;
  vtable: Type;
  image: Module;
  assembly: Assembly;
  object: number;
  optionalObject: number;
  objects: readonly number[];
  moves: readonly number[];
  callContext: CallFrame | undefined;
  /** The owner of a static field, or the id of a thread. */
  rootKey: Type | number | undefined;
  sampleContext: Thread;
}

export type RuntimeEvents = EventSinks<InternalArguments>;
