// Few programs need these, so the build loads this import at the first call (docs/packaging.md).
import * as rare from "./rare/index.ts";

export const loadRareCalls = (): typeof rare => rare;
