// The package's entry. Whatever is exported here is kept for ever.
export type { Host } from "../../interp/host.ts";
export { BadImageError } from "../../metadata/index.ts";
export type { Holder, Out } from "./core/arguments.ts";
export { ManagedException, RuntimeTerminated } from "./core/errors.ts";
export type {
  MonoAppContext,
  MonoAssembly,
  MonoAssemblyName,
  MonoClass,
  MonoClassField,
  MonoDomain,
  MonoEvent,
  MonoImage,
  MonoMethod,
  MonoMethodSignature,
  MonoProperty,
  MonoType,
  MonoVTable,
} from "./core/handles.ts";
export type { MonoGenericContext, MonoTableInfo } from "./core/images.ts";
export type { HostFunction } from "./core/internal-calls.ts";
export type { MonoParams } from "./core/invocation.ts";
export type { InitOptions } from "./core/lifecycle.ts";
export type { MonoArrayType, MonoMarshalSpec, MonoMethodHeader } from "./core/method-parts.ts";
export type { MonoArray, MonoException, MonoObject, MonoString } from "./core/mono-object.ts";
export type { MonoPointer } from "./core/places.ts";
export type { MonoArgument, MonoValue } from "./core/values.ts";
export type { ManagedClass, ManagedObject } from "./high-level/proxies.ts";

export * from "./appdomain.ts";
export * from "./assembly/loading.ts";
export * from "./assembly/names.ts";
export * from "./assembly/search.ts";
export * from "./class/classes.ts";
export * from "./class/members.ts";
export * from "./constants/attrdefs.ts";
export * from "./constants/enums.ts";
export * from "./constants/opcodes.ts";
export * from "./constants/row-indexes.ts";
export * from "./custom-attrs.ts";
export * from "./debug.ts";
export * from "./debug-helpers.ts";
export * from "./driver/index.ts";
export * from "./exception.ts";
export * from "./high-level/runtime.ts";
export * from "./image.ts";
export * from "./jit.ts";
export * from "./loader.ts";
export * from "./metadata/parsing.ts";
export * from "./metadata/tables.ts";
export * from "./metadata/types.ts";
export * from "./mono-config.ts";
export * from "./mono-gc.ts";
export * from "./object/arrays.ts";
export * from "./object/barriers.ts";
export * from "./object/fields.ts";
export * from "./object/gchandles.ts";
export * from "./object/invoke.ts";
export * from "./object/objects.ts";
export * from "./object/strings.ts";
export * from "./opcodes.ts";
export * from "./profiler/index.ts";
export * from "./reflection.ts";
export * from "./threads.ts";
export * from "./verify.ts";
