// The public API, but for the functions that load a profiler by name: src/package adds those. Whatever is exported here
// is kept for ever, and test/api/surface.txt lists it.
//
// The files of the folders beside this one follow Mono's headers, but for high-level/ and runtime/extensions.ts.
// core/ is what they are built on, and only its handles, errors.ts and types.ts are public.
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
} from "./core/handle-kinds.ts";
export type { MonoArray, MonoException, MonoObject, MonoString } from "./core/mono-object.ts";
export type { MonoPointer } from "./core/mono-pointer.ts";

export * from "./assembly/loading.ts";
export * from "./assembly/names.ts";
export * from "./assembly/search.ts";
export * from "./class/classes.ts";
export * from "./class/members.ts";
export * from "./constants/attrdefs.ts";
export * from "./constants/enums.ts";
export * from "./constants/opcodes.ts";
export * from "./constants/row-indexes.ts";
export * from "./core/errors.ts";
export * from "./core/types.ts";
export * from "./high-level/runtime.ts";
export * from "./loader/host-functions.ts";
export * from "./loader/methods.ts";
export * from "./loader/stack-walks.ts";
export * from "./metadata/custom-attrs.ts";
export * from "./metadata/debug-helpers.ts";
export * from "./metadata/heaps.ts";
export * from "./metadata/image.ts";
export * from "./metadata/opcodes.ts";
export * from "./metadata/parsing.ts";
export * from "./metadata/searches.ts";
export * from "./metadata/tables.ts";
export * from "./metadata/types.ts";
export * from "./metadata/verify.ts";
export * from "./object/arrays.ts";
export * from "./object/barriers.ts";
export * from "./object/boxes.ts";
export * from "./object/exception.ts";
export * from "./object/fields.ts";
export * from "./object/gchandles.ts";
export * from "./object/invoke.ts";
export * from "./object/main.ts";
export * from "./object/objects.ts";
export * from "./object/raising.ts";
export * from "./object/reflection.ts";
export * from "./object/strings.ts";
export * from "./profiler/index.ts";
export * from "./runtime/appdomain.ts";
export * from "./runtime/debug.ts";
export * from "./runtime/extensions.ts";
export * from "./runtime/jit.ts";
export * from "./runtime/mono-config.ts";
export * from "./runtime/mono-gc.ts";
export * from "./runtime/threads.ts";
