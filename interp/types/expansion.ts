// A generic type must not inherit from ever larger instances of itself: ECMA-335 II.9.2. An edge leads from a type
// parameter to each parameter whose argument mentions it in a base class or interface. It expands unless the argument is
// the parameter itself, and no cycle may hold an edge that expands.
import type { Type } from "./type.ts";

interface Edge {
  readonly to: Type;
  readonly expands: boolean;
}

const partsOf = (type: Type): readonly Type[] => (type.element ? [type.element] : type.typeArgs);

const mentions = (type: Type, parameter: Type): boolean =>
  type === parameter || partsOf(type).some((part) => mentions(part, parameter));

function edgesIn(type: Type, from: Type): Edge[] {
  const own = type.typeArgs.flatMap((arg, i) =>
    mentions(arg, from) ? [{ to: type.definition.typeArgs[i], expands: arg !== from }] : [],
  );
  return [...own, ...partsOf(type).flatMap((part) => edgesIn(part, from))];
}

function edgesFrom(parameter: Type): Edge[] {
  const { parent, declaredInterfaces } = parameter.parameter!.owner as Type;
  return [...(parent ? [parent] : []), ...declaredInterfaces].flatMap((type) => edgesIn(type, parameter));
}

/** `type` is a definition. */
export function expandsForEver(type: Type): boolean {
  return type.typeArgs.some((start) => {
    const reached = new Set([start]);
    const expanded = new Set<Type>();
    for (const from of reached) {
      for (const { to, expands } of edgesFrom(from)) (expands ? expanded : reached).add(to);
    }
    for (const from of expanded) for (const { to } of edgesFrom(from)) expanded.add(to);
    return expanded.has(start);
  });
}
