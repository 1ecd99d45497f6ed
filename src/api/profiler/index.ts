// The profiler API's part of the API's index.
export * from "../../../profiler-api/constants.ts";
export * from "../../../profiler-api/legacy-constants.ts";
export * from "./ahead-of-time.ts";
export * from "./call-context.ts";
export {
  mono_profiler_create,
  mono_profiler_enable_allocations,
  mono_profiler_enable_call_context_introspection,
  mono_profiler_enable_clauses,
  mono_profiler_enable_coverage,
  mono_profiler_set_call_instrumentation_filter_callback,
  mono_profiler_set_cleanup_callback,
  mono_profiler_set_coverage_filter_callback,
} from "./callbacks.ts";
export * from "./coverage.ts";

export * from "./heap-walk.ts";
export * from "./legacy.ts";
export type { CallTap, ProfilerHost } from "./profiler-host.ts";
export * from "./sampling.ts";
export * from "./setters.ts";
