/**
 * Node's flags for a process that starts many short runtimes. Each runtime has an interpreter and WebAssembly modules
 * of its own, and ends before optimising them has paid: with V8's defaults, a warm process is slower than a new one.
 * Each also reserves 2 GB, which sets off a collection, so the heap's other collections are made few.
 */
export const shortRunFlags = [
  "--no-opt",
  "--no-wasm-tier-up",
  "--no-wasm-dynamic-tiering",
  "--single-threaded-gc",
  "--min-semi-space-size=32",
  "--max-semi-space-size=32",
  "--initial-old-space-size=200",
];
