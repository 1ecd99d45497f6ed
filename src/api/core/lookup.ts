import type { Module } from "../../../interp/types/definitions.ts";
import type { Type } from "../../../interp/types/type.ts";

/** Nested classes follow their enclosing class after a "/". */
export function findClass(module: Module, namespace: string, path: string): Type | undefined {
  const [outermost, ...nested] = path.split("/");
  let type = module.findType(namespace, outermost) ?? module.assembly.findType(namespace, outermost);
  for (const name of nested) type = type?.def!.nested().find((inner) => inner.name === name);
  return type;
}

export const withoutByref = (type: Type): Type => (type.kind === "byref" ? type.element! : type);

/** The first that `find` gives for a class or one of its base classes. */
export function inherited<Found>(type: Type | undefined, find: (type: Type) => Found | undefined): Found | undefined {
  return type && (find(type) ?? (type.depth > 0 ? inherited(type.parent, find) : undefined));
}
