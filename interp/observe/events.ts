import type { EventSinks } from "../../profiler-api/events.ts";
import type { Thread } from "../execute/thread.ts";
import type { Body } from "../ir/body.ts";
import type { TypeArguments } from "../types/events.ts";
import type { CallFrame } from "./instrumentation.ts";

/** How the virtual machine itself passes each kind of argument. */
export interface InternalArguments extends TypeArguments {
  jitInfo: Body;
  callContext: CallFrame | undefined;
  sampleContext: Thread;
}

export type RuntimeEvents = EventSinks<InternalArguments>;
