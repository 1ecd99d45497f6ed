import type { ProfileOptions } from "../../report/model/builder.ts";
import { sortOrders } from "../../report/text/layout.ts";
import {
  DEFAULT_MAX_FRAMES,
  defaultReports,
  type ReportName,
  reportNames,
  type TextOptions,
} from "../../report/text/reports.ts";
import type { TrackOptions } from "../../report/text/tracker.ts";

/** The command line makes no sense. The statuses are mprof-report's: 2 without a log, otherwise 1. */
export class UsageError extends Error {
  constructor(
    message: string,
    readonly status = 1,
  ) {
    super(message);
  }
}

const formats = ["text", "html", "json", "speedscope", "trace"] as const;

export interface Command {
  files: string[];
  format: (typeof formats)[number];
  out?: string;
  diff: boolean;
  debug: boolean;
  help: boolean;
  version: boolean;
  filter: Pick<ProfileOptions, "thread" | "from" | "to">;
  text: TextOptions;
  track?: Omit<TrackOptions, "maxFrames">;
  /** About options that are accepted and do nothing. */
  warnings: string[];
}

export const usage = `Usage: cilvm-report [OPTIONS] FILE
       cilvm-report [OPTIONS] --diff BEFORE AFTER
Reports on a log of the log profiler (.mlpd), plain or gzipped. The FILE - is standard input.

  --out=FILE            write to FILE instead of standard output
  --html[=FILE]         write one self-contained page
  --format=FORMAT       text, html, json, speedscope, or trace (trace events, for Perfetto)
  --diff                show what changed between two logs, as text or json
  --thread=ID           count only the events of this thread
  --time=FROM-TO        count only the events between these seconds since the start

Text reports:
  --reports=R1[,R2...]  the reports to print: stats, and the defaults
                        ${defaultReports.join(",")}
  --traces              show stacks, and what refers to the types in heapshots
  --maxframes=NUM       the frames to show of each stack (${DEFAULT_MAX_FRAMES})
  --method-sort=MODE    total, self or calls
  --alloc-sort=MODE     bytes or count
  --counters-sort=MODE  time or category, with --verbose
  --verbose             show every row
  --track=ADDRESS,...   show what happens to these objects, instead of the reports
  --find=SPEC           track the objects of at least a size (S:BYTES) or of a type (T:PART_OF_NAME)
  --debug               list every event

  -h, --help  --version
`;

const NO_COVERAGE = "logs hold no coverage; use --profile=coverage";

function oneOf<T extends string>(value: string, choices: readonly T[]): T {
  if (!choices.includes(value as T)) throw new UsageError(`expected one of ${choices.join(", ")}`);
  return value as T;
}

function integer(value: string): number {
  if (/^(\d+|0x[\da-f]+)$/i.test(value) && Number.isSafeInteger(Number(value))) return Number(value);
  throw new UsageError("expected a whole number, in decimal or after 0x");
}

const switches: Record<string, (command: Command) => unknown> = {
  "--help": (command) => (command.help = true),
  "-h": (command) => (command.help = true),
  "--version": (command) => (command.version = true),
  "--html": (command) => (command.format = "html"),
  "--diff": (command) => (command.diff = true),
  "--debug": (command) => (command.debug = true),
  "--traces": ({ text }) => (text.traces = true),
  "--verbose": ({ text }) => (text.verbose = true),
};

const settings: Record<string, (command: Command, value: string) => unknown> = {
  "--out": (command, value) => (command.out = value),
  "--html": (command, value) => Object.assign(command, { format: "html", out: value }),
  "--format": (command, value) => (command.format = oneOf(value, formats)),
  "--maxframes": ({ text }, value) => (text.maxFrames = integer(value)),
  "--method-sort": ({ text }, value) => (text.methodSort = oneOf(value, sortOrders.methodSort)),
  "--alloc-sort": ({ text }, value) => (text.allocSort = oneOf(value, sortOrders.allocSort)),
  "--counters-sort": ({ text }, value) => (text.countersSort = oneOf(value, sortOrders.countersSort)),
  "--thread": ({ filter }, value) => (filter.thread = integer(value) || undefined),
  "--coverage-out": ({ warnings }) => warnings.push(NO_COVERAGE),
  "--reports"({ text, warnings }, value) {
    const names = value.split(",").filter(Boolean);
    if (names.includes("coverage")) warnings.push(NO_COVERAGE);
    text.reports = names.filter((name) => name !== "coverage").map((name): ReportName => oneOf(name, reportNames));
  },
  "--time"({ filter }, value) {
    const ends = /^([\d.]*)-([\d.]*)$/.exec(value);
    const [from, to] = [Number(ends?.[1]), ends?.[2] ? Number(ends[2]) : Infinity];
    if (!(from <= to)) throw new UsageError("expected FROM-TO in seconds, with FROM not after TO");
    Object.assign(filter, { from, to });
  },
  "--track"(command, value) {
    (command.track ??= { addresses: [] }).addresses.push(...value.split(",").filter(Boolean).map(integer));
  },
  "--find"(command, value) {
    command.track ??= { addresses: [] };
    if (value.startsWith("S:")) command.track.minimumSize = integer(value.slice(2));
    else if (value.startsWith("T:")) command.track.typeName = value.slice(2);
    else throw new UsageError("expected S:BYTES or T:PART_OF_NAME");
  },
};

/** A value follows its option after "=" or as the next argument. */
export function parseArguments(args: string[]): Command {
  const command: Command = {
    files: [],
    format: "text",
    diff: false,
    debug: false,
    help: false,
    version: false,
    filter: {},
    text: {},
    warnings: [],
  };
  const rest = [...args];
  for (let argument; (argument = rest.shift()) !== undefined;) {
    const [name, ...attached] = argument.split("=");
    if (argument === "--") command.files.push(...rest.splice(0));
    else if (argument === "-" || !argument.startsWith("-")) command.files.push(argument);
    else if (argument in switches) switches[argument](command);
    else if (name in settings) set(command, name, attached.length > 0 ? attached.join("=") : rest.shift());
    else throw new UsageError(name in switches ? `${name} takes no value` : `unknown option ${name}`);
  }
  if (!command.help && !command.version) check(command);
  return command;
}

function set(command: Command, name: string, value: string | undefined): void {
  if (!value) throw new UsageError(`${name} needs a value`);
  try {
    settings[name](command, value);
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(`${name}=${value}: ${error.message}`) : error;
  }
}

function check({ files, diff, format, debug, track, text }: Command): void {
  if (diff && files.length !== 2) throw new UsageError("--diff takes two logs");
  if (!diff && files.length === 0) throw new UsageError("no log was given", 2);
  if (!diff && files.length > 1) throw new UsageError("give one log, or --diff and two; the output goes after --out=");
  if (diff && files.every((file) => file === "-")) throw new UsageError("only one log can come from standard input");
  if (diff && format !== "text" && format !== "json") throw new UsageError(`--diff writes text or json, not ${format}`);
  if ((debug || track || text.reports) && (diff || format !== "text")) {
    throw new UsageError("--reports, --track, --find and --debug are for the text reports of one log");
  }
}
