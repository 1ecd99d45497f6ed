import type { ProfilerEntryPoint } from "../api/index.ts";
import { mono_profiler_init_calltree } from "./calltree/index.ts";
import { mono_profiler_init_trace } from "./trace.ts";

/** The profilers that `--profile=NAME` finds without a package. */
export const bundledProfilers: Readonly<Record<string, ProfilerEntryPoint>> = {
  calltree: mono_profiler_init_calltree,
  trace: mono_profiler_init_trace,
};
