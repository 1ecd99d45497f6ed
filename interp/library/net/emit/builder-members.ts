// The replacements that net/replaced.ts lists for builders, and for the properties that they define.
import { MethodAttributes } from "../../../../metadata/index.ts";
import { argumentNull } from "../../../errors.ts";
import { call, construct } from "../../../execute/steps.ts";
import type { MethodDefinition } from "../../../types/definitions.ts";
import type { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { Builder } from "../../common/emit/builder.ts";
import { builtType } from "../../common/emit/built-type.ts";
import { methodOf } from "../../common/emit/members.ts";
import type { Property } from "../../common/mirrors.ts";
import type { NativeTable } from "../../common/native-tables.ts";

export const assemblyBuilderNames = ({ objects }: LibraryParts): NativeTable => ({
  *get_FullName(self: number) {
    const name = yield* call<number>(objects.typeOf(self).method("GetName", 1), self, false);
    return yield* call(objects.typeOf(name).method("get_FullName"), name);
  },
});

export const arrayMethods = (rt: LibraryParts): NativeTable => ({
  GetArrayMethodCore(_self: number, array: number, name: string, convention: number, result: number, params: number) {
    const constructor = rt.types.core("System.Reflection.MonoArrayMethod").method(".ctor");
    return construct(rt, constructor, array, name, convention, result, params || rt.library.mirrors.types([]));
  },
});

export const memberModules = (rt: LibraryParts): NativeTable => ({
  get_Module: (self: number) => new Builder(rt, self).child("typeb")!.word("pmodule"),
});

export const otherAccessors = (rt: LibraryParts): NativeTable => ({
  *AddOtherMethodCore(self: number, method: number) {
    if (method === 0) throw argumentNull("mdBuilder");
    const property = new Builder(rt, self);
    const owner = property.child("typeb")!;
    const [added, row] = [builtType(owner).otherAccessors, property.word("table_idx")];
    const { def } = methodOf(new Builder(rt, method));
    yield* call(owner.type.method("check_not_created"), owner.address);
    added.set(row, [...(added.get(row) ?? []), def]);
  },
});

export function declaredProperties({ objects, types, library: { mirrors } }: LibraryParts): NativeTable {
  const known = new Map<Property, Type>();
  return {
    get_PropertyType(self: number) {
      const property = mirrors.propertyFrom(self);
      if (!known.has(property)) known.set(property, property.def.type(property.owner));
      return mirrors.type(known.get(property));
    },
    GetAccessors(self: number, withNonPublic: boolean) {
      const { owner, def } = mirrors.propertyFrom(self);
      const reflected = types.typeWithId(objects.get(self, "klass"));
      const isListed = ({ flags }: MethodDefinition): boolean => {
        const access = flags & MethodAttributes.MemberAccessMask;
        if (!withNonPublic) return access === MethodAttributes.Public;
        return reflected === owner || access !== MethodAttributes.Private;
      };
      const accessors = [def.getter ?? [], def.setter ?? [], def.others].flat().filter(isListed);
      const infos = accessors.map((accessor) => mirrors.method(owner.methodFor(accessor), reflected));
      return objects.vectorFrom("System.Reflection.MethodInfo", infos);
    },
  };
}
