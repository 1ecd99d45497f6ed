// cilvm/report: reads logs of the log profiler and reports on them, without a runtime. See docs/report.md.
// Whatever is exported here is kept for ever.
export { type Comparison, compareProfiles } from "./export/comparison.ts";
export { formatHtml } from "./export/html.ts";
export { formatSpeedscope } from "./export/speedscope.ts";
export type { Summary } from "./export/summary-types.ts";
export { summarize } from "./export/summary.ts";
export { formatTraceEvents } from "./export/trace-events.ts";
export { LogFormatError, type LogHeader } from "./log/header.ts";
export type { ProfileOptions } from "./model/builder.ts";
export type { Profile } from "./model/profile.ts";
export { type LogSource, readProfile } from "./read.ts";
export { type ComparisonOptions, formatComparison } from "./text/comparison.ts";
export { formatText, type ReportName, type TextOptions } from "./text/reports.ts";
