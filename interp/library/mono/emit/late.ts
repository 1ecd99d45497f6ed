// Few programs emit code, so the build loads this import at the first call (docs/packaging.md).
import * as builders from "./builders.ts";

export const loadBuilders = (): typeof builders => builders;
