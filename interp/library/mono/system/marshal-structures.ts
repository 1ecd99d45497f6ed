// Marshal's calls on structures and delegates.
import { argumentError, argumentNull } from "../../../errors.ts";
import { construct } from "../../../execute/steps.ts";
import { Marshaller } from "../../common/marshal/marshaller.ts";
import { Structures } from "../../common/marshal/structures.ts";
import { internalCalls } from "../../common/native-tables.ts";

export const marshalStructures = internalCalls("System.Runtime.InteropServices.Marshal", (rt) => {
  const { objects } = rt;
  const structures = new Structures(rt, new Marshaller(rt));
  return {
    SizeOf: (type: number) => structures.formOf(structures.typeAt(type, "t")).size,
    OffsetOf(object: number, name: string | null) {
      const type = structures.typeAt(object, "t");
      if (name === null) throw argumentNull("fieldName");
      const offset = structures.offsetOf(type, name);
      if (offset !== undefined) return offset;
      throw argumentError(`Field passed in is not a marshaled member of the type ${type.name}`, "fieldName");
    },
    StructureToPtr(object: number, address: number, deletesOld: boolean) {
      if (object === 0 || address === 0) throw argumentNull(object === 0 ? "structure" : "ptr");
      structures.write(object, address, deletesOld);
    },
    "PtrToStructure(IntPtr,Object)"(address: number, object: number) {
      if (object === 0 || address === 0) throw argumentNull(address === 0 ? "ptr" : "structure");
      structures.read(address, object, false);
    },
    *"PtrToStructure(IntPtr,Type)"(address: number, typeObject: number) {
      if (address === 0) return 0;
      const type = structures.typeAt(typeObject, "structureType");
      // A type that cannot be read is refused before its constructor runs.
      structures.formAt(type, address);
      const constructor = type.isValueType ? undefined : type.findMethod(".ctor", 0);
      const object = constructor ? yield* construct(rt, constructor) : objects.newObject(type);
      structures.read(address, object, true);
      return object;
    },
    DestroyStructure(address: number, type: number) {
      if (address === 0) throw argumentNull("ptr");
      structures.formAt(structures.typeAt(type, "structuretype"), address).destroy?.(address);
    },
    GetFunctionPointerForDelegateInternal: (delegate: number) => rt.library.functionPointers.pointerTo(delegate),
    GetDelegateForFunctionPointerInternal: (pointer: number, type: number) =>
      rt.library.functionPointers.delegateFor(pointer, structures.typeAt(type, "t")),
    IsComObject: () => false,
    // A P/Invoke is bound at its first call, and binding early would change nothing.
    Prelink: () => undefined,
    PrelinkAll: () => undefined,
  };
});
