// The options of --profile=log, in the spellings of every version of Mono's.
import { outputHelp } from "../destination.ts";
import { integerValue, type Option, parseOptions, textValue, unknownOption } from "../options.ts";

const eventKinds = [
  ...(["exception", "monitor", "gc", "gcalloc", "gcmove"] as const),
  ...(["gcroot", "gchandle", "finalization", "counter", "jit"] as const),
];

export type EventKind = (typeof eventKinds)[number] | "calls";

const eventsByName = new Map<string, readonly EventKind[]>([
  ...eventKinds.map((kind): [string, EventKind[]] => [kind, [kind]]),
  ["calls", ["calls"]],
  ["counters", ["counter"]],
  ["alloc", ["gc", "gcalloc", "gcmove"]],
  ["legacy", ["exception", "monitor", "gc", "gcmove", "gcroot", "gchandle", "finalization", "counter"]],
]);

/** Which major collections give a heapshot unasked: those that come this many collections and milliseconds after the last. */
export interface HeapshotSchedule {
  readonly collections: number;
  readonly milliseconds: number;
}

export interface LogOptions {
  readonly events: Set<EventKind>;
  /** Whether roots are reported at every collection, and not only in heapshots. */
  allRoots: boolean;
  /** Undefined if there can be no heapshot. */
  heapshots?: HeapshotSchedule[];
  heapshotOnShutdown: boolean;
  sampling?: { readonly isReal: boolean; readonly hertz: number };
  callspec?: string;
  callDepth: number;
  maxFrames: number;
  output?: string;
  /** Of the command server, if there is one. */
  port?: number;
  readonly switches: Set<"help" | "report" | "zip" | "debug">;
}

export const logHelp = `Usage: cilvm --profile=log[:OPTION,...] program.exe

  [no]EVENT            record an event, or not: ${eventKinds.slice(0, 5).join(", ")},
                       ${eventKinds.slice(5).join(", ")}
  [no]alloc            gc, gcalloc and gcmove
  [no]legacy           every event but gcalloc and jit
  nodefaults           as the first option: no exception and counter events unless they are named
  calls                record each entry to a method and exit from it
  callspec=EXPRESSION  only of these methods, as for --trace; quote an expression that has commas
  calldepth=N          only down to this depth (default: 100)
  sample[=HERTZ]       sample the running thread (default: 100 Hz)
  sample-real[=HERTZ]  sample every thread, waiting or not
  maxframes=N          the most methods in a stack (default: 32)
  heapshot[=MODE]      record the heap at each major collection, or with MODE at every Ngc, after Nms, or ondemand
  heapshot-on-shutdown record the heap when the program ends
  port=N               take "heapshot" commands on this port of 127.0.0.1; 0 is any
${outputHelp}  report               write cilvm-report's text in place of the log
  zip                  compress with gzip
  debug                say at the end how much was written
`;

function heapshotSchedule(mode: string | undefined): HeapshotSchedule {
  if (mode === undefined) return { collections: 1, milliseconds: 0 };
  if (mode === "ondemand") return { collections: Infinity, milliseconds: 0 };
  const [, count, unit] = /^([1-9]\d*)(gc|ms)$/.exec(mode) ?? [];
  if (!unit) throw new Error(`'heapshot=${mode}' needs a mode such as 5gc, 2000ms or ondemand`);
  return unit === "gc"
    ? { collections: Number(count), milliseconds: 0 }
    : { collections: 1, milliseconds: Number(count) };
}

/** Older versions took `sample=cycles/1000`, and other counters of the processor. */
function sampleFrequency([name, value]: Option): number {
  const hertz = value?.replace(/^(cycles|mono)(\/|$)/, "");
  if (/^(instr|cacherefs|cachemiss|branches|branchmiss)\b/.test(hertz ?? ""))
    throw new Error(`'${name}=${value}' needs a counter of the processor; samples can only follow time`);
  return hertz ? integerValue([name, hertz], 1, 100_000) : 100;
}

/** False if it is not such an option. */
function readSetting(options: LogOptions, option: Option): boolean {
  const [name, value] = option;
  if (name === "output") options.output = textValue(option);
  else if (name === "callspec") options.callspec = textValue(option);
  else if (name === "calldepth") options.callDepth = integerValue(option, 0);
  else if (name === "maxframes") options.maxFrames = integerValue(option, 0);
  else if (name === "port") options.port = integerValue(option, 0, 65535);
  else if (name === "heapshot" || name === "hsmode") (options.heapshots ??= []).push(heapshotSchedule(value));
  else if (/^(sample(-real)?|sampling-(real|process))$/.test(name))
    options.sampling = { isReal: name.endsWith("-real"), hertz: sampleFrequency(option) };
  // Samples are written at once, so there is no pool to limit, and there is one clock.
  else if (name === "maxsamples") integerValue(option, 0);
  else if (name === "time") return value === "fast" || value === "null";
  else if (value !== undefined) return false;
  else if (name === "heapshot-on-shutdown") options.heapshotOnShutdown = true;
  else if (name === "help" || name === "report" || name === "zip" || name === "debug") options.switches.add(name);
  else return false;
  return true;
}

export function readLogOptions(description: string): LogOptions {
  const given = parseOptions(description);
  const hasDefaults = given[0]?.[0] !== "nodefaults";
  const events = new Set<EventKind>(hasDefaults ? ["exception", "counter"] : []);
  const refused: EventKind[] = [];
  const options: LogOptions = {
    events,
    allRoots: false,
    heapshotOnShutdown: false,
    callDepth: 100,
    maxFrames: 32,
    switches: new Set(),
  };
  for (const option of given.slice(hasDefaults ? 0 : 1)) {
    const [name, value] = option;
    const kinds = value === undefined ? eventsByName.get(name.replace(/^no/, "")) : undefined;
    if (kinds && name.startsWith("no")) refused.push(...kinds);
    else if (kinds) for (const kind of kinds) events.add(kind);
    else if (name === "nodefaults") throw new Error("'nodefaults' must be the first option");
    else if (/^(coverage|onlycoverage|covfilter(-file)?)$/.test(name))
      throw new Error(`'${name}' belongs to --profile=coverage`);
    else if (!readSetting(options, option)) throw unknownOption("log", option);
  }
  options.allRoots = hasDefaults && events.has("gcroot");
  if (options.callspec !== undefined) events.add("calls");
  if (options.heapshots?.some(({ collections }) => collections === Infinity)) options.port ??= 0;
  if (options.heapshots || options.heapshotOnShutdown || options.port !== undefined) {
    options.heapshots ??= [];
    events.add("gc").add("gcroot");
    if (hasDefaults) events.add("gcmove");
  }
  // As in Mono, "no" wins wherever it stands.
  for (const kind of refused) events.delete(kind);
  return options;
}
