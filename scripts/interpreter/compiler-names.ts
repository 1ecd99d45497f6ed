// The compiler imports the operation numbers, so this module can be loaded only once they are written.
import { binaryMath } from "../../interp/execute/float-math.ts";
import { createHelpers } from "../../interp/execute/helpers.ts";
import { importedMath } from "../../interp/ir/ops/floats.ts";
import type { Runtime } from "../../interp/runtime/runtime.ts";
import { customOps } from "../../interp/tiers/wasm/custom.ts";
import type { CompilerNames } from "./rules.ts";

/** Enough to make the helpers, which are only listed. */
const emptyRuntime = { service: () => undefined } as unknown as Runtime;

export const compilerNames: CompilerNames = {
  customOps: Object.keys(customOps),
  helpers: [...Object.keys(createHelpers(emptyRuntime)), ...Object.keys(binaryMath), ...importedMath],
};
