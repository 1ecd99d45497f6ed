// The flags that need more of the API than running a program does.
import { MONO_DEBUG_FORMAT_MONO, mono_debug_init, mono_profiler_load } from "../index.ts";
import type { Settings } from "./settings.ts";

/** Applies them to the next runtime. It yields the result of each profiler's entry point, which may be a promise. */
export function* applyExtras({ debug, profilers }: Settings): Generator<unknown, void> {
  if (debug) mono_debug_init(MONO_DEBUG_FORMAT_MONO);
  for (const description of profilers) yield mono_profiler_load(description);
}
