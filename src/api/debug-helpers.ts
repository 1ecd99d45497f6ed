// mono/metadata/debug-helpers.h
import { flag } from "./core/arguments.ts";
import { checked } from "./core/checked.ts";
import { methodOf, type MonoMethod, MonoMethodSignature, type MonoType, typeOf, unwrap } from "./core/handles.ts";
import { methodFullName, signatureDescription, typeDescription } from "./core/names.ts";

export const mono_method_full_name = checked(
  "mono_method_full_name",
  (method: MonoMethod, signature: boolean): string => methodFullName(methodOf(method), flag(signature, "signature")),
);

export const mono_type_full_name = checked("mono_type_full_name", (type: MonoType): string =>
  typeDescription(typeOf(type)),
);

export const mono_signature_get_desc = checked(
  "mono_signature_get_desc",
  (sig: MonoMethodSignature, include_namespace: boolean): string =>
    signatureDescription(unwrap(MonoMethodSignature, sig, "sig"), flag(include_namespace, "include_namespace")),
);
