// --verbose: prints what the runtime prepares and compiles and, at level 2, what it loads and collects.
import type * as Mono from "../api/index.ts";

export function startVerbose(level: number, mono: typeof Mono, host: Mono.ProfilerHost): void {
  const handle = mono.mono_profiler_create();
  const print = (line: string): void => host.write(1, `${line}\n`);
  mono.mono_profiler_set_jit_done_callback(handle, (_, method, info) =>
    print(
      `Method ${mono.mono_method_full_name(method, true)} prepared (${mono.mono_jit_info_get_code_size(info)} words)`,
    ),
  );
  mono.mono_profiler_set_jit_code_buffer_callback(handle, (_, _code, size, _type, method) => {
    if (method) print(`Method ${mono.mono_method_full_name(method, true)} compiled (${size} bytes)`);
  });
  if (level < 2) return;
  mono.mono_profiler_set_class_loaded_callback(handle, (_, klass) =>
    print(`Class ${mono.mono_type_full_name(mono.mono_class_get_type(klass))} loaded`),
  );
  mono.mono_profiler_set_gc_event_callback(handle, (_, event, generation) => {
    if (event === mono.MONO_GC_EVENT_END) print(`Generation ${generation} collected`);
  });
}
