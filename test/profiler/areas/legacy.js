import { beforeAll, expect, test } from "vitest";
import { compile } from "../../support/index.js";
import { classNameOf, isOwn, isOwnClass, methodNamed, mono, nameOf, runProgram } from "../support.js";

let subject;
beforeAll(async () => {
  subject = await compile("test/profiler/subject.cs", { options: ["-debug"] });
});

/** Installs every callback. Each adds a line to the profiler's own object, which is returned. */
function record(args, events, { after, extra } = {}) {
  const lines = [];
  const note =
    (name, describe = () => "") =>
    (prof, ...rest) => {
      const text = describe(...rest);
      if (text !== false) prof.push(`${name} ${text}`.trim());
    };
  const method = (target, ...rest) => isOwn(target) && [nameOf(target), ...rest].join(" ");
  const klass = (target, ...rest) => isOwnClass(target) && [mono.mono_class_get_name(target), ...rest].join(" ");
  const loads = (name) =>
    ["load", "loaded", "unload", "unloaded"].map((step) => note(`${name} ${step}`, (_, result = "") => result));
  const before = () => {
    mono.mono_profiler_install(lines, note("shutdown"));
    mono.mono_profiler_install_appdomain(...loads("domain"));
    mono.mono_profiler_install_assembly(...loads("assembly"));
    mono.mono_profiler_install_module(...loads("module"));
    mono.mono_profiler_install_class(note("class load", klass), note("class loaded", klass), null, null);
    mono.mono_profiler_install_jit_compile(note("jit", method), note("jitted", method));
    mono.mono_profiler_install_enter_leave(note("enter", method), note("leave", method));
    mono.mono_profiler_install_thread(note("thread", String), note("thread end", String));
    mono.mono_profiler_install_transition(note("transition", method));
    mono.mono_profiler_install_allocation(
      note("new", (object, type) => type === mono.mono_object_get_class(object) && klass(type)),
    );
    mono.mono_profiler_install_gc(
      note("gc", (...rest) => rest.join(" ")),
      note("resize", (size) => size > 0),
    );
    mono.mono_profiler_install_statistical(note("sample", (ip) => typeof ip));
    mono.mono_profiler_install_coverage_filter((_, target) => isOwn(target));
    extra?.(note, method);
    mono.mono_profiler_set_events(events);
    expect(mono.mono_profiler_get_events()).toBe(events);
  };
  runProgram(subject, { args, before, after: (_, assembly) => after?.(assembly, lines) });
  expect(lines.pop()).toBe("shutdown");
  return lines;
}

const steps = (name) => ["load", "loaded 0", "unload", "unloaded"].map((step) => `${name} ${step}`);

test.for([
  ["NONE", "Collect", []],
  ["APPDOMAIN_EVENTS", "", steps("domain")],
  ["ASSEMBLY_EVENTS", "", steps("assembly")],
  ["MODULE_EVENTS", "", steps("module")],
  ["JIT_COMPILATION", "Fib", ["jit Main", "jitted Main 0", "jit Fib", "jitted Fib 0"]],
  ["TRANSITIONS", "", ["transition Main 0"]],
  ["ALLOCATIONS", "Values", ["new Counter"]],
  ["STATISTICAL", "Split 10", ["sample number"]],
])("MONO_PROFILE_%s gives its events and no others", ([flag, args, expected]) => {
  expect([...new Set(record(args.split(" "), mono[`MONO_PROFILE_${flag}`]))]).toEqual(expected);
});

test("classes, threads and collections", () => {
  const lines = record(["Collect"], mono.MONO_PROFILE_CLASS_EVENTS | mono.MONO_PROFILE_THREADS | mono.MONO_PROFILE_GC);
  const expected = [
    "thread 1",
    "class load Node",
    "class loaded Node 0",
    "gc 0 0",
    "resize true",
    "gc 5 1",
    "thread end 1",
  ];
  expect([...new Set(lines)].filter((line) => expected.includes(line))).toEqual(expected);
});

test("calls balance across an exception, and can be switched off during the run", () => {
  const after = (assembly) => {
    mono.mono_profiler_set_events(mono.MONO_PROFILE_NONE);
    mono.mono_runtime_invoke(methodNamed(assembly, "Program", "Small"), null, [1]);
  };
  const lines = record(["Exceptions"], mono.MONO_PROFILE_ENTER_LEAVE, { after });
  expect(lines.join(", ")).toBe(
    "enter Main, enter Exceptions, enter Throw, enter .ctor, leave .ctor, enter Small, leave Small, leave Throw, " +
      "enter Small, leave Small, leave Exceptions, leave Main",
  );
});

test("exceptions", () => {
  const extra = (note, method) =>
    mono.mono_profiler_install_exception(note("throw", classNameOf), note("unwind", method), note("clause", method));
  expect(record(["Exceptions"], mono.MONO_PROFILE_EXCEPTIONS, { extra })).toEqual([
    ...["throw Fault", "clause Exceptions 1 1", "unwind Throw", "clause Exceptions 2 0", "clause Exceptions 0 1"],
  ]);
});

test("coverage", () => {
  const entries = [];
  const after = (assembly, prof) =>
    mono.mono_profiler_coverage_get(prof, methodNamed(assembly, "Program", "Small"), (_, entry) => entries.push(entry));
  record(["Calls"], mono.MONO_PROFILE_COVERAGE, { after });
  expect(entries.slice(1, 2)).toMatchObject([
    { iloffset: 1, counter: 5000, filename: expect.stringMatching(/subject\.cs$/), col: 13 },
  ]);
});
