// mono/metadata/reflection.h: the objects of System.Reflection. Its attribute lists are in custom-attrs.ts.
import { ManagedError } from "../../../interp/errors.ts";
import { dispatch, tryCall } from "../../../interp/execute/steps.ts";
import type { Mirrors } from "../../../interp/library/common/mirrors.ts";
import { findNamedType } from "../../../interp/library/common/reflection/values/type-names.ts";
import type { Type } from "../../../interp/types/type.ts";
import { parseTypeName } from "../../../metadata/index.ts";
import { position, text } from "../core/arguments.ts";
import { rawField } from "../core/calls/field-access.ts";
import { checked } from "../core/checked.ts";
import {
  MonoAssembly,
  type MonoClass,
  type MonoClassField,
  type MonoDomain,
  type MonoEvent,
  type MonoImage,
  type MonoMethod,
  type MonoProperty,
  MonoType,
} from "../core/handle-kinds.ts";
import { fileModule, metadataOf, moduleOf } from "../core/images.ts";
import { typeError } from "../core/misuse.ts";
import type { MonoArray, MonoObject } from "../core/mono-object.ts";
import { checkObject, instanceAddress, objectType, rooted } from "../core/objects.ts";
import { sessionOf } from "../core/opaque.ts";
import { currentSession, type Session } from "../core/session.ts";
import {
  assemblyOf,
  checkDomain,
  classOf,
  eventOf,
  fieldOf,
  methodOf,
  propertyOf,
  typeOf,
  wrap,
} from "../core/wrapping.ts";

function mirror(domain: MonoDomain, make: (mirrors: Mirrors, session: Session) => number): MonoObject {
  const session = checkDomain(domain);
  return rooted(session, make(session.unrestricted.library.mirrors, session))!;
}

/** The class that a member is seen from: its own, or one derived from that. */
function reflectedClass(klass: MonoClass | null | undefined, owner: Type, argument: string, session: Session): Type {
  const type = klass ? classOf(klass, argument, session) : owner;
  if (!type.extends(owner)) throw typeError(`${argument} is ${type}, which does not derive from ${owner}`);
  return type;
}

export const mono_assembly_get_object = checked(
  "mono_assembly_get_object",
  (domain: MonoDomain, assembly: MonoAssembly): MonoObject =>
    mirror(domain, (mirrors, session) => mirrors.assembly(assemblyOf(assembly, "assembly", session))),
);

export const mono_module_get_object = checked(
  "mono_module_get_object",
  (domain: MonoDomain, image: MonoImage): MonoObject =>
    mirror(domain, (mirrors, session) => mirrors.module(moduleOf(image, "image", session))),
);

/** The Module for a row of the File table, counted from 0. */
export const mono_module_file_get_object = checked(
  "mono_module_file_get_object",
  (domain: MonoDomain, image: MonoImage, table_index: number): MonoObject =>
    mirror(domain, (mirrors, session) => {
      const main = moduleOf(image, "image", session);
      const metadata = metadataOf(image);
      const row = position(table_index, "table_index", metadata.tables.File.count) + 1;
      const module = fileModule(main, row, "table_index");
      return module
        ? mirrors.module(module)
        : mirrors.resourceModule(main.assembly, metadata.string(metadata.tables.File.get(row, "name")));
    }),
);

export const mono_type_get_object = checked("mono_type_get_object", (domain: MonoDomain, type: MonoType): MonoObject =>
  mirror(domain, (mirrors, session) => mirrors.type(typeOf(type, "type", session))),
);

function methodObject(domain: MonoDomain, method: MonoMethod, refclass?: MonoClass | null): MonoObject {
  return mirror(domain, (mirrors, session) => {
    const target = methodOf(method, "method", session);
    return mirrors.method(target, reflectedClass(refclass, target.owner, "refclass", session));
  });
}

export const mono_method_get_object = checked("mono_method_get_object", methodObject);

export const mono_field_get_object = checked(
  "mono_field_get_object",
  (domain: MonoDomain, klass: MonoClass | null, field: MonoClassField): MonoObject =>
    mirror(domain, (mirrors, session) => {
      const target = fieldOf(field, "field", session);
      return mirrors.field(target, reflectedClass(klass, target.owner, "klass", session));
    }),
);

export const mono_property_get_object = checked(
  "mono_property_get_object",
  (domain: MonoDomain, klass: MonoClass | null, property: MonoProperty): MonoObject =>
    mirror(domain, (mirrors, session) => {
      const target = propertyOf(property, "property", session);
      return mirrors.property(target, reflectedClass(klass, target.owner, "klass", session));
    }),
);

