// Turns are measured in steps, but an internal call, a collection or an exception can take any time and cost none. So the
// clock is read between such pieces of work too, and timers, other threads and the time limit do not wait for the steps.
//
// The real clock must not steer a repeatable run. There it can only end the run.
import type { HostClock } from "../host.ts";
import { realClock } from "./deterministic.ts";
import type { ThreadParts } from "./parts.ts";

/** In milliseconds, like the next two. */
const longestTurn = 10;
/** Reading the clock costs several quick internal calls, so it is done less often while readings are closer than this. */
const closeReadings = 0.5;
/** What a collection that the program asks for adds to the clock of a repeatable run. */
const virtualCollection = 1;
const mostBetweenReadings = 64;

export class SlowWork {
  private readonly clock: HostClock;
  private readonly isRepeatable: boolean;
  private betweenReadings = 1;
  private untilReading = 1;
  private lastReading = 0;
  /** Set by the turn's first reading. */
  private turnEnd = Infinity;

  constructor(private readonly rt: ThreadParts) {
    this.clock = realClock(rt.host);
    this.isRepeatable = this.clock !== rt.host.clock;
  }

  startTurn(): void {
    this.turnEnd = Infinity;
  }

  /** For each piece of work that may be slow. */
  count(): void {
    if (--this.untilReading === 0) this.readClock();
  }

  /** A loop that collects until some time has passed must end in a repeatable run too. */
  countRequestedCollection(): void {
    if (!this.isRepeatable) return;
    this.rt.host.clock.sleep(virtualCollection);
    this.rt.scheduler.endQuantum();
  }

  private readClock(): void {
    const { scheduler, memory } = this.rt;
    const now = this.clock.monotonic();
    const isClose = now - this.lastReading < closeReadings;
    this.untilReading = this.betweenReadings = isClose ? Math.min(2 * this.betweenReadings, mostBetweenReadings) : 1;
    this.lastReading = now;
    this.turnEnd = Math.min(this.turnEnd, now + longestTurn);
    if (scheduler.limits.timeLeft <= 0) memory.requestSafepoint();
    else if (now >= this.turnEnd && !this.isRepeatable) scheduler.endQuantum();
  }
}
