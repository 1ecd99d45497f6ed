// mono/metadata/object.h: the values of fields and properties.
import type { Field } from "../../../interp/types/field.ts";
import { findImplementation } from "../../../interp/types/overrides.ts";
import { fieldAddress, rawField } from "../core/calls/field-access.ts";
import { invokeNow } from "../core/calls/invocation.ts";
import { checked } from "../core/checked.ts";
import type { MonoClassField, MonoDomain, MonoProperty, MonoVTable } from "../core/handle-kinds.ts";
import { notMember, typeError } from "../core/misuse.ts";
import { MonoObject } from "../core/mono-object.ts";
import { addressOf, objectType } from "../core/objects.ts";
import { sessionOf } from "../core/opaque.ts";
import type { MonoArgument, MonoParams, MonoValue, Out } from "../core/types.ts";
import { toHost, toObject, writeValue } from "../core/values.ts";
import { checkDomain, fieldOf, propertyOf, vtableOf } from "../core/wrapping.ts";

function instanceField(field: MonoClassField): Field {
  const target = fieldOf(field);
  if (target.isStatic) throw typeError(`field ${target} is static; use the mono_field_static functions`);
  return target;
}

function staticField(vt: MonoVTable, field: MonoClassField): Field {
  const type = vtableOf(vt, "vt");
  const target = fieldOf(field, "field", sessionOf(vt));
  if (!target.isStatic) throw typeError(`field ${target} is not static`);
  if (!type.extends(target.owner))
    throw typeError(`vt is that of ${type}, but ${target.name} is a member of ${target.owner}`);
  return target;
}

/** A struct comes back as a boxed copy. */
export const mono_field_get_value = checked(
  "mono_field_get_value",
  <Value extends MonoValue = MonoValue>(obj: MonoObject, field: MonoClassField): Value => {
    const target = instanceField(field);
    return toHost(sessionOf(field), target.type, rawField(sessionOf(field), target, obj)) as Value;
  },
);

export const mono_field_set_value = checked(
  "mono_field_set_value",
  (obj: MonoObject, field: MonoClassField, value: MonoArgument): void => {
    const target = instanceField(field);
    if (target.owner === target.owner.system.string)
      throw typeError("field belongs to System.String, which cannot change");
    writeValue(sessionOf(field), fieldAddress(sessionOf(field), target, obj), target.type, value, "value");
  },
);

/** Runs the static constructor first, like the setter. */
export const mono_field_static_get_value = checked(
  "mono_field_static_get_value",
  <Value extends MonoValue = MonoValue>(vt: MonoVTable, field: MonoClassField): Value => {
    const target = staticField(vt, field);
    return toHost(sessionOf(vt), target.type, rawField(sessionOf(vt), target, null)) as Value;
  },
);

export const mono_field_static_set_value = checked(
  "mono_field_static_set_value",
  (vt: MonoVTable, field: MonoClassField, value: MonoArgument): void => {
    const target = staticField(vt, field);
    writeValue(sessionOf(vt), fieldAddress(sessionOf(vt), target, null), target.type, value, "value");
  },
);

/** The value of any field, boxed. `obj` is null for a static one. */
export const mono_field_get_value_object = checked(
  "mono_field_get_value_object",
  (domain: MonoDomain, field: MonoClassField, obj: MonoObject | null = null): MonoObject | null => {
    const session = checkDomain(domain);
    const target = fieldOf(field, "field", session);
    return toObject(session, target.type, rawField(session, target, obj));
  },
);

/** As in Mono, the call is not virtual, but an abstract accessor leads to the object's implementation. */
function access(
  prop: MonoProperty,
  role: "getter" | "setter",
  obj: MonoArgument,
  params: MonoParams | undefined,
  exc: Out<MonoObject>,
): MonoObject | null {
  const { owner, def } = propertyOf(prop);
  const session = sessionOf(prop);
  if (!def[role]) throw typeError(`prop ${owner}.${def.name} has no ${role}`);
  let method = owner.methodFor(def[role]);
  if (method.isAbstract && obj instanceof MonoObject) {
    if (!session.rt.objects.isInstance(addressOf(obj, "obj", session), owner))
      throw notMember("obj", objectType(obj), { name: def.name, owner });
    method = findImplementation(objectType(obj), method);
  }
  return invokeNow(session, method, obj, params, exc);
}

export const mono_property_get_value = checked(
  "mono_property_get_value",
  (prop: MonoProperty, obj: MonoArgument, params?: MonoParams, exc?: Out<MonoObject>): MonoObject | null =>
    access(prop, "getter", obj, params, exc),
);

/** The new value is the last of `params`. */
export const mono_property_set_value = checked(
  "mono_property_set_value",
  (prop: MonoProperty, obj: MonoArgument, params: MonoParams, exc?: Out<MonoObject>): void =>
    void access(prop, "setter", obj, params, exc),
);
