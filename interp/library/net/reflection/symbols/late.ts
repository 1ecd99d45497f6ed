// Few programs print a stack trace, so the build loads this import at the first call (docs/packaging.md).
import * as readers from "../../../../../metadata/symbols/load.ts";

export const loadSymbolReaders = (): typeof readers => readers;
