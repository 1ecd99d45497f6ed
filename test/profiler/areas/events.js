// The arguments and order of each event. ../mono-parity.test.js has more on calls, exceptions and allocations.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { eventTable } from "../../../profiler-api/events.ts";
import { byLibrary, coreName } from "../../api/recording.js";
import { compile, toolchainFile } from "../../support/index.js";
import { allCalls, classNameOf, isOwn, isOwnClass, methodNamed, mono, nameOf, runProgram } from "../support.js";

let subject;
beforeAll(async () => {
  subject = await compile("test/profiler/subject.cs", { options: ["-debug"] });
});

/** docs/profiling.md says why these cannot occur. */
const impossible = ["image_failed", "method_free"];
const seen = new Set(impossible);

/** Runs a program, and gives "EVENT TEXT" for each event whose describer returns a text or true. */
function record(describers, { path = subject, on, ...settings } = {}) {
  const lines = [];
  const callbackFor = ([name, describe]) => [
    name,
    (...args) => {
      expect(args.length).toBe(eventTable[name].length);
      const text = describe(...args);
      if (text === false || text === undefined) return;
      seen.add(name);
      lines.push(text === true ? name : `${name} ${text}`);
    },
  ];
  runProgram(path, { ...settings, on: { ...on, ...Object.fromEntries(Object.entries(describers).map(callbackFor)) } });
  return lines;
}

const each = (names, describe) => Object.fromEntries(names.split(" ").map((name) => [name, describe]));
const always = () => true;
const ownMethod = (method) => isOwn(method) && nameOf(method);
const ownClass = (klass) => isOwnClass(klass) && mono.mono_class_get_name(klass);
const ownVTable = (vtable) => ownClass(mono.mono_vtable_class(vtable));
const ownObject = (object) => ownClass(mono.mono_object_get_class(object));
const valueOf = (node) =>
  mono.mono_field_get_value(node, mono.mono_class_get_field_from_name(mono.mono_object_get_class(node), "Value"));

/** The assemblies that the subject needs beside the core library. */
const usedByMain = () => byLibrary([], ["mscorlib.dll", "System.Console.dll"]);

