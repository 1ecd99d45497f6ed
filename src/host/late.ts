// Few programs compress or encrypt, so the build loads this import at the first call (docs/packaging.md).
import * as algorithms from "./node-algorithms.ts";

export const loadNodeAlgorithms = (): typeof algorithms => algorithms;
