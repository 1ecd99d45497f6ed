import { internalCalls, type NativeGroup } from "../../run/natives.ts";
import { isAssignable } from "../../types/casting.ts";

export const reflection: NativeGroup[] = [
  internalCalls("System.RuntimeTypeHandle", ({ objects, types }) => ({
    type_is_assignable_from: (to: number, from: number) =>
      isAssignable(objects.typeFromObject(from), objects.typeFromObject(to)),
    HasInstantiation: (type: number) => objects.typeFromObject(type).typeArgs.length > 0,
    GetGenericTypeDefinition_impl: (type: number) => objects.typeObject(objects.typeFromObject(type).definition),
    GetAttributes: (type: number) => objects.typeFromObject(type).flags,
    GetBaseType(type: number) {
      const { parent } = objects.typeFromObject(type);
      return parent && objects.typeObject(parent);
    },
    is_subclass_of: (child: number, base: number) => child !== base && types.types[child].extends(types.types[base]),
  })),
  internalCalls("System.Type", ({ objects, types }) => ({
    internal_from_handle: (handle: number) => objects.typeObject(types.types[handle]),
  })),
];
