// The static constructor of `<Module>` runs before any other code of its module: ECMA-335 II.10.8.
import { ImageModule } from "../loading/image-module.ts";
import type { Module } from "../types/definitions.ts";
import type { Type } from "../types/type.ts";
import type { TierParts } from "./parts.ts";

/** The type that holds a module's global fields and methods. */
export function globalTypeOf(module: Module): Type | undefined {
  return module instanceof ImageModule ? module.typeAt(1) : module.types()[0];
}

/** It may run managed code. */
export function initializeModule(rt: TierParts, module: Module): void {
  if (!(module instanceof ImageModule)) return;
  const type = module.typeAt(1);
  if (!rt.classes.mayUse(type)) rt.run(rt.classes.initialize(type));
}
