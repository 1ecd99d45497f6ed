// The flags that need more of the API than running a program does.
import { mono_profiler_init_trace } from "../../profilers/trace.ts";
import { startVerbose } from "../../profilers/verbose.ts";
import { currentSession } from "../core/session.ts";
import { mono_config_parse, MONO_DEBUG_FORMAT_MONO, mono_debug_init, mono_profiler_load } from "../index.ts";
import { startProfiler } from "../profiler/load.ts";
import { type Settings, UsageError } from "./settings.ts";

export function startTracing(expression: string): void {
  startProfiler(currentSession(), "trace", `trace:${expression}`, mono_profiler_init_trace);
}

function readConfig(path: string): void {
  try {
    mono_config_parse(path);
  } catch (error) {
    throw error instanceof SyntaxError ? new UsageError(error.message) : error;
  }
}

/** Applies them to the next runtime. It yields the result of each profiler's entry point, which may be a promise. */
export function* applyExtras({ config, debug, trace, verbosity, profilers }: Settings): Generator<unknown, void> {
  if (config !== undefined) readConfig(config);
  if (debug) mono_debug_init(MONO_DEBUG_FORMAT_MONO);
  if (trace !== undefined) startTracing(trace);
  if (verbosity > 0)
    startProfiler(currentSession(), "verbose", "", (_, mono, host) => startVerbose(verbosity, mono, host));
  for (const description of profilers) yield mono_profiler_load(description);
}
