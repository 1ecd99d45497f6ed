import type { ProfilerEntryPoint } from "../api/index.ts";
import { mono_profiler_init_aot } from "./aot/index.ts";
import { mono_profiler_init_calltree } from "./calltree/index.ts";
import { mono_profiler_init_coverage } from "./coverage/index.ts";
import { mono_profiler_init_log } from "./log/index.ts";
import { mono_profiler_init_trace } from "./trace.ts";

/** The profilers that `--profile=NAME` finds without a package. */
export const bundledProfilers: Readonly<Record<string, ProfilerEntryPoint>> = {
  aot: mono_profiler_init_aot,
  calltree: mono_profiler_init_calltree,
  coverage: mono_profiler_init_coverage,
  log: mono_profiler_init_log,
  trace: mono_profiler_init_trace,
};
