// A profiler that gathers each thread's samples into a tree of calls.
import * as mono from "cilvm";
import type { TreeNode } from "../../src/report/export/summary-types.ts";
import type { Samples } from "./messages.ts";

const hertz = 1000;
/** Deeper frames are left out of the graph, which would be too tall to draw. */
const deepest = 200;

interface Call {
  self: number;
  total: number;
  readonly callees: Map<number, Call>;
}

const newCall = (): Call => ({ self: 0, total: 0, callees: new Map() });

function flatten({ callees }: Call, parent = -1, nodes: TreeNode[] = []): TreeNode[] {
  for (const [method, call] of callees) {
    flatten(call, nodes.push({ parent, method, self: call.self, total: call.total }) - 1, nodes);
  }
  return nodes;
}

/** Samples the next runtime to start. The function returned gives what has been seen so far. */
export function startSampling(): () => Samples {
  const methods: Samples["methods"] = [];
  const indexes = new Map<mono.MonoMethod, number>();
  const roots = new Map<number, Call>();
  const names = new Map<number, string>([[1, "Main thread"]]);

  function indexOf(method: mono.MonoMethod): number {
    if (!indexes.has(method)) indexes.set(method, methods.push({ name: mono.mono_method_full_name(method, true) }) - 1);
    return indexes.get(method)!;
  }

  const handle = mono.mono_profiler_create(null);
  mono.mono_profiler_enable_sampling(handle);
  mono.mono_profiler_set_sample_mode(handle, mono.MONO_PROFILER_SAMPLE_MODE_PROCESS, hertz);
  mono.mono_profiler_set_thread_name_callback(handle, (_, thread, name) => void (name && names.set(thread, name)));
  mono.mono_profiler_set_sample_hit_callback(handle, (_, _address, context) => {
    const stack: mono.MonoMethod[] = [];
    mono.mono_stack_walk_async_safe((method) => void stack.push(method), context);
    if (stack.length === 0) return;
    const thread = mono.mono_native_thread_id_get();
    let call = roots.get(thread) ?? newCall();
    roots.set(thread, call);
    call.total++;
    for (const index of stack.slice(-deepest).reverse().map(indexOf)) {
      const callee = call.callees.get(index) ?? newCall();
      call.callees.set(index, callee);
      (call = callee).total++;
    }
    call.self++;
  });

  return () => ({
    methods,
    trees: [...roots].map(([id, root]) => ({
      thread: names.get(id) ?? `Thread ${id}`,
      total: root.total,
      nodes: flatten(root),
    })),
  });
}
