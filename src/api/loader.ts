// mono/metadata/loader.h
import { activationsOf } from "../../interp/run/frames.ts";
import { marshalOf, parameterOf } from "../../interp/types/details.ts";
import { Method } from "../../interp/types/method.ts";
import { findImplementation } from "../../interp/types/overrides.ts";
import { tokenRow } from "../../metadata/index.ts";
import { callback, integer, optionalText, type Out, out, text } from "./core/arguments.ts";
import { checked } from "./core/checked.ts";
import { rangeError, typeError } from "./core/errors.ts";
import {
  classOf,
  methodOf,
  MonoClass,
  type MonoImage,
  MonoMethod,
  MonoMethodSignature,
  reach,
  wrap,
} from "./core/handles.ts";
import { checkToken, contextFrom, moduleOf, type MonoGenericContext } from "./core/images.ts";
import { type HostFunction, InternalCalls } from "./core/internal-calls.ts";
import { Libraries } from "./core/libraries.ts";
import { headerOf, marshalSpec, type MonoMarshalSpec, type MonoMethodHeader } from "./core/method-parts.ts";
import { currentSession } from "./core/session.ts";

function methodFromToken(image: MonoImage, token: number, context?: MonoGenericContext | null): Method {
  const module = moduleOf(image);
  checkToken(module.image, token, "token", ["MethodDef", "MemberRef", "MethodSpec"]);
  const method = module.resolveMember(token, contextFrom(image.session, context));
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
  const owner = klass ? classOf(klass, "klass", image.session) : undefined;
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
    const type = classOf(constrained_class, "constrained_class", image.session);
    if (!type.extends(method.owner) && !type.interfaces.includes(method.owner))
      throw typeError(`constrained_class is ${type}, but ${method.name} is a member of ${method.owner}`);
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
  const { byMethod } = method.session.service(Signatures);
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
  const module = moduleOf(image, "image", method.session);
  checkToken(module.image, token, "token", ["MethodDef", "MemberRef", "MethodSpec"]);
  const extra = module.resolveVarargs(token, contextFrom(method.session, context));
  if (extra.length === 0) return signatureHandle(method);
  return reach(
    MonoMethodSignature,
    { ...signature, params: [...signature.params, ...extra], sentinel: signature.params.length },
    method,
  );
}

export const mono_method_signature = checked("mono_method_signature", signatureHandle);

export const mono_method_get_signature = checked(
  "mono_method_get_signature",
  (method: MonoMethod, image: MonoImage, token: number): MonoMethodSignature => signatureAtCall(method, image, token),
);

export const mono_method_get_signature_full = checked("mono_method_get_signature_full", signatureAtCall);

/** Null for a method without IL. */
export const mono_method_get_header = checked("mono_method_get_header", (method: MonoMethod): MonoMethodHeader | null =>
  headerOf(methodOf(method), method.session),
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
  return target.signature.params.map((_, i) => parameterOf(target, i + 1)?.name ?? "");
});

/** `idx` counts from 0, and -1 is the return value. 0 if the parameter has no row. */
export const mono_method_get_param_token = checked(
  "mono_method_get_param_token",
  (method: MonoMethod, idx: number): number => {
    const target = methodOf(method);
    return parameterOf(target, integer(idx, "idx", -1, target.signature.params.length - 1) + 1)?.token ?? 0;
  },
);

function marshalInfo(method: MonoMethod): (MonoMarshalSpec | null)[] {
  const target = methodOf(method);
  return Array.from({ length: target.signature.params.length + 1 }, (_, position) => {
    const parameter = parameterOf(target, position);
    const descriptor = parameter && marshalOf(target.module, parameter);
    return descriptor ? marshalSpec(descriptor) : null;
  });
}

/** The return value's first, then each parameter's. */
export const mono_method_get_marshal_info = checked("mono_method_get_marshal_info", marshalInfo);

export const mono_method_has_marshal_info = checked("mono_method_has_marshal_info", (method: MonoMethod): boolean =>
  marshalInfo(method).some((spec) => spec !== null),
);

function addInternalCall(name: string, method: HostFunction): void {
  if (!text(name, "name").includes("::"))
    throw rangeError(`name must look like "Namespace.Class::Method", not "${name}"`);
  currentSession().service(InternalCalls).add(name, callback(method, "method"));
}

