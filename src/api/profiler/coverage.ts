import { callback } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import type { MonoMethod, MonoProfilerHandle } from "../core/handle-kinds.ts";
import { sessionOf } from "../core/opaque.ts";
import { methodOf } from "../core/wrapping.ts";
import { profilerOf } from "./profilers.ts";

export interface MonoProfilerCoverageData {
  readonly method: MonoMethod;
  readonly il_offset: number;
  readonly counter: number;
  /** Null without symbols. The line and column are then 1. */
  readonly file_name: string | null;
  readonly line: number;
  readonly column: number;
}

/**
 * Calls back for each statement, those that never ran too. A generic definition gives the sums of its instantiations.
 * False if coverage is not enabled or the method has no IL.
 */
export const mono_profiler_get_coverage_data = checked(
  "mono_profiler_get_coverage_data",
  <Prof>(
    handle: MonoProfilerHandle<Prof>,
    method: MonoMethod,
    cb: (prof: Prof, data: MonoProfilerCoverageData) => void,
  ): boolean => {
    const { prof } = profilerOf(handle);
    const target = methodOf(method, "method", sessionOf(handle));
    const { rt } = sessionOf(handle);
    const { coverage } = rt.instrumentation;
    callback(cb, "cb");
    if (!coverage || !target.def.code()) return false;
    for (const [il_offset, counter] of coverage.countsOf(target)) {
      const { file = null, line = 1, column = 1 } = rt.symbols.locate(target, il_offset) ?? {};
      cb(prof as Prof, { method, il_offset, counter, file_name: file, line, column });
    }
    return true;
  },
);
