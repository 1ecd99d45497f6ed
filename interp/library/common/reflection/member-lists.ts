// Which members GetMethods and its like find. Each list holds a type's own members first, then its base classes'.
import { MethodAttributes, TypeAttributes } from "../../../../metadata/index.ts";
import { baseOf } from "../../../types/constraints.ts";
import type { MethodDefinition } from "../../../types/definitions.ts";
import type { Field } from "../../../types/field.ts";
import type { Method } from "../../../types/method.ts";
import { findOverridden } from "../../../types/overrides.ts";
import { sameSignature } from "../../../types/type-system.ts";
import type { Type } from "../../../types/type.ts";
import { readUtf8 } from "../c-strings.ts";
import type { LibraryParts } from "../class-library.ts";
import { isConstructor, type Property } from "../mirrors.ts";
import { internalCalls, type NativeGroup } from "../native-tables.ts";
import { pointerArray } from "./values/structs.ts";

/** System.Reflection.BindingFlags */
export const enum Binding {
  IgnoreCase = 1,
  DeclaredOnly = 2,
  Instance = 4,
  Static = 8,
  Public = 16,
  NonPublic = 32,
  FlattenHierarchy = 64,
}

/** RuntimeType.MemberListType */
export const enum Match {
  All,
  CaseSensitive,
  CaseInsensitive,
}

const { MemberAccessMask, Public, Private, Static } = MethodAttributes;

/** Fields and methods have the same bits for access and for being static. */
function isSelected(flags: number, isInherited: boolean, binding: number): boolean {
  const access = flags & MemberAccessMask;
  if (!(binding & (access === Public ? Binding.Public : Binding.NonPublic))) return false;
  if (isInherited && (access === Private || binding & Binding.DeclaredOnly)) return false;
  if (!(flags & Static)) return (binding & Binding.Instance) !== 0;
  return (binding & Binding.Static) !== 0 && (!isInherited || (binding & Binding.FlattenHierarchy) !== 0);
}

function hierarchyOf(type: Type): Type[] {
  const all: Type[] = [];
  for (let at: Type | undefined = type; at; at = baseOf(at)) all.push(at);
  return all;
}

/** Leaves out constructors, and methods that are overridden. */
function methodsOf(type: Type, declaredBy: (type: Type) => readonly Method[]): Method[] {
  const all = hierarchyOf(type).flatMap(declaredBy);
  const overridden = new Set(all.map(findOverridden));
  return all.filter((method) => !overridden.has(method) && !isConstructor(method));
}

/** A property is as visible as its most visible accessor. */
function accessorFlags({ def: { getter, setter } }: Property): number {
  const access = Math.max((getter?.flags ?? 0) & MemberAccessMask, (setter?.flags ?? 0) & MemberAccessMask);
  return access | (((getter ?? setter)?.flags ?? 0) & Static);
}

function hides(property: Property, other: Property): boolean {
  const isAlike = (a: MethodDefinition | undefined, b: MethodDefinition | undefined): boolean =>
    !a || !b || sameSignature(property.owner.methodFor(a).signature, other.owner.methodFor(b).signature);
  const [mine, theirs] = [property.def, other.def];
  if (property.owner === other.owner || mine.name !== theirs.name) return false;
  return isAlike(mine.getter, theirs.getter) && isAlike(mine.setter, theirs.setter);
}

/** For a match that ignores case, the name must be in lower case. */
function named<Member extends { def: { name: string } | undefined }>(
  members: readonly Member[],
  name: string | null,
  match: Match,
): readonly Member[] {
  if (name === null) return members;
  return members.filter(({ def }) => (match === Match.CaseInsensitive ? def!.name.toLowerCase() : def!.name) === name);
}

/** Keeps what `compute` gives for each type, except for an emitted one, which may still gain members. */
function cached<Result>(compute: (type: Type) => Result): (type: Type) => Result {
  const known = new Map<Type, Result>();
  return (type) => {
    let result = known.get(type);
    if (result !== undefined) return result;
    result = compute(type);
    if (type.module.image) known.set(type, result);
    return result;
  };
}

type Search = (type: Type, name: string | null, binding: number, match: Match) => readonly { id: number }[];
type Listing = (self: number, name: number, binding: number, match: Match) => number;

