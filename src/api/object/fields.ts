// mono/metadata/object.h: the values of fields and properties.
import type { Field } from "../../../interp/types/field.ts";
import { findImplementation } from "../../../interp/types/overrides.ts";
import type { Out } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import { typeError } from "../core/errors.ts";
import { fieldAddress, rawField } from "../core/fields.ts";
import {
  fieldOf,
  type MonoClassField,
  type MonoDomain,
  type MonoProperty,
  type MonoVTable,
  propertyOf,
  sessionOf,
  vtableOf,
} from "../core/handles.ts";
import { invokeNow, type MonoParams } from "../core/invocation.ts";
import { addressOf, MonoObject, objectType } from "../core/mono-object.ts";
import { type MonoArgument, type MonoValue, toHost, toObject, writeValue } from "../core/values.ts";

function instanceField(field: MonoClassField): Field {
  const target = fieldOf(field);
  if (target.isStatic) throw typeError(`field ${target} is static; use the mono_field_static functions`);
  return target;
}

function staticField(vt: MonoVTable, field: MonoClassField): Field {
  const type = vtableOf(vt, "vt");
  const target = fieldOf(field, "field", vt.session);
  if (!target.isStatic) throw typeError(`field ${target} is not static`);
  if (!type.extends(target.owner))
    throw typeError(`vt is that of ${type}, but ${target.name} is a member of ${target.owner}`);
  return target;
}

/** A struct comes back as a boxed copy. */
export const mono_field_get_value = checked(
  "mono_field_get_value",
  (obj: MonoObject, field: MonoClassField): MonoValue => {
    const target = instanceField(field);
    return toHost(field.session, target.type, rawField(field.session, target, obj));
  },
);

export const mono_field_set_value = checked(
  "mono_field_set_value",
  (obj: MonoObject, field: MonoClassField, value: MonoArgument): void => {
    const target = instanceField(field);
    if (target.owner === target.owner.system.string)
      throw typeError("field belongs to System.String, which cannot change");
    writeValue(field.session, fieldAddress(field.session, target, obj), target.type, value, "value");
  },
);

/** Runs the static constructor first, like the setter. */
export const mono_field_static_get_value = checked(
  "mono_field_static_get_value",
  (vt: MonoVTable, field: MonoClassField): MonoValue => {
    const target = staticField(vt, field);
    return toHost(vt.session, target.type, rawField(vt.session, target, null));
  },
);

export const mono_field_static_set_value = checked(
  "mono_field_static_set_value",
  (vt: MonoVTable, field: MonoClassField, value: MonoArgument): void => {
    const target = staticField(vt, field);
    writeValue(vt.session, fieldAddress(vt.session, target, null), target.type, value, "value");
  },
);

/** The value of any field, boxed. `obj` is null for a static one. */
export const mono_field_get_value_object = checked(
  "mono_field_get_value_object",
  (domain: MonoDomain, field: MonoClassField, obj: MonoObject | null = null): MonoObject | null => {
    const session = sessionOf(domain);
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
  const { session } = prop;
  if (!def[role]) throw typeError(`prop ${owner}.${def.name} has no ${role}`);
  let method = owner.methodFor(def[role]);
  if (method.isAbstract && obj instanceof MonoObject) {
    if (!session.rt.objects.isInstance(addressOf(obj, "obj", session), owner))
      throw typeError(`obj is a ${objectType(obj)}, but ${def.name} is a member of ${owner}`);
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
