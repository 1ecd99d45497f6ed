// Sampling, and the functions that make sense of a sample. Code addresses are positions in the runtime's IR.
import { activationsOf } from "../../../interp/execute/frames.ts";
import { codeAddressOf } from "../../../interp/observe/sampling.ts";
import { MONO_PROFILER_SAMPLE_MODE_NONE, MONO_PROFILER_SAMPLE_MODE_REAL } from "../../../profiler-api/constants.ts";
import { callback, integer, out } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import {
  type MonoDomain,
  MonoJitInfo,
  MonoMethod,
  type MonoProfilerHandle,
  MonoSampleContext,
} from "../core/handle-kinds.ts";
import { sessionOf } from "../core/opaque.ts";
import { currentSession } from "../core/session.ts";
import type { Out } from "../core/types.ts";
import { checkDomain, domainOf, unwrap, wrap } from "../core/wrapping.ts";
import { profilerOf } from "./profilers.ts";

const highestFrequency = 100_000;

/** The first profiler to call it owns the mode and frequency. False once the runtime has started. */
export const mono_profiler_enable_sampling = checked(
  "mono_profiler_enable_sampling",
  (handle: MonoProfilerHandle): boolean => {
    const profiler = profilerOf(handle);
    return profiler.registry.enableSampling(profiler);
  },
);

/** `freq` is in hertz. False, and nothing changes, unless the profiler owns the settings. */
export const mono_profiler_set_sample_mode = checked(
  "mono_profiler_set_sample_mode",
  (handle: MonoProfilerHandle, mode: number, freq: number): boolean => {
    const profiler = profilerOf(handle);
    integer(mode, "mode", MONO_PROFILER_SAMPLE_MODE_NONE, MONO_PROFILER_SAMPLE_MODE_REAL);
    integer(freq, "freq", mode === MONO_PROFILER_SAMPLE_MODE_NONE ? 0 : 1, highestFrequency);
    return profiler.registry.setSampleMode(profiler, mode, freq);
  },
);

/** Returns whether the profiler owns the settings. */
export const mono_profiler_get_sample_mode = checked(
  "mono_profiler_get_sample_mode",
  (handle: MonoProfilerHandle, mode?: Out<number>, freq?: Out<number>): boolean => {
    const profiler = profilerOf(handle);
    const { registry } = profiler;
    out(mode, "mode").value = registry.sampleMode;
    out(freq, "freq").value = registry.sampleFrequency;
    return profiler === registry.samplingOwner;
  },
);

/** Walks a sample's stack, or with no context the running thread's, from the innermost call until `func` gives true. */
export const mono_stack_walk_async_safe = checked(
  "mono_stack_walk_async_safe",
  <Data = undefined>(
    func: (method: MonoMethod, domain: MonoDomain, base_address: number, offset: number, data: Data) => boolean | void,
    context: MonoSampleContext | null = null,
    data?: Data,
  ): void => {
    const thread = context === null ? undefined : unwrap(MonoSampleContext, context, "context");
    const session = context ? sessionOf(context) : currentSession();
    const { rt } = session;
    const domain = domainOf(session);
    callback(func, "func");
    for (const activation of activationsOf(rt, thread)) {
      const address = codeAddressOf(rt, activation);
      const { start } = rt.code.bodyAt(address)!;
      if (func(wrap(MonoMethod, session, activation.method), domain, start, address - start, data as Data)) return;
    }
  },
);

/** The running thread's id, as the thread events give it. In sample_hit, the sampled thread's. */
export const mono_native_thread_id_get = checked(
  "mono_native_thread_id_get",
  (): number => currentSession().rt.scheduler.current.id,
);

/** The code that holds an address, such as a sample's. */
export const mono_jit_info_table_find = checked(
  "mono_jit_info_table_find",
  (domain: MonoDomain, addr: number): MonoJitInfo | null => {
    const session = checkDomain(domain);
    return wrap(MonoJitInfo, session, session.rt.code.bodyAt(integer(addr, "addr")));
  },
);

export const mono_jit_info_get_method = checked("mono_jit_info_get_method", (ji: MonoJitInfo): MonoMethod => {
  const { method } = unwrap(MonoJitInfo, ji, "ji");
  return wrap(MonoMethod, sessionOf(ji), method);
});

export const mono_jit_info_get_code_start = checked(
  "mono_jit_info_get_code_start",
  (ji: MonoJitInfo): number => unwrap(MonoJitInfo, ji, "ji").start,
);

export const mono_jit_info_get_code_size = checked("mono_jit_info_get_code_size", (ji: MonoJitInfo): number => {
  const { start, end } = unwrap(MonoJitInfo, ji, "ji");
  return end - start;
});
