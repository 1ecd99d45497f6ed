// mono/metadata/class.h: finding classes, and what they are.
import { ManagedError } from "../../../interp/errors.ts";
import { arrayType } from "../../../interp/library/common/reflection/values/type-names.ts";
import { Offset } from "../../../interp/memory/layout.ts";
import { isAssignable } from "../../../interp/types/casting.ts";
import type { Type } from "../../../interp/types/type.ts";
import { limits, TypeAttributes } from "../../../metadata/index.ts";
import { flag, integer, optionalText, out, text } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import { MonoClass, type MonoDomain, MonoImage, MonoType, MonoVTable } from "../core/handle-kinds.ts";
import { checkToken, contextFrom, moduleOf, typeFromToken } from "../core/images.ts";
import { findClass, withoutByref } from "../core/lookup.ts";
import { typeError } from "../core/misuse.ts";
import { classPath, NameFormat, typeName } from "../core/names.ts";
import { sessionOf } from "../core/opaque.ts";
import type { MonoGenericContext, Out } from "../core/types.ts";
import { checkDomain, classOf, reach, reachAll, typeOf } from "../core/wrapping.ts";

export const mono_class_from_name = checked(
  "mono_class_from_name",
  (image: MonoImage, name_space: string | null, name: string): MonoClass | null =>
    reach(
      MonoClass,
      findClass(moduleOf(image), optionalText(name_space, "name_space") ?? "", text(name, "name")),
      image,
    ),
);

export const mono_class_from_name_case = checked(
  "mono_class_from_name_case",
  (image: MonoImage, name_space: string | null, name: string): MonoClass | null => {
    const wanted = [optionalText(name_space, "name_space"), text(name, "name")]
      .filter((part) => part)
      .join(".")
      .toLowerCase();
    return reach(
      MonoClass,
      moduleOf(image)
        .types()
        .find((type) => classPath(type).toLowerCase() === wanted),
      image,
    );
  },
);

export const mono_class_get = checked("mono_class_get", (image: MonoImage, type_token: number): MonoClass =>
  reach(MonoClass, typeFromToken(image, type_token, "type_token"), image),
);

export const mono_class_get_full = checked(
  "mono_class_get_full",
  (image: MonoImage, type_token: number, context: MonoGenericContext | null): MonoClass =>
    reach(MonoClass, typeFromToken(image, type_token, "type_token", context), image),
);

export const mono_class_from_typeref = checked(
  "mono_class_from_typeref",
  (image: MonoImage, type_token: number): MonoClass =>
    reach(
      MonoClass,
      typeFromToken(image, checkToken(undefined, type_token, "type_token", ["TypeRef"]), "type_token"),
      image,
    ),
);

export const mono_class_name_from_token = checked(
  "mono_class_name_from_token",
  (image: MonoImage, type_token: number): string =>
    typeName(typeFromToken(image, type_token, "type_token"), NameFormat.Il),
);

/** Whether the class can be loaded. */
export const mono_class_init = checked("mono_class_init", (klass: MonoClass): boolean => {
  const type = classOf(klass);
  try {
    void type.interfaces;
    if (!type.isOpen) void type.layout;
    return true;
  } catch (error) {
    if (error instanceof ManagedError) return false;
    throw error;
  }
});

export const mono_class_vtable = checked("mono_class_vtable", (domain: MonoDomain, klass: MonoClass): MonoVTable => {
  const type = classOf(klass, "klass", checkDomain(domain));
  if (type.isOpen) throw typeError(`klass is ${type}, which has generic parameters`);
  sessionOf(domain).rt.vtables.of(type);
  return reach(MonoVTable, type, klass);
});

export const mono_class_inflate_generic_type = checked(
  "mono_class_inflate_generic_type",
  (type: MonoType, context: MonoGenericContext): MonoType => {
    const open = typeOf(type);
    return reach(MonoType, open.system.substitute(open, contextFrom(sessionOf(type), context)), type);
  },
);

