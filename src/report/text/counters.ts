import { CounterType, CounterUnit, CounterVariance } from "../log/format.ts";
import type { Counter, CounterReading, Profile } from "../model/profile.ts";
import { groupBy } from "../model/ranking.ts";
import { fixed, type Lines, nameOf, type TextSettings } from "./layout.ts";

/** The counters that are shown without --verbose. */
const headlineCounters: readonly string[] = [
  ...["from AOT", "JITted using mono JIT", "JITted using LLVM"].map((how) => `Methods ${how}`),
  ...["User", "System", "Total"].map((whose) => `${whose} Time`),
  ...[1, 5, 15].map((minutes) => `CPU Load Average - ${minutes}min`),
  ...["Total time spent JITting (sec)", "Working Set", "Private Bytes", "Virtual Bytes", "Page Faults"],
];

/** By `CounterType`. */
const typeNames = ["Int", "UInt", "Word", "Long", "ULong", "Double", "String", "Time Interval"];

function formatValue({ counter, value }: CounterReading): string {
  if (typeof value === "number") return fixed(value, 6);
  if (counter.type === CounterType.interval) return `${fixed(Number(value) / 1e3, 3)}ms`;
  const isTicks = counter.type === CounterType.long && counter.unit === CounterUnit.time;
  return isTicks ? `${fixed(Number(value) / 1e4, 3)}ms` : String(value ?? "<null>");
}

const namedValue = (reading: CounterReading): string => `${reading.counter.name.padEnd(30)} : ${formatValue(reading)}`;

/** days:hh:mm:ss.mmm */
function formatTime({ time }: CounterReading): string {
  const milliseconds = Math.max(0, Math.floor(time / 1e6));
  return `${Math.floor(milliseconds / 86_400_000)}:${new Date(milliseconds).toISOString().slice(11, 23)}`;
}

function describe({ name, type, unit, variance }: Counter): string {
  const label = (word = "<unknown>"): string => word[0].toUpperCase() + word.slice(1);
  const [unitName, varianceName] = [nameOf(CounterUnit, unit), nameOf(CounterVariance, variance)];
  return `${name}: [type: ${label(typeNames[type])}, unit: ${label(unitName)}, variance: ${label(varianceName)}]`;
}

export function* counterReport({ counters, counterReadings }: Profile, settings: TextSettings): Lines {
  yield "\nCounters:";
  if (settings.verbose && settings.countersSort === "time") return yield* byTime(counterReadings);
  const readingsOf = groupBy(counterReadings, (reading) => reading.counter);
  for (const [section, members] of groupBy(counters, (counter) => counter.section)) {
    const shown = members.filter((c) => settings.verbose || (headlineCounters.includes(c.name) && readingsOf.has(c)));
    if (shown.length > 0) yield `\t${section}:`;
    for (const counter of shown) {
      const readings = readingsOf.get(counter) ?? [];
      if (settings.verbose) {
        yield `\t\t${describe(counter)}`;
        for (const reading of readings) yield `\t\t\t${formatTime(reading)} : ${formatValue(reading)}`;
      } else {
        yield `\t\t${namedValue(readings.at(-1)!)}`;
      }
    }
  }
}

function* byTime(all: CounterReading[]): Lines {
  for (const [time, atTime] of groupBy(all, formatTime)) {
    yield `\t${time}:`;
    for (const [section, readings] of groupBy(atTime, (reading) => reading.counter.section)) {
      yield `\t\t${section}:`;
      for (const reading of readings) yield `\t\t\t${namedValue(reading)}`;
    }
  }
}
