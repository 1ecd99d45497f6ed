import type { ThreadParts } from "../threads/parts.ts";
import type { Scheduler } from "../threads/scheduler.ts";
import type { TierParts } from "../tiers/parts.ts";
import type { Promotion } from "../tiers/promotion.ts";
import type { Tiers } from "../tiers/tiers.ts";
import type { DebugSymbols } from "./debug-symbols.ts";
import type { RuntimeEvents } from "./events.ts";
import type { Instrumentation } from "./instrumentation.ts";
import type { Profiling } from "./profiling.ts";

export interface ObservationParts extends ThreadParts, TierParts {
  readonly events: RuntimeEvents;
  readonly library: TierParts["library"];
  readonly tiers: Tiers;
  readonly promotion: Promotion;
  readonly scheduler: Scheduler;
  readonly instrumentation: Instrumentation;
  readonly profiling: Profiling;
  readonly symbols: DebugSymbols;
}
