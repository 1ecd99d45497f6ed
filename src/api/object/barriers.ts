// mono/metadata/object.h: storing references through pointers. Every store of this API includes the write barrier.
import type { Type } from "../../../interp/types/type.ts";
import { integer } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import { mismatch, typeError } from "../core/errors.ts";
import { addressOf, checkObject, type MonoObject } from "../core/mono-object.ts";
import { MonoPointer, storageAddress } from "../core/places.ts";
import { writeValue } from "../core/values.ts";

function referenceType(ptr: MonoPointer, argument: string): Type {
  if (!(ptr instanceof MonoPointer)) throw mismatch(argument, "a MonoPointer", ptr);
  const type = checkObject(ptr.anchor, argument).rt.types.types[ptr.typeId];
  if (type.storage !== "ref") throw typeError(`${argument} must lead to a reference, not to a ${type}`);
  return type;
}

function store(ptr: MonoPointer, value: MonoObject | null, argument: string): void {
  const type = referenceType(ptr, argument);
  writeValue(ptr.anchor.session, addressOf(ptr.anchor) + ptr.offset, type, value, "value");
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
    if (addressOf(arr, "arr", slot_ptr.anchor.session) !== addressOf(slot_ptr.anchor))
      throw typeError("slot_ptr must point into arr");
    store(slot_ptr, value, "slot_ptr");
  },
);

export const mono_gc_wbarrier_arrayref_copy = checked(
  "mono_gc_wbarrier_arrayref_copy",
  (dest_ptr: MonoPointer, src_ptr: MonoPointer, count: number): void => {
    const type = referenceType(dest_ptr, "dest_ptr");
    const { session } = dest_ptr.anchor;
    const to = storageAddress(session, dest_ptr, type, integer(count, "count"), "dest_ptr");
    session.rt.memory.copy(to, storageAddress(session, src_ptr, type, count, "src_ptr"), count * type.size);
    if (count > 0) session.rt.memory.dirty(to, count * type.size);
  },
);
