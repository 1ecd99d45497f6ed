// The browser build's platform.ts. A bundle has no files or packages to look a profiler module up in, and no signals.
import type * as Platform from "./platform.ts";

export const findModule: typeof Platform.findModule = () => ({
  file: undefined,
  searched: "a browser (import the module, and call its mono_profiler_init function yourself)",
});

export const importModule: typeof Platform.importModule = (file) => {
  throw new Error(`a browser cannot load ${file}`);
};

export const onSignal: typeof Platform.onSignal = () => () => undefined;