function arrayClass(element: MonoClass, rank: number, bounded: boolean): MonoClass {
  const type = classOf(element, "element_class");
  const isVector = integer(rank, "rank", 1, limits.arrayRank) === 1 && !bounded;
  return reach(MonoClass, arrayType(type, isVector ? 0 : rank), element);
}

export const mono_array_class_get = checked(
  "mono_array_class_get",
  (element_class: MonoClass, rank: number): MonoClass => arrayClass(element_class, rank, false),
);

export const mono_bounded_array_class_get = checked(
  "mono_bounded_array_class_get",
  (element_class: MonoClass, rank: number, bounded: boolean): MonoClass =>
    arrayClass(element_class, rank, flag(bounded, "bounded")),
);

export const mono_ptr_class_get = checked("mono_ptr_class_get", (type: MonoType): MonoClass =>
  reach(MonoClass, typeOf(type).system.pointerTo(typeOf(type)), type),
);

export const mono_class_from_mono_type = checked("mono_class_from_mono_type", (type: MonoType): MonoClass =>
  reach(MonoClass, withoutByref(typeOf(type)), type),
);

export const mono_class_get_type = checked("mono_class_get_type", (klass: MonoClass): MonoType =>
  reach(MonoType, classOf(klass), klass),
);

export const mono_class_get_byref_type = checked("mono_class_get_byref_type", (klass: MonoClass): MonoType =>
  reach(MonoType, classOf(klass).system.byrefTo(classOf(klass)), klass),
);

export const mono_type_get_name = checked("mono_type_get_name", (type: MonoType): string =>
  typeName(typeOf(type), NameFormat.Il),
);

/** `format` is a MONO_TYPE_NAME_FORMAT constant. */
export const mono_type_get_name_full = checked("mono_type_get_name_full", (type: MonoType, format: number): string =>
  typeName(typeOf(type), integer(format, "format", NameFormat.Il, NameFormat.AssemblyQualified)),
);

export const mono_type_get_underlying_type = checked("mono_type_get_underlying_type", (type: MonoType): MonoType =>
  reach(MonoType, typeOf(type).underlying, type),
);

export const mono_class_get_name = checked("mono_class_get_name", (klass: MonoClass): string => classOf(klass).name);

export const mono_class_get_namespace = checked(
  "mono_class_get_namespace",
  (klass: MonoClass): string => classOf(klass).namespace,
);

export const mono_class_get_image = checked("mono_class_get_image", (klass: MonoClass): MonoImage =>
  reach(MonoImage, classOf(klass).module, klass),
);

/** Of an array or pointer its element, of an enum its integer, of a Nullable its value, and otherwise itself. */
export const mono_class_get_element_class = checked("mono_class_get_element_class", (klass: MonoClass): MonoClass => {
  const type = classOf(klass);
  return reach(MonoClass, type.element ?? type.nullableOf ?? type.underlying, klass);
});

export const mono_class_get_parent = checked("mono_class_get_parent", (klass: MonoClass): MonoClass | null =>
  reach(MonoClass, classOf(klass).parent, klass),
);

export const mono_class_get_nesting_type = checked(
  "mono_class_get_nesting_type",
  (klass: MonoClass): MonoClass | null => reach(MonoClass, classOf(klass).def?.enclosing(), klass),
);

export const mono_class_get_nested_types = checked("mono_class_get_nested_types", (klass: MonoClass): MonoClass[] =>
  reachAll(MonoClass, classOf(klass).def?.nested() ?? [], klass),
);

/** Those that the class itself lists. */
export const mono_class_get_interfaces = checked("mono_class_get_interfaces", (klass: MonoClass): MonoClass[] =>
  reachAll(MonoClass, classOf(klass).declaredInterfaces, klass),
);

export const mono_class_get_rank = checked("mono_class_get_rank", (klass: MonoClass): number => classOf(klass).rank);

export const mono_class_get_flags = checked("mono_class_get_flags", (klass: MonoClass): number => {
  const { rank, def, flags } = classOf(klass);
  const { Public, Sealed, Serializable } = TypeAttributes;
  return def ? flags : rank > 0 ? Public | Sealed | Serializable : Public;
});

