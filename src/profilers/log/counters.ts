// Performance counters. Those that Mono has too go by its names, which reports look for.
import { CounterSection, CounterType, CounterUnit, CounterVariance, Tag } from "../../report/log/format.ts";
import type { Log } from "./log.ts";
import { numberSize, textSize } from "./writer.ts";

type Counter = readonly [section: number, name: string, unit: number, variance: number, read: () => number];

const ticksPerMillisecond = 10_000;

function countersOf({ mono, host }: Log, preparedMethods: () => number): Counter[] {
  const { jit, gc, system } = CounterSection;
  const { count, bytes, time } = CounterUnit;
  const { monotonic, variable } = CounterVariance;
  const majors = (): number => mono.mono_gc_collection_count(1);
  const user = (): number => host.usage()!.userTime * ticksPerMillisecond;
  const kernel = (): number => host.usage()!.systemTime * ticksPerMillisecond;
  const counters: Counter[] = [
    [jit, "Methods JITted using mono JIT", count, monotonic, preparedMethods],
    [gc, "Minor GC collections", count, monotonic, () => mono.mono_gc_collection_count(0) - majors()],
    [gc, "Major GC collections", count, monotonic, majors],
    [gc, "Heap size", bytes, variable, mono.mono_gc_get_heap_size],
    [gc, "Heap used", bytes, variable, mono.mono_gc_get_used_size],
  ];
  if (!host.usage()) return counters;
  return [
    ...counters,
    [system, "User Time", time, monotonic, user],
    [system, "System Time", time, monotonic, kernel],
    [system, "Total Time", time, monotonic, () => user() + kernel()],
  ];
}

/** Returns the function that writes their values. */
export function recordCounters(log: Log, preparedMethods: () => number): () => void {
  const { out } = log;
  const counters = countersOf(log, preparedMethods);
  const size = counters.reduce((sum, [, name]) => sum + textSize(name) + 5 * numberSize, 0);
  let last: number[] | undefined;
  const describe = (): void => {
    out.begin(Tag.counterDescriptions, size).unsigned(counters.length);
    for (const [i, [section, name, unit, variance]] of counters.entries()) {
      out
        .unsigned(section)
        .text(name)
        .unsigned(CounterType.long)
        .unsigned(unit)
        .unsigned(variance)
        .unsigned(i + 1);
    }
  };
  return () => {
    const values = counters.map(([, , , , read]) => Math.round(read()));
    if (!last) describe();
    out.begin(Tag.counterValues, size);
    for (const [i, value] of values.entries()) {
      if (value !== last?.[i])
        out
          .unsigned(i + 1)
          .unsigned(CounterType.long)
          .signed(value - (last?.[i] ?? 0));
    }
    out.unsigned(0);
    last = values;
  };
}