/** The flags that choose members. The others say how to call them. */
const listFlags = 2 * Binding.FlattenHierarchy - 1;

/**
 * The native that gives a search's handles as a GPtrArray. The class library has no cache of its own, so lists are kept
 * here, in memory that its GPtrArrayFree does not know. A search for a name that no member has is not kept: there is no
 * end to those.
 */
function listing(rt: LibraryParts, search: Search): Listing {
  const kept = new Map<string | null, Map<number, number>>();
  const empty = pointerArray(rt, [], "permanent");
  return (self, nameAddress, binding, match) => {
    const type = rt.objects.typeFromObject(self);
    const given = match === Match.All ? null : readUtf8(rt, nameAddress);
    const name = given && match === Match.CaseInsensitive ? given.toLowerCase() : given;
    const key = 4 * (type.id * (listFlags + 1) + (binding & listFlags)) + match;
    const known = kept.get(name)?.get(key);
    if (known) return known;
    const handles = search(type, name, binding, match).map(({ id }) => id);
    if (handles.length === 0 && name !== null) return empty;
    if (!type.module.image) return pointerArray(rt, handles);
    const list = pointerArray(rt, handles, "permanent");
    kept.set(name, (kept.get(name) ?? new Map<number, number>()).set(key, list));
    return list;
  };
}

/** The members that a type declares, in the order in which a class library lists them. */
export interface MemberOrder {
  readonly fields: (type: Type) => readonly Field[];
  readonly methods: (type: Type) => readonly Method[];
}

export const memberLists = (order: MemberOrder): NativeGroup[] => [
  internalCalls("System.RuntimeType", (rt) => {
    const { mirrors } = rt.library;
    const allMethods = cached((type) => methodsOf(type, order.methods));
    const allFields = cached((type) => hierarchyOf(type).flatMap(order.fields));
    const allProperties = cached((type) => hierarchyOf(type).flatMap((at) => mirrors.propertiesOf(at)));
    const constructors = listing(rt, (type, _name, binding) =>
      [...type.methodsNamed(".ctor"), ...type.methodsNamed(".cctor")]
        .filter(({ def }) => isSelected(def.flags, false, binding))
        .sort((a, b) => a.def.index - b.def.index),
    );
    const events = listing(rt, (type, name, _binding, match) => {
      const all = hierarchyOf(type).flatMap((at) => mirrors.eventsOf(at));
      return named(all, name, match).filter((event) => all.find(({ def }) => def.name === event.def.name) === event);
    });

    return {
      GetMethodsByName_native: listing(rt, (type, name, binding, match) => {
        const isExact = name !== null && match === Match.CaseSensitive;
        const methods = isExact ? methodsOf(type, (at) => at.methodsNamed(name)) : named(allMethods(type), name, match);
        return methods.filter(({ def, owner }) => isSelected(def.flags, owner !== type, binding));
      }),
      GetConstructors_native: (self: number, binding: number) => constructors(self, 0, binding, Match.All),
      GetFields_native: listing(rt, (type, name, binding, match) =>
        named(allFields(type), name, match).filter(({ def, owner }) => isSelected(def.flags, owner !== type, binding)),
      ),
      GetPropertiesByName_native: listing(rt, (type, name, binding, match) => {
        const found: Property[] = [];
        for (const property of named(allProperties(type), name, match)) {
          if (!isSelected(accessorFlags(property), property.owner !== type, binding)) continue;
          if (property.owner === type || !found.some((other) => hides(other, property))) found.push(property);
        }
        return found;
      }),
      GetEvents_native: (self: number, name: number, match: Match) => events(self, name, 0, match),
      GetNestedTypes_native: listing(rt, (type, name, binding, match) =>
        named(type.def?.nested() ?? [], name, match).filter(({ flags }) => {
          const isPublic = (flags & TypeAttributes.VisibilityMask) === TypeAttributes.NestedPublic;
          return binding & (isPublic ? Binding.Public : Binding.NonPublic);
        }),
      ),
    };
  }),
  internalCalls("Mono.RuntimeGPtrArrayHandle", ({ raw }) => ({
    GPtrArrayFree: (address: number) => void raw.free(address),
  })),
];
