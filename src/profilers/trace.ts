// --trace: prints each call with its arguments and its result, in Mono's layout.
import type * as Mono from "../api/index.ts";
import { CallSpec } from "./callspec.ts";
import { withoutName } from "./options.ts";
import { TraceValues } from "./trace-values.ts";

export function mono_profiler_init_trace(desc: string, mono: typeof Mono, host: Mono.ProfilerHost): void {
  const spec = new CallSpec(mono, withoutName(desc));
  const values = new TraceValues(mono);
  const depths = new Map<number, number>();
  let start: number | undefined;
  let isEnabled = !spec.startsDisabled;
  if (!mono.mono_profiler_enable_call_context_introspection()) throw new Error("the runtime has started already");
  host.onSignal("SIGUSR2", () => (isEnabled = !isEnabled));

  /** `step` is 1 for a call's start and -1 for its end. Depth is kept while tracing is off, too. */
  function print(step: number, event: string, method: Mono.MonoMethod, details: () => string): void {
    const thread = mono.mono_native_thread_id_get();
    const depth = depths.get(thread) ?? 0;
    depths.set(thread, depth + step);
    if (!isEnabled) return;
    const seconds = (host.now() - (start ??= host.now())) / 1000;
    const heading = `[0x${thread.toString(16)}: ${Math.max(0, seconds).toFixed(5)} ${Math.min(depth, depth + step)}]`;
    host.write(1, `${heading} ${event}: ${mono.mono_method_full_name(method, true)}${details()}\n`);
  }

  function argumentsOf(method: Mono.MonoMethod, context: Mono.MonoProfilerCallContext): string {
    const signature = mono.mono_method_signature(method);
    const texts = mono
      .mono_signature_get_params(signature)
      .map((type, i) => values.argument(mono.mono_profiler_call_context_get_argument(context, i), type));
    if (mono.mono_signature_is_instance(signature))
      texts.unshift(values.self(mono.mono_profiler_call_context_get_this(context), method));
    return `(${texts.join(", ")})`;
  }

  function resultOf(method: Mono.MonoMethod, context: Mono.MonoProfilerCallContext): string {
    const type = mono.mono_signature_get_return_type(mono.mono_method_signature(method));
    return values.result(mono.mono_profiler_call_context_get_result(context), type);
  }

  function printException(exception: Mono.MonoObject): void {
    const wantsStack = spec.hasException(mono.mono_object_get_class(exception));

    const message = host.exceptionMessage(exception) ?? "(no message)";
    const thread = mono.mono_native_thread_id_get().toString(16);
    let text = `[0x${thread}:] EXCEPTION handling: ${values.className(exception)}: ${values.text(message)}\n`;
    if (wantsStack)
      mono.mono_stack_walk_async_safe((method) => void (text += `  at ${mono.mono_method_full_name(method, true)}\n`));
    host.write(1, text);
  }

  const traced = new Set<Mono.MonoMethod>();
  const flags =
    mono.MONO_PROFILER_CALL_INSTRUMENTATION_ENTER |
    mono.MONO_PROFILER_CALL_INSTRUMENTATION_ENTER_CONTEXT |
    mono.MONO_PROFILER_CALL_INSTRUMENTATION_LEAVE |
    mono.MONO_PROFILER_CALL_INSTRUMENTATION_LEAVE_CONTEXT |
    mono.MONO_PROFILER_CALL_INSTRUMENTATION_TAIL_CALL |
    mono.MONO_PROFILER_CALL_INSTRUMENTATION_EXCEPTION_LEAVE;
  const handle = mono.mono_profiler_create();
  mono.mono_profiler_set_call_instrumentation_filter_callback(handle, (_, method) =>
    spec.hasMethod(method) && traced.add(method) ? flags : mono.MONO_PROFILER_CALL_INSTRUMENTATION_NONE,
  );
  // The events of a method that another profiler instruments come here too.
  mono.mono_profiler_set_method_enter_callback(handle, (_, method, context) => {
    if (traced.has(method)) print(1, "ENTER", method, () => argumentsOf(method, context!));
  });
  mono.mono_profiler_set_method_leave_callback(handle, (_, method, context) => {
    if (traced.has(method)) print(-1, "LEAVE", method, () => resultOf(method, context!));
  });
  mono.mono_profiler_set_method_tail_call_callback(handle, (_, method) => {
    if (traced.has(method)) print(-1, "TAILC", method, () => "");
  });
  mono.mono_profiler_set_method_exception_leave_callback(handle, (_, method, exception) => {
    if (traced.has(method)) print(-1, "LEAVE", method, () => `exception=${values.className(exception)}`);
  });
  mono.mono_profiler_set_exception_throw_callback(handle, (_, exception) => {
    if (isEnabled) printException(exception);
  });
}