/** `name` is "Namespace.Outer/Inner::Method", with "(int,string)" after it for one overload. */
export const mono_add_internal_call = checked("mono_add_internal_call", addInternalCall);

/** There are no thread states to switch between, so this is the same. */
export const mono_dangerous_add_raw_internal_call = checked("mono_dangerous_add_raw_internal_call", addInternalCall);

/** The function that the host has given the method, or null. */
export const mono_lookup_internal_call = checked(
  "mono_lookup_internal_call",
  (method: MonoMethod): HostFunction | null => {
    const target = methodOf(method);
    return method.session.service(InternalCalls).find(target) ?? null;
  },
);

export const mono_lookup_pinvoke_call = checked(
  "mono_lookup_pinvoke_call",
  (method: MonoMethod, exc_class?: Out<string>, exc_arg?: Out<string>): HostFunction | null => {
    const target = methodOf(method);
    if (!target.def.nativeImport()) throw typeError(`method ${target} is not a P/Invoke`);
    const { found, library, entryPoint, hasLibrary } = method.session.service(Libraries).find(target);
    out(exc_class, "exc_class").value = found
      ? null
      : hasLibrary
        ? "EntryPointNotFoundException"
        : "DllNotFoundException";
    out(exc_arg, "exc_arg").value = found ? null : hasLibrary ? entryPoint : library;
    return found ?? null;
  },
);

/** Without `func` it maps a whole library, and without `assembly` for every assembly. */
export const mono_dllmap_insert = checked(
  "mono_dllmap_insert",
  (assembly: MonoImage | null, dll: string, func: string | null, tdll: string | null, tfunc: string | null): void => {
    const module = assembly === null ? undefined : moduleOf(assembly, "assembly");
    const mapping = {
      dll: text(dll, "dll"),
      func: optionalText(func, "func"),
      targetDll: optionalText(tdll, "tdll"),
      targetFunc: optionalText(tfunc, "tfunc"),
    };
    (assembly?.session ?? currentSession()).service(Libraries).map([mapping], module?.assembly);
  },
);

export type MonoDlMappings =
  Readonly<Record<string, HostFunction>> | readonly { readonly name: string; readonly addr: HostFunction }[];

/** Gives JavaScript functions to the DllImports of a library, which may be "__Internal". */
export const mono_dl_register_library = checked(
  "mono_dl_register_library",
  (name: string, mappings: MonoDlMappings): void => {
    if (typeof mappings !== "object" || mappings === null)
      throw typeError("mappings must be an object of functions, or an array of { name, addr }");
    const entries: [string, HostFunction][] = Array.isArray(mappings)
      ? mappings.map((entry) => [entry?.name, entry?.addr])
      : Object.entries(mappings);
    for (const [key, value] of entries) callback(value, `the mapping of ${text(key, "a mapping's name")}`);
    currentSession().service(Libraries).register(text(name, "name"), entries);
  },
);

/** The innermost method with IL on the running thread's stack. */
export const mono_method_get_last_managed = checked("mono_method_get_last_managed", (): MonoMethod | null => {
  const session = currentSession();
  for (const { method, ilOffset } of activationsOf(session.rt))
    if (ilOffset >= 0) return wrap(MonoMethod, session, method);
  return null;
});

/** Returning true ends the walk. `managed` is false for an internal call or a P/Invoke, whose `il_offset` is -1. */
export type MonoStackWalk<Data> = (
  method: MonoMethod,
  native_offset: number,
  il_offset: number,
  managed: boolean,
  data: Data,
) => boolean | void;

function walk<Data>(func: MonoStackWalk<Data>, data: Data, withIl: boolean): void {
  const session = currentSession();
  const { rt } = session;
  callback(func, "func");
  // The callback may run managed code, which moves the top of the stack.
  for (const { method, ilOffset, pc } of [...activationsOf(rt)]) {
    if (
      func(
        wrap(MonoMethod, session, method),
        pc - rt.code.bodyAt(pc)!.start,
        withIl ? ilOffset : -1,
        ilOffset >= 0,
        data,
      )
    )
      return;
  }
}

export const mono_stack_walk = checked("mono_stack_walk", <Data>(func: MonoStackWalk<Data>, user_data?: Data): void =>
  walk(func, user_data as Data, true),
);

export const mono_stack_walk_no_il = checked(
  "mono_stack_walk_no_il",
  <Data>(func: MonoStackWalk<Data>, user_data?: Data): void => walk(func, user_data as Data, false),
);
