// A profiler that prints a digest of every call and allocation, with its thread, in order.
import { createHash } from "node:crypto";

export function mono_profiler_init_digest(_desc, mono, host) {
  const hash = createHash("sha256");
  const threads = new Set();
  const note = (text) => {
    const thread = mono.mono_native_thread_id_get();
    threads.add(thread);
    hash.update(`${thread} ${text}\n`);
  };
  const handle = mono.mono_profiler_create(null);
  const calls = mono.MONO_PROFILER_CALL_INSTRUMENTATION_ENTER | mono.MONO_PROFILER_CALL_INSTRUMENTATION_LEAVE;
  mono.mono_profiler_enable_allocations();
  mono.mono_profiler_set_call_instrumentation_filter_callback(handle, () => calls);
  mono.mono_profiler_set_method_enter_callback(handle, (_, method) => note(mono.mono_method_get_name(method)));
  mono.mono_profiler_set_method_leave_callback(handle, () => note("leave"));
  mono.mono_profiler_set_gc_allocation_callback(handle, () => note("new"));
  mono.mono_profiler_set_runtime_shutdown_end_callback(handle, () =>
    host.write(1, `${threads.size} threads, events ${hash.digest("hex")}\n`),
  );
}
