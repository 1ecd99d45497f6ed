// mono/metadata/debug-helpers.h
import type { Method } from "../../../interp/types/method.ts";
import type { Type } from "../../../interp/types/type.ts";
import { flag, text } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import {
  type MonoClass,
  type MonoClassField,
  type MonoImage,
  MonoMethod,
  MonoMethodDesc,
  type MonoMethodSignature,
  type MonoType,
} from "../core/handle-kinds.ts";
import type { MethodDescription } from "../core/handle-targets.ts";
import { moduleOf } from "../core/images.ts";
import {
  classPath,
  methodFullName,
  NameFormat,
  signatureDescription,
  typeDescription,
  typeName,
} from "../core/names.ts";
import { classOf, fieldOf, free, fresh, methodOf, reach, signatureOf, typeOf, unwrap } from "../core/wrapping.ts";

export const mono_method_full_name = checked(
  "mono_method_full_name",
  (method: MonoMethod, signature: boolean): string => methodFullName(methodOf(method), flag(signature, "signature")),
);

/** Such as "Zoo.Outer+Inner.Method(int,string)". */
export const mono_method_get_reflection_name = checked(
  "mono_method_get_reflection_name",
  (method: MonoMethod): string => {
    const target = methodOf(method);
    const spell = (types: readonly Type[]): string =>
      types.map((type) => typeName(type, NameFormat.Reflection)).join(",");
    const args = target.methodArgs.length > 0 ? `[${spell(target.methodArgs)}]` : "";
    return `${spell([target.owner])}.${target.name}${args}(${signatureDescription(target.signature)})`;
  },
);

export const mono_field_full_name = checked("mono_field_full_name", (field: MonoClassField): string => {
  const { owner, name } = fieldOf(field);
  return `${owner.namespace ? `${owner.namespace}.` : ""}${owner.name}:${name}`;
});

export const mono_type_full_name = checked("mono_type_full_name", (type: MonoType): string =>
  typeDescription(typeOf(type)),
);

export const mono_signature_get_desc = checked(
  "mono_signature_get_desc",
  (sig: MonoMethodSignature, include_namespace: boolean): string =>
    signatureDescription(signatureOf(sig), flag(include_namespace, "include_namespace")),
);

const descriptionOf = (desc: MonoMethodDesc): MethodDescription => unwrap(MonoMethodDesc, desc, "desc");

/** "*" stands for any run of characters. */
const glob = (pattern: string): RegExp =>
  new RegExp(`^${pattern.replace(/[^\w*]/g, "\\$&").replace(/\*+/g, ".*")}$`, "s");

const withoutSpaces = (params: string): string => params.replace(/\s+/g, "");

/** `name` is "[Namespace.]Class:Method[(int,string)]". Null if it has no colon. */
export const mono_method_desc_new = checked(
  "mono_method_desc_new",
  (name: string, include_namespace: boolean): MonoMethodDesc | null => {
    const parts = /^([^(]*?)::?([^(:]*?) ?(?:\(([^)]*)\)?.*)?$/s.exec(text(name, "name"));
    const withNamespace = flag(include_namespace, "include_namespace");
    return (
      parts &&
      fresh(MonoMethodDesc, undefined, {
        text: name,
        className: parts[1],
        name: glob(parts[2]),
        params: parts[3] && withoutSpaces(parts[3]),
        withNamespace,
      })
    );
  },
);

export const mono_method_desc_from_method = checked(
  "mono_method_desc_from_method",
  (method: MonoMethod): MonoMethodDesc => {
    const { owner, name } = methodOf(method);
    return fresh(MonoMethodDesc, undefined, {
      text: `${classPath(owner)}:${name}`,
      className: classPath(owner),
      name: glob(name),
      params: undefined,
      withNamespace: true,
    });
  },
);

export const mono_method_desc_free = checked("mono_method_desc_free", (desc: MonoMethodDesc): void => {
  free(MonoMethodDesc, desc, "desc");
});

function matchesMethod({ name, params, withNamespace }: MethodDescription, method: Method): boolean {
  return (
    name.test(method.name) &&
    (params === undefined || params === withoutSpaces(signatureDescription(method.signature, withNamespace)))
  );
}

/** The namespace and the enclosing classes may be left out, and a built-in class may go by its keyword. */
function matchesClass({ className }: MethodDescription, type: Type): boolean {
  if (className === "*" || (type.primitive !== 0 && className === typeDescription(type))) return true;
  return className === classPath(type) || `/${classPath(type, false)}`.endsWith(`/${className}`);
}

/** Compares the name and the parameters, but not the class. */
export const mono_method_desc_match = checked(
  "mono_method_desc_match",
  (desc: MonoMethodDesc, method: MonoMethod): boolean => matchesMethod(descriptionOf(desc), methodOf(method)),
);

/** Whether it names a class. */
export const mono_method_desc_is_full = checked(
  "mono_method_desc_is_full",
  (desc: MonoMethodDesc): boolean => descriptionOf(desc).className !== "",
);

export const mono_method_desc_full_match = checked(
  "mono_method_desc_full_match",
  (desc: MonoMethodDesc, method: MonoMethod): boolean =>
    matchesClass(descriptionOf(desc), methodOf(method).owner) && matchesMethod(descriptionOf(desc), methodOf(method)),
);

export const mono_method_desc_search_in_class = checked(
  "mono_method_desc_search_in_class",
  (desc: MonoMethodDesc, klass: MonoClass): MonoMethod | null => {
    const description = descriptionOf(desc);
    return reach(
      MonoMethod,
      classOf(klass).methods.find((method) => matchesMethod(description, method)),
      klass,
    );
  },
);

export const mono_method_desc_search_in_image = checked(
  "mono_method_desc_search_in_image",
  (desc: MonoMethodDesc, image: MonoImage): MonoMethod | null => {
    const description = descriptionOf(desc);
    for (const type of moduleOf(image).types()) {
      if (description.className !== "" && !matchesClass(description, type)) continue;
      const found = type.methods.find((method) => matchesMethod(description, method));
      if (found) return reach(MonoMethod, found, image);
    }
    return null;
  },
);
