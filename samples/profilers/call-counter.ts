// Counts the calls of the program's own methods: cilvm --profile=samples/profilers/call-counter.ts program.exe
import type * as Mono from "cilvm";

export function mono_profiler_init_call_counter(_desc: string, mono: typeof Mono): void {
  const handle = mono.mono_profiler_create(new Map<Mono.MonoMethod, number>());

  mono.mono_profiler_set_call_instrumentation_filter_callback(handle, (_counts, method) =>
    mono.mono_class_get_image(mono.mono_method_get_class(method)) === mono.mono_get_corlib()
      ? mono.MONO_PROFILER_CALL_INSTRUMENTATION_NONE
      : mono.MONO_PROFILER_CALL_INSTRUMENTATION_ENTER,
  );
  mono.mono_profiler_set_method_enter_callback(handle, (counts, method) => {
    counts.set(method, (counts.get(method) ?? 0) + 1);
  });
  mono.mono_profiler_set_runtime_shutdown_end_callback(handle, (counts) => {
    for (const [method, count] of [...counts].sort(([, a], [, b]) => b - a)) {
      console.log(`${String(count).padStart(10)}  ${mono.mono_method_full_name(method, true)}`);
    }
  });
}
