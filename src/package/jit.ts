// The functions of mono/jit/jit.h that take a command line, whose flags may name a bundled profiler.
import { checked } from "../api/core/checked.ts";
import { applyOptions, runMain, setTraceOptions } from "../api/driver/command-lines.ts";
import { profilerStarter } from "./profilers.ts";

/** Does what `cilvm` does with an assembly, in a runtime of its own, and returns the exit status. `argv[0]` is ignored. */
export const mono_main = checked("mono_main", (argv: readonly string[]): number => runMain(argv, profilerStarter));

/** Applies flags of `cilvm` to the next runtime to start. */
export const mono_jit_parse_options = checked("mono_jit_parse_options", (argv: readonly string[]): void =>
  applyOptions(argv, profilerStarter),
);

/** Traces the next runtime to start, as `--trace=OPTIONS` does. False for a bad expression, or if it is too late. */
export const mono_jit_set_trace_options = checked("mono_jit_set_trace_options", (options: string): boolean =>
  setTraceOptions(options, profilerStarter),
);
