// mono/metadata/class.h: fields, methods, properties and events.
import type { Event, Property } from "../../../interp/library/common/mirrors.ts";
import { Offset } from "../../../interp/memory/layout.ts";
import type { MethodDefinition } from "../../../interp/types/definitions.ts";
import { Field } from "../../../interp/types/field.ts";
import { Method } from "../../../interp/types/method.ts";
import type { Type } from "../../../interp/types/type.ts";
import { integer, out, text } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import {
  MonoClass,
  MonoClassField,
  MonoEvent,
  type MonoImage,
  MonoMethod,
  MonoProperty,
  MonoType,
} from "../core/handle-kinds.ts";
import { checkToken, contextFrom, moduleOf, typeTables } from "../core/images.ts";
import { inherited } from "../core/lookup.ts";
import { typeError } from "../core/misuse.ts";
import { sessionOf } from "../core/opaque.ts";
import type { MonoGenericContext, Out } from "../core/types.ts";
import { classOf, eventOf, fieldOf, methodOf, propertyOf, reach, reachAll } from "../core/wrapping.ts";

function propertiesIn(klass: MonoClass, type = classOf(klass)): readonly Property[] {
  return sessionOf(klass).rt.library.mirrors.propertiesOf(type);
}

function eventsIn(klass: MonoClass, type = classOf(klass)): readonly Event[] {
  return sessionOf(klass).rt.library.mirrors.eventsOf(type);
}

// These four list what the class itself declares.
export const mono_class_get_fields = checked("mono_class_get_fields", (klass: MonoClass): MonoClassField[] =>
  reachAll(MonoClassField, classOf(klass).fields, klass),
);
export const mono_class_get_methods = checked("mono_class_get_methods", (klass: MonoClass): MonoMethod[] =>
  reachAll(MonoMethod, classOf(klass).methods, klass),
);
export const mono_class_get_properties = checked("mono_class_get_properties", (klass: MonoClass): MonoProperty[] =>
  reachAll(MonoProperty, propertiesIn(klass), klass),
);
export const mono_class_get_events = checked("mono_class_get_events", (klass: MonoClass): MonoEvent[] =>
  reachAll(MonoEvent, eventsIn(klass), klass),
);

export const mono_class_num_fields = checked(
  "mono_class_num_fields",
  (klass: MonoClass): number => classOf(klass).fields.length,
);
export const mono_class_num_methods = checked(
  "mono_class_num_methods",
  (klass: MonoClass): number => classOf(klass).methods.length,
);
export const mono_class_num_properties = checked(
  "mono_class_num_properties",
  (klass: MonoClass): number => propertiesIn(klass).length,
);
export const mono_class_num_events = checked(
  "mono_class_num_events",
  (klass: MonoClass): number => eventsIn(klass).length,
);

/** Looks in base classes too, like the two below. */
export const mono_class_get_field_from_name = checked(
  "mono_class_get_field_from_name",
  (klass: MonoClass, name: string): MonoClassField | null =>
    reach(MonoClassField, classOf(klass).findField(text(name, "name")), klass),
);

export const mono_class_get_field = checked(
  "mono_class_get_field",
  (klass: MonoClass, field_token: number): MonoClassField | null => {
    checkToken(undefined, field_token, "field_token", ["Field"]);
    return reach(
      MonoClassField,
      inherited(classOf(klass), ({ fields }) => fields.find(({ def }) => def.token === field_token)),
      klass,
    );
  },
);

export const mono_class_get_property_from_name = checked(
  "mono_class_get_property_from_name",
  (klass: MonoClass, name: string): MonoProperty | null => {
    text(name, "name");
    return reach(
      MonoProperty,
      inherited(classOf(klass), (type) => propertiesIn(klass, type).find(({ def }) => def.name === name)),
      klass,
    );
  },
);

function findMethod(klass: MonoClass, name: string, count: number, flags: number): MonoMethod | null {
  const named = classOf(klass).methodsNamed(text(name, "name"));
  integer(count, "param_count", -1);
  const fits = ({ def, signature }: Method): boolean =>
    (def.flags & flags) === flags && (count === -1 || signature.params.length === count);
  return reach(MonoMethod, named.find(fits), klass);
}

/** As in Mono, it does not look in base classes. A count of -1 matches any. */
export const mono_class_get_method_from_name = checked(
  "mono_class_get_method_from_name",
  (klass: MonoClass, name: string, param_count: number): MonoMethod | null => findMethod(klass, name, param_count, 0),
);

export const mono_class_get_method_from_name_flags = checked(
  "mono_class_get_method_from_name_flags",
  (klass: MonoClass, name: string, param_count: number, flags: number): MonoMethod | null =>
    findMethod(klass, name, param_count, integer(flags, "flags", 0, 0xffff)),
);

export const mono_class_inflate_generic_method = checked(
  "mono_class_inflate_generic_method",
  (method: MonoMethod, context: MonoGenericContext): MonoMethod => {
    const { owner, def, methodArgs } = methodOf(method);
    const given = contextFrom(sessionOf(method), context);
    const moved = owner.system.substitute(owner, given).methodFor(def);
    return reach(MonoMethod, moved.instantiate(owner.system.substituteAll(methodArgs, given)), method);
  },
);

