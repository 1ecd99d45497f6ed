import type { ExceptionClause } from "../../metadata/index.ts";
import type { Method } from "../types/method.ts";
import type { Type } from "../types/type.ts";
import type { CallProfile } from "./call-profile.ts";
import type { Frame, Variable } from "./frame.ts";
import type { Liveness } from "./liveness.ts";

/** A method whose code is in a body: the body's own, or one that was inlined. */
export interface Origin {
  readonly method: Method;
  readonly caller: Origin | undefined;
  /** The IL offset of the call in `caller`. */
  readonly callOffset: number;
  /** Its place among the body's origins. */
  readonly index: number;
}

/** The code from `pc` to the next site comes from one IL instruction. */
export interface Site {
  readonly pc: number;
  readonly ilOffset: number;
  readonly origin: Origin;
}

/** A body keeps each site as its three parts in a row, with the origin as its index. */
export const siteWords = 3;

/** The words of a clause's state. A catch or filter has only the first. */
export const enum ClauseWord {
  Exception,
  /** The frame and clause that the exception is on its way to. */
  TargetFrame,
  TargetClause,
}

export interface Clause {
  readonly kind: ExceptionClause["kind"];
  readonly catchType: Type | undefined;
  tryStart: number;
  tryEnd: number;
  /** The same as `handler`, unless it is a filter clause. */
  filter: number;
  handler: number;
  /** The first of its `ClauseWord`s. */
  readonly state: number;
  /** For a finally, the register that says where it goes on; -1 there means that an exception entered it. */
  readonly continuation: number;
}

/** A "baseline" body is a plain translation that gathers a profile. An "optimised" one inlines, guided by profiles. */
export type BodyKind = "baseline" | "optimised" | "stub";

/** The IR of one method, as a range of the code space. */
export class Body {
  start = 0;
  end = 0;
  readonly origins: Origin[] = [];
  /** In order of position. */
  readonly sites: number[] = [];
  clauses: Clause[] = [];
  args: readonly Variable[] = [];
  locals: readonly Variable[] = [];
  /** The `loop` instructions where a frame can change to another body of the method. */
  readonly loops: number[] = [];
  /** The position after which the profiler has been told of the method's entry. */
  enteredAt = 0;
  /** In a method that uses `localloc`, how much of the thread's local stack was used on entry. */
  localMark: Variable | undefined = undefined;
  /** How often it was entered before its heat was last reset. */
  earlierEntries = 0;
  /** These two are made on first use. */
  liveness: Liveness | undefined = undefined;
  callProfile: CallProfile | undefined = undefined;

  constructor(
    readonly method: Method,
    readonly kind: BodyKind,
    readonly frame: Frame,
  ) {}

  addOrigin(method: Method, caller: Origin | undefined, callOffset: number): Origin {
    const origin = { method, caller, callOffset, index: this.origins.length };
    this.origins.push(origin);
    return origin;
  }

  /** Undefined in a stub. */
  siteAt(pc: number): Site | undefined {
    const { sites } = this;
    if (sites.length === 0) return undefined;
    let low = 0;
    for (let high = sites.length / siteWords - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (sites[siteWords * middle] <= pc) low = middle;
      else high = middle - 1;
    }
    const at = siteWords * low;
    return { pc: sites[at], ilOffset: sites[at + 1], origin: this.origins[sites[at + 2]] };
  }

  /** In a baseline body, where the code of an IL instruction starts, or else that of the nearest one before it. */
  positionOf(ilOffset: number): number {
    const { sites } = this;
    for (let at = sites.length - siteWords; at >= 0; at -= siteWords) if (sites[at + 1] <= ilOffset) return sites[at];
    return this.start;
  }

  /** Where a frame goes on in this body if it stands at `loop` in another body of the method. */
  counterpartOf(other: Body, loop: number): number | undefined {
    if (!other.loops.includes(loop)) return undefined;
    const { ilOffset } = other.siteAt(loop)!;
    return this.loops.find((own) => this.siteAt(own)!.ilOffset === ilOffset);
  }
}
