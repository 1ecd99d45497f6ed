// Which method stands for a method of an interface: ECMA-335 II.12.2, and its augments for default and static methods.
// Each class maps some interface methods to methods of its own or of its bases. A call takes the nearest class with a
// mapping that fits, exactly or by variance. Default implementations count only when no class has one.
import { ManagedError, typeLoadError } from "../errors.ts";
import { isAssignable, isVariantOf } from "./casting.ts";
import { looksAlike, sameModifiers } from "./matching.ts";
import type { Method } from "./method.ts";
import type { Type } from "./type.ts";

/** The method that the classes of `type` map `method` to. A subclass may have overridden it. */
export function findMapped(type: Type, method: Method, byVariance = true): Method | undefined {
  const wanted = method.owner;
  for (let at: Type | undefined = type; at?.def && !at.isInterface; at = at.parent) {
    const { definition } = at;
    const instances = instancesOf(definition, wanted.definition);
    if (instances.length === 0) return undefined;
    const closed = instances.map(at.close, at);
    const exact = instances.filter((_, i) => closed[i] === wanted);
    const variant = instances.filter((_, i) => byVariance && closed[i] !== wanted && isVariantOf(closed[i], wanted));
    for (const open of [...exact, ...variant]) {
      const found = mappedBy(definition, open.methodFor(method.def));
      if (found) return at.closeMethod(found);
    }
  }
  return undefined;
}

/** The instances of one interface that a type has, in the standard's type declaration order: those of its base first. */
function instancesOf(type: Type, generic: Type): readonly Type[] {
  const instances = type.interfaces.filter((other) => other.definition === generic);
  if (instances.length < 2 || !type.parent) return instances;
  return [...new Set([...instancesOf(type.parent, generic), ...instances])];
}

/** What the definition of one class maps a method to, apart from the mappings that it inherits. */
function mappedBy(definition: Type, method: Method): Method | undefined {
  const explicit = findExplicit(definition, method);
  if (explicit || method.isStatic) return explicit;
  const { parent } = definition;
  if (!parent?.interfaces.includes(method.owner)) {
    for (let at: Type | undefined = definition; at; at = at.parent) {
      const found = findByName(at, method, at !== definition);
      if (found) return found;
    }
    return undefined;
  }
  const own = findByName(definition, method);
  if (!own || definition.declaredInterfaces.includes(method.owner)) return own;
  // Without listing the interface again, a class only supplies what an abstract base has left open.
  return parent.isAbstract && !findMapped(parent, method, false) ? own : undefined;
}

function findExplicit(type: Type, method: Method): Method | undefined {
  const override = type
    .def!.overrides()
    .find((entry) => entry.name === method.name && type.closeMethod(entry.declaration()) === method);
  return override && type.closeMethod(override.body());
}

/** Where a base class's type arguments have made several methods alike, the last is taken: case 4 of II.12.2.1. */
function findByName(type: Type, method: Method, isBase = false): Method | undefined {
  const alike = type
    .methodsNamed(method.name)
    .filter((other) => other.isVirtual && other.isPublic && looksAlike(method, other));
  if (isBase) alike.reverse();
  return (alike.length > 1 && alike.find((other) => sameModifiers(method, other))) || alike[0];
}

/** The most specific default implementation. `type` is an interface itself when a static method is called on one. */
export function findDefault(type: Type, method: Method): Method {
  const wanted = method.owner;
  if (!isAssignable(type, wanted)) {
    throw new ManagedError("System.InvalidCastException", `${type} does not implement ${wanted}.`);
  }
  const sources = type.isInterface ? [type, ...type.interfaces] : nearestFirst(type);
  const exact = mostSpecific(sources.flatMap((source) => defaultIn(source, method) ?? []));
  if (exact.length > 1) {
    const message = `Could not call method '${method}' with type '${type}' because there are multiple incompatible interface methods overriding this method.`;
    throw new ManagedError("System.Runtime.AmbiguousImplementationException", message);
  }
  const found = exact[0] ?? findVariantDefault(sources, method);
  if (!found) throw typeLoadError(`${type} has no implementation of ${method}.`);
  if (!found.isAbstract) return found;
  const message = `Could not call method '${method}' with type '${type}' because ${found.owner} has made it abstract again.`;
  throw new ManagedError("System.EntryPointNotFoundException", message);
}

/** The interfaces of a class, each at the class that first has it, from the most derived up. */
function nearestFirst(type: Type): readonly Type[] {
  const inherited = type.parent ? nearestFirst(type.parent) : [];
  return [...type.interfaces.filter((other) => !inherited.includes(other)), ...inherited];
}

function defaultIn(source: Type, method: Method): Method | undefined {
  if (source !== method.owner) return findExplicit(source, method);
  return method.isAbstract ? undefined : method;
}

/** Among variants there is no ambiguity: the first wins. */
function findVariantDefault(sources: readonly Type[], { owner, def }: Method): Method | undefined {
  const bodies = sources.flatMap((source) =>
    [source, ...source.interfaces]
      .filter((other) => isVariantOf(other, owner))
      .flatMap((variant) => defaultIn(source, variant.methodFor(def)) ?? []),
  );
  const refines = (a: Type, b: Type): boolean => a.definition !== b.definition && isAssignable(a, b);
  return mostSpecific(bodies, refines)[0];
}

function mostSpecific(bodies: readonly Method[], refines: (a: Type, b: Type) => boolean = isAssignable): Method[] {
  return bodies.filter(({ owner }) => !bodies.some((other) => other.owner !== owner && refines(other.owner, owner)));
}
