// Hands the bundled profilers, and the package's exports, to the API's loader and driver.
import { checked } from "../api/core/checked.ts";
import { currentSession } from "../api/core/session.ts";
import type { ProfilerStarter } from "../api/driver/extras.ts";
import type { ProfilerHost } from "../api/index.ts";
import { loadProfiler, startProfiler } from "../api/profiler/load.ts";
import { mono_profiler_init_aot } from "../profilers/aot/index.ts";
import { type CallTreeProfiler, mono_profiler_init_calltree } from "../profilers/calltree/index.ts";
import { mono_profiler_init_coverage } from "../profilers/coverage/index.ts";
import { mono_profiler_init_log } from "../profilers/log/index.ts";
import { mono_profiler_init_trace } from "../profilers/trace.ts";
import { startVerbose } from "../profilers/verbose.ts";
import * as mono from "./index.ts";

/** `desc` is the whole description, with the name. */
export type ProfilerEntryPoint = (desc: string, api: typeof mono, host: ProfilerHost) => unknown;

/** The profilers that `--profile=NAME` finds without a package. */
const bundled: Readonly<Record<string, ProfilerEntryPoint>> = {
  aot: mono_profiler_init_aot,
  calltree: mono_profiler_init_calltree,
  coverage: mono_profiler_init_coverage,
  log: mono_profiler_init_log,
  trace: mono_profiler_init_trace,
};

function load(description: `calltree${"" | `:${string}`}`): CallTreeProfiler;
function load(description: string | null): unknown;
function load(description: string | null): unknown {
  return loadProfiler({ api: mono, bundled }, description);
}

/**
 * Loads "NAME[:ARGS]" into the current runtime, or the next one to start, and returns what its entry point returns.
 * That is a promise if the module cannot be loaded at once, as when it has a top-level `await`.
 */
export const mono_profiler_load = checked("mono_profiler_load", load);

/** @internal */
export const profilerStarter: ProfilerStarter = {
  load: mono_profiler_load,
  trace(expression) {
    startProfiler(currentSession(), mono, "trace", `trace:${expression}`, mono_profiler_init_trace);
  },
  verbose(level) {
    startProfiler(currentSession(), mono, "verbose", "", (_, api, host) => startVerbose(level, api, host));
  },
};
