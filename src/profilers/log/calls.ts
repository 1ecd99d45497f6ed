// Entries to methods and exits from them.
import type * as Mono from "../../api/index.ts";
import { Tag } from "../../report/format.ts";
import type { CallSpec } from "../callspec.ts";
import type { Log } from "./log.ts";

interface Calls {
  depth: number;
  /** The methods whose entries were written, outermost first. */
  readonly open: number[];
}

/** Returns the function that ends the calls which are still open: readers count a call when it ends. */
export function recordCalls(log: Log, callspec: CallSpec | undefined): () => void {
  const { mono, handle, out } = log;
  const { callDepth } = log.options;
  const { mono_native_thread_id_get: currentThread } = mono;
  /** Other profilers' filters bring other methods. An id is 0 until the method is first entered. */
  const ids = new Map<Mono.MonoMethod, number>();
  const threads = new Map<number, Calls>();
  let thread = -1;
  let calls: Calls = { depth: 0, open: [] };

  const follow = (): void => {
    const id = currentThread();
    if (id === thread) return;
    if (calls.depth === 0) threads.delete(thread);
    thread = id;
    threads.set(id, (calls = threads.get(id) ?? { depth: 0, open: [] }));
  };
  const exit = (tag: number, method: Mono.MonoMethod): void => {
    const id = ids.get(method);
    if (!id) return;
    follow();
    if (calls.depth > 0 && --calls.depth <= callDepth) out.begin(tag, 0, thread).method(id);
  };

  const flags =
    mono.MONO_PROFILER_CALL_INSTRUMENTATION_ENTER |
    mono.MONO_PROFILER_CALL_INSTRUMENTATION_LEAVE |
    mono.MONO_PROFILER_CALL_INSTRUMENTATION_TAIL_CALL |
    mono.MONO_PROFILER_CALL_INSTRUMENTATION_EXCEPTION_LEAVE;
  mono.mono_profiler_set_call_instrumentation_filter_callback(handle, (_, method) => {
    if (callspec && !callspec.hasMethod(method)) return mono.MONO_PROFILER_CALL_INSTRUMENTATION_NONE;
    ids.set(method, 0);
    return flags;
  });
  mono.mono_profiler_set_method_enter_callback(handle, (_, method) => {
    let id = ids.get(method);
    if (id === undefined) return;
    if (id === 0) ids.set(method, (id = log.methodId(method)));
    follow();
    const depth = calls.depth++;
    if (depth > callDepth) return;
    calls.open[depth] = id;
    out.begin(Tag.enter, 0, thread).method(id);
  });
  mono.mono_profiler_set_method_leave_callback(handle, (_, method) => exit(Tag.leave, method));
  mono.mono_profiler_set_method_tail_call_callback(handle, (_, method) => exit(Tag.leave, method));
  mono.mono_profiler_set_method_exception_leave_callback(handle, (_, method) => exit(Tag.exceptionLeave, method));

  return () => {
    for (const [id, { depth, open }] of threads) {
      for (const method of open.slice(0, depth).reverse()) out.begin(Tag.leave, 0, id).method(method);
    }
  };
}
