// The profiler API before version 2, on top of the present one. Each function applies to the profiler installed last.
// Callbacks are installed during start-up, and mono_profiler_set_events switches them on and off at any time.
import * as constants from "../../../profiler-api/constants.ts";
import type { EventArguments, EventName } from "../../../profiler-api/events.ts";
import * as legacy from "../../../profiler-api/legacy-constants.ts";
import type { Callback } from "../../../profiler-api/registry.ts";
import { callback, integer } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import {
  type MonoAssembly,
  MonoClass,
  type MonoDomain,
  type MonoImage,
  type MonoMethod,
  type MonoProfilerHandle,
  type MonoSampleContext,
} from "../core/handle-kinds.ts";
import { typeError } from "../core/misuse.ts";
import type { MonoObject } from "../core/mono-object.ts";
import { objectType } from "../core/objects.ts";
import { sessionOf } from "../core/opaque.ts";
import { currentSession } from "../core/session.ts";
import { wrap } from "../core/wrapping.ts";
import { mono_profiler_create, mono_profiler_enable_coverage, type PublicArguments } from "./callbacks.ts";
import { mono_profiler_get_coverage_data } from "./coverage.ts";
import { profilerOf } from "./profilers.ts";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- no handle carries the type of the profiler's object here
type Legacy<Args extends readonly unknown[] = []> = ((prof: any, ...args: Args) => unknown) | null;

export interface MonoProfileCoverageEntry {
  readonly method: MonoMethod;
  readonly iloffset: number;
  readonly counter: number;
  readonly filename: string | null;
  readonly line: number;
  readonly col: number;
}

const { MONO_PROFILE_OK: ok, MONO_PROFILE_FAILED: failed } = legacy;
const coverageFlags = legacy.MONO_PROFILE_COVERAGE | legacy.MONO_PROFILE_INS_COVERAGE;
const sampleFrequency = 1000;

class Installed {
  last: LegacyProfiler | undefined;
}

class LegacyProfiler {
  events: number = legacy.MONO_PROFILE_NONE;
  coverageFilter: Legacy<[MonoMethod]> = null;
  leave: Legacy<[MonoMethod]> = null;
  exceptionLeave: Legacy<[MonoMethod]> = null;
  readonly profiler;

  constructor(readonly handle: MonoProfilerHandle) {
    this.profiler = profilerOf(handle);
  }

  /** Passes an event to `cb` while `flag` is set, with the arguments that `adapt` makes. */
  forward<Name extends EventName, Args extends readonly unknown[]>(
    name: Name,
    flag: number,
    cb: Legacy<Args>,
    adapt: (...args: EventArguments<Name, PublicArguments>) => readonly unknown[] = (...args) => args,
  ): void {
    const target = cb === null || cb === undefined ? null : (callback(cb, "each callback") as unknown as Callback);
    const pass: Callback = (prof, ...args) => this.events & flag && target!(prof, ...adapt(...(args as never)));
    this.profiler.set(name, target && pass);
  }

  /** An exception leaves through the ordinary callback too, unless it has one of its own, so that calls balance. */
  instrumentCalls(): void {
    const flags =
      constants.MONO_PROFILER_CALL_INSTRUMENTATION_ENTER |
      constants.MONO_PROFILER_CALL_INSTRUMENTATION_LEAVE |
      constants.MONO_PROFILER_CALL_INSTRUMENTATION_TAIL_CALL |
      constants.MONO_PROFILER_CALL_INSTRUMENTATION_EXCEPTION_LEAVE;
    const flag = this.exceptionLeave ? legacy.MONO_PROFILE_EXCEPTIONS : legacy.MONO_PROFILE_ENTER_LEAVE;
    this.forward("method_exception_leave", flag, this.exceptionLeave ?? this.leave, first);
    this.profiler.set("call_instrumentation_filter", () => flags);
  }

  enableCoverage(): void {
    mono_profiler_enable_coverage();
    this.profiler.set(
      "coverage_filter",
      (prof, method) =>
        (this.events & coverageFlags) !== 0 && (this.coverageFilter?.(prof, method as MonoMethod) ?? true),
    );
  }
}

