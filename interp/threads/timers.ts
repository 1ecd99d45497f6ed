import type { HostClock } from "../host.ts";

interface Timer {
  readonly due: number;
  /** Undefined once it has fired or been cancelled. */
  callback: (() => void) | undefined;
}

/** Callbacks that the scheduler runs when the host's clock reaches them. */
export class Timers {
  /** Latest first. */
  private readonly pending: Timer[] = [];

  constructor(private readonly clock: HostClock) {}

  /** Returns a function that cancels it. */
  after(milliseconds: number, callback: () => void): () => void {
    const { pending } = this;
    const timer: Timer = { due: this.clock.monotonic() + milliseconds, callback };
    pending.splice(this.countLaterThan(timer.due), 0, timer);
    return () => {
      if (timer.callback) pending.splice(pending.indexOf(timer, this.countLaterThan(timer.due)), 1);
      timer.callback = undefined;
    };
  }

  private countLaterThan(due: number): number {
    let low = 0;
    for (let high = this.pending.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.pending[middle].due > due) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  get isPending(): boolean {
    return this.pending.length > 0;
  }

  /** The milliseconds until the next one is due. */
  delay(): number | undefined {
    const next = this.pending.at(-1);
    return next && Math.max(0, next.due - this.clock.monotonic());
  }

  fire(): void {
    while (this.delay() === 0) {
      const timer = this.pending.pop()!;
      const { callback } = timer;
      timer.callback = undefined;
      callback!();
    }
  }
}
