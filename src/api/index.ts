// The package's entry. Whatever is exported here is kept for ever.
export type { Host } from "../../interp/host.ts";
export { BadImageError } from "../../metadata/index.ts";
export type { Holder, Out } from "./core/arguments.ts";
export { ManagedException, RuntimeTerminated } from "./core/errors.ts";
export type {
  MonoAppContext,
  MonoAssembly,
  MonoClass,
  MonoClassField,
  MonoDomain,
  MonoImage,
  MonoMethod,
  MonoMethodSignature,
  MonoType,
  MonoVTable,
} from "./core/handles.ts";
export type { InitOptions } from "./core/lifecycle.ts";
export type { MonoArray, MonoException, MonoObject, MonoString } from "./core/mono-object.ts";
export type { MonoArgument, MonoValue } from "./core/values.ts";

export * from "./class.ts";
export * from "./debug.ts";
export * from "./debug-helpers.ts";
export * from "./driver/index.ts";
export * from "./jit.ts";
export * from "./loader.ts";
export * from "./profiler/index.ts";
