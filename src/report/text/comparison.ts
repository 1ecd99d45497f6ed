import { type Change, type ChangedRow, type Comparison, COMPARISON_VERSION, distance } from "../export/comparison.ts";
import { checkSortOrders, fixed, type Lines, right, type TextSettings } from "./layout.ts";

const ROWS = 30;

/** Times differ in every run; a method whose calls are the same is listed only from this change on. */
const NOTABLE_TIME = 1e6;

type Format = (value: number) => string;
const whole: Format = String;
const milliseconds: Format = (time) => fixed(time / 1e6, 1);

const totalLabels: Record<keyof Comparison["totals"], [string, Format]> = {
  duration: ["Duration (ms)", milliseconds],
  calls: ["Calls", whole],
  samples: ["Samples", whole],
  allocatedBytes: ["Allocated bytes", whole],
  allocatedObjects: ["Allocated objects", whole],
  collections: ["Collections", whole],
  collectionTime: ["Collection time (ms)", milliseconds],
  largestHeap: ["Max heap size", whole],
  throws: ["Throws", whole],
  contentions: ["Lock contentions", whole],
};

const difference = (change: Change, format: Format): string =>
  distance(change) === 0 ? "0" : (change.after < change.before ? "-" : "+") + format(distance(change));

const line = (cells: string[], name: string): string => `${cells.map((cell) => right(cell, 12)).join(" ")} ${name}`;

export type ComparisonOptions = Partial<Pick<TextSettings, "verbose" | "methodSort" | "allocSort">>;

/** Each figure of the second run, and its change since the first. */
export function formatComparison(comparison: Comparison, options: ComparisonOptions = {}): string {
  // It may be one that `--diff --format=json` saved.
  if (comparison?.format !== "cilvm-profile-diff")
    throw new TypeError("formatComparison: comparison must be a result of compareProfiles");
  if (comparison.version !== COMPARISON_VERSION)
    throw new RangeError(`The comparison has version ${comparison.version}; only ${COMPARISON_VERSION} can be read`);
  checkSortOrders(options);
  const { verbose = false, methodSort = "self", allocSort = "bytes" } = options;

  function* table<Measure extends string>(
    title: string,
    rows: ChangedRow<Measure>[],
    columns: [Measure, string, Format][],
    sortBy: Measure,
  ): Lines {
    if (rows.length === 0) return;
    const shown = rows
      .toSorted((a, b) => distance(b[sortBy]) - distance(a[sortBy]))
      .slice(0, verbose ? undefined : ROWS);
    yield `\n${title}`;
    yield line(
      columns.flatMap(([, heading]) => [heading, "Change"]),
      "Name",
    );
    for (const row of shown) {
      const cells = columns.flatMap(([measure, , format]) => [
        format(row[measure].after),
        difference(row[measure], format),
      ]);
      const isNew = columns.every(([measure]) => row[measure].before === 0);
      const isGone = columns.every(([measure]) => row[measure].after === 0);
      yield line(cells, row.name + (isNew ? " [new]" : isGone ? " [gone]" : ""));
    }
    if (shown.length < rows.length) yield `${rows.length - shown.length} more; --verbose lists them all`;
  }

  const methods = comparison.methods.filter(
    (row) =>
      verbose || distance(row.calls) > 0 || Math.max(distance(row.selfTime), distance(row.totalTime)) >= NOTABLE_TIME,
  );
  const methodMeasure = ({ self: "selfTime", total: "totalTime", calls: "calls" } as const)[methodSort];
  const sampleMeasure = methodSort === "total" ? "totalSamples" : "selfSamples";
  const memory: ["bytes" | "count", string, Format][] = [
    ["bytes", "Bytes", whole],
    ["count", "Count", whole],
  ];
  const lines = [
    ...totalLines(comparison),
    ...table(
      "Method call changes",
      methods,
      [
        ["totalTime", "Total(ms)", milliseconds],
        ["selfTime", "Self(ms)", milliseconds],
        ["calls", "Calls", whole],
      ],
      methodMeasure,
    ),
    ...table(
      "Sample changes",
      comparison.samples,
      [
        ["totalSamples", "Total", whole],
        ["selfSamples", "Self", whole],
      ],
      sampleMeasure,
    ),
    ...table("Allocation changes", comparison.allocations, memory, allocSort),
    ...table("Changes in the last heap shot", comparison.heap, memory, allocSort),
    ...table("Exception changes", comparison.exceptions, [["count", "Throws", whole]], "count"),
  ];
  return `${lines.join("\n")}\n`;
}

function* totalLines({ totals }: Comparison): Lines {
  yield "Totals";
  yield line(["Before", "After", "Change", "%"], "").trimEnd();
  for (const [key, [label, format]] of Object.entries(totalLabels)) {
    const { before, after } = totals[key as keyof typeof totals];
    if (before === 0 && after === 0) continue;
    const percent = before === 0 ? "" : difference({ before, after }, (size) => fixed((100 * size) / before, 1));
    yield line([format(before), format(after), difference({ before, after }, format), percent], label);
  }
}
