import { CounterSection, CounterType } from "../log/format.ts";
import type { CounterDescription, CounterValue } from "../log/visitor.ts";
import type { Counter, CounterReading } from "./profile.ts";

const sectionNames: Record<number, string> = {
  [CounterSection.jit]: "Mono JIT",
  [CounterSection.gc]: "Mono GC",
  [CounterSection.metadata]: "Mono Metadata",
  [CounterSection.generics]: "Mono Generics",
  [CounterSection.security]: "Mono Security",
  [CounterSection.runtime]: "Mono Runtime",
  [CounterSection.system]: "Mono System",
  [CounterSection.profiler]: "Mono Profiler",
  [CounterSection.interpreter]: "Mono Interp",
};

/** Turns the changes that a log records into the counters' values. */
export class CounterHistory {
  readonly counters = new Map<number, Counter>();
  readonly readings: CounterReading[] = [];
  private readonly sums = new Map<Counter, bigint>();

  describe(description: CounterDescription): void {
    if (this.counters.has(description.index)) return;
    const { section } = description;
    const name = typeof section === "string" ? section : (sectionNames[section] ?? "<unknown>");
    this.counters.set(description.index, { ...description, section: name });
  }

  /** A change counts towards later values even when its reading is not kept. */
  update(time: number, index: number, value: CounterValue, keep: boolean): void {
    const counter = this.counters.get(index);
    if (counter === undefined) return;
    if (typeof value === "bigint") {
      value = wrap(counter.type, (this.sums.get(counter) ?? 0n) + value);
      this.sums.set(counter, value);
    }
    if (keep) this.readings.push({ counter, time, value });
  }
}

// An unsigned counter that falls is written as a change that overflows.
function wrap(type: number, value: bigint): bigint {
  const bits = type === CounterType.int || type === CounterType.uint ? 32 : 64;
  const unsigned = type === CounterType.uint || type === CounterType.ulong;
  return unsigned ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value);
}