export const mono_event_get_object = checked(
  "mono_event_get_object",
  (domain: MonoDomain, klass: MonoClass | null, event: MonoEvent): MonoObject =>
    mirror(domain, (mirrors, session) => {
      const target = eventOf(event, "event", session);
      return mirrors.event(target, reflectedClass(klass, target.owner, "klass", session));
    }),
);

/** A virtual call of a method of the class library. */
function ask(obj: MonoObject, className: string, name: string, ...args: unknown[]): number {
  const session = checkObject(obj, "obj");
  const { rt } = session;
  const type = rt.types.core(`System.Reflection.${className}`);
  return session.run(
    tryCall(...dispatch(rt, type.method(name, args.length), instanceAddress(obj, type, "obj", session)), ...args),
  );
}

/** A ParameterInfo[]. */
export const mono_param_get_objects = checked(
  "mono_param_get_objects",
  (domain: MonoDomain, method: MonoMethod): MonoArray =>
    rooted(checkDomain(domain), ask(methodObject(domain, method), "MethodBase", "GetParameters"))!,
);

/** Null for a method without IL. */
export const mono_method_body_get_object = checked(
  "mono_method_body_get_object",
  (domain: MonoDomain, method: MonoMethod): MonoObject | null =>
    rooted(checkDomain(domain), ask(methodObject(domain, method), "MethodBase", "GetMethodBody")),
);

export const mono_get_dbnull_object = checked("mono_get_dbnull_object", (domain: MonoDomain): MonoObject => {
  const session = checkDomain(domain);
  return rooted(session, rawField(session, session.rt.types.core("System.DBNull").field("Value"), null) as number)!;
});

export const mono_reflection_get_token = checked("mono_reflection_get_token", (obj: MonoObject): number => {
  const type = objectType(obj);
  const base = ["Module", "ParameterInfo"].find((name) => type.extends(type.system.core(`System.Reflection.${name}`)));
  return ask(obj, base ?? "MemberInfo", "get_MetadataToken");
});

export const mono_reflection_type_get_type = checked(
  "mono_reflection_type_get_type",
  (reftype: MonoObject): MonoType => {
    const session = checkObject(reftype, "reftype");
    const { objects, types } = session.rt;
    return wrap(
      MonoType,
      session,
      objects.typeFromObject(instanceAddress(reftype, types.known.runtimeType, "reftype", session)),
    );
  },
);

export const mono_reflection_assembly_get_assembly = checked(
  "mono_reflection_assembly_get_assembly",
  (refassembly: MonoObject): MonoAssembly => {
    const session = checkObject(refassembly, "refassembly");
    const { rt } = session;
    const address = instanceAddress(refassembly, rt.types.core("System.Reflection.Assembly"), "refassembly", session);
    return wrap(MonoAssembly, session, rt.library.mirrors.assemblyFrom(address));
  },
);

/** Takes what Type.GetType takes. A name without an assembly is looked for in `image`, and then in the core library. */
export const mono_reflection_type_from_name = checked(
  "mono_reflection_type_from_name",
  (name: string, image: MonoImage | null = null): MonoType | null => {
    const scopes = image === null ? [] : [moduleOf(image).assembly];
    const session = image ? sessionOf(image) : currentSession();
    const { rt } = session;
    try {
      return wrap(
        MonoType,
        session,
        findNamedType(rt, parseTypeName(text(name, "name")), { scopes: [...scopes, rt.types.corlib] }),
      );
    } catch (error) {
      if (error instanceof SyntaxError || error instanceof ManagedError) return null;
      throw error;
    }
  },
);

export const mono_reflection_get_custom_attrs = checked(
  "mono_reflection_get_custom_attrs",
  (obj: MonoObject): MonoArray =>
    rooted(checkObject(obj, "obj"), ask(obj, "ICustomAttributeProvider", "GetCustomAttributes", false))!,
);

export const mono_reflection_get_custom_attrs_by_type = checked(
  "mono_reflection_get_custom_attrs_by_type",
  (obj: MonoObject, attr_klass: MonoClass): MonoArray => {
    const session = checkObject(obj, "obj");
    const wanted = session.unrestricted.objects.typeObject(classOf(attr_klass, "attr_klass", session));
    return rooted(session, ask(obj, "ICustomAttributeProvider", "GetCustomAttributes", wanted, false))!;
  },
);
