import type { HostClock } from "../host.ts";

interface Timer {
  readonly due: number;
  readonly callback: () => void;
}

/** Callbacks that the scheduler runs when the host's clock reaches them. */
export class Timers {
  /** Latest first. */
  private readonly pending: Timer[] = [];

  constructor(private readonly clock: HostClock) {}

  /** Returns a function that cancels it. */
  after(milliseconds: number, callback: () => void): () => void {
    const { pending } = this;
    const timer = { due: this.clock.monotonic() + milliseconds, callback };
    pending.splice(pending.findLastIndex(({ due }) => due > timer.due) + 1, 0, timer);
    return () => {
      const index = pending.lastIndexOf(timer);
      if (index >= 0) pending.splice(index, 1);
    };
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
    while (this.delay() === 0) this.pending.pop()!.callback();
  }
}
