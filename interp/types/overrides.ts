// Which method a virtual call reaches: ECMA-335 II.10.3. Nothing builds a whole vtable; each question is answered by a
// walk up the hierarchy, and callers cache the answer.
import { MethodAttributes } from "../../metadata/index.ts";
import { isAssignable } from "./casting.ts";
import type { MethodDefinition, Override } from "./definitions.ts";
import { findDefault, findMapped } from "./interface-dispatch.ts";
import { looksAlike, sameModifiers } from "./matching.ts";
import type { Method } from "./method.ts";
import type { Type } from "./type.ts";

/** The method that runs when `method` is called virtually on an object of exactly `type`. */
export function findImplementation(type: Type, method: Method): Method {
  if (!method.isVirtual) return method;
  const generic = method.uninstantiated;
  const found = method.owner.isInterface ? findInterfaceMethod(type, generic) : findOverride(type, generic);
  return generic === method ? found : found.instantiate(method.methodArgs);
}

function findInterfaceMethod(type: Type, method: Method): Method {
  const wanted = method.owner;
  if (type.kind === "szarray" && wanted.typeArgs.length === 1 && isAssignable(type, wanted)) {
    return type.system.library.vectorMethod(method);
  }
  const mapped = findMapped(type.rank > 0 ? type.parent! : type, method);
  return mapped ? findOverride(type, mapped) : findDefault(type, method);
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

/** The definition that introduced a method's slot. */
function slotOf(method: Method): MethodDefinition {
  const overridden = findOverridden(method);
  return overridden ? slotOf(overridden) : method.def;
}

/** What the slot of `method` holds in `type`. */
function findOverride(type: Type, method: Method): Method {
  if (!method.isVirtual || type.depth < method.owner.depth) return method;
  let found = placedBy(type, method);
  if (!found) {
    if (!type.parent || type === method.owner) return method;
    found = findOverride(type.parent, method);
    found = findPreserving(type, found) ?? found;
  }
  // A MethodImpl fills a slot with a method that has a slot of its own. Whatever overrides it there does so here too.
  for (const seen = [slotOf(method)]; !seen.includes(slotOf(found)); found = placedBy(type, found) ?? found) {
    seen.push(slotOf(found));
  }
  return found;
}

/** What one class puts into the slot of `method`. */
function placedBy(type: Type, method: Method): Method | undefined {
  const slot = slotOf(method);
  const override = type.def?.overrides().find((entry) => entry.name === method.name && fills(entry, slot));
  if (override) return type.closeMethod(override.body());
  if (type === method.owner) return method;
  return type.methodsNamed(method.name).findLast((other) => other.isVirtual && slotOf(other) === slot);
}

function fills(override: Override, slot: MethodDefinition): boolean {
  if (override.declaringType?.().isInterface) return false;
  const declaration = override.declaration();
  return !declaration.owner.isInterface && slotOf(declaration) === slot;
}

/**
 * The augment to II.10.3.4, for covariant returns: once PreserveBaseOverridesAttribute has marked a slot, a MethodImpl
 * for it replaces the method that it held in every other slot too.
 */
function findPreserving(type: Type, inherited: Method): Method | undefined {
  const own = type.def?.overrides() ?? [];
  if (own.length === 0 || !inherited.owner.def?.overrides().length) return undefined;
  const marked: Override[] = [];
  for (let at: Type | undefined = type; at; at = at.parent) {
    marked.push(...at.def!.overrides().filter((entry) => entry.preservesBase?.()));
  }
  const slots = marked.flatMap((entry) => [slotOf(entry.declaration()), slotOf(entry.body())]);
  const override = own.find(
    (entry) =>
      slots.some((slot) => fills(entry, slot)) &&
      findOverride(type.parent!, type.closeMethod(entry.declaration())) === inherited,
  );
  return override && type.closeMethod(override.body());
}
