// The part of the `cilvm` command that is imported only when a flag asks for it. It brings in the whole API.
import { applyExtras } from "../api/driver/extras.ts";
import type { Settings } from "../api/driver/settings.ts";
import { profilerStarter } from "./profilers.ts";

/** Applies the flags to the next runtime, and waits for each profiler to start before it loads the next. */
export async function awaitExtras(settings: Settings): Promise<void> {
  for (const started of applyExtras(settings, profilerStarter)) await started;
}
