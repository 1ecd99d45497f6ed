// mono/metadata/object.h: objects and their monitors.
import { ManagedError } from "../../../interp/errors.ts";
import { findImplementation } from "../../../interp/types/overrides.ts";
import { integer } from "../core/arguments.ts";
import { callCore, catching, initializeClass, invoke } from "../core/calls/invocation.ts";
import { checked } from "../core/checked.ts";
import { MonoClass, type MonoDomain, type MonoImage, MonoMethod, MonoVTable } from "../core/handle-kinds.ts";
import { moduleOf, typeFromToken } from "../core/images.ts";
import { mismatch, notMember, typeError } from "../core/misuse.ts";
import { MonoObject, type MonoString } from "../core/mono-object.ts";
import { addressOf, checkObject, isLive, objectType, rooted } from "../core/objects.ts";
import { inside, sessionOf } from "../core/opaque.ts";
import type { Out } from "../core/types.ts";
import { newInstance } from "../core/values/instances.ts";
import { checkDomain, classOf, domainOf, methodOf, reach, vtableOf } from "../core/wrapping.ts";

/** Runs no constructor: see mono_runtime_object_init. */
export const mono_object_new = checked("mono_object_new", (domain: MonoDomain, klass: MonoClass): MonoObject =>
  newInstance(checkDomain(domain), classOf(klass, "klass", sessionOf(domain)), "klass"),
);

function newFromVTable(vtable: MonoVTable): MonoObject {
  const type = vtableOf(vtable);
  return newInstance(sessionOf(vtable), type, "vtable");
}

export const mono_object_new_specific = checked("mono_object_new_specific", newFromVTable);
export const mono_object_new_alloc_specific = checked("mono_object_new_alloc_specific", newFromVTable);
export const mono_object_new_fast = checked("mono_object_new_fast", newFromVTable);

export const mono_object_new_from_token = checked(
  "mono_object_new_from_token",
  (domain: MonoDomain, image: MonoImage, token: number): MonoObject => {
    moduleOf(image, "image", checkDomain(domain));
    return newInstance(sessionOf(domain), typeFromToken(image, token, "token"), "token");
  },
);

/** Runs the constructor that takes no arguments. */
export const mono_runtime_object_init = checked("mono_runtime_object_init", (this_obj: MonoObject): void => {
  const type = objectType(this_obj, "this_obj");
  const constructor = type.findMethod(".ctor", 0);
  if (constructor) sessionOf(this_obj).run(invoke(sessionOf(this_obj), constructor, this_obj, null));
  else if (!type.isValueType) throw typeError(`this_obj is a ${type}, which has no constructor without parameters`);
});

export const mono_runtime_class_init = checked("mono_runtime_class_init", (vtable: MonoVTable): void => {
  const type = vtableOf(vtable);
  initializeClass(sessionOf(vtable), type);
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
  return domainOf(sessionOf(vtable));
});

export const mono_object_get_size = checked("mono_object_get_size", (obj: MonoObject): number =>
  checkObject(obj, "obj").rt.objects.sizeOf(addressOf(obj)),
);

/** What C has in the pointer itself. It changes when a collection moves the object. */
export const mono_object_get_address = checked("mono_object_get_address", (obj: MonoObject): number => {
  const address = addressOf(obj);
  return obj[inside].formerAddress || address;
});

/** The identity hash code, which never changes. */
export const mono_object_hash = checked("mono_object_hash", (obj: MonoObject | null): number =>
  obj === null ? 0 : checkObject(obj, "obj").rt.heap.hashCode(addressOf(obj)),
);

/** Whether the handle can still be used. A live handle keeps its object alive. */
export const mono_object_is_alive = checked("mono_object_is_alive", (obj: MonoObject): boolean => {
  if (!(obj instanceof MonoObject)) throw mismatch("obj", "a MonoObject", obj);
  return isLive(obj);
});

export const mono_object_clone = checked("mono_object_clone", (obj: MonoObject): MonoObject => {
  const session = checkObject(obj, "obj");
  return rooted(session, session.unrestricted.objects.clone(addressOf(obj)))!;
});

function asInstance(obj: MonoObject | null, klass: MonoClass): MonoObject | null {
  const type = classOf(klass);
  const { vtables } = sessionOf(klass).rt;
  return obj !== null && vtables.isInstance(vtables.of(objectType(obj, "obj", sessionOf(klass))), type) ? obj : null;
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
    const declared = methodOf(method, "method", sessionOf(obj));
    if (!sessionOf(obj).rt.objects.isInstance(addressOf(obj), declared.owner)) throw notMember("obj", type, declared);
    return declared.isVirtual ? reach(MonoMethod, findImplementation(type, declared), obj) : method;
  },
);

export const mono_object_to_string = checked(
  "mono_object_to_string",
  (obj: MonoObject, exc?: Out<MonoObject>): MonoString | null => {
    const type = objectType(obj);
    const session = sessionOf(obj);
    const method = findImplementation(type, type.system.object.method("ToString"));
    return session.run(catching(session, invoke(session, method, obj, null), exc));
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
