import type { ExceptionClause } from "../../metadata/index.ts";
import type { Method } from "../types/method.ts";
import type { Type } from "../types/type.ts";
import type { Frame, Variable } from "./frame.ts";
import type { Liveness } from "./liveness.ts";

/** A method whose code is in a body: the body's own, or one that was inlined. */
export interface Origin {
  readonly method: Method;
  readonly caller: Origin | undefined;
  /** The IL offset of the call in `caller`. */
  readonly callOffset: number;
}

/** The code from `pc` to the next site comes from one IL instruction. */
export interface Site {
  pc: number;
  readonly ilOffset: number;
  readonly origin: Origin;
}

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
  sites: Site[] = [];
  clauses: Clause[] = [];
  args: readonly Variable[] = [];
  locals: readonly Variable[] = [];
  /** By IL offset, the `loop` instructions where a frame can change to another body of the method. */
  readonly loops = new Map<number, number>();
  /** By IL offset, the position of each call's hit count, and of the vote on each virtual call's target. */
  readonly hits = new Map<number, number>();
  readonly votes = new Map<number, number>();
  /** The position after which the profiler has been told of the method's entry. */
  enteredAt = 0;
  /** In a method that uses `localloc`, how much of the thread's local stack was used on entry. */
  localMark: Variable | undefined = undefined;
  /** How often it was entered before its heat was last reset. */
  earlierEntries = 0;
  liveness: Liveness | undefined = undefined;

  constructor(
    readonly method: Method,
    readonly kind: BodyKind,
    readonly frame: Frame,
  ) {}

  siteAt(pc: number): Site | undefined {
    const { sites } = this;
    let low = 0;
    for (let high = sites.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (sites[middle].pc <= pc) low = middle;
      else high = middle - 1;
    }
    return sites[low];
  }
}