export const mono_class_get_type_token = checked(
  "mono_class_get_type_token",
  (klass: MonoClass): number => classOf(klass).def?.token ?? 0,
);

export const mono_class_is_valuetype = checked(
  "mono_class_is_valuetype",
  (klass: MonoClass): boolean => classOf(klass).isValueType,
);

export const mono_class_is_enum = checked("mono_class_is_enum", (klass: MonoClass): boolean => classOf(klass).isEnum);

export const mono_class_is_delegate = checked(
  "mono_class_is_delegate",
  (klass: MonoClass): boolean => classOf(klass).isDelegate,
);

export const mono_class_is_nullable = checked(
  "mono_class_is_nullable",
  (klass: MonoClass): boolean => classOf(klass).nullableOf !== undefined,
);

export const mono_class_get_nullable_param = checked(
  "mono_class_get_nullable_param",
  (klass: MonoClass): MonoClass | null => reach(MonoClass, classOf(klass).nullableOf, klass),
);

export const mono_class_enum_basetype = checked("mono_class_enum_basetype", (klass: MonoClass): MonoType | null => {
  const type = classOf(klass);
  return reach(MonoType, type.isEnum ? type.underlying : undefined, klass);
});

export const mono_class_is_subclass_of = checked(
  "mono_class_is_subclass_of",
  (klass: MonoClass, klassc: MonoClass, check_interfaces: boolean): boolean => {
    const type = classOf(klass);
    const base = classOf(klassc, "klassc", sessionOf(klass));
    if (flag(check_interfaces, "check_interfaces") && type.interfaces.includes(base)) return true;
    return base === type.system.object || type.extends(base);
  },
);

/** Whether a variable of `klass` can hold an object of `oklass`. */
export const mono_class_is_assignable_from = checked(
  "mono_class_is_assignable_from",
  (klass: MonoClass, oklass: MonoClass): boolean => {
    const to = classOf(klass);
    return isAssignable(classOf(oklass, "oklass", sessionOf(klass)), to);
  },
);

export const mono_class_implements_interface = checked(
  "mono_class_implements_interface",
  (klass: MonoClass, iface: MonoClass): boolean => {
    const type = classOf(klass);
    const wanted = classOf(iface, "iface", sessionOf(klass));
    return wanted.isInterface && isAssignable(type, wanted);
  },
);

function closed(klass: MonoClass): Type {
  const type = classOf(klass);
  if (type.isOpen) throw typeError(`klass is ${type}, which has generic parameters and so no size`);
  return type;
}

/** With the object's header, also for a value type. */
export const mono_class_instance_size = checked("mono_class_instance_size", (klass: MonoClass): number => {
  const type = closed(klass);
  return type.rank > 0 ? Offset.ArrayData : type.isValueType ? Offset.Data + type.size : type.layout.size;
});

/** What an array of this class takes for each element. */
export const mono_class_array_element_size = checked(
  "mono_class_array_element_size",
  (klass: MonoClass): number => closed(klass).size,
);

export const mono_array_element_size = checked("mono_array_element_size", (ac: MonoClass): number => {
  const type = classOf(ac, "ac");
  if (type.rank === 0) throw typeError(`ac must be an array class, not ${type}`);
  return type.element!.size;
});

export const mono_class_value_size = checked(
  "mono_class_value_size",
  (klass: MonoClass, align?: Out<number>): number => {
    const type = closed(klass);
    out(align, "align").value = type.alignment;
    return type.isValueType ? type.size : type.layout.size - Offset.Data;
  },
);

export const mono_class_min_align = checked("mono_class_min_align", (klass: MonoClass): number => {
  const type = closed(klass);
  return type.isValueType ? type.alignment : Math.max(type.alignment, type.layout.alignment);
});

/** The bytes that its static fields take. */
export const mono_class_data_size = checked("mono_class_data_size", (klass: MonoClass): number =>
  closed(klass).fields.reduce((size, field) => size + (field.isStatic && !field.isLiteral ? field.type.size : 0), 0),
);
