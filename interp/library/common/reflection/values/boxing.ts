// Between values and the objects in which reflection passes them.
import { nullReference } from "../../../../errors.ts";
import { Offset } from "../../../../memory/layout.ts";
import type { RawValue } from "../../../../objects/objects.ts";
import type { Type } from "../../../../types/type.ts";
import type { LibraryParts } from "../../class-library.ts";

const pointerClass = "System.Reflection.Pointer";

/** Like `Objects.box`, but a pointer becomes a System.Reflection.Pointer. */
export function boxForReflection(rt: LibraryParts, type: Type, address: number): number {
  return type.kind === "ptr" ? boxPointer(rt, type, rt.memory.word(address)) : rt.objects.box(type, address);
}

function boxPointer({ objects }: LibraryParts, type: Type, address: number): number {
  return objects.assign(objects.newObject(pointerClass), { _ptr: address, _ptrType: objects.typeObject(type) });
}

/** What `Objects.write` takes for a boxed value of `type`. Null gives the default. */
export function unboxed(rt: LibraryParts, type: Type, object: number): RawValue {
  const { objects } = rt;
  if (type.storage === "ref") return object;
  if (type.storage === "struct") {
    const isExact = object !== 0 && (!type.nullableOf || objects.typeOf(object) === type);
    return isExact ? object + Offset.Data : copyOf(rt, type, object);
  }
  if (object === 0) return 0;
  const given = objects.typeOf(object);
  if (!given.isValueType) return objects.get(object, rt.types.core(pointerClass).field("_ptr"));
  const value = objects.read(object + Offset.Data, given);
  return type.storage === "i64" ? value : Number(value);
}

/** The address of a new variable that holds a boxed value. */
export function copyOf(rt: LibraryParts, type: Type, object: number): number {
  const { objects } = rt;
  const address = objects.newObject(type.isValueType ? type : rt.types.intPtr) + Offset.Data;
  if (type.storage === "struct") objects.unboxTo(address, type, object);
  else objects.write(address, type, unboxed(rt, type, object));
  return address;
}

export function boxResult(rt: LibraryParts, type: Type, result: RawValue): number {
  const { objects } = rt;
  if (type.storage === "void") return 0;
  if (type.storage === "ref") return result as number;
  if (type.storage === "struct") return objects.box(type, result as number);
  if (type.kind === "ptr") return boxPointer(rt, type, result as number);
  if (type.kind !== "byref") return objects.boxValue(type.isValueType ? type : rt.types.intPtr, result);
  if (result === 0) throw nullReference();
  return boxForReflection(rt, type.element!, result as number);
}
