import { GenericParamAttributes } from "../../../../metadata/index.ts";
import { argumentError } from "../../../errors.ts";
import { isByRefLike } from "../../../types/annotations.ts";
import { isAssignable } from "../../../types/casting.ts";
import { baseOf } from "../../../types/constraints.ts";
import { elementTypeOf } from "../../../types/element-types.ts";
import type { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../class-library.ts";
import { fromHandle } from "../mirrors.ts";
import { internalCalls } from "../native-tables.ts";
import { fillStruct } from "./values/structs.ts";

/** As Type.IsAssignableFrom has it, which extends to types that no object can have. */
export function canAssign(from: Type, to: Type): boolean {
  if (from.kind === "byref" || to.kind === "byref") {
    if (from.kind !== to.kind) return false;
    const [given, wanted] = [from.element!, to.element!];
    if (given.storage !== "ref" || wanted.storage !== "ref") return given.underlying === wanted.underlying;
    return given.parameter || wanted.parameter ? given === wanted : isAssignable(given, wanted);
  }
  if (from.parameter && from.parameter.flags & GenericParamAttributes.NotNullableValueTypeConstraint) {
    if (to === to.system.valueType) return true;
  }
  return isAssignable(from, to);
}

export function isSubclass(child: Type, base: Type): boolean {
  if (base.kind === "byref" || child === base) return false;
  if (base === base.system.object) return true;
  const parent = baseOf(child);
  return parent !== undefined && parent.extends(base);
}

/** Makes natives of functions that take a type. */
export const onType =
  ({ objects }: LibraryParts) =>
  <Result>(answer: (type: Type) => Result) =>
  (object: number): Result =>
    answer(objects.typeFromObject(object));

export const typeHandles = [
  internalCalls("System.RuntimeTypeHandle", (rt) => {
    const { objects, types, memory } = rt;
    const { mirrors } = rt.library;
    const parameterInfos = new Map<Type, number>();
    const on = onType(rt);

    function describeParameter(type: Type): number {
      const constraints = type.parameter!.constraints().map(({ id }) => id);
      const className = "Mono.RuntimeStructs+GenericParamInfo";
      const { size } = types.core(className);
      const info = rt.raw.permanent(size + 4 * (constraints.length + 1));
      memory.i32.set(constraints, (info + size) >> 2);
      parameterInfos.set(type, info);
      return fillStruct(rt, info, className, { flags: type.parameter!.flags, constraints: info + size });
    }

    return {
      GetGenericTypeDefinition_impl: on((type) => (type.typeArgs.length > 0 ? mirrors.type(type.definition) : 0)),
      GetCorElementType: on(elementTypeOf),
      HasInstantiation: on((type) => type.typeArgs.length > 0),
      IsInstanceOfType: (type: number, object: number) => objects.isInstance(object, objects.typeFromObject(type)),
      HasReferences: on((type) => (type.rank > 0 ? type.element! : type.layout).references.length > 0),
      GetArrayRank: on(({ rank }) => {
        if (rank === 0) throw argumentError("Type must be an array type", "type");
        return rank;
      }),
      GetAssembly: on((type) => mirrors.assembly(type.module.assembly)),
      GetModule: on((type) => mirrors.module(type.module)),
      GetElementType: on((type) => mirrors.type(type.element)),
      IsGenericTypeDefinition: on((type) => type.isGenericDefinition),
      GetGenericParameterInfo: on((type) => parameterInfos.get(type) ?? describeParameter(type)),
      IsByRefLike: on(isByRefLike),
    };
  }),
  internalCalls("System.Type", ({ objects, types }) => ({
    internal_from_handle: (handle: number) => objects.typeObject(fromHandle(types.types, handle)),
  })),
  internalCalls("Mono.RuntimeClassHandle", { GetTypeFromClass: (handle: number) => handle }),
];