const first = (subject: unknown): unknown[] => [subject];

function installed(): LegacyProfiler {
  const { last } = currentSession().service(Installed);
  if (!last) throw typeError("call mono_profiler_install first");
  return last;
}

/** `shutdown_callback` is called when the runtime has shut down. */
export const mono_profiler_install = checked(
  "mono_profiler_install",
  <Prof>(prof: Prof, shutdown_callback: ((prof: Prof) => void) | null = null): void => {
    if (shutdown_callback !== null) callback(shutdown_callback, "shutdown_callback");
    const last = (currentSession().service(Installed).last = new LegacyProfiler(mono_profiler_create(prof)));
    last.profiler.set("runtime_shutdown_end", shutdown_callback as Callback | null);
  },
);

export const mono_profiler_set_events = checked("mono_profiler_set_events", (events: number): void => {
  const last = installed();
  last.events = integer(events, "events", -0x80000000);
  if (events & coverageFlags) last.enableCoverage();
});

export const mono_profiler_get_events = checked(
  "mono_profiler_get_events",
  (): number => currentSession().service(Installed).last?.events ?? legacy.MONO_PROFILE_NONE,
);

type LoadInstaller<Subject> = (
  start_load: Legacy<[Subject]>,
  end_load: Legacy<[Subject, result: number]>,
  start_unload?: Legacy<[Subject]>,
  end_unload?: Legacy<[Subject]>,
) => void;

function loadInstaller<Subject>(
  name: string,
  subject: "domain" | "assembly" | "image" | "class",
  flag: number,
): LoadInstaller<Subject> {
  return checked<LoadInstaller<Subject>>(name, (start_load, end_load, start_unload = null, end_unload = null) => {
    const last = installed();
    last.forward(`${subject}_loading`, flag, start_load);
    last.forward(`${subject}_loaded`, flag, end_load, (loaded) => [loaded, ok]);
    if (subject === "image" || subject === "class")
      last.forward(`${subject}_failed`, flag, end_load, (it) => [it, failed]);
    if (subject === "class") return;
    last.forward(`${subject}_unloading`, flag, start_unload);
    last.forward(`${subject}_unloaded`, flag, end_unload);
  });
}

export const mono_profiler_install_appdomain = loadInstaller<MonoDomain>(
  "mono_profiler_install_appdomain",
  "domain",
  legacy.MONO_PROFILE_APPDOMAIN_EVENTS,
);

export const mono_profiler_install_assembly = loadInstaller<MonoAssembly>(
  "mono_profiler_install_assembly",
  "assembly",
  legacy.MONO_PROFILE_ASSEMBLY_EVENTS,
);

export const mono_profiler_install_module = loadInstaller<MonoImage>(
  "mono_profiler_install_module",
  "image",
  legacy.MONO_PROFILE_MODULE_EVENTS,
);

/** No class is ever unloaded. */
export const mono_profiler_install_class = loadInstaller<MonoClass>(
  "mono_profiler_install_class",
  "class",
  legacy.MONO_PROFILE_CLASS_EVENTS,
);

export const mono_profiler_install_jit_compile = checked(
  "mono_profiler_install_jit_compile",
  (start: Legacy<[MonoMethod]>, end: Legacy<[MonoMethod, result: number]>): void => {
    const last = installed();
    last.forward("jit_begin", legacy.MONO_PROFILE_JIT_COMPILATION, start);
    last.forward("jit_done", legacy.MONO_PROFILE_JIT_COMPILATION, end, (method) => [method, ok]);
    last.forward("jit_failed", legacy.MONO_PROFILE_JIT_COMPILATION, end, (method) => [method, failed]);
  },
);

export const mono_profiler_install_enter_leave = checked(
  "mono_profiler_install_enter_leave",
  (enter: Legacy<[MonoMethod]>, fleave: Legacy<[MonoMethod]>): void => {
    const last = installed();
    last.forward("method_enter", legacy.MONO_PROFILE_ENTER_LEAVE, enter, first);
    last.forward("method_leave", legacy.MONO_PROFILE_ENTER_LEAVE, fleave, first);
    last.forward("method_tail_call", legacy.MONO_PROFILE_ENTER_LEAVE, fleave, first);
    last.leave = fleave;
    last.instrumentCalls();
  },
);

