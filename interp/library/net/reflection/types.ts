import type { Type } from "../../../types/type.ts";
import { internalCalls } from "../../common/native-tables.ts";
import { declaringTypeOf, namespaceOf } from "../../common/reflection/runtime-type.ts";
import { isSubclass } from "../../common/reflection/type-handle.ts";

export const netTypes = [
  internalCalls("System.RuntimeType", ({ objects, types, library: { mirrors } }) => {
    const of = (object: number): Type => objects.typeFromObject(object);
    return {
      GetParentType: (type: number) => mirrors.type(of(type).depth > 0 ? of(type).parent : undefined),
      GetName: (type: number) => of(type).name,
      GetNamespace: (type: number) => namespaceOf(of(type)) || null,
      GetDeclaringType: (type: number) => mirrors.type(declaringTypeOf(of(type))),
      make_pointer_type: (type: number) => mirrors.type(types.pointerTo(of(type))),
    };
  }),
  internalCalls("System.RuntimeTypeHandle", ({ objects }) => ({
    GetMonoClass: (type: number) => objects.typeFromObject(type).id,
    is_subclass_of: (child: number, base: number) =>
      isSubclass(objects.typeFromObject(child), objects.typeFromObject(base)),
  })),
  internalCalls("System.Enum", ({ objects }) => ({
    InternalGetCorElementType: (type: number) => objects.typeFromObject(type).underlying.primitive,
  })),
];
