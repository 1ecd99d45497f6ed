// Few programs save an assembly, so the build loads this import at the first call (docs/packaging.md).
import * as saving from "./index.ts";

export const loadSaving = (): typeof saving => saving;
