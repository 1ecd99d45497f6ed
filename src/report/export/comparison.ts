import type { Profile } from "../model/profile.ts";
import { largest, ranked, sum } from "../model/ranking.ts";
import type { Summary } from "./summary-types.ts";
import { summarize } from "./summary.ts";

export interface Change {
  before: number;
  after: number;
}

export type ChangedRow<Measure extends string> = { name: string } & Record<Measure, Change>;

const totalsOf = {
  duration: (s: Summary) => s.duration,
  calls: (s: Summary) => sum(s.methods, (method) => method.calls),
  samples: (s: Summary) => s.samples.total,
  allocatedBytes: (s: Summary) => sum(s.allocations, (row) => row.bytes),
  allocatedObjects: (s: Summary) => sum(s.allocations, (row) => row.count),
  collections: (s: Summary) => s.gc.collections.length,
  collectionTime: (s: Summary) => sum(s.gc.collections, (collection) => collection.duration),
  largestHeap: (s: Summary) => largest(s.gc.heapSizes, (size) => size.bytes),
  throws: (s: Summary) => s.exceptions.throws,
  contentions: (s: Summary) => sum(s.locks, (lock) => lock.contentions),
};

export const COMPARISON_VERSION = 1;

/** What differs between two runs, matched by name, the largest change first. Times are nanoseconds. */
export interface Comparison {
  format: "cilvm-profile-diff";
  version: typeof COMPARISON_VERSION;
  totals: Record<keyof typeof totalsOf, Change>;
  methods: ChangedRow<"selfTime" | "totalTime" | "calls">[];
  samples: ChangedRow<"selfSamples" | "totalSamples">[];
  allocations: ChangedRow<"bytes" | "count">[];
  /** In each log's last heapshot. */
  heap: ChangedRow<"bytes" | "count">[];
  exceptions: ChangedRow<"count">[];
}

export const distance = ({ before, after }: Change): number => Math.abs(after - before);

export function compareProfiles(before: Profile, after: Profile): Comparison {
  const [a, b] = [summarize(before), summarize(after)];

  function rows<Measure extends string, Row extends Record<Measure, number>>(
    measures: Measure[],
    list: (summary: Summary) => Row[],
    nameOf: (row: Row) => string,
  ): ChangedRow<Measure>[] {
    const [old, now] = [a, b].map((summary) => new Map(list(summary).map((row) => [nameOf(row), row])));
    const all = [...new Set([...old.keys(), ...now.keys()])].map((name) => {
      const changes = measures.map((m) => [m, { before: old.get(name)?.[m] ?? 0, after: now.get(name)?.[m] ?? 0 }]);
      return { name, ...Object.fromEntries(changes) } as ChangedRow<Measure>;
    });
    const changed = all.filter((row) => measures.some((measure) => distance(row[measure]) > 0));
    return ranked(
      changed,
      (row) => distance(row[measures[0]]),
      (row) => row.name,
    );
  }

  const totals = Object.entries(totalsOf).map(([name, of]) => [name, { before: of(a), after: of(b) }]);
  return {
    format: "cilvm-profile-diff",
    version: COMPARISON_VERSION,
    totals: Object.fromEntries(totals),
    methods: rows(
      ["selfTime", "totalTime", "calls"],
      (s) => s.methods,
      (row) => row.name,
    ),
    samples: rows(
      ["selfSamples", "totalSamples"],
      (s) => s.methods,
      (row) => row.name,
    ),
    allocations: rows(
      ["bytes", "count"],
      (s) => s.allocations,
      (row) => row.type,
    ),
    heap: rows(
      ["bytes", "count"],
      (s) => s.heapshots.at(-1)?.types ?? [],
      (row) => row.type,
    ),
    exceptions: rows(
      ["count"],
      (s) => s.exceptions.types,
      (row) => row.type ?? "(unknown type)",
    ),
  };
}
