export { findSymbols, type Inflate, openSymbols, type ReadFile, symbolsMatch } from "./load.ts";
export { type LocalName, type SequencePoint, sequencePointAt, type Symbols } from "./symbols.ts";
