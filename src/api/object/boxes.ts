// mono/metadata/object.h: boxing, unboxing and copying values.
import { Offset } from "../../../interp/memory/layout.ts";
import type { Type } from "../../../interp/types/type.ts";
import { integer } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import type { MonoClass, MonoDomain } from "../core/handle-kinds.ts";
import { typeError } from "../core/misuse.ts";
import { MonoObject } from "../core/mono-object.ts";
import { MonoPointer } from "../core/mono-pointer.ts";
import { boxed, boxedValue, objectType } from "../core/objects.ts";
import { inside, sessionOf } from "../core/opaque.ts";
import { copyIntoHeap, storageAddress } from "../core/storage.ts";
import type { Holder, MonoArgument, MonoValue, ValueStorage } from "../core/types.ts";
import { fromHost, toHost, toObject } from "../core/values.ts";
import { checkStorable } from "../core/values/instances.ts";
import { checkDomain, classOf } from "../core/wrapping.ts";

function valueTypeOf(klass: MonoClass, domain?: MonoDomain): Type {
  const type = classOf(klass, "klass", domain && checkDomain(domain));
  if (!type.isValueType) throw typeError(`klass must be a value type, not ${type}`);
  return checkStorable(type, "klass");
}

/** A struct is copied. For a Nullable the result is null or its value's box. */
export const mono_value_box = checked(
  "mono_value_box",
  (domain: MonoDomain, klass: MonoClass, val: MonoArgument | MonoPointer): MonoObject | null => {
    const session = checkDomain(domain);
    const type = valueTypeOf(klass, domain);
    const raw = fromHost(session, type, val instanceof MonoPointer ? val.value : val, "val");
    return type.storage === "struct" ? toObject(session, type, raw) : boxed(session, type, raw);
  },
);

export const mono_nullable_box = checked(
  "mono_nullable_box",
  (buf: MonoArgument, klass: MonoClass): MonoObject | null => {
    const type = valueTypeOf(klass);
    if (!type.nullableOf) throw typeError(`klass must be a Nullable, not ${type}`);
    return toObject(sessionOf(klass), type, fromHost(sessionOf(klass), type, buf, "buf"));
  },
);

/** The number, bigint or boolean in a box. A struct is its box, so that comes back as it is. */
export const mono_object_unbox = checked(
  "mono_object_unbox",
  <Value extends MonoValue = MonoValue>(obj: MonoObject | null): Value => {
    const state = obj instanceof MonoObject ? obj[inside] : undefined;
    if (state?.deferredType && state.session.state === "running") return state.deferredValue as Value;
    const type = objectType(obj!);
    if (type.storage === "ref") throw typeError(`obj must be a boxed value, not a ${type}`);
    return (type.storage === "struct" ? obj : boxedValue(obj!, type)) as Value;
  },
);

function copyValues(
  dest: ValueStorage | Partial<Holder<MonoValue>>,
  src: ValueStorage | MonoArgument,
  count: number,
  klass: MonoClass,
): void {
  const type = valueTypeOf(klass);
  const session = sessionOf(klass);
  const { objects } = session.unrestricted;
  const isStored = src instanceof MonoObject || src instanceof MonoPointer || count !== 1;
  const from = isStored
    ? storageAddress(session, src, type, count, "src")
    : objects.boxValue(type, fromHost(session, type, src, "src")) + Offset.Data;
  if (count === 1 && dest?.constructor === Object) {
    (dest as Holder<MonoValue>).value = toHost(session, type, objects.read(from, type));
    return;
  }
  copyIntoHeap(session, storageAddress(session, dest, type, count, "dest"), from, count * type.size);
}

/** `dest` is a box, a pointer or a holder. */
export const mono_value_copy = checked(
  "mono_value_copy",
  (dest: ValueStorage | Partial<Holder<MonoValue>>, src: ValueStorage | MonoArgument, klass: MonoClass): void =>
    copyValues(dest, src, 1, klass),
);

export const mono_gc_wbarrier_value_copy = checked(
  "mono_gc_wbarrier_value_copy",
  (dest: ValueStorage, src: ValueStorage | MonoArgument, count: number, klass: MonoClass): void =>
    copyValues(dest, src, integer(count, "count"), klass),
);
