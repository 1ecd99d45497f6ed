// A profiler module that imports the package, instead of taking it as an argument.
import * as mono from "cilvm";

export function mono_profiler_init_squares(): void {
  const handle = mono.mono_profiler_create({ calls: 0 });
  mono.mono_profiler_set_call_instrumentation_filter_callback(handle, (_, method: mono.MonoMethod) =>
    mono.mono_method_get_name(method) === "Square"
      ? mono.MONO_PROFILER_CALL_INSTRUMENTATION_ENTER
      : mono.MONO_PROFILER_CALL_INSTRUMENTATION_NONE,
  );
  mono.mono_profiler_set_method_enter_callback(handle, (state) => void state.calls++);
  // The process must wait for what a module has left to do.
  mono.mono_profiler_set_runtime_shutdown_end_callback(handle, ({ calls }) => {
    setTimeout(() => console.log(`${calls} squares`), 1);
  });
}
