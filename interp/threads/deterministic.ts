// A repeatable run: time, entropy and the order of threads all follow from one seed and the steps taken.
import type { Host, HostClock } from "../host.ts";

/** 2000-01-01T00:00:00Z. */
const epoch = 946_684_800_000;
const stepsPerMillisecond = 100_000;

/** A counter put through MurmurHash3's finalizer. Not for secrets. */
export class SeededRandom {
  private state: number;

  constructor(seed: number) {
    this.state = seed;
    this.state = this.next();
  }

  /** 32 bits. */
  next(): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (bits ^ (bits >>> 16)) >>> 0;
  }

  below(limit: number): number {
    return this.next() % limit;
  }
}

/** Moves with the steps taken, and jumps over each sleep. */
export class VirtualClock implements HostClock {
  private slept = 0;

  constructor(
    readonly real: HostClock,
    private readonly steps: () => number,
  ) {}

  now(): number {
    return epoch + this.monotonic();
  }

  monotonic(): number {
    return this.slept + this.steps() / stepsPerMillisecond;
  }

  sleep(milliseconds: number): void {
    // Rounding must not leave the clock just short of what was waited for.
    this.slept += Math.max(milliseconds, 1e-3);
  }
}

/** The clock on the wall, whether or not the program sees it. */
export const realClock = ({ clock }: Host): HostClock => (clock instanceof VirtualClock ? clock.real : clock);

export function deterministicHost(host: Host, seed: number, steps: () => number): Host {
  const entropy = new SeededRandom(~seed);
  return {
    ...host,
    clock: new VirtualClock(host.clock, steps),
    fillRandom: (bytes) => bytes.forEach((_, i) => (bytes[i] = entropy.next())),
  };
}
