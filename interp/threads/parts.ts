import type { ExecutionParts } from "../execute/parts.ts";
import type { Host } from "../host.ts";
import type { Collector } from "../memory/collector.ts";
import type { Scheduler } from "./scheduler.ts";

export interface ThreadParts extends ExecutionParts {
  readonly host: Host;
  readonly collector: Collector;
  readonly scheduler: Scheduler;
}
