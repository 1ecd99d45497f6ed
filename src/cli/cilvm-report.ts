#!/usr/bin/env node
import { existsSync } from "node:fs";
import { isatty } from "node:tty";
import { traceEventPieces } from "../report/export/trace-events.ts";
import { compareProfiles, formatComparison, formatHtml, formatSpeedscope, summarize } from "../report/index.ts";
import { LogFormatError } from "../report/log/header.ts";
import { both, type LogVisitor } from "../report/log/visitor.ts";
import { ProfileBuilder } from "../report/model/builder.ts";
import type { Profile } from "../report/model/profile.ts";
import { readInto } from "../report/read.ts";
import { eventListing } from "../report/text/event-listing.ts";
import { DEFAULT_MAX_FRAMES, textPieces } from "../report/text/reports.ts";
import { ObjectTracker } from "../report/text/tracker.ts";
import { type Command, parseArguments, usage, UsageError } from "./report/arguments.ts";
import { Input } from "./report/input.ts";
import { FileError, OutputClosed, packageVersion, type Write, writeOutput } from "./system/files.ts";

const say = (message: string): void => void process.stderr.write(`cilvm-report: ${message}\n`);
const warn = (message: string): void => say(`warning: ${message}`);
const json = (value: object): string => `${JSON.stringify(value)}\n`;

async function read(input: Input, builder: ProfileBuilder, visitor: LogVisitor = builder): Promise<Profile> {
  // Other visitors print as they go, and a progress line would run into that.
  const progress = isatty(2) && (visitor === builder || !isatty(1));
  try {
    const profile = await readInto(builder, visitor, input.chunks(progress));
    for (const warning of profile.warnings) warn(`${input.name}: ${warning}`);
    return profile;
  } catch (error) {
    throw error instanceof LogFormatError ? new FileError(`${input.name}: ${error.message}`) : error;
  }
}

async function textReports(
  { filter, text, track, debug }: Command,
  input: Input,
  write: Write,
): Promise<Iterable<string>> {
  const builder = new ProfileBuilder({ ...filter, stacks: text.traces ?? false, lateTypes: false });
  const print = (line: string): void => write(`${line}\n`);
  const maxFrames = text.maxFrames ?? DEFAULT_MAX_FRAMES;
  const tracker = track && new ObjectTracker(builder, { ...track, maxFrames }, print);
  const listing = debug ? both(builder, eventListing(builder.names, print)) : builder;
  const profile = await read(input, builder, tracker ? both(listing, tracker) : listing);
  if (tracker?.tracked.size) return [];
  if (tracker) warn("--find matched no allocation");
  return textPieces(profile, text);
}

async function exported({ filter, format }: Command, input: Input): Promise<Iterable<string>> {
  const profile = await read(input, new ProfileBuilder({ ...filter, timeline: format === "trace" }));
  if (format === "html") return [formatHtml(profile)];
  if (format === "speedscope") return [formatSpeedscope(profile)];
  if (format === "json") return [json(summarize(profile))];
  const shortest = profile.timeline?.shortestCall;
  if (shortest)
    warn(`calls shorter than ${shortest} ns are left out of the trace; --time or --thread keeps more of them`);
  return traceEventPieces(profile);
}

async function compared({ filter, format, text }: Command, [first, second]: Input[]): Promise<Iterable<string>> {
  const before = await read(first, new ProfileBuilder(filter));
  const comparison = compareProfiles(before, await read(second, new ProfileBuilder(filter)));
  return [format === "json" ? json(comparison) : formatComparison(comparison, text)];
}

/** Where a page goes when no file is named and standard output is a terminal: beside its log. */
function pageBeside(log: string): string {
  const path = `${log === "-" ? "profile" : log.replace(/(\.mlpd)?(\.gz)?$/, "")}.html`;
  if (existsSync(path)) throw new FileError(`${path} exists; to replace it, give --html=${path}`);
  return path;
}

async function run(command: Command): Promise<void> {
  if (command.help) return void process.stdout.write(usage);
  if (command.version) return console.log(`cilvm-report ${packageVersion()}`);
  command.warnings.forEach(warn);
  const inputs = command.files.map((path) => new Input(path));
  const { format, out, diff } = command;
  const page = format === "html" && out === undefined && isatty(1) ? pageBeside(command.files[0]) : undefined;
  const identities = inputs.map(({ stats }) => stats);
  await writeOutput(page ?? out, identities, async (write) => {
    const pieces = diff
      ? compared(command, inputs)
      : format === "text"
        ? textReports(command, inputs[0], write)
        : exported(command, inputs[0]);
    for (const piece of await pieces) write(piece);
  });
  if (page) say(`wrote ${page}`);
}

try {
  await run(parseArguments(process.argv.slice(2)));
} catch (error) {
  if (error instanceof UsageError) {
    say(`${error.message}\nTry cilvm-report --help.`);
    process.exitCode = error.status;
  } else if (error instanceof FileError) {
    say(error.message);
    process.exitCode = 1;
  } else if (!(error instanceof OutputClosed)) {
    throw error;
  }
}
