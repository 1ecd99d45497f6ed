// Which method a virtual call reaches: ECMA-335 II.10.3 and II.12.2. Nothing builds a whole vtable; each question is
// answered by a walk up the hierarchy, and callers cache the answer. Signatures are compared between definitions, since
// type arguments can make two different methods look alike.
import { MethodAttributes } from "../../metadata/index.ts";
import { ManagedError, typeLoadError } from "../errors.ts";
import { isAssignable, isVariantOf } from "./casting.ts";
import type { MethodDefinition } from "./definitions.ts";
import type { Method } from "./method.ts";
import { sameSignature } from "./type-system.ts";
import type { Type } from "./type.ts";

/** The method that runs when `method` is called virtually on an object of exactly `type`. */
export function findImplementation(type: Type, method: Method): Method {
  if (!method.isVirtual) return method;
  const generic = method.uninstantiated;
  const found = method.owner.isInterface ? findInterfaceMethod(type, generic) : findOverride(type, generic);
  return generic === method ? found : found.instantiate(method.methodArgs);
}

/** The method of a base class that `method` overrides by name and signature. */
export function findOverridden(method: Method): Method | undefined {
  if (method.overridden === null) method.overridden = searchBases(method);
  return method.overridden;
}

function searchBases(method: Method): Method | undefined {
  if (!method.isVirtual || method.def.flags & MethodAttributes.NewSlot || method.owner.depth === 0) return undefined;
  const { definition } = method;
  let actual = method.owner.parent;
  for (let open = definition.owner.parent; open && actual; open = open.parent, actual = actual.parent) {
    const match = open
      .methodsNamed(method.name)
      .findLast((other) => other.isVirtual && looksAlike(definition, other) && sameModifiers(definition, other));
    if (match) return actual.methodFor(match.def);
  }
  return undefined;
}

function looksAlike(a: Method, b: Method): boolean {
  if (a.methodArgs.length !== b.methodArgs.length) return false;
  if (a.methodArgs.length === 0) return sameSignature(a.signature, b.signature);
  const context = { typeArgs: [], methodArgs: a.methodArgs };
  return sameSignature(a.signature, a.owner.system.substituteSignature(b.signature, context));
}

/** ECMA-335 II.7.1.1: signatures that differ in their custom modifiers, or in the order of those, do not match. */
function sameModifiers(a: Method, b: Method): boolean {
  for (let position = 0; position <= a.signature.params.length; position++) {
    const ours = a.modifiersAt(position);
    const theirs = b.modifiersAt(position);
    if (ours.length !== theirs.length) return false;
    // By name, since a library for an older framework declares its own IsExternalInit.
    if (ours.some(({ required, type }, i) => required !== theirs[i].required || type.name !== theirs[i].type.name))
      return false;
  }
  return true;
}

/** The definition that introduced a method's slot. */
function slotOf(method: Method): MethodDefinition {
  const overridden = findOverridden(method);
  return overridden ? slotOf(overridden) : method.def;
}

function findOverride(type: Type, method: Method): Method {
  if (!method.isVirtual || type.depth < method.owner.depth) return method;
  const slot = slotOf(method);
  for (let at: Type | undefined = type; at; at = at.parent) {
    for (const override of at.def?.overrides() ?? []) {
      if (override.name !== method.name) continue;
      const declaration = override.declaration();
      if (declaration.owner.isInterface || slotOf(declaration) !== slot) continue;
      const body = closeMethod(at, override.body());
      return at === type || slotOf(body) === slot ? body : findOverride(type, body);
    }
    if (at === method.owner) break;
    const match = at.methodsNamed(method.name).find((other) => other.isVirtual && slotOf(other) === slot);
    if (match) return match;
  }
  return method;
}

function closeMethod(type: Type, method: Method): Method {
  return type.close(method.owner).methodFor(method.def);
}

function findInterfaceMethod(type: Type, method: Method): Method {
  const wanted = method.owner;
  if (type.kind === "szarray" && wanted.typeArgs.length === 1 && isAssignable(type, wanted)) {
    return type.system.library.vectorMethod(method);
  }
  const variants = type.interfaces.filter((other) => other !== wanted && isVariantOf(other, wanted));
  const candidates = type.interfaces.includes(wanted) ? [wanted, ...variants] : variants;
  if (candidates.length === 0) {
    throw new ManagedError("System.InvalidCastException", `${type} does not implement ${wanted}.`);
  }
  for (const find of [findInClasses, findDefault]) {
    for (const candidate of candidates) {
      const found = find(type, candidate.methodFor(method.def));
      if (found) return found;
    }
  }
  throw typeLoadError(`${type} has no implementation of ${method}.`);
}

function findExplicit(type: Type, method: Method): Method | undefined {
  const override = type.def
    ?.overrides()
    .find((entry) => entry.name === method.name && closeMethod(type, entry.declaration()) === method);
  return override && closeMethod(type, override.body());
}

function findInClasses(type: Type, method: Method): Method | undefined {
  /** The method, and the class being searched, as the definition that lists the interface sees them. */
  let view: { method: Method; open: Type } | undefined;
  for (let at: Type | undefined = type; at; at = at.parent) {
    const explicit = findExplicit(at, method);
    if (explicit) return findOverride(type, explicit);
    const listed = listedAs(at, method.owner);
    if (listed) view = { method: listed.methodFor(method.def), open: at.definition };
    else if (view) view.open = view.open.parent!;
    if (!view) continue;
    const seen = view.method;
    const match = view.open
      .methodsNamed(method.name)
      .find((other) => other.isVirtual && other.isPublic && looksAlike(seen, other));
    if (match) return findOverride(type, at.methodFor(match.def));
  }
  return undefined;
}

/** How the definition of `type` spells an interface that it lists, directly or through another interface. */
function listedAs(type: Type, wanted: Type): Type | undefined {
  const isWanted = (open: Type): boolean => open.definition === wanted.definition && type.close(open) === wanted;
  const listed = type.definition.declaredInterfaces;
  return listed.find(isWanted) ?? listed.flatMap((open) => open.interfaces).find(isWanted);
}

/** The most specific default implementation. */
function findDefault(type: Type, method: Method): Method | undefined {
  const bodies = type.interfaces.flatMap((other) => findExplicit(other, method) ?? []);
  const best = bodies.filter((body) => !bodies.some((other) => other.owner.interfaces.includes(body.owner)));
  if (best.length > 1) {
    const message = `Could not call method '${method}' with type '${type}' because there are multiple incompatible interface methods overriding this method.`;
    throw new ManagedError("System.Runtime.AmbiguousImplementationException", message);
  }
  const found = best[0] ?? method;
  return found.isAbstract ? undefined : found;
}
