// The twin of recorder.c.
import type * as Mono from "cilvm";

export function mono_profiler_init_recorder(_desc: string, mono: typeof Mono, host: Mono.ProfilerHost): void {
  const isOwn = (klass: Mono.MonoClass) => mono.mono_class_get_namespace(klass) === "Own";
  const isOwnMethod = (method: Mono.MonoMethod) => isOwn(mono.mono_method_get_class(method));
  const classOf = (object: Mono.MonoObject | null) =>
    object ? mono.mono_class_get_name(mono.mono_object_get_class(object)) : "null";
  const nameOf = (method: Mono.MonoMethod) =>
    `${mono.mono_class_get_name(mono.mono_method_get_class(method))}:${mono.mono_method_get_name(method)}`;
  const flags =
    mono.MONO_PROFILER_CALL_INSTRUMENTATION_ENTER |
    mono.MONO_PROFILER_CALL_INSTRUMENTATION_LEAVE |
    mono.MONO_PROFILER_CALL_INSTRUMENTATION_TAIL_CALL |
    mono.MONO_PROFILER_CALL_INSTRUMENTATION_EXCEPTION_LEAVE;
  const lines: string[] = [];
  const say = (line: string) => lines.push(`@${line}\n`);

  const handle = mono.mono_profiler_create(null);
  mono.mono_profiler_enable_allocations();
  mono.mono_profiler_enable_clauses();
  mono.mono_profiler_set_call_instrumentation_filter_callback(handle, (_, method) => (isOwnMethod(method) ? flags : 0));
  mono.mono_profiler_set_method_enter_callback(handle, (_, method) => say(`enter ${nameOf(method)}`));
  mono.mono_profiler_set_method_leave_callback(handle, (_, method) => say(`leave ${nameOf(method)}`));
  mono.mono_profiler_set_method_tail_call_callback(handle, (_, method, target) =>
    say(`tail ${nameOf(method)} ${target && mono.mono_method_get_name(target)}`),
  );
  mono.mono_profiler_set_method_exception_leave_callback(handle, (_, method) => say(`unwind ${nameOf(method)}`));
  mono.mono_profiler_set_exception_throw_callback(handle, (_, exception) => {
    if (isOwn(mono.mono_object_get_class(exception))) say(`throw ${classOf(exception)}`);
  });
  mono.mono_profiler_set_exception_clause_callback(handle, (_, method, index, kind, exception) => {
    if (isOwnMethod(method)) say(`clause ${nameOf(method)} ${index} ${kind} ${classOf(exception)}`);
  });
  mono.mono_profiler_set_gc_allocation_callback(handle, (_, object) => {
    if (isOwn(mono.mono_object_get_class(object))) say(`new ${classOf(object)}`);
  });
  mono.mono_profiler_set_runtime_shutdown_end_callback(handle, () => host.write(2, lines.join("")));
}
