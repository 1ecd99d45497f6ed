// mono/metadata/object.h: storing references through pointers. Every store of this API includes the write barrier.
import { Offset } from "../../../interp/memory/layout.ts";
import type { Type } from "../../../interp/types/type.ts";
import { integer } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import { typeError } from "../core/misuse.ts";
import type { MonoObject } from "../core/mono-object.ts";
import type { MonoPointer } from "../core/mono-pointer.ts";
import { addressOf, objectType } from "../core/objects.ts";
import { inside, sessionOf } from "../core/opaque.ts";
import { copyIntoHeap, pointedAt, storageAddress } from "../core/storage.ts";
import { writeValue } from "../core/values.ts";

function referenceType(ptr: MonoPointer, argument: string): Type {
  const { type } = pointedAt(ptr, argument);
  if (type.storage !== "ref") throw typeError(`${argument} must lead to a reference, not to a ${type}`);
  return type;
}

function store(ptr: MonoPointer, value: MonoObject | null, argument: string): void {
  const type = referenceType(ptr, argument);
  writeValue(sessionOf(ptr), pointedAt(ptr, argument).address, type, value, "value");
}

export const mono_gc_wbarrier_generic_store = checked(
  "mono_gc_wbarrier_generic_store",
  (ptr: MonoPointer, value: MonoObject | null): void => store(ptr, value, "ptr"),
);

/** No other thread runs meanwhile, so every store is atomic. */
export const mono_gc_wbarrier_generic_store_atomic = checked(
  "mono_gc_wbarrier_generic_store_atomic",
  (ptr: MonoPointer, value: MonoObject | null): void => store(ptr, value, "ptr"),
);

export const mono_gc_wbarrier_set_arrayref = checked(
  "mono_gc_wbarrier_set_arrayref",
  (arr: MonoObject, slot_ptr: MonoPointer, value: MonoObject | null): void => {
    referenceType(slot_ptr, "slot_ptr");
    if (addressOf(arr, "arr", sessionOf(slot_ptr)) !== addressOf(slot_ptr[inside].anchor))
      throw typeError("slot_ptr must point into arr");
    store(slot_ptr, value, "slot_ptr");
  },
);

export const mono_gc_wbarrier_arrayref_copy = checked(
  "mono_gc_wbarrier_arrayref_copy",
  (dest_ptr: MonoPointer, src_ptr: MonoPointer, count: number): void => {
    const type = referenceType(dest_ptr, "dest_ptr");
    const session = sessionOf(dest_ptr);
    const to = storageAddress(session, dest_ptr, type, integer(count, "count"), "dest_ptr");
    copyIntoHeap(session, to, storageAddress(session, src_ptr, type, count, "src_ptr"), count * type.size);
  },
);

/** Copies every field. */
export const mono_gc_wbarrier_object_copy = checked(
  "mono_gc_wbarrier_object_copy",
  (obj: MonoObject, src: MonoObject): void => {
    const type = objectType(obj);
    const { objects, types } = sessionOf(obj).unrestricted;
    if (objectType(src, "src", sessionOf(obj)) !== type)
      throw typeError(`src must be a ${type}, not a ${objectType(src)}`);
    if (type.rank > 0 || type === types.string)
      throw typeError(`obj is a ${type}, which has elements rather than fields`);
    const [to, size] = [addressOf(obj) + Offset.Data, objects.sizeOf(addressOf(obj)) - Offset.Data];
    copyIntoHeap(sessionOf(obj), to, addressOf(src) + Offset.Data, size);
  },
);
