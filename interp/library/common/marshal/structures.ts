// Marshal's calls on structures and delegates.
import { argumentError, argumentNull } from "../../../errors.ts";
import { construct } from "../../../execute/steps.ts";
import { Offset } from "../../../memory/layout.ts";
import type { Type } from "../../../types/type.ts";
import { bytesAt } from "../c-strings.ts";
import { internalCalls } from "../native-tables.ts";
import { hasLayout, Marshaller, type NativeForm } from "./marshaller.ts";

export const marshalStructures = internalCalls("System.Runtime.InteropServices.Marshal", (rt) => {
  const { objects } = rt;
  const marshaller = new Marshaller(rt);
  const typeAt = (object: number, parameter: string): Type => {
    if (object === 0) throw argumentNull(parameter);
    if (objects.typeOf(object).name !== "RuntimeType")
      throw argumentError("Type must be a runtime Type object.", parameter);
    return objects.typeFromObject(object);
  };
  /** A primitive is a struct whose one field is itself. */
  const formOf = (type: Type): NativeForm =>
    type.storage === "ref" || type.storage === "struct" || type.isEnum
      ? marshaller.layoutOf(type)
      : marshaller.formOf(type);
  const formAt = (type: Type, address: number): NativeForm => {
    if (!hasLayout(type))
      throw argumentError("The specified structure must be blittable or have layout information.", "structure");
    const form = formOf(type);
    bytesAt(rt, address, form.size);
    return form;
  };
  const fieldsOf = (object: number): number => object + (objects.typeOf(object).isValueType ? Offset.Data : 0);
  return {
    SizeOf: (type: number) => formOf(typeAt(type, "t")).size,
    OffsetOf(object: number, name: string | null) {
      const type = typeAt(object, "t");
      if (name === null) throw argumentNull("fieldName");
      const found = marshaller.layoutOf(type).fields.findLast(({ field }) => field.name === name);
      if (!found)
        throw argumentError(`Field passed in is not a marshaled member of the type ${type.name}`, "fieldName");
      return found.offset;
    },
    StructureToPtr(object: number, address: number, deletesOld: boolean) {
      if (object === 0 || address === 0) throw argumentNull(object === 0 ? "structure" : "ptr");
      const form = formAt(objects.typeOf(object), address);
      if (deletesOld) form.destroy?.(address);
      form.toNative(address, fieldsOf(object));
    },
    "PtrToStructure(IntPtr,Object)"(address: number, object: number) {
      if (object === 0 || address === 0) throw argumentNull(address === 0 ? "ptr" : "structure");
      const type = objects.typeOf(object);
      if (type.isValueType) throw argumentError("The structure must not be a value class.", "structure");
      formAt(type, address).fromNative(address, object);
    },
    *"PtrToStructure(IntPtr,Type)"(address: number, typeObject: number) {
      if (address === 0) return 0;
      const type = typeAt(typeObject, "structureType");
      const form = formAt(type, address);
      const constructor = type.isValueType ? undefined : type.findMethod(".ctor", 0);
      const object = constructor ? yield* construct(rt, constructor) : objects.newObject(type);
      form.fromNative(address, fieldsOf(object));
      return object;
    },
    DestroyStructure(address: number, type: number) {
      if (address === 0) throw argumentNull("ptr");
      formAt(typeAt(type, "structuretype"), address).destroy?.(address);
    },
    GetFunctionPointerForDelegateInternal: (delegate: number) => rt.library.functionPointers.pointerTo(delegate),
    GetDelegateForFunctionPointerInternal: (pointer: number, type: number) =>
      rt.library.functionPointers.delegateFor(pointer, typeAt(type, "t")),
    IsComObject: () => false,
    // A P/Invoke is bound at its first call, and binding early would change nothing.
    Prelink: () => undefined,
    PrelinkAll: () => undefined,
  };
});
