import type { Profile } from "../model/profile.ts";
import { counterReport } from "./counters.ts";
import { checkSortOrders, type Lines, type TextSettings } from "./layout.ts";
import { allocationReport, heapshotReport } from "./memory.ts";
import { callReport, sampleReport } from "./methods.ts";
import * as runtime from "./runtime.ts";
import { statisticsReport } from "./statistics.ts";

// Spelled out, so that the package's declarations do not reach the functions below.
export type ReportName =
  | "header"
  | "jit"
  | "gc"
  | "sample"
  | "alloc"
  | "call"
  | "metadata"
  | "exception"
  | "monitor"
  | "thread"
  | "domain"
  | "context"
  | "heapshot"
  | "counters"
  | "stats";

const reports: Record<ReportName, (profile: Profile, settings: TextSettings) => Lines> = {
  header: runtime.headerReport,
  jit: runtime.jitReport,
  gc: runtime.gcReport,
  sample: sampleReport,
  alloc: allocationReport,
  call: callReport,
  metadata: runtime.metadataReport,
  exception: runtime.exceptionReport,
  monitor: runtime.monitorReport,
  thread: runtime.threadReport,
  domain: runtime.domainReport,
  context: runtime.contextReport,
  heapshot: heapshotReport,
  counters: counterReport,
  stats: statisticsReport,
};

export const reportNames = Object.keys(reports) as readonly ReportName[];
export const defaultReports: readonly ReportName[] = reportNames.filter((name) => name !== "stats");

export const DEFAULT_MAX_FRAMES = 6;

/** The options of cilvm-report that have the same names. */
export interface TextOptions extends Partial<TextSettings> {
  reports?: readonly ReportName[];
}

/** The text reports in pieces, each of which ends a line. */
export function* textPieces(profile: Profile, options: TextOptions = {}): Iterable<string> {
  checkSortOrders(options);
  const { traces = false, verbose = false, maxFrames = DEFAULT_MAX_FRAMES } = options;
  const { methodSort = "total", allocSort = "bytes", countersSort = "time" } = options;
  const settings = { traces, verbose, maxFrames, methodSort, allocSort, countersSort };
  for (const name of options.reports ?? defaultReports) {
    if (!reportNames.includes(name)) throw new RangeError(`There is no report "${name}": ${reportNames.join(", ")}`);
    for (const line of reports[name](profile, settings)) yield `${line}\n`;
  }
}

export function formatText(profile: Profile, options?: TextOptions): string {
  return [...textPieces(profile, options)].join("");
}