test("every event of Mono's header has a setter, and no other has", () => {
  const header = readFileSync(toolchainFile("usr/include/mono-2.0/mono/metadata/profiler-events.h"), "utf8");
  const names = [...header.matchAll(/^MONO_PROFILER_EVENT_\d\((\w+)/gm)].map(([, name]) => name);
  expect(names).toHaveLength(62);
  expect(Object.keys(eventTable)).toEqual(names);
  for (const name of names) expect(mono[`mono_profiler_set_${name}_callback`], name).toBeTypeOf("function");
});

test("start-up, loading and shutdown", () => {
  const image = (loaded) => basename(mono.mono_image_get_filename(loaded));
  const isRoot = (domain) => String(domain === mono.mono_get_root_domain());
  const lines = record({
    ...each("runtime_initialized runtime_shutdown_begin runtime_shutdown_end", always),
    ...each("context_loaded context_unloaded", (context) => context.kind),
    ...each("domain_loading domain_loaded domain_unloading domain_unloaded", isRoot),
    domain_name: (_, name) => name,
    ...each("image_loading image_loaded image_unloading image_unloaded", image),
    ...each("assembly_loading assembly_loaded assembly_unloading assembly_unloaded", (assembly) =>
      image(mono.mono_assembly_get_image(assembly)),
    ),
    ...each("thread_started thread_stopping thread_stopped thread_exited", (id) => id === 1),
    thread_name: (id, name) => id === 1 && name,
    ...each("method_begin_invoke method_end_invoke", ownMethod),
  });
  const loads = (file) =>
    ["image_loading", "image_loaded", "assembly_loading", "assembly_loaded"].map((name) => `${name} ${file}`);
  const unloads = (file) =>
    ["assembly_unloading", "assembly_unloaded", "image_unloading", "image_unloaded"].map((name) => `${name} ${file}`);
  const core = `${coreName()}.dll`;
  expect(lines).toEqual([
    ...["domain_loading true", "domain_loaded true", ...loads(core), "domain_name test"],
    ...["thread_started", "thread_name Main", "context_loaded MonoAppContext", "runtime_initialized"],
    ...[...loads("subject.exe"), "method_begin_invoke Main", ...usedByMain().flatMap(loads), "method_end_invoke Main"],
    ...[
      "runtime_shutdown_begin",
      "context_unloaded MonoAppContext",
      "thread_stopping",
      "thread_stopped",
      "thread_exited",
    ],
    ...[
      "domain_unloading true",
      ...[core, "subject.exe", ...usedByMain()].reverse().flatMap(unloads),
      "domain_unloaded true",
    ],
    "runtime_shutdown_end",
  ]);
});

test("each method is prepared once, whatever the tiers then do with it", () => {
  const jit_done = (method, info) => {
    expect(mono.mono_jit_info_get_method(info)).toBe(method);
    const last = mono.mono_jit_info_get_code_start(info) + mono.mono_jit_info_get_code_size(info) - 1;
    expect(mono.mono_jit_info_table_find(mono.mono_get_root_domain(), last)).toBe(info);
    return ownMethod(method);
  };
  const lines = record({ jit_begin: ownMethod, jit_done }, { args: ["Calls"] });
  const names = ["Main", "Calls", "Small", "Branches", "Same", "Same"];
  expect(lines).toEqual(names.flatMap((name) => [`jit_begin ${name}`, `jit_done ${name}`]));
});

test("a compiled method's code lies in a chunk, which lasts until shutdown", () => {
  const chunks = [];
  const lines = record(
    {
      jit_chunk_created: (chunk, size) =>
        String(chunks.push(chunk) && size === chunk.length && WebAssembly.validate(chunk)),
      jit_code_buffer(code, size, type, method) {
        expect([size, type]).toEqual([code.length, mono.MONO_PROFILER_CODE_BUFFER_METHOD]);
        expect(Buffer.from(chunks.at(-1)).includes(Buffer.from(code))).toBe(true);
        return ownMethod(method);
      },
      runtime_shutdown_begin: always,
      jit_chunk_destroyed: (chunk) => String(chunk === chunks.shift()),
    },
    { args: ["Fib"], options: { stress: ["compile"] } },
  );
  expect(lines).toContain("jit_code_buffer Fib");
  expect(lines.filter((line) => line.endsWith("false"))).toEqual([]);
  expect(lines.indexOf("jit_chunk_destroyed true")).toBeGreaterThan(lines.indexOf("runtime_shutdown_begin"));
  expect(chunks).toEqual([]);
});

test("a class is loaded before its vtable, and once", () => {
  const lines = record(
    { ...each("class_loading class_loaded", ownClass), ...each("vtable_loading vtable_loaded", ownVTable) },
    { args: ["Garbage"] },
  ).filter((line) => line.endsWith(" Node"));
  expect(lines.toSorted()).toEqual([
    "class_loaded Node",
    "class_loading Node",
    "vtable_loaded Node",
    "vtable_loading Node",
  ]);
  expect(lines.indexOf("class_loading Node")).toBeLessThan(lines.indexOf("class_loaded Node"));
  expect(lines.at(-1)).toBe("vtable_loaded Node");
});

test("what cannot be loaded or prepared fails, and does not also succeed", async () => {
  const lines = record(
    {
      ...each("class_loading class_failed class_loaded", ownClass),
      ...each("vtable_loading vtable_failed vtable_loaded", ownVTable),
      ...each("jit_begin jit_failed jit_done", (method) => nameOf(method) === "Invalid"),
    },
    { path: await compile("test/profiler/broken.il") },
  ).filter((line) => !line.endsWith("Program"));
  expect(lines.slice(0, 4)).toEqual(["jit_begin", "class_loading Endless", "class_failed Endless", "jit_failed"]);
  expect(lines.filter((line) => line.startsWith("vtable"))).toEqual([
    "vtable_loading Endless[]",
    "vtable_failed Endless[]",
  ]);
  expect(lines.filter((line) => /loaded Endless$|done/.test(line))).toEqual([]);
});

test("a file that is no image gets no event, and no method is freed", () => {
  const status = {};
  const after = () => mono.mono_assembly_open("LICENSE", status);
  const lines = record({ ...each(impossible.join(" "), always), image_loading: always }, { args: ["Fib"], after });
  expect([status.value, lines]).toEqual([
    mono.MONO_IMAGE_IMAGE_INVALID,
    Array(2 + usedByMain().length).fill("image_loading"),
  ]);
});

test("an exception is thrown, filtered, unwound and caught", () => {
  const lines = record(
    {
      ...each("method_enter method_leave", (method, context) => `${nameOf(method)} ${context}`),
      gc_allocation: ownObject,
      exception_throw: classNameOf,
      exception_clause: (method, index, kind, exception) =>
        isOwn(method) && `${index} ${kind} ${classNameOf(exception)}`,
      method_exception_leave: (method, exception) => `${nameOf(method)} ${classNameOf(exception)}`,
    },
    {
      args: ["Exceptions"],
      on: {
        call_instrumentation_filter: (method) =>
          nameOf(method) === "Throw" || nameOf(method) === "Exceptions" ? allCalls : 0,
      },
      before: () => mono.mono_profiler_enable_clauses() && mono.mono_profiler_enable_allocations(),
    },
  );
  expect(lines).toEqual([
    ...["method_enter Exceptions null", "method_enter Throw null", "gc_allocation Fault", "exception_throw Fault"],
    `exception_clause 1 ${mono.MONO_EXCEPTION_CLAUSE_FILTER} Fault`,
    "method_exception_leave Throw Fault",
    `exception_clause 0 ${mono.MONO_EXCEPTION_CLAUSE_FINALLY} Fault`,
    `exception_clause 1 ${mono.MONO_EXCEPTION_CLAUSE_NONE} Fault`,
    "method_leave Exceptions null",
  ]);
});

test("a tail call names its target", async () => {
  const lines = record(
    { method_tail_call: (method, target) => `${nameOf(method)} ${nameOf(target)}` },
    {
      path: await compile("test/profiler/programs/tail-calls.il"),
      on: { call_instrumentation_filter: (method) => (isOwn(method) ? allCalls : 0) },
    },
  );
  expect(lines.slice(0, 3)).toEqual(
    ["ToFault Faulting", "Down Across", "Across Down"].map((text) => `method_tail_call ${text}`),
  );
});

test("a collection has Mono's phases, and reports its moves and the heap's size", () => {
  const addresses = new Map();
  const lines = record(
    {
      gc_allocation: (object) => void addresses.set(mono.mono_object_get_address(object), classNameOf(object)),
      gc_event: (phase, generation, isSerial) => `${phase} ${generation} ${isSerial}`,
      gc_resize: (size) => size > 0 && size >= mono.mono_gc_get_used_size(),
      gc_moves(objects) {
        const values = [];
        for (let i = 0; i < objects.length; i += 2) {
          const [from, to] = objects.slice(i, i + 2).map((object) => mono.mono_object_get_address(object));
          expect(to).not.toBe(from);
          expect(addresses.get(from)).toBe(classNameOf(objects[i + 1]));
          if (addresses.get(from) === "Node") values.push(valueOf(objects[i + 1]));
        }
        return values.length > 0 && values.sort((a, b) => a - b).join();
      },
    },
    { args: ["Collect"], before: mono.mono_profiler_enable_allocations },
  );
  const phases = (generation, ...list) => list.map((phase) => `gc_event ${phase} ${generation} true`);
  expect(lines.slice(0, 18)).toEqual([
    ...[...phases(0, 6, 10, 7, 0), "gc_moves 1,2,3,10", ...phases(0, 5), "gc_resize", ...phases(0, 8, 9, 11)],
    ...phases(1, 6, 10, 7, 0, 5, 8, 9, 11),
  ]);
});

test("every root lies in a range that was registered, and stacks are unregistered", () => {
  const ranges = new Map();
  const sourceAt = (address) => [...ranges].find(([start, { size }]) => address >= start && address < start + size)[1];
  const lines = record(
    {
      gc_root_register(start, size, source, key, name) {
        ranges.set(start, { size, source, key });
        return name === "list" && `${source} ${ownVTable(key)}`;
      },
      gc_root_unregister: (start) => ranges.get(start).key === 1 && ranges.get(start).source,
      gc_roots(addresses, objects) {
        expect(addresses).toHaveLength(objects.length);
        const roots = objects.map(
          (object, i) => `${classNameOf(object) === "Node" && valueOf(object)}@${sourceAt(addresses[i]).source}`,
        );
        return [...new Set(roots.filter((root) => !root.startsWith("false")))].sort().join(" ");
      },
    },
    { args: ["Collect"] },
  );
  const { MONO_ROOT_SOURCE_GC_HANDLE: handle, MONO_ROOT_SOURCE_STACK: stack, MONO_ROOT_SOURCE_STATIC: field } = mono;
  const roots = `gc_roots 10@${handle} 20@${stack} 3@${field}`;
  expect(lines.slice(0, 3)).toEqual([`gc_root_register ${field} Program`, roots, roots]);
  expect(lines.slice(-2)).toEqual(
    [stack, mono.MONO_ROOT_SOURCE_THREAD_STATIC].map((source) => `gc_root_unregister ${source}`),
  );
});

test("handles and finalizers", () => {
  let own;
  const lines = record(
    {
      gc_handle_created: (handle, type, object) =>
        object !== null && ownObject(object) && (own = handle) && `${type} ${valueOf(object)}`,
      gc_handle_deleted: (handle, type) => handle === own && type,
      ...each("gc_finalizing gc_finalized", always),
      ...each("gc_finalizing_object gc_finalized_object", ownObject),
    },
    { args: ["Collect"] },
  );
  const finalization = [
    "gc_finalizing",
    "gc_finalizing_object Finalized",
    "gc_finalized_object Finalized",
    "gc_finalized",
  ];
  expect(lines[0]).toBe("gc_handle_created 2 10");
  expect(lines.join("\n")).toContain(finalization.join("\n"));
  expect(lines.indexOf("gc_handle_deleted 2")).toBeGreaterThan(lines.indexOf("gc_finalized_object Finalized"));
});

test("a thread starts, fails to take a lock, takes it and ends", () => {
  let worker;
  const onWorker = (text) => mono.mono_native_thread_id_get() === worker && text;
  const lines = record(
    {
      thread_started: (id) => id !== 1 && worker === undefined && (worker = id) && onWorker(true),
      thread_name: (id, name) => id === worker && name,
      ...each("thread_stopping thread_stopped thread_exited", (id) => id === worker),
      ...each("monitor_contention monitor_failed monitor_acquired", (object) => onWorker(ownObject(object))),
    },
    { args: ["Threads"] },
  );
  expect(lines).toEqual([
    ...["thread_started", "thread_name worker <1>", "monitor_contention Node", "monitor_failed Node"],
    ...["monitor_contention Node", "monitor_acquired Node", "thread_stopping", "thread_stopped", "thread_exited"],
  ]);
});

test("a sample's address and context lead to the running method", () => {
  const sample_hit = (ip, context) => {
    const stack = [];
    mono.mono_stack_walk_async_safe((method) => void stack.push(method), context);
    expect(mono.mono_jit_info_get_method(mono.mono_jit_info_table_find(mono.mono_get_root_domain(), ip))).toBe(
      stack[0],
    );
    return stack.map(nameOf).join();
  };
  const before = (handle) => {
    mono.mono_profiler_enable_sampling(handle);
    mono.mono_profiler_set_sample_mode(handle, mono.MONO_PROFILER_SAMPLE_MODE_PROCESS, 2000);
  };
  expect(record({ sample_hit }, { args: ["Split", "10"], before })).toContain("sample_hit Seventy,Split,Main");
});

test("an invoke from the host is bracketed, even when it throws", () => {
  const after = (_, assembly) => mono.mono_runtime_invoke(methodNamed(assembly, "Program", "Throw"), null, [], {});
  const lines = record(each("method_begin_invoke method_end_invoke", ownMethod), { after });
  expect(lines.slice(2)).toEqual(["method_begin_invoke Throw", "method_end_invoke Throw"]);
});

test("the tests above have seen every event that can occur", () => {
  expect(Object.keys(eventTable).filter((name) => !seen.has(name))).toEqual([]);
});
