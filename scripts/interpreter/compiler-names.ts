// The compiler imports the operation numbers, so this module can be loaded only once they are written.
import { importedMath } from "../../interp/ir/ops/floats.ts";
import { customOps } from "../../interp/jit/custom.ts";
import { binaryMath } from "../../interp/run/float-math.ts";
import { createHelpers } from "../../interp/run/helpers.ts";
import type { Runtime } from "../../interp/runtime.ts";
import type { CompilerNames } from "./rules.ts";

/** Enough to make the helpers, which are only listed. */
const emptyRuntime = { service: () => undefined } as unknown as Runtime;

export const compilerNames: CompilerNames = {
  customOps: Object.keys(customOps),
  helpers: [...Object.keys(createHelpers(emptyRuntime)), ...Object.keys(binaryMath), ...importedMath],
};
