// The entry point `cilvm/metadata`.
export * from "./index.ts";
export { type DebugEntry, DebugType, readDebugDirectory } from "./raw/debug-directory.ts";
export { openSymbols, type ReadFile, symbolsMatch } from "./symbols/load.ts";
export { loadSymbols } from "./symbols/inflate.ts";
export * from "./symbols/symbols.ts";
