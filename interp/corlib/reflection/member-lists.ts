// Which members GetMethods and its like find. Each list holds a type's own members first, then its base classes'.
import { MethodAttributes, TypeAttributes } from "../../../metadata/index.ts";
import { internalCalls } from "../../run/natives.ts";
import { baseOf } from "../../types/constraints.ts";
import type { MethodDefinition } from "../../types/definitions.ts";
import type { Method } from "../../types/method.ts";
import { findOverridden } from "../../types/overrides.ts";
import { sameSignature } from "../../types/type-system.ts";
import type { Type } from "../../types/type.ts";
import { readUtf8 } from "../c-strings.ts";
import { isConstructor, Mirrors, type Property } from "./mirrors.ts";
import { pointerArray } from "./structs.ts";

/** System.Reflection.BindingFlags */
const enum Binding {
  IgnoreCase = 1,
  DeclaredOnly = 2,
  Instance = 4,
  Static = 8,
  Public = 16,
  NonPublic = 32,
  FlattenHierarchy = 64,
}

/** RuntimeType.MemberListType */
const enum Match {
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
function methodsOf(type: Type, name: string | undefined): Method[] {
  const all = hierarchyOf(type).flatMap((at) => (name === undefined ? at.methods : at.methodsNamed(name)));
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

/** Keeps what `compute` gives for each type. */
function cached<Result>(compute: (type: Type) => Result): (type: Type) => Result {
  const known = new Map<Type, Result>();
  return (type) => {
    let result = known.get(type);
    if (result === undefined) known.set(type, (result = compute(type)));
    return result;
  };
}

export const memberLists = [
  internalCalls("System.RuntimeType", (rt) => {
    const mirrors = rt.service(Mirrors);
    const of = (object: number): Type => rt.objects.typeFromObject(object);
    const handles = (members: readonly { id: number }[]): number =>
      pointerArray(
        rt,
        members.map(({ id }) => id),
      );
    const allMethods = cached((type) => methodsOf(type, undefined));
    const methodsByName = cached(() => new Map<string, Method[]>());
    const allFields = cached((type) => hierarchyOf(type).flatMap((at) => at.fields));
    const allProperties = cached((type) => hierarchyOf(type).flatMap((at) => mirrors.propertiesOf(at)));

    function named<Member extends { def: { name: string } | undefined }>(
      members: readonly Member[],
      address: number,
      match: Match,
    ): readonly Member[] {
      const name = readUtf8(rt, address);
      if (name === null || match === Match.All) return members;
      if (match !== Match.CaseInsensitive) return members.filter(({ def }) => def!.name === name);
      const lower = name.toLowerCase();
      return members.filter(({ def }) => def!.name.toLowerCase() === lower);
    }

    function methodsNamed(type: Type, name: string): readonly Method[] {
      const methods = methodsByName(type).get(name) ?? methodsOf(type, name);
      if (methods.length > 0) methodsByName(type).set(name, methods);
      return methods;
    }

    return {
      GetMethodsByName_native(self: number, name: number, binding: number, match: Match) {
        const type = of(self);
        const isExact = name !== 0 && match === Match.CaseSensitive;
        const methods = isExact ? methodsNamed(type, readUtf8(rt, name)!) : named(allMethods(type), name, match);
        return handles(methods.filter(({ def, owner }) => isSelected(def.flags, owner !== type, binding)));
      },
      GetConstructors_native(self: number, binding: number) {
        const constructors = [...of(self).methodsNamed(".ctor"), ...of(self).methodsNamed(".cctor")];
        constructors.sort((a, b) => a.def.index - b.def.index);
        return handles(constructors.filter(({ def }) => isSelected(def.flags, false, binding)));
      },
      GetFields_native(self: number, name: number, binding: number, match: Match) {
        const type = of(self);
        const fields = named(allFields(type), name, match);
        return handles(fields.filter(({ def, owner }) => isSelected(def.flags, owner !== type, binding)));
      },
      GetPropertiesByName_native(self: number, name: number, binding: number, match: Match) {
        const type = of(self);
        const found: Property[] = [];
        for (const property of named(allProperties(type), name, match)) {
          if (!isSelected(accessorFlags(property), property.owner !== type, binding)) continue;
          if (property.owner === type || !found.some((other) => hides(other, property))) found.push(property);
        }
        return handles(found);
      },
      GetEvents_native(self: number, name: number, match: Match) {
        const events = named(
          hierarchyOf(of(self)).flatMap((at) => mirrors.eventsOf(at)),
          name,
          match,
        );
        return handles(events.filter((event) => events.find(({ def }) => def.name === event.def.name) === event));
      },
      GetNestedTypes_native(self: number, name: number, binding: number, match: Match) {
        const isPublic = ({ flags }: Type): boolean =>
          (flags & TypeAttributes.VisibilityMask) === TypeAttributes.NestedPublic;
        const nested = named(of(self).def?.nested() ?? [], name, match);
        return handles(nested.filter((type) => binding & (isPublic(type) ? Binding.Public : Binding.NonPublic)));
      },
    };
  }),
  internalCalls("Mono.RuntimeGPtrArrayHandle", ({ raw }) => ({
    GPtrArrayFree: (address: number) => void raw.free(address),
  })),
];
