import { ManagedError } from "../../../errors.ts";
import { call } from "../../../execute/steps.ts";
import { isByRefLike } from "../../../types/annotations.ts";
import { areElementsCompatible } from "../../../types/casting.ts";
import { elementTypeOf } from "../../../types/element-types.ts";
import { setElement } from "../../common/core/array.ts";
import { widensTo } from "../../common/core/widening.ts";
import { internalCalls } from "../../common/native-tables.ts";
import { arrayType } from "../../common/reflection/values/type-names.ts";

export const netArrays = internalCalls("System.Array", (rt) => {
  const { objects, memory, types } = rt;
  const wordsAt = (address: number, count: number): number[] => [
    ...memory.i32.subarray(address >> 2, (address >> 2) + count),
  ];

  return {
    InternalCreate(result: number, elementType: number, rank: number, lengthsAt: number, boundsAt: number) {
      const element = types.typeWithId(elementType);
      const lengths = wordsAt(lengthsAt, rank);
      const lowerBounds = boundsAt ? wordsAt(boundsAt, rank) : [];
      if (element.kind === "byref" || element === types.void || element.isOpen || isByRefLike(element))
        throw new ManagedError("System.NotSupportedException", `Arrays of ${element} are not supported.`);
      if (lowerBounds.some((lower, i) => lower + lengths[i] > 0x80000000))
        throw new ManagedError(
          "System.ArgumentOutOfRangeException",
          null,
          "Higher indices will exceed Int32.MaxValue because of large lower bound and/or length.",
        );
      const type = arrayType(element, rank === 1 && !lowerBounds[0] ? 0 : rank);
      memory.storeReference(result, objects.newArray(type, lengths, lowerBounds));
    },
    GetCorElementTypeOfElementTypeInternal: (array: number) => elementTypeOf(objects.elementTypeOf(array).underlying),
    IsValueOfElementTypeInternal: (array: number, value: number) =>
      objects.typeOf(value) === objects.elementTypeOf(array),
    CanChangePrimitive(source: number, target: number, mustBeAlike: boolean) {
      const [from, to] = [source, target].map((type) => objects.typeFromObject(type));
      return areElementsCompatible(from, to) || (!mustBeAlike && widensTo(from, to));
    },
    SetValueImpl(array: number, value: number, at: number) {
      const element = objects.elementTypeOf(array);
      if (element.isEnum && value !== 0 && objects.typeOf(value) !== element)
        throw new ManagedError("System.InvalidCastException", "Object cannot be stored in an array of this type.");
      setElement(rt, array, value, at, false);
    },
    SetValueRelaxedImpl(array: number, value: number, at: number) {
      const element = objects.elementTypeOf(array);
      const given = value === 0 ? element : objects.typeOf(value);
      const address = objects.elementAddress(array, at);
      if (given.isValueType && element.isValueType && areElementsCompatible(given, element))
        objects.unboxTo(address, element, value);
      else setElement(rt, array, value, at, true);
    },
    // Their only callers are intrinsics, so only reflection on private methods leads to these two.
    GetGenericValue_icall: (array: number, at: number, result: number) =>
      objects.write(
        result,
        objects.elementTypeOf(array),
        objects.read(objects.elementAddress(array, at), objects.elementTypeOf(array)),
      ),
    SetGenericValue_icall: (array: number, at: number, source: number) =>
      objects.write(
        objects.elementAddress(array, at),
        objects.elementTypeOf(array),
        objects.read(source, objects.elementTypeOf(array)),
      ),
    *InitializeInternal(array: number) {
      const element = objects.elementTypeOf(array);
      const constructor = element.isValueType ? element.findMethod(".ctor", 0) : undefined;
      for (let i = 0; constructor && i < objects.lengthOf(array); i++)
        yield* call(constructor, objects.elementAddress(array, i));
    },
  };
});
