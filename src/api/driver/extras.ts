// The flags that need more of the API than running a program does.
import { MONO_DEBUG_FORMAT_MONO, mono_debug_init } from "../runtime/debug.ts";
import { mono_config_parse } from "../runtime/mono-config.ts";
import { type Settings, UsageError } from "./settings.ts";

/** Starts the profilers that flags ask for, in the current session. They stand above the API, so they are handed in. */
export interface ProfilerStarter {
  /** For --profile. Returns the result of the profiler's entry point. */
  load(description: string): unknown;
  trace(expression: string): void;
  verbose(level: number): void;
}

function readConfig(path: string): void {
  try {
    mono_config_parse(path);
  } catch (error) {
    throw error instanceof SyntaxError ? new UsageError(error.message) : error;
  }
}

/** Applies them to the next runtime. It yields the result of each profiler's entry point, which may be a promise. */
export function* applyExtras(
  { config, debug, trace, verbosity, profilers }: Settings,
  starter: ProfilerStarter,
): Generator<unknown, void> {
  if (config !== undefined) readConfig(config);
  if (debug) mono_debug_init(MONO_DEBUG_FORMAT_MONO);
  if (trace !== undefined) starter.trace(trace);
  if (verbosity > 0) starter.verbose(verbosity);
  for (const description of profilers) yield starter.load(description);
}
