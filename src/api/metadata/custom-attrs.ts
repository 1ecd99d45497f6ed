// mono/metadata/reflection.h: lists of custom attributes. As in Mono, whatever has none gives null.
import type { Steps } from "../../../interp/execute/steps.ts";
import { createAttribute } from "../../../interp/library/common/reflection/values/attribute-values.ts";
import { assemblyAttributes, attributesOf, type Row } from "../../../interp/types/annotations.ts";
import { isAssignable } from "../../../interp/types/casting.ts";
import type { AttributeDefinition, Module } from "../../../interp/types/definitions.ts";
import { integer } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import {
  Handle,
  type MonoAssembly,
  type MonoClass,
  type MonoClassField,
  type MonoEvent,
  type MonoImage,
  MonoMethod,
  type MonoProperty,
} from "../core/handle-kinds.ts";
import type { AttributeList } from "../core/handle-targets.ts";
import { metadataOf, moduleOf } from "../core/images.ts";
import type { MonoArray, MonoObject } from "../core/mono-object.ts";
import { rooted } from "../core/objects.ts";
import { inside, sessionOf } from "../core/opaque.ts";
import {
  assemblyOf,
  classOf,
  eventOf,
  fieldOf,
  free,
  fresh,
  methodOf,
  propertyOf,
  reach,
  unwrap,
} from "../core/wrapping.ts";
import { mono_metadata_custom_attrs_from_index } from "./searches.ts";

export interface MonoCustomAttrEntry {
  readonly ctor: MonoMethod;
  /** Its arguments: ECMA-335 II.23.3. */
  readonly data: Uint8Array;
}

class MonoCustomAttrInfo extends Handle {
  readonly kind = "MonoCustomAttrInfo";

  get num_attrs(): number {
    return (this as MonoCustomAttrInfo)[inside].target?.attributes.length ?? 0;
  }

  get attrs(): MonoCustomAttrEntry[] {
    return entriesOf(this);
  }
}

export type { MonoCustomAttrInfo };

const listOf = (info: MonoCustomAttrInfo, argument = "ainfo"): AttributeList =>
  unwrap(MonoCustomAttrInfo, info, argument);

const entriesOf = checked("MonoCustomAttrInfo.attrs", (info: MonoCustomAttrInfo): MonoCustomAttrEntry[] =>
  listOf(info, "it").attributes.map((def) => ({ ctor: reach(MonoMethod, def.method(), info), data: def.blob.slice() })),
);

function infoFor(module: Module, attributes: readonly AttributeDefinition[], from: Handle): MonoCustomAttrInfo | null {
  return attributes.length > 0 ? fresh(MonoCustomAttrInfo, sessionOf(from), { module, attributes }) : null;
}

const infoOf = (module: Module, def: Row | undefined, from: Handle): MonoCustomAttrInfo | null =>
  infoFor(module, def ? attributesOf(module, def) : [], from);

export const mono_custom_attrs_from_assembly = checked(
  "mono_custom_attrs_from_assembly",
  (assembly: MonoAssembly): MonoCustomAttrInfo | null =>
    infoFor(assemblyOf(assembly).mainModule, assemblyAttributes(assemblyOf(assembly)), assembly),
);

export const mono_custom_attrs_from_class = checked(
  "mono_custom_attrs_from_class",
  (klass: MonoClass): MonoCustomAttrInfo | null => {
    const { module, def, parameter } = classOf(klass);
    return infoOf(module, def ?? parameter, klass);
  },
);

export const mono_custom_attrs_from_method = checked(
  "mono_custom_attrs_from_method",
  (method: MonoMethod): MonoCustomAttrInfo | null => infoOf(methodOf(method).module, methodOf(method).def, method),
);

/** `param` counts from 1, and 0 is the return value. */
export const mono_custom_attrs_from_param = checked(
  "mono_custom_attrs_from_param",
  (method: MonoMethod, param: number): MonoCustomAttrInfo | null => {
    const target = methodOf(method);
    return infoOf(
      target.module,
      target.def.parameter?.(integer(param, "param", 0, target.signature.params.length)),
      method,
    );
  },
);

export const mono_custom_attrs_from_field = checked(
  "mono_custom_attrs_from_field",
  (klass: MonoClass, field: MonoClassField): MonoCustomAttrInfo | null => {
    classOf(klass);
    const { owner, def } = fieldOf(field, "field", sessionOf(klass));
    return infoOf(owner.module, def, field);
  },
);

export const mono_custom_attrs_from_property = checked(
  "mono_custom_attrs_from_property",
  (klass: MonoClass, property: MonoProperty): MonoCustomAttrInfo | null => {
    classOf(klass);
    const { owner, def } = propertyOf(property, "property", sessionOf(klass));
    return infoOf(owner.module, def, property);
  },
);

export const mono_custom_attrs_from_event = checked(
  "mono_custom_attrs_from_event",
  (klass: MonoClass, event: MonoEvent): MonoCustomAttrInfo | null => {
    classOf(klass);
    const { owner, def } = eventOf(event, "event", sessionOf(klass));
    return infoOf(owner.module, def, event);
  },
);

/** `idx` is a HasCustomAttribute coded index. */
export const mono_custom_attrs_from_index = checked(
  "mono_custom_attrs_from_index",
  (image: MonoImage, idx: number): MonoCustomAttrInfo | null => {
    const module = moduleOf(image);
    const { CustomAttribute } = metadataOf(image).tables;
    const row = mono_metadata_custom_attrs_from_index(image, integer(idx, "idx"));
    return row ? infoOf(module, { token: CustomAttribute.get(row, "parent") }, image) : null;
  },
);

function matching(ainfo: MonoCustomAttrInfo | null, attr_klass: MonoClass): AttributeDefinition | undefined {
  const attributes = ainfo === null ? [] : listOf(ainfo).attributes;
  const wanted = classOf(attr_klass, "attr_klass", ainfo ? sessionOf(ainfo) : undefined);
  return attributes.find((def) => isAssignable(def.method().owner, wanted));
}

/** Derived classes count too, in this and the next. */
export const mono_custom_attrs_has_attr = checked(
  "mono_custom_attrs_has_attr",
  (ainfo: MonoCustomAttrInfo | null, attr_klass: MonoClass): boolean => matching(ainfo, attr_klass) !== undefined,
);

export const mono_custom_attrs_get_attr = checked(
  "mono_custom_attrs_get_attr",
  (ainfo: MonoCustomAttrInfo | null, attr_klass: MonoClass): MonoObject | null => {
    const def = matching(ainfo, attr_klass);
    const session = sessionOf(attr_klass);
    return def ? rooted(session, session.run(createAttribute(session.rt, listOf(ainfo!).module, def))) : null;
  },
);

/** An Attribute[]. */
export const mono_custom_attrs_construct = checked(
  "mono_custom_attrs_construct",
  (cinfo: MonoCustomAttrInfo): MonoArray => {
    const { module, attributes } = listOf(cinfo, "cinfo");
    const session = sessionOf(cinfo);
    function* constructAll(): Steps<MonoArray> {
      const made: number[] = [];
      for (const def of attributes) made.push(yield* createAttribute(session.rt, module, def));
      return rooted(session, session.rt.objects.vectorFrom("System.Attribute", made))!;
    }
    return session.run(constructAll());
  },
);

export const mono_custom_attrs_free = checked("mono_custom_attrs_free", (ainfo: MonoCustomAttrInfo | null): void => {
  if (ainfo !== null) free(MonoCustomAttrInfo, ainfo, "ainfo");
});
