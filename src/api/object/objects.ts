// mono/metadata/object.h: objects and boxed values.
import { ManagedError } from "../../../interp/errors.ts";
import { Offset } from "../../../interp/memory/layout.ts";
import { findImplementation } from "../../../interp/types/overrides.ts";
import type { Type } from "../../../interp/types/type.ts";
import { callback, type Holder, integer, type Out } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import { mismatch, typeError } from "../core/errors.ts";
import {
  classOf,
  domainOf,
  methodOf,
  MonoClass,
  type MonoDomain,
  type MonoImage,
  MonoMethod,
  MonoVTable,
  reach,
  sessionOf,
  vtableOf,
} from "../core/handles.ts";
import { moduleOf, typeFromToken } from "../core/images.ts";
import { checkStorable, newInstance } from "../core/instances.ts";
import { callCore, catching, initializeClass, invoke } from "../core/invocation.ts";
import {
  addressOf,
  boxed,
  boxedValue,
  checkObject,
  MonoObject,
  type MonoString,
  objectType,
  rooted,
  rootsOf,
} from "../core/mono-object.ts";
import { MonoPointer, storageAddress, type ValueStorage } from "../core/places.ts";
import { currentSession } from "../core/session.ts";
import { fromHost, type MonoArgument, type MonoValue, toHost, toObject } from "../core/values.ts";

/** Runs no constructor: see mono_runtime_object_init. */
export const mono_object_new = checked("mono_object_new", (domain: MonoDomain, klass: MonoClass): MonoObject =>
  newInstance(sessionOf(domain), classOf(klass, "klass", domain.session), "klass"),
);

function newFromVTable(vtable: MonoVTable): MonoObject {
  const type = vtableOf(vtable);
  return newInstance(vtable.session, type, "vtable");
}

export const mono_object_new_specific = checked("mono_object_new_specific", newFromVTable);
export const mono_object_new_alloc_specific = checked("mono_object_new_alloc_specific", newFromVTable);
export const mono_object_new_fast = checked("mono_object_new_fast", newFromVTable);

export const mono_object_new_from_token = checked(
  "mono_object_new_from_token",
  (domain: MonoDomain, image: MonoImage, token: number): MonoObject => {
    moduleOf(image, "image", sessionOf(domain));
    return newInstance(domain.session, typeFromToken(image, token, "token"), "token");
  },
);

/** Runs the constructor that takes no arguments. */
export const mono_runtime_object_init = checked("mono_runtime_object_init", (this_obj: MonoObject): void => {
  const type = objectType(this_obj, "this_obj");
  const constructor = type.findMethod(".ctor", 0);
  if (constructor) this_obj.session.run(invoke(this_obj.session, constructor, this_obj, null));
  else if (!type.isValueType) throw typeError(`this_obj is a ${type}, which has no constructor without parameters`);
});

export const mono_runtime_class_init = checked("mono_runtime_class_init", (vtable: MonoVTable): void => {
  const type = vtableOf(vtable);
  initializeClass(vtable.session, type);
});

export const mono_object_get_class = checked("mono_object_get_class", (obj: MonoObject): MonoClass =>
  reach(MonoClass, objectType(obj), obj),
);
export const mono_object_get_vtable = checked("mono_object_get_vtable", (obj: MonoObject): MonoVTable =>
  reach(MonoVTable, objectType(obj), obj),
);
export const mono_object_get_domain = checked("mono_object_get_domain", (obj: MonoObject): MonoDomain =>
  domainOf(checkObject(obj, "obj")),
);
export const mono_vtable_class = checked("mono_vtable_class", (vtable: MonoVTable): MonoClass =>
  reach(MonoClass, vtableOf(vtable), vtable),
);

export const mono_vtable_domain = checked("mono_vtable_domain", (vtable: MonoVTable): MonoDomain => {
  vtableOf(vtable);
  return domainOf(vtable.session);
});

export const mono_object_get_size = checked("mono_object_get_size", (obj: MonoObject): number =>
  checkObject(obj, "obj").rt.objects.sizeOf(addressOf(obj)),
);

/** What C has in the pointer itself. It changes when a collection moves the object. */
export const mono_object_get_address = checked(
  "mono_object_get_address",
  (obj: MonoObject): number => obj?.formerAddress || addressOf(obj),
);

/** The identity hash code, which never changes. */
export const mono_object_hash = checked("mono_object_hash", (obj: MonoObject | null): number =>
  obj === null ? 0 : checkObject(obj, "obj").rt.heap.hashCode(addressOf(obj)),
);

/** Whether the handle can still be used. A live handle keeps its object alive. */
export const mono_object_is_alive = checked("mono_object_is_alive", (obj: MonoObject): boolean => {
  if (!(obj instanceof MonoObject)) throw mismatch("obj", "a MonoObject", obj);
  return obj.session.state === "running" && obj.lent >= 0;
});

export const mono_object_clone = checked("mono_object_clone", (obj: MonoObject): MonoObject => {
  const session = checkObject(obj, "obj");
  return rooted(session, session.unrestricted.objects.clone(addressOf(obj)))!;
});

function asInstance(obj: MonoObject | null, klass: MonoClass): MonoObject | null {
  const type = classOf(klass);
  const { vtables } = klass.session.rt;
  return obj !== null && vtables.isInstance(vtables.of(objectType(obj, "obj", klass.session)), type) ? obj : null;
}

/** The object if it is of that class, or null. */
export const mono_object_isinst = checked("mono_object_isinst", asInstance);
export const mono_object_isinst_mbyref = checked("mono_object_isinst_mbyref", asInstance);

