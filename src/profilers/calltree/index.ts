// --profile=calltree: a tree of calls for each thread, with counts and times.
import type * as Mono from "../../api/index.ts";
import { CallSpec, methodMatcher } from "../callspec.ts";
import { Destination, outputHelp } from "../destination.ts";
import { parseOptions, textValue, unknownOption } from "../options.ts";
import { isInClassLibrary } from "../origins.ts";
import { dumpText, dumpXml } from "./dump.ts";
import { CallTree } from "./tree.ts";

type Format = "text" | "xml";
type Matcher = (method: Mono.MonoMethod) => boolean;

/** What `mono_profiler_load("calltree")` returns. */
export interface CallTreeProfiler {
  /** Whether it is recording. */
  enabled: boolean;
  /** The trees so far. */
  dump(format?: Format): string;
}

interface Options {
  format?: Format;
  output?: string;
  callspec?: CallSpec;
  start?: Matcher;
  stop?: Matcher;
  isDisabled?: boolean;
  isQuiet?: boolean;
  wantsHelp?: boolean;
}

const help = `Usage: cilvm --profile=calltree[:OPTION,...] program.exe

  text, xml            the format; by default text, unless the output's name ends in .xml
  callspec=EXPRESSION  the methods, as for --trace; by default those outside the class library
  disabled             start with recording off; SIGUSR2 switches it
  start=TYPE:METHOD    start with recording off, and switch it on when this method is entered
  stop=TYPE:METHOD     switch it off when this method is entered
  nodump               write nothing at the end
${outputHelp}`;

function readOptions(desc: string, mono: typeof Mono): Options {
  const options: Options = {};
  for (const option of parseOptions(desc)) {
    const [name, value] = option;
    const format = name === "format" ? value : name;
    if (format === "text" || format === "xml") options.format = format;
    else if (name === "help") options.wantsHelp = true;
    else if (name === "disabled") options.isDisabled = true;
    else if (name === "nodump") options.isQuiet = true;
    else if (name === "output") options.output = textValue(option);
    else if (name === "callspec") options.callspec = new CallSpec(mono, textValue(option));
    else if (name === "start" || name === "stop")
      options[name] = methodMatcher(mono, textValue(option).replace(/^M:(?=.*:)/, ""));
    else throw unknownOption("calltree", option);
  }
  return options;
}

/** A clock that stands still while recording is off. */
class Stopwatch {
  private elapsed = 0;
  private since: number | undefined;

  constructor(private readonly host: Mono.ProfilerHost) {}

  get isRunning(): boolean {
    return this.since !== undefined;
  }

  set isRunning(isRunning: boolean) {
    this.elapsed = this.now();
    this.since = isRunning ? this.host.now() : undefined;
  }

  now(): number {
    return this.since === undefined ? this.elapsed : this.elapsed + this.host.now() - this.since;
  }
}

export function mono_profiler_init_calltree(
  desc: string,
  mono: typeof Mono,
  host: Mono.ProfilerHost,
): CallTreeProfiler | void {
  const options = readOptions(desc, mono);
  if (options.wantsHelp) return host.write(1, help);
  const destination = new Destination(host, options.output ?? "-");
  const clock = new Stopwatch(host);
  const trees = new Map<number, CallTree<Mono.MonoMethod>>();
  /** For each method that is recorded, whether entering it switches recording on or off. */
  const switches = new Map<Mono.MonoMethod, boolean | undefined>();
  const treeOf = (thread: number): CallTree<Mono.MonoMethod> =>
    trees.get(thread) ?? trees.set(thread, new CallTree()).get(thread)!;
  const current = (): CallTree<Mono.MonoMethod> => treeOf(mono.mono_native_thread_id_get());
  const leave = (_: unknown, method: Mono.MonoMethod): void => {
    if (switches.has(method)) current().leave(clock.now());
  };
  const names = new Map<Mono.MonoMethod, string>();
  const nameOf = (method: Mono.MonoMethod): string =>
    names.get(method) ?? names.set(method, mono.mono_method_full_name(method, true)).get(method)!;
  const dump = (format: Format = "text"): string => {
    const now = clock.now();
    const threads = [...trees].map(([id, tree]) => {
      const rows = tree.rows(now).map((row) => ({ ...row, method: nameOf(row.method) }));
      return { id, name: tree.name, rows };
    });
    return (format === "xml" ? dumpXml : dumpText)(threads.filter(({ rows }) => rows.length > 0));
  };

  const flags =
    mono.MONO_PROFILER_CALL_INSTRUMENTATION_ENTER |
    mono.MONO_PROFILER_CALL_INSTRUMENTATION_LEAVE |
    mono.MONO_PROFILER_CALL_INSTRUMENTATION_TAIL_CALL |
    mono.MONO_PROFILER_CALL_INSTRUMENTATION_EXCEPTION_LEAVE;
  const handle = mono.mono_profiler_create();
  mono.mono_profiler_set_call_instrumentation_filter_callback(handle, (_, method) => {
    const image = mono.mono_class_get_image(mono.mono_method_get_class(method));
    const turns = options.start?.(method) || (options.stop?.(method) ? false : undefined);
    const isWanted = turns !== undefined || (options.callspec?.hasMethod(method) ?? !isInClassLibrary(mono, image));
    if (isWanted) switches.set(method, turns);
    return isWanted ? flags : mono.MONO_PROFILER_CALL_INSTRUMENTATION_NONE;
  });
  mono.mono_profiler_set_method_enter_callback(handle, (_, method) => {
    if (!switches.has(method)) return;
    const turns = switches.get(method);
    if (turns !== undefined) clock.isRunning = turns;
    current().enter(method, clock.now(), clock.isRunning);
  });
  mono.mono_profiler_set_method_leave_callback(handle, leave);
  mono.mono_profiler_set_method_tail_call_callback(handle, leave);
  mono.mono_profiler_set_method_exception_leave_callback(handle, leave);
  mono.mono_profiler_set_thread_name_callback(handle, (_, thread, name) => void (treeOf(thread).name = name));
  mono.mono_profiler_set_runtime_shutdown_end_callback(handle, () => {
    // An embedder may ask for a dump after the runtime has gone.
    clock.isRunning = false;
    for (const method of switches.keys()) nameOf(method);
    if (!options.isQuiet)
      destination.write(dump(options.format ?? (options.output?.endsWith(".xml") ? "xml" : "text")));
    destination.close();
  });
  host.onSignal("SIGUSR2", () => {
    clock.isRunning = !clock.isRunning;
    host.write(2, `calltree: recording is ${clock.isRunning ? "on" : "off"}\n`);
  });
  clock.isRunning = !(options.isDisabled || options.start || options.callspec?.startsDisabled);
  return {
    get enabled() {
      return clock.isRunning;
    },
    set enabled(isEnabled) {
      clock.isRunning = isEnabled;
    },
    dump,
  };
}
