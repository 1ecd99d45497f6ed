import type { Field } from "../../types/field.ts";
import type { WellKnown } from "../../types/library.ts";
import type { TypeSystem } from "../../types/type-system.ts";
import type { Type } from "../../types/type.ts";

/** Where a class library has each of them: a type's full name, or that and a field's name. */
export type WellKnownNames = {
  readonly [Name in keyof WellKnown]: WellKnown[Name] extends Type ? string : readonly [type: string, field: string];
};

/** Looks each up when it is first used, so that start-up pays for none. */
export function wellKnown(types: TypeSystem, names: WellKnownNames): WellKnown {
  const known = {};
  for (const [name, place] of Object.entries(names)) {
    let member: Type | Field | undefined;
    const find = (): Type | Field =>
      typeof place === "string" ? types.core(place) : types.core(place[0]).field(place[1]);
    Object.defineProperty(known, name, { get: () => (member ??= find()) });
  }
  return known as WellKnown;
}
