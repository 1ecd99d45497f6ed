// What the tiers need of the floors above them.
import type { ClassInitializer } from "../execute/class-initializer.ts";
import type { Factories } from "../execute/factories.ts";
import type { ExecutionParts, LibraryExecution, Scheduling } from "../execute/parts.ts";
import type { Steps } from "../execute/steps.ts";
import type { Body } from "../ir/body.ts";
import type { Instrumenting, LibraryTranslation, TranslationParts } from "../ir/translate/parts.ts";
import type { TypeEvents } from "../types/events.ts";
import type { Method } from "../types/method.ts";
import type { Promotion } from "./promotion.ts";
import type { Tiers } from "./tiers.ts";
import type { CompilerParts } from "./wasm/parts.ts";

export interface TierParts extends CompilerParts, TranslationParts {
  readonly events: TypeEvents & { readonly jit_done: ((method: Method, body: Body) => void) | undefined };
  readonly classes: ClassInitializer;
  readonly factories: Factories;
  readonly tiers: Tiers;
  readonly promotion: Promotion;
  readonly library: LibraryExecution & LibraryTranslation;
  readonly instrumentation: ExecutionParts["instrumentation"] & Instrumenting;
  /** The steps that all threads have taken, and what is called whenever a quantum runs out. */
  readonly scheduler: Scheduling & { readonly steps: number; readonly onTick: (() => void)[] };
  /** Runs steps to their end, on top of whatever the running thread is doing. */
  run<Result>(steps: Steps<Result>): Result;
}
