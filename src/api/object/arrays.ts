// mono/metadata/object.h: arrays. An index counts the elements of all dimensions together, from 0.
import type { Type } from "../../../interp/types/type.ts";
import { integer, list, position } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import type { MonoClass, MonoDomain, MonoVTable } from "../core/handle-kinds.ts";
import { rangeError, typeError } from "../core/misuse.ts";
import type { MonoArray, MonoObject } from "../core/mono-object.ts";
import { MonoPointer } from "../core/mono-pointer.ts";
import { addressOf, rooted } from "../core/objects.ts";
import { sessionOf } from "../core/opaque.ts";
import type { Session } from "../core/session.ts";
import { copyIntoHeap, storageAddress } from "../core/storage.ts";
import type { MonoArgument, MonoValue, ValueStorage } from "../core/types.ts";
import { fromHost, readValue, writeValue } from "../core/values.ts";
import { arrayTypeOf, checkStorable } from "../core/values/instances.ts";
import { checkDomain, classOf, vtableOf } from "../core/wrapping.ts";

const maxLength = 0x7fffffff;

function newVector(session: Session, element: Type, n: number, argument: string): MonoArray {
  return rooted(
    session,
    session.unrestricted.objects.newVector(checkStorable(element, argument), integer(n, "n", 0, maxLength)),
  )!;
}

export const mono_array_new = checked("mono_array_new", (domain: MonoDomain, eclass: MonoClass, n: number): MonoArray =>
  newVector(checkDomain(domain), classOf(eclass, "eclass", sessionOf(domain)), n, "eclass"),
);

export const mono_array_new_specific = checked(
  "mono_array_new_specific",
  (vtable: MonoVTable, n: number): MonoArray => {
    const type = vtableOf(vtable);
    if (type.kind !== "szarray") throw typeError(`vtable must be that of an array of one dimension, not of ${type}`);
    return newVector(sessionOf(vtable), type.element!, n, "vtable");
  },
);

export const mono_array_new_full = checked(
  "mono_array_new_full",
  (
    domain: MonoDomain,
    array_class: MonoClass,
    lengths: readonly number[],
    lower_bounds?: readonly number[] | null,
  ): MonoArray => {
    const session = checkDomain(domain);
    const type = classOf(array_class, "array_class", session);
    if (type.rank === 0) throw typeError(`array_class must be an array class, not ${type}`);
    checkStorable(type.element!, "its element");
    const perDimension = (
      values: readonly number[],
      name: string,
      least: number,
      most: (i: number) => number,
    ): number[] => {
      if (list(values, name).length !== type.rank)
        throw rangeError(`${name} has ${values.length} values, but ${type} has rank ${type.rank}`);
      return Array.from(values, (value, i) => integer(value, `${name}[${i}]`, least, most(i)));
    };
    const sizes = perDimension(lengths, "lengths", 0, () => maxLength);
    const bounds = lower_bounds
      ? perDimension(lower_bounds, "lower_bounds", -maxLength - 1, (i) => maxLength + 1 - Math.max(sizes[i], 1))
      : [];
    // As in Mono, a lower bound other than 0 makes a vector's class a bounded one.
    const actual = type.kind === "szarray" && bounds[0] ? type.system.arrayOf(type.element!, 1) : type;
    return rooted(session, session.unrestricted.objects.newArray(actual, sizes, bounds))!;
  },
);

function lengthOf(array: MonoArray, argument = "array"): number {
  arrayTypeOf(array, argument);
  return sessionOf(array).rt.objects.lengthOf(addressOf(array));
}

function elementAddress(array: MonoArray, index: number, argument = "index"): number {
  position(index, argument, lengthOf(array));
  return sessionOf(array).rt.objects.elementAddress(addressOf(array), index);
}

export const mono_array_length = checked("mono_array_length", (array: MonoArray): number => lengthOf(array));

/** A struct comes back as a boxed copy. */
export const mono_array_get = checked(
  "mono_array_get",
  <Value extends MonoValue = MonoValue>(array: MonoArray, index: number): Value => {
    const address = elementAddress(array, index);
    return readValue(sessionOf(array), address, arrayTypeOf(array).element!) as Value;
  },
);

function setElement(array: MonoArray, index: number, value: MonoArgument): void {
  const address = elementAddress(array, index);
  writeValue(sessionOf(array), address, arrayTypeOf(array).element!, value, "value");
}

export const mono_array_set = checked("mono_array_set", setElement);

export const mono_array_setref = checked(
  "mono_array_setref",
  (array: MonoArray, index: number, value: MonoObject | string | null): void => {
    const type = arrayTypeOf(array);
    if (type.element!.storage !== "ref") throw typeError(`array must hold references, but is a ${type}`);
    setElement(array, index, value);
  },
);

function pointerTo(array: MonoArray, index: number, argument: string): MonoPointer {
  const offset = elementAddress(array, index, argument) - addressOf(array);
  return new MonoPointer(array, offset, arrayTypeOf(array).element!, lengthOf(array) - index);
}

export const mono_array_addr = checked("mono_array_addr", (array: MonoArray, index: number): MonoPointer =>
  pointerTo(array, index, "index"),
);

export const mono_array_addr_with_size = checked(
  "mono_array_addr_with_size",
  (array: MonoArray, size: number, idx: number): MonoPointer => {
    const element = arrayTypeOf(array).element!;
    if (integer(size, "size") !== element.size)
      throw rangeError(`size must be ${element.size}, that of ${element}, not ${size}`);
    return pointerTo(array, idx, "idx");
  },
);

function cloneArray(array: MonoArray, session?: Session): MonoArray {
  arrayTypeOf(array, "array", session);
  return rooted(sessionOf(array), sessionOf(array).unrestricted.objects.clone(addressOf(array)))!;
}

export const mono_array_clone = checked("mono_array_clone", (array: MonoArray): MonoArray => cloneArray(array));

export const mono_array_clone_in_domain = checked(
  "mono_array_clone_in_domain",
  (domain: MonoDomain, array: MonoArray): MonoArray => cloneArray(array, checkDomain(domain)),
);

function copyInto(dest: MonoArray, index: number, src: unknown, count: number): void {
  const element = arrayTypeOf(dest, "dest").element!;
  const session = sessionOf(dest);
  const { objects } = session.unrestricted;
  integer(count, "count", 0, lengthOf(dest) - integer(index, "dest_idx", 0, lengthOf(dest)));
  const to = objects.elementAddress(addressOf(dest), index);
  if (Array.isArray(src)) {
    if (src.length < count) throw rangeError(`src has ${src.length} values, not ${count}`);
    const values = Array.from({ length: count }, (_, i) => fromHost(session, element, src[i], `src[${i}]`));
    return values.forEach((value, i) => objects.write(to + i * element.size, element, value));
  }
  copyIntoHeap(session, to, storageAddress(session, src, element, count, "src"), count * element.size);
}

/** The arrays must be of one class and length. */
export const mono_array_full_copy = checked("mono_array_full_copy", (src: MonoArray, dest: MonoArray): void => {
  const [count, room] = [lengthOf(src, "src"), lengthOf(dest, "dest")];
  if (count !== room) throw rangeError(`src has ${count} elements, but dest has ${room}`);
  copyInto(dest, 0, src, count);
});

export const mono_value_copy_array = checked(
  "mono_value_copy_array",
  (dest: MonoArray, dest_idx: number, src: ValueStorage | readonly MonoArgument[], count: number): void =>
    copyInto(dest, dest_idx, src, count),
);
