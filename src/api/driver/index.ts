// The functions of mono/jit/jit.h that take a command line.
import { text, texts } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import { rangeError } from "../core/misuse.ts";
import { nextSession, type Session } from "../core/session.ts";
import { ProfilerLoadError } from "../errors.ts";
import { prepareRuntime } from "../jit.ts";
import { parseArguments } from "./arguments.ts";
import { applyExtras, startTracing } from "./extras.ts";
import { inform, Launch, reportFailure } from "./launch.ts";
import { type Settings, UsageError } from "./settings.ts";

function applyExtrasAtOnce(settings: Settings): void {
  for (const started of applyExtras(settings)) {
    if (!(started instanceof Promise)) continue;
    started.catch(() => {});
    throw new ProfilerLoadError("a profiler starts asynchronously: await mono_profiler_load for it first");
  }
}

function runCommandLine(session: Session, args: readonly string[]): number {
  const settings = parseArguments(args, session.ownHost);
  const status = inform(settings);
  if (status !== undefined) return status;
  applyExtrasAtOnce(settings);
  return settings.command.length > 0 ? new Launch(settings).run() : 0;
}

/** Does what `cilvm` does with an assembly, in a runtime of its own, and returns the exit status. `argv[0]` is ignored. */
export const mono_main = checked("mono_main", (argv: readonly string[]): number => {
  const args = texts(argv, "argv").slice(1);
  const session = nextSession();
  try {
    return runCommandLine(session, args);
  } catch (error) {
    return reportFailure(error, session);
  } finally {
    // What a failed start registered must not reach a later runtime.
    if (session.state === "next") session.close();
  }
});

/** Applies flags of `cilvm` to the next runtime to start. */
export const mono_jit_parse_options = checked("mono_jit_parse_options", (argv: readonly string[]): void => {
  const { files } = nextSession().ownHost;
  try {
    const settings = parseArguments(texts(argv, "argv"), { files, environment: {} });
    if (settings.command.length > 0) throw new UsageError(`'${settings.command[0]}' is not an option`);
    if (settings.show || settings.stats) throw new UsageError("--help, --version and --stats belong to mono_main");
    applyExtrasAtOnce(settings);
    prepareRuntime(settings.options);
  } catch (error) {
    throw error instanceof UsageError ? rangeError(error.message) : error;
  }
});

/** Traces the next runtime to start, as `--trace=OPTIONS` does. False for a bad expression, or if it is too late. */
export const mono_jit_set_trace_options = checked("mono_jit_set_trace_options", (options: string): boolean => {
  try {
    startTracing(text(options, "options"));
    return true;
  } catch (error) {
    if (error instanceof ProfilerLoadError) return false;
    throw error;
  }
});
