// mono/metadata/mono-debug.h
import { loadSymbols } from "../../../metadata/symbols/load.ts";
import { integer } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import { currentSession } from "../core/session.ts";

export const MONO_DEBUG_FORMAT_NONE = 0;
export const MONO_DEBUG_FORMAT_MONO = 1;

class Debugging {
  isEnabled = false;
}

/** Makes the current runtime, or the next one to start, read symbols for its stack traces. */
export const mono_debug_init = checked("mono_debug_init", (format: number): void => {
  if (integer(format, "format", MONO_DEBUG_FORMAT_NONE, MONO_DEBUG_FORMAT_MONO) === MONO_DEBUG_FORMAT_NONE) return;
  const session = currentSession();
  session.service(Debugging).isEnabled = true;
  session.whenCreated((rt) => {
    rt.symbols.load = (image) => loadSymbols(image, (path) => rt.host.files.readFile(path));
  });
});

export const mono_debug_enabled = checked(
  "mono_debug_enabled",
  (): boolean => currentSession().service(Debugging).isEnabled,
);
