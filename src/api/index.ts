// The package's entry. Whatever is exported here is kept for ever, and test/api/surface.txt lists it.
//
// The files and folders beside this one follow Mono's headers, but for high-level/, extensions.ts, errors.ts and types.ts.
// core/ is what they are built on, and only its handles are public.
export type {
  FileKind,
  FileStatus,
  Host,
  HostClock,
  HostConsole,
  HostFile,
  HostFiles,
  HostTerminal,
  OpenMode,
  SystemFacts,
} from "../../interp/host.ts";
export { BadImageError } from "../../metadata/index.ts";
export type { Grants } from "../host/sandbox.ts";
export type {
  MonoAppContext,
  MonoAssembly,
  MonoAssemblyName,
  MonoClass,
  MonoClassField,
  MonoDomain,
  MonoEvent,
  MonoImage,
  MonoJitInfo,
  MonoMethod,
  MonoMethodDesc,
  MonoMethodHeader,
  MonoMethodSignature,
  MonoProfilerCallContext,
  MonoProfilerHandle,
  MonoProperty,
  MonoReferenceQueue,
  MonoSampleContext,
  MonoTableInfo,
  MonoType,
  MonoVTable,
} from "./core/handles/kinds.ts";
export type { MonoArray, MonoException, MonoObject, MonoString } from "./core/handles/mono-object.ts";
export type { MonoPointer } from "./core/handles/mono-pointer.ts";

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
export * from "./errors.ts";
export * from "./exception.ts";
export * from "./extensions.ts";
export * from "./high-level/runtime.ts";
export * from "./image.ts";
export * from "./jit.ts";
export * from "./loader/host-functions.ts";
export * from "./loader/methods.ts";
export * from "./loader/stack-walks.ts";
export * from "./metadata/heaps.ts";
export * from "./metadata/parsing.ts";
export * from "./metadata/searches.ts";
export * from "./metadata/tables.ts";
export * from "./metadata/types.ts";
export * from "./mono-config.ts";
export * from "./mono-gc.ts";
export * from "./object/arrays.ts";
export * from "./object/barriers.ts";
export * from "./object/boxes.ts";
export * from "./object/fields.ts";
export * from "./object/gchandles.ts";
export * from "./object/invoke.ts";
export * from "./object/main.ts";
export * from "./object/objects.ts";
export * from "./object/raising.ts";
export * from "./object/strings.ts";
export * from "./opcodes.ts";
export * from "./profiler/index.ts";
export * from "./reflection.ts";
export * from "./threads.ts";
export * from "./types.ts";
export * from "./verify.ts";
