// mono/metadata/profiler.h: handles, their callbacks, and what must be enabled during start-up.
import { type ArgumentTypes, type EventArguments, type EventName, eventTable } from "../../../profiler-api/events.ts";
import type { Callback, CallbackName, Feature } from "../../../profiler-api/registry.ts";
import { callback } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import {
  type MonoAppContext,
  type MonoAssembly,
  type MonoClass,
  type MonoDomain,
  type MonoImage,
  type MonoJitInfo,
  type MonoMethod,
  type MonoProfilerCallContext,
  MonoProfilerHandle,
  type MonoSampleContext,
  type MonoVTable,
} from "../core/handle-kinds.ts";
import type { MonoObject } from "../core/mono-object.ts";
import { currentSession } from "../core/session.ts";
import { wrap } from "../core/wrapping.ts";
import { MONO_DEBUG_FORMAT_MONO, mono_debug_init } from "../runtime/debug.ts";
import { profilerOf, registryOf } from "./profilers.ts";

/** Each kind of argument of the event table, as a callback gets it. */
export interface PublicArguments extends ArgumentTypes {
  context: MonoAppContext;
  domain: MonoDomain;
  method: MonoMethod;
  target: MonoMethod | null;
  jitInfo: MonoJitInfo;
  class: MonoClass;
  vtable: MonoVTable;
  image: MonoImage;
  assembly: MonoAssembly;
  callContext: MonoProfilerCallContext | null;
  object: MonoObject;
  optionalObject: MonoObject | null;
  objects: MonoObject[];
  moves: MonoObject[];
  rootKey: MonoVTable | number | null;
  sampleContext: MonoSampleContext;
}

/** Null clears the callback. */
type Setter<Args extends readonly unknown[], Result = void> = <Prof>(
  handle: MonoProfilerHandle<Prof>,
  cb: ((prof: Prof, ...args: Args) => Result) | null,
) => void;

type EventSetters = {
  readonly [Name in EventName as `mono_profiler_set_${Name}_callback`]: Setter<EventArguments<Name, PublicArguments>>;
};

function setter<Args extends readonly unknown[], Result = void>(name: CallbackName): Setter<Args, Result> {
  return checked(`mono_profiler_set_${name}_callback`, (handle: MonoProfilerHandle, cb: unknown): void =>
    profilerOf(handle).set(name, cb === null ? null : callback(cb as Callback, "cb")),
  );
}

export const eventSetters = Object.fromEntries(
  Object.keys(eventTable).map((name) => [`mono_profiler_set_${name}_callback`, setter(name as EventName)]),
) as unknown as EventSetters;

/** Adds a profiler to the current runtime, or to the next one to start. `prof` is the first argument of its callbacks. */
export const mono_profiler_create = checked("mono_profiler_create", <Prof = null>(prof?: Prof) => {
  const session = currentSession();
  const profiler = registryOf(session).create(prof === undefined ? null : prof);
  return wrap(MonoProfilerHandle<Prof>, session, profiler);
});

/** It is called last, after runtime_shutdown_end. */
export const mono_profiler_set_cleanup_callback = setter<[]>("cleanup");

/** It is asked once for each method, before the method first runs, for MONO_PROFILER_CALL_INSTRUMENTATION_* flags. */
export const mono_profiler_set_call_instrumentation_filter_callback = setter<[method: MonoMethod], number>(
  "call_instrumentation_filter",
);

export const mono_profiler_set_coverage_filter_callback = setter<[method: MonoMethod], boolean>("coverage_filter");

/** Each gives false once the runtime has started. */
const enabler = (name: string, feature: Feature): (() => boolean) => checked(name, () => registryOf().enable(feature));

export const mono_profiler_enable_allocations = enabler("mono_profiler_enable_allocations", "allocations");
export const mono_profiler_enable_clauses = enabler("mono_profiler_enable_clauses", "clauses");
export const mono_profiler_enable_call_context_introspection = enabler(
  "mono_profiler_enable_call_context_introspection",
  "call contexts",
);

/** As in Mono, it also turns on the reading of symbols. */
export const mono_profiler_enable_coverage = checked("mono_profiler_enable_coverage", (): boolean => {
  const isEnabled = registryOf().enable("coverage");
  if (isEnabled) mono_debug_init(MONO_DEBUG_FORMAT_MONO);
  return isEnabled;
});
