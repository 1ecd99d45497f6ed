// What the translator needs of the floors above it.
import type { MethodCode, Signature } from "../../types/definitions.ts";
import type { Method } from "../../types/method.ts";
import type { Type } from "../../types/type.ts";
import type { Body } from "../body.ts";
import type { IrParts } from "../parts.ts";
import type { InstrumentationPlan } from "./build.ts";
import type { Translator } from "./translator.ts";
import type { Value } from "./value.ts";

/** Expands a call in place. Gives the result, or null if there is none. Undefined declines, before any code is emitted. */
export type Intrinsic = (t: Translator, args: Value[], method: Method) => Value | null | undefined;

export interface LibraryTranslation {
  /** Whether a float that is out of range converts to the nearest integer. ECMA-335 leaves it open. */
  readonly saturatesCasts: boolean;
  /** A method that marshals for a `calli` of unmanaged code, and takes the pointer last. Undefined if none is needed. */
  marshallerFor?(signature: Signature, caller: Method): Method | undefined;
  intrinsicFor(method: Method): Intrinsic | undefined;
  /** The static methods that turn a Nullable<T> into a boxed T or null, and back. */
  nullableBoxer(nullable: Type): Method;
  nullableUnboxer(nullable: Type): Method;
}

export interface StaticConstructors {
  /** The address that code must check before it uses the type, or 0 if it need not. */
  pendingFlag(type: Type): number;
  isInitialized(type: Type): boolean;
}

/** What is known of the methods that have run. */
export interface Baselines {
  /** Whether a profiler hears of each method as it is prepared. */
  readonly isReported: boolean;
  baselineOf(method: Method): Body | undefined;
  entriesOf(baseline: Body): number;
  codeOf(method: Method): MethodCode | undefined;
}

export interface Instrumenting {
  /** Whether a profiler would notice a call or an allocation that was left out. */
  readonly isWatching: boolean;
  planFor(method: Method): InstrumentationPlan | undefined;
}

export interface TranslationParts extends IrParts {
  readonly library: LibraryTranslation;
  readonly classes: StaticConstructors;
  /** Gives the static method that takes the place of a constructor which allocates its own object. */
  readonly factories: { of(constructor: Method): Method | undefined };
  readonly tiers: Baselines;
  readonly instrumentation: Instrumenting;
}
