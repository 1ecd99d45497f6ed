// Logs every exception, even a caught one: cilvm --profile=samples/profilers/exception-logger.ts program.exe
import type * as Mono from "cilvm";

export function mono_profiler_init_exception_logger(_desc: string, mono: typeof Mono, host: Mono.ProfilerHost): void {
  const handle = mono.mono_profiler_create();
  const log = (line: string) => host.write(2, `${line}\n`);
  mono.mono_profiler_enable_clauses();

  mono.mono_profiler_set_exception_throw_callback(handle, (_, exception) => {
    const klass = mono.mono_object_get_class(exception);
    const getMessage = mono.mono_class_get_method_from_name(mono.mono_get_exception_class(), "get_Message", 0)!;
    const message = mono.mono_runtime_invoke(mono.mono_object_get_virtual_method(exception, getMessage), exception, []);
    log(`thrown: ${mono.mono_type_get_name(mono.mono_class_get_type(klass))}: ${message}`);
    mono.mono_stack_walk((method) => {
      log(`  at ${mono.mono_method_full_name(method, true)}`);
      return false;
    });
  });
  mono.mono_profiler_set_exception_clause_callback(handle, (_, method, _index, kind) => {
    if (kind === mono.MONO_EXCEPTION_CLAUSE_NONE) log(`caught in ${mono.mono_method_full_name(method, true)}`);
  });
}
