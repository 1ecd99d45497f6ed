// Exceptions, locks and samples.
import type * as Mono from "../../api/index.ts";
import { MonitorEvent, Tag } from "../../report/log/format.ts";
import type { Log } from "./log.ts";
import { numberSize, textSize } from "./writer.ts";

export function recordExceptions(log: Log): void {
  const { mono, handle, out } = log;
  mono.mono_profiler_enable_clauses();
  mono.mono_profiler_set_exception_throw_callback(handle, (_, exception) => {
    const frames = log.beginWithStack(Tag.throw, Tag.throwWithStack);
    out.object(log.addressOf(exception));
    log.endWithStack(frames);
  });
  mono.mono_profiler_set_exception_clause_callback(handle, (_, method, index, kind, exception) => {
    const id = log.methodId(method);
    out.begin(Tag.clause).byte(kind).unsigned(index).method(id).object(log.addressOf(exception));
  });
}

export function recordMonitors(log: Log): void {
  const { mono, handle, out } = log;
  const record = (kind: number) => (_: unknown, object: Mono.MonoObject) => {
    const frames = log.beginWithStack(Tag.monitor, Tag.monitorWithStack);
    out.byte(kind).object(log.addressOf(object));
    log.endWithStack(frames);
  };
  mono.mono_profiler_set_monitor_contention_callback(handle, record(MonitorEvent.contention));
  mono.mono_profiler_set_monitor_acquired_callback(handle, record(MonitorEvent.acquired));
  mono.mono_profiler_set_monitor_failed_callback(handle, record(MonitorEvent.failed));
}

export function recordSamples(log: Log, isReal: boolean, hertz: number): void {
  const { mono, handle, out, frames } = log;
  const mode = isReal ? mono.MONO_PROFILER_SAMPLE_MODE_REAL : mono.MONO_PROFILER_SAMPLE_MODE_PROCESS;
  mono.mono_profiler_enable_sampling(handle);
  if (!mono.mono_profiler_set_sample_mode(handle, mode, hertz))
    log.host.write(2, "cilvm: another profiler has set the sampling mode and frequency, and the log follows it\n");

  /** A sample in an internal call, such as a wait, lies in no method that jit_done reported. */
  const seen = new Set<Mono.MonoJitInfo>();
  const nameNativeCode = (address: number): void => {
    const code = mono.mono_jit_info_table_find(mono.mono_get_root_domain()!, address);
    if (!code || seen.has(code)) return;
    seen.add(code);
    const method = mono.mono_jit_info_get_method(code);
    const [start, size] = [mono.mono_jit_info_get_code_start(code), mono.mono_jit_info_get_code_size(code)];
    if (log.hasCode(method)) return;
    const name = mono.mono_method_full_name(method, true);
    out.begin(Tag.nativeSymbol, textSize(name)).pointer(start).unsigned(size).text(name);
  };
  mono.mono_profiler_set_sample_hit_callback(handle, (_, address) => {
    nameNativeCode(address);
    const count = log.readStack();
    out.begin(Tag.sampleHit, count * numberSize).pointer(mono.mono_native_thread_id_get());
    out.unsigned(1).pointer(address).unsigned(count);
    for (let i = 0; i < count; i++) out.method(frames[i]);
  });
}