/** The object if it is null or of that class. Otherwise it throws an InvalidCastException. */
export const mono_object_castclass_mbyref = checked(
  "mono_object_castclass_mbyref",
  (obj: MonoObject | null, klass: MonoClass): MonoObject | null => {
    if (asInstance(obj, klass) === obj) return obj;
    const message = `Unable to cast object of type '${objectType(obj!)}' to type '${classOf(klass)}'.`;
    throw new ManagedError("System.InvalidCastException", message);
  },
);

export const mono_object_get_virtual_method = checked(
  "mono_object_get_virtual_method",
  (obj: MonoObject, method: MonoMethod): MonoMethod => {
    const type = objectType(obj);
    const declared = methodOf(method, "method", obj.session);
    if (!obj.session.rt.objects.isInstance(addressOf(obj), declared.owner))
      throw typeError(`obj is a ${type}, but ${declared.name} is a member of ${declared.owner}`);
    return declared.isVirtual ? reach(MonoMethod, findImplementation(type, declared), obj) : method;
  },
);

export const mono_object_to_string = checked(
  "mono_object_to_string",
  (obj: MonoObject, exc?: Out<MonoObject>): MonoString | null => {
    const type = objectType(obj);
    const { session } = obj;
    const method = findImplementation(type, type.system.object.method("ToString"));
    return session.run(catching(session, invoke(session, method, obj, null), exc));
  },
);

function valueTypeOf(klass: MonoClass, domain?: MonoDomain): Type {
  const type = classOf(klass, "klass", domain && sessionOf(domain));
  if (!type.isValueType) throw typeError(`klass must be a value type, not ${type}`);
  return checkStorable(type, "klass");
}

/** A struct is copied. For a Nullable the result is null or its value's box. */
export const mono_value_box = checked(
  "mono_value_box",
  (domain: MonoDomain, klass: MonoClass, val: MonoArgument | MonoPointer): MonoObject | null => {
    const session = sessionOf(domain);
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
    return toObject(klass.session, type, fromHost(klass.session, type, buf, "buf"));
  },
);

/** The number, bigint or boolean in a box. A struct is its box, so that comes back as it is. */
export const mono_object_unbox = checked("mono_object_unbox", (obj: MonoObject | null): MonoValue => {
  if (obj instanceof MonoObject && obj.deferredType !== 0 && obj.session.state === "running") return obj.deferredValue;
  const type = objectType(obj!);
  if (type.storage === "ref") throw typeError(`obj must be a boxed value, not a ${type}`);
  return type.storage === "struct" ? obj : boxedValue(obj!, type);
});

function copyValues(
  dest: ValueStorage | Partial<Holder<MonoValue>>,
  src: ValueStorage | MonoArgument,
  count: number,
  klass: MonoClass,
): void {
  const type = valueTypeOf(klass);
  const { session } = klass;
  const { objects, memory } = session.unrestricted;
  const isStored = src instanceof MonoObject || src instanceof MonoPointer || count !== 1;
  const from = isStored
    ? storageAddress(session, src, type, count, "src")
    : objects.boxValue(type, fromHost(session, type, src, "src")) + Offset.Data;
  if (count === 1 && dest?.constructor === Object) {
    (dest as Holder<MonoValue>).value = toHost(session, type, objects.read(from, type));
    return;
  }
  const to = storageAddress(session, dest, type, count, "dest");
  memory.copy(to, from, count * type.size);
  if (count > 0) memory.dirty(to, count * type.size);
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

/** Copies every field. */
export const mono_gc_wbarrier_object_copy = checked(
  "mono_gc_wbarrier_object_copy",
  (obj: MonoObject, src: MonoObject): void => {
    const type = objectType(obj);
    const { objects, memory, types } = obj.session.unrestricted;
    if (objectType(src, "src", obj.session) !== type)
      throw typeError(`src must be a ${type}, not a ${objectType(src)}`);
    if (type.rank > 0 || type === types.string)
      throw typeError(`obj is a ${type}, which has elements rather than fields`);
    const [to, size] = [addressOf(obj) + Offset.Data, objects.sizeOf(addressOf(obj)) - Offset.Data];
    memory.copy(to, addressOf(src) + Offset.Data, size);
    memory.dirty(to, size);
  },
);

const monitor = (obj: MonoObject, name: string, params: readonly string[], ...rest: number[]): unknown =>
  callCore(checkObject(obj, "obj"), "System.Threading.Monitor", name, ["Object", ...params], addressOf(obj), ...rest);

export const mono_monitor_enter = checked("mono_monitor_enter", (obj: MonoObject): boolean => {
  monitor(obj, "Enter", []);
  return true;
});

export const mono_monitor_try_enter = checked(
  "mono_monitor_try_enter",
  (obj: MonoObject, ms: number): boolean => monitor(obj, "TryEnter", ["Int32"], integer(ms, "ms") | 0) as boolean,
);

export const mono_monitor_exit = checked("mono_monitor_exit", (obj: MonoObject): void => void monitor(obj, "Exit", []));

/**
 * Runs `work`, and then releases the objects that it was the first to get from the current runtime, but for the one that
 * it returns. A long synchronous loop needs this, since JavaScript cannot tell meanwhile which handles it has dropped.
 */
export const withHandleScope = checked("withHandleScope", <Result>(work: () => Result): Result =>
  rootsOf(currentSession()).inScope(callback(work, "work")),
);