export const mono_field_from_token = checked(
  "mono_field_from_token",
  (image: MonoImage, token: number, retklass?: Out<MonoClass>, context?: MonoGenericContext | null): MonoClassField => {
    const module = moduleOf(image);
    const field = module.resolveMember(
      checkToken(module.image, token, "token", ["Field", "MemberRef"]),
      contextFrom(sessionOf(image), context),
    );
    if (!(field instanceof Field)) throw typeError(`token names ${field}, which is not a field`);
    out(retklass, "retclass").value = reach(MonoClass, field.owner, image);
    return reach(MonoClassField, field, image);
  },
);

/** `retclass` gets RuntimeTypeHandle, RuntimeMethodHandle or RuntimeFieldHandle. */
export const mono_ldtoken = checked(
  "mono_ldtoken",
  (
    image: MonoImage,
    token: number,
    retclass?: Out<MonoClass>,
    context?: MonoGenericContext | null,
  ): MonoType | MonoMethod | MonoClassField => {
    const module = moduleOf(image);
    checkToken(module.image, token, "token", [...typeTables, "Field", "MethodDef", "MemberRef", "MethodSpec"]);
    const member = module.resolveMember(token, contextFrom(sessionOf(image), context));
    const kind = member instanceof Method ? "Method" : member instanceof Field ? "Field" : "Type";
    out(retclass, "retclass").value = reach(
      MonoClass,
      sessionOf(image).rt.types.core(`System.Runtime${kind}Handle`),
      image,
    );
    if (member instanceof Method) return reach(MonoMethod, member, image);
    return member instanceof Field ? reach(MonoClassField, member, image) : reach(MonoType, member, image);
  },
);

export const mono_field_get_name = checked(
  "mono_field_get_name",
  (field: MonoClassField): string => fieldOf(field).name,
);
export const mono_field_get_type = checked("mono_field_get_type", (field: MonoClassField): MonoType =>
  reach(MonoType, fieldOf(field).type, field),
);
export const mono_field_get_parent = checked("mono_field_get_parent", (field: MonoClassField): MonoClass =>
  reach(MonoClass, fieldOf(field).owner, field),
);
export const mono_field_get_flags = checked(
  "mono_field_get_flags",
  (field: MonoClassField): number => fieldOf(field).def.flags,
);
export const mono_class_get_field_token = checked(
  "mono_class_get_field_token",
  (field: MonoClassField): number => fieldOf(field).def.token,
);

/** From the start of the object, or of the box. 0 for a static field. */
export const mono_field_get_offset = checked("mono_field_get_offset", (field: MonoClassField): number => {
  const target = fieldOf(field);
  return target.isStatic ? 0 : target.offset + (target.owner.isValueType ? Offset.Data : 0);
});

/** A copy of the bytes of its constant or its initial data. */
export const mono_field_get_data = checked("mono_field_get_data", (field: MonoClassField): Uint8Array | null => {
  const { def, owner, type } = fieldOf(field);
  const { image } = owner.module;
  const row = image?.tables.Constant.findFirst("parent", def.token);
  return (row ? image!.blob(image!.tables.Constant.get(row, "value")) : def.initialData(type.size))?.slice() ?? null;
});

function accessor(owner: Type, def: MethodDefinition | undefined, from: MonoProperty | MonoEvent): MonoMethod | null {
  return reach(MonoMethod, def && owner.methodFor(def), from);
}

export const mono_property_get_name = checked(
  "mono_property_get_name",
  (prop: MonoProperty): string => propertyOf(prop).def.name,
);
export const mono_property_get_flags = checked(
  "mono_property_get_flags",
  (prop: MonoProperty): number => propertyOf(prop).def.flags,
);
export const mono_class_get_property_token = checked(
  "mono_class_get_property_token",
  (prop: MonoProperty): number => propertyOf(prop).def.token,
);
export const mono_property_get_parent = checked("mono_property_get_parent", (prop: MonoProperty): MonoClass =>
  reach(MonoClass, propertyOf(prop).owner, prop),
);
export const mono_property_get_get_method = checked(
  "mono_property_get_get_method",
  (prop: MonoProperty): MonoMethod | null => accessor(propertyOf(prop).owner, propertyOf(prop).def.getter, prop),
);
export const mono_property_get_set_method = checked(
  "mono_property_get_set_method",
  (prop: MonoProperty): MonoMethod | null => accessor(propertyOf(prop).owner, propertyOf(prop).def.setter, prop),
);

export const mono_event_get_name = checked(
  "mono_event_get_name",
  (event: MonoEvent): string => eventOf(event).def.name,
);
export const mono_event_get_flags = checked(
  "mono_event_get_flags",
  (event: MonoEvent): number => eventOf(event).def.flags,
);
export const mono_class_get_event_token = checked(
  "mono_class_get_event_token",
  (event: MonoEvent): number => eventOf(event).def.token,
);
export const mono_event_get_parent = checked("mono_event_get_parent", (event: MonoEvent): MonoClass =>
  reach(MonoClass, eventOf(event).owner, event),
);
export const mono_event_get_add_method = checked("mono_event_get_add_method", (event: MonoEvent): MonoMethod | null =>
  accessor(eventOf(event).owner, eventOf(event).def.add, event),
);
export const mono_event_get_remove_method = checked(
  "mono_event_get_remove_method",
  (event: MonoEvent): MonoMethod | null => accessor(eventOf(event).owner, eventOf(event).def.remove, event),
);
export const mono_event_get_raise_method = checked(
  "mono_event_get_raise_method",
  (event: MonoEvent): MonoMethod | null => accessor(eventOf(event).owner, eventOf(event).def.raise, event),
);
