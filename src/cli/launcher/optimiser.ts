// Node 20's V8 starts optimising a function after very little use. In a short run that code is never used, and making it
// slows the main thread and delays the exit. Later versions count calls instead, and have no such flag.
import type * as V8 from "node:v8";

const usualBudget = 66 * 1024;
const shortRunBudget = 500_000;
let isHeldBack = false;

function setBudget(budget: number): void {
  (module.require("node:v8") as typeof V8).setFlagsFromString(`--interrupt-budget=${budget}`);
}

/** Leaves only the hottest functions to be optimised, unless the user has given Node flags of their own. */
export function holdOptimiserBack(): void {
  isHeldBack = process.versions.v8.startsWith("11.3.") && process.execArgv.length === 0;
  if (isHeldBack) setBudget(shortRunBudget);
}

/** V8's flags are part of a code cache's key, so this must come before one is read or written. */
export function releaseOptimiser(): void {
  if (isHeldBack) setBudget(usualBudget);
  isHeldBack = false;
}
