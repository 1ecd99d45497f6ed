// The package's entry. Whatever is exported here is kept for ever, and test/api/surface.txt lists it.
export * from "../api/index.ts";
export type { CallTreeProfiler } from "../profilers/calltree/index.ts";
export * from "./jit.ts";
export { mono_profiler_load, type ProfilerEntryPoint } from "./profilers.ts";