export const mono_profiler_install_exception = checked(
  "mono_profiler_install_exception",
  (
    throw_callback: Legacy<[MonoObject]>,
    exc_method_leave: Legacy<[MonoMethod]> = null,
    clause_callback: Legacy<[MonoMethod, clause_type: number, clause_num: number]> = null,
  ): void => {
    const last = installed();
    const flag = legacy.MONO_PROFILE_EXCEPTIONS;
    last.forward("exception_throw", flag, throw_callback);
    last.forward("exception_clause", flag, clause_callback, (method, index, type) => [method, type, index]);
    if (clause_callback) last.profiler.registry.enable("clauses");
    last.exceptionLeave = exc_method_leave;
    if (exc_method_leave || last.leave) last.instrumentCalls();
  },
);

export const mono_profiler_install_thread = checked(
  "mono_profiler_install_thread",
  (start: Legacy<[tid: number]>, end: Legacy<[tid: number]>): void => {
    installed().forward("thread_started", legacy.MONO_PROFILE_THREADS, start);
    installed().forward("thread_stopped", legacy.MONO_PROFILE_THREADS, end);
  },
);

/** The callback is told of each call from the host into managed code. */
export const mono_profiler_install_transition = checked(
  "mono_profiler_install_transition",
  (cb: Legacy<[MonoMethod, result: number]>): void =>
    installed().forward("method_begin_invoke", legacy.MONO_PROFILE_TRANSITIONS, cb, (method) => [method, ok]),
);

export const mono_profiler_install_allocation = checked(
  "mono_profiler_install_allocation",
  (cb: Legacy<[MonoObject, MonoClass]>): void => {
    const last = installed();
    last.profiler.registry.enable("allocations");
    last.forward("gc_allocation", legacy.MONO_PROFILE_ALLOCATIONS, cb, (object) => [
      object,
      wrap(MonoClass, sessionOf(object), objectType(object)),
    ]);
  },
);

export const mono_profiler_install_gc = checked(
  "mono_profiler_install_gc",
  (cb: Legacy<[event: number, generation: number]>, heap_resize_callback: Legacy<[size: number]> = null): void => {
    installed().forward("gc_event", legacy.MONO_PROFILE_GC, cb, (event, generation) => [event, generation]);
    installed().forward("gc_resize", legacy.MONO_PROFILE_GC, heap_resize_callback);
  },
);

export const mono_profiler_install_statistical = checked(
  "mono_profiler_install_statistical",
  (cb: Legacy<[ip: number, context: MonoSampleContext]>): void => {
    const last = installed();
    const { registry } = last.profiler;
    registry.enableSampling(last.profiler);
    registry.setSampleMode(last.profiler, constants.MONO_PROFILER_SAMPLE_MODE_PROCESS, sampleFrequency);
    last.forward("sample_hit", legacy.MONO_PROFILE_STATISTICAL, cb);
  },
);

/** Without a filter, MONO_PROFILE_COVERAGE covers every method. */
export const mono_profiler_install_coverage_filter = checked(
  "mono_profiler_install_coverage_filter",
  (cb: Legacy<[MonoMethod]>): void => {
    const last = installed();
    last.coverageFilter = cb === null ? null : callback(cb, "callback");
    last.enableCoverage();
  },
);

export const mono_profiler_coverage_get = checked(
  "mono_profiler_coverage_get",
  <Prof>(prof: Prof, method: MonoMethod, func: (prof: Prof, entry: MonoProfileCoverageEntry) => void): void => {
    callback(func, "func");
    mono_profiler_get_coverage_data(installed().handle, method, (_, { il_offset, counter, file_name, line, column }) =>
      func(prof, { method, iloffset: il_offset, counter, filename: file_name, line, col: column }),
    );
  },
);
