// The limits that end a run. Those that a program may recover from are checked where the resource is taken.
import { Termination } from "../errors.ts";
import type { HostClock } from "../host.ts";
import { realClock } from "./deterministic.ts";
import type { ThreadParts } from "./parts.ts";

export type Limit = "steps" | "time" | "types" | "heap" | "signal";

/** The status is that of timeout(1). */
export class LimitReached extends Termination {
  constructor(
    readonly limit: Limit,
    message: string,
  ) {
    super(124, message);
  }
}

/** The most steps between two looks at the clock, or at the number of types. */
const watchedSteps = 20_000;

export class Limits {
  /** Told when the host enters the runtime, and when its last call has returned. */
  onActivity: ((isActive: boolean) => void) | undefined;
  private readonly clock: HostClock;
  private readonly hasTimeout: boolean;
  private calls = 0;
  /** While a call is in progress, when time runs out; otherwise, how much is left. */
  private deadline: number;

  constructor(private readonly rt: ThreadParts) {
    this.clock = realClock(rt.host);
    this.deadline = rt.options.timeout * 1000;
    this.hasTimeout = this.deadline !== Infinity;
  }

  /** The host has called into the runtime. */
  enter(): void {
    if (this.calls === 0) this.onActivity?.(true);
    if (this.calls++ === 0 && this.hasTimeout) this.deadline += this.clock.monotonic();
  }

  leave(): void {
    if (--this.calls === 0 && this.hasTimeout) this.deadline -= this.clock.monotonic();
    if (this.calls === 0) this.onActivity?.(false);
  }

  /** In milliseconds. */
  get timeLeft(): number {
    return this.hasTimeout ? this.deadline - this.clock.monotonic() : Infinity;
  }

  /** Throws if a limit has been reached, and otherwise gives the steps that may be taken before the next check. */
  check(steps: number): number {
    const { maxSteps, maxTypes, timeout, signal } = this.rt.options;
    const typesLeft = maxTypes - this.rt.types.types.length;
    if (steps >= maxSteps) throw new LimitReached("steps", `The program reached its limit of ${maxSteps} steps.`);
    if (typesLeft < 0) throw new LimitReached("types", `The program reached its limit of ${maxTypes} loaded types.`);
    if (this.timeLeft <= 0) throw new LimitReached("time", `The program reached its time limit of ${timeout} s.`);
    if (signal?.aborted) throw new LimitReached("signal", "The run was aborted.");
    const watched = this.hasTimeout || typesLeft !== Infinity ? watchedSteps : Infinity;
    return Math.min(maxSteps - steps, watched, Math.max(100, typesLeft));
  }
}
