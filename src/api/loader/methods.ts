// mono/metadata/loader.h: finding methods, and what they are.
import { marshalOf } from "../../../interp/types/annotations.ts";
import { Method } from "../../../interp/types/method.ts";
import { findImplementation } from "../../../interp/types/overrides.ts";
import { tokenRow } from "../../../metadata/index.ts";
import { integer, out } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import {
  MonoClass,
  type MonoImage,
  MonoMethod,
  type MonoMethodHeader,
  MonoMethodSignature,
} from "../core/handle-kinds.ts";
import { checkToken, contextFrom, moduleOf } from "../core/images.ts";
import { headerOf, marshalSpec } from "../core/method-parts.ts";
import { notMember, typeError } from "../core/misuse.ts";
import { sessionOf } from "../core/opaque.ts";
import type { MonoGenericContext, MonoMarshalSpec, Out } from "../core/types.ts";
import { classOf, fresh, methodOf, reach } from "../core/wrapping.ts";

function methodFromToken(image: MonoImage, token: number, context?: MonoGenericContext | null): Method {
  const module = moduleOf(image);
  checkToken(module.image, token, "token", ["MethodDef", "MemberRef", "MethodSpec"]);
  const method = module.resolveMember(token, contextFrom(sessionOf(image), context));
  if (!(method instanceof Method)) throw typeError(`token names ${method}, which is not a method`);
  return method;
}

/** If `klass` is an instance of the method's generic class, the method is that instance's. */
function getMethod(
  image: MonoImage,
  token: number,
  klass?: MonoClass | null,
  context?: MonoGenericContext | null,
): MonoMethod {
  const method = methodFromToken(image, token, context);
  const owner = klass ? classOf(klass, "klass", sessionOf(image)) : undefined;
  return reach(
    MonoMethod,
    owner?.definition === method.owner && owner !== method.owner ? owner.methodFor(method.def) : method,
    image,
  );
}

export const mono_get_method = checked(
  "mono_get_method",
  (image: MonoImage, token: number, klass?: MonoClass | null): MonoMethod => getMethod(image, token, klass),
);

export const mono_get_method_full = checked("mono_get_method_full", getMethod);

/** What a `constrained.` call on that class leads to. `cil_method` gets the method that the token names. */
export const mono_get_method_constrained = checked(
  "mono_get_method_constrained",
  (
    image: MonoImage,
    token: number,
    constrained_class: MonoClass,
    context?: MonoGenericContext | null,
    cil_method?: Out<MonoMethod>,
  ): MonoMethod => {
    const method = methodFromToken(image, token, context);
    const type = classOf(constrained_class, "constrained_class", sessionOf(image));
    if (!type.extends(method.owner) && !type.interfaces.includes(method.owner))
      throw notMember("constrained_class", type, method);
    out(cil_method, "cil_method").value = reach(MonoMethod, method, image);
    return reach(MonoMethod, method.isVirtual ? findImplementation(type, method) : method, image);
  },
);

/** Methods live as long as their runtime, so this frees nothing. */
export const mono_free_method = checked("mono_free_method", (method: MonoMethod): void => void methodOf(method));

class Signatures {
  readonly byMethod = new Map<Method, MonoMethodSignature>();
}

function signatureHandle(method: MonoMethod): MonoMethodSignature {
  const target = methodOf(method);
  const { byMethod } = sessionOf(method).service(Signatures);
  if (!byMethod.has(target))
    byMethod.set(target, reach(MonoMethodSignature, { ...target.signature, method: target }, method));
  return byMethod.get(target)!;
}

/** At a call of a vararg method, the signature has the extra arguments too. */
function signatureAtCall(
  method: MonoMethod,
  image: MonoImage,
  token: number,
  context?: MonoGenericContext | null,
): MonoMethodSignature {
  const { signature } = methodOf(method);
  const module = moduleOf(image, "image", sessionOf(method));
  checkToken(module.image, token, "token", ["MethodDef", "MemberRef", "MethodSpec"]);
  const extra = module.resolveVarargs(token, contextFrom(sessionOf(method), context));
  if (extra.length === 0) return signatureHandle(method);
  return fresh(MonoMethodSignature, sessionOf(method), {
    ...signature,
    params: [...signature.params, ...extra],
    sentinel: signature.params.length,
  });
}

export const mono_method_signature = checked("mono_method_signature", signatureHandle);

export const mono_method_get_signature = checked(
  "mono_method_get_signature",
  (method: MonoMethod, image: MonoImage, token: number): MonoMethodSignature => signatureAtCall(method, image, token),
);

export const mono_method_get_signature_full = checked("mono_method_get_signature_full", signatureAtCall);

/** Null for a method without IL. */
export const mono_method_get_header = checked("mono_method_get_header", (method: MonoMethod): MonoMethodHeader | null =>
  headerOf(methodOf(method), sessionOf(method)),
);

export const mono_method_get_name = checked(
  "mono_method_get_name",
  (method: MonoMethod): string => methodOf(method).name,
);
export const mono_method_get_class = checked("mono_method_get_class", (method: MonoMethod): MonoClass =>
  reach(MonoClass, methodOf(method).owner, method),
);
export const mono_method_get_token = checked(
  "mono_method_get_token",
  (method: MonoMethod): number => methodOf(method).def.token,
);

/** Its row in the MethodDef table. */
export const mono_method_get_index = checked("mono_method_get_index", (method: MonoMethod): number =>
  tokenRow(methodOf(method).def.token),
);

export const mono_method_get_flags = checked(
  "mono_method_get_flags",
  (method: MonoMethod, iflags?: Out<number>): number => {
    const { flags, implFlags } = methodOf(method).def;
    out(iflags, "iflags").value = implFlags;
    return flags;
  },
);

export const mono_method_get_param_names = checked("mono_method_get_param_names", (method: MonoMethod): string[] => {
  const target = methodOf(method);
  return target.signature.params.map((_, i) => target.def.parameter?.(i + 1)?.name ?? "");
});

/** `idx` counts from 0, and -1 is the return value. 0 if the parameter has no row. */
export const mono_method_get_param_token = checked(
  "mono_method_get_param_token",
  (method: MonoMethod, idx: number): number => {
    const target = methodOf(method);
    return target.def.parameter?.(integer(idx, "idx", -1, target.signature.params.length - 1) + 1)?.token ?? 0;
  },
);

function marshalInfo(method: MonoMethod): (MonoMarshalSpec | null)[] {
  const target = methodOf(method);
  return Array.from({ length: target.signature.params.length + 1 }, (_, position) => {
    const parameter = target.def.parameter?.(position);
    const descriptor = parameter && marshalOf(target.module, parameter);
    return descriptor ? marshalSpec(descriptor) : null;
  });
}

/** The return value's first, then each parameter's. */
export const mono_method_get_marshal_info = checked("mono_method_get_marshal_info", marshalInfo);

export const mono_method_has_marshal_info = checked("mono_method_has_marshal_info", (method: MonoMethod): boolean =>
  marshalInfo(method).some((spec) => spec !== null),
);
