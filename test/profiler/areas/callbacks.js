import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { compile } from "../../support/index.js";
import { allCalls, classNameOf, isOwn, methodNamed, mono, nameOf, runProgram, tiers } from "../support.js";

let subject;
let bare;
beforeAll(async () => {
  subject = await compile("test/profiler/subject.cs", { options: ["-debug"] });
  bare = await compile("test/profiler/subject.cs");
});

const instrumenting = (name, flags) => (method) => (isOwn(method) && name.test(nameOf(method)) ? flags : 0);
const fieldOf = (object, name) =>
  mono.mono_field_get_value(object, mono.mono_class_get_field_from_name(mono.mono_object_get_class(object), name));

describe.for(Object.entries(tiers))("%s", ([, options]) => {
  test("Fib(20) is entered 21,891 times, and a shadow stack of every method balances", () => {
    const stack = [];
    let entries = 0;
    const leave = (method) => {
      if (stack.pop() !== method) throw new Error(`${method} was not on top`);
    };
    const on = {
      call_instrumentation_filter: () => allCalls,
      method_enter: (method) => void (stack.push(method), (entries += Number(nameOf(method) === "Fib"))),
      method_leave: leave,
      method_tail_call: leave,
      method_exception_leave: leave,
    };
    for (const args of [["Fib"], ["Exceptions"]])
      runProgram(subject, { on, args, options, after: () => expect(stack).toEqual([]) });
    expect(entries).toBe(21891);
  });

  test("a call context gives this, the arguments, the locals and the result", () => {
    const withContexts =
      allCalls |
      mono.MONO_PROFILER_CALL_INSTRUMENTATION_ENTER_CONTEXT |
      mono.MONO_PROFILER_CALL_INSTRUMENTATION_LEAVE_CONTEXT;
    const show = (value) => {
      if (value === null || typeof value !== "object") return value;
      const name = classNameOf(value);
      return name === "Point"
        ? `${fieldOf(value, "X")} ${fieldOf(value, "Label")}`
        : name === "String"
          ? String(value)
          : name;
    };
    const seen = {};
    let kept;
    const note = (event) => (method, context) => {
      kept = context;
      seen[`${event} ${nameOf(method)}`] = {
        self: show(mono.mono_profiler_call_context_get_this(context)),
        args: Array.from({ length: 9 }, (_, i) => show(mono.mono_profiler_call_context_get_argument(context, i))),
        locals: [0, 50].map((i) => show(mono.mono_profiler_call_context_get_local(context, i))),
        result: show(mono.mono_profiler_call_context_get_result(context)),
      };
      mono.mono_profiler_call_context_free_buffer(seen);
    };
    runProgram(bare, {
      args: ["Values"],
      options,
      before: mono.mono_profiler_enable_call_context_introspection,
      on: {
        call_instrumentation_filter: instrumenting(/Mix|MakePoint|Shifted/, withContexts),
        method_enter: note("enter"),
        method_leave: note("leave"),
      },
      after: () =>
        expect(() => mono.mono_profiler_call_context_get_this(kept)).toThrow(/get_this: context has been freed/),
    });
    const args = (cell) => [1n << 40n, 2.5, "text", true, "7 seven", cell, 1, null, null];
    expect(seen["enter Mix"]).toEqual({ self: "Counter", args: args(3), locals: [0, null], result: null });
    expect(seen["leave Mix"]).toEqual({
      self: "Counter",
      args: args(4),
      locals: [10, null],
      result: (1n << 40n) + 10n,
    });
    expect(seen["leave MakePoint"]).toMatchObject({ self: null, result: "7 seven" });
    expect(seen["leave Shifted"]).toMatchObject({ self: "7 seven", result: 8 });
  });

  test("a small method called 5,000 times has as many calls and coverage hits; one that never ran has zeros", () => {
    const lines = readFileSync("test/profiler/subject.cs", "utf8").split("\n");
    let calls = 0;
    const after = (handle, assembly) => {
      const coverage = (name, className = "Program") => {
        const found = [];
        const method = methodNamed(assembly, className, name);
        const isCovered = mono.mono_profiler_get_coverage_data(handle, method, (_, data) => {
          expect([data.method === method, data.file_name]).toEqual([true, expect.stringMatching(/subject\.cs$/)]);
          found.push(`${data.counter} ${lines[data.line - 1].slice(data.column - 1)}`);
        });
        expect(isCovered).toBe(true);
        return found;
      };
      expect(coverage("Small")).toEqual(["5000 {", "5000 return n + 1;", "5000 }"]);
      expect(coverage("Branches")).toEqual([
        "5000 {",
        "5000 if (n % 4 == 0)",
        "1250 return 1;",
        "3750 return 0;",
        "5000 }",
      ]);
      expect(coverage("NeverRuns")).toEqual(["0 {", "0 n++;", "0 return n;", "0 }"]);
      expect(coverage("Same", "Counter")).toEqual(["2 {", "2 return value;", "2 }"]);
      expect(coverage("Calls").filter((entry) => !entry.startsWith("0 "))).toEqual([]);
    };
    const on = {
      coverage_filter: (method) => isOwn(method) && nameOf(method) !== "Calls",
      call_instrumentation_filter: instrumenting(/Small/, allCalls),
      method_enter: () => calls++,
    };
    runProgram(subject, { args: ["Calls"], options, on, before: mono.mono_profiler_enable_coverage, after });
    expect(calls).toBe(5000);
  });
});

test("without symbols, coverage counts where the evaluation stack is empty", () => {
  const found = [];
  const after = (handle, assembly) => {
    for (const name of ["Branches", "NeverRuns"])
      mono.mono_profiler_get_coverage_data(handle, methodNamed(assembly, "Program", name), (_, data) =>
        found.push([data.il_offset, data.counter, data.file_name]),
      );
  };
  runProgram(bare, {
    args: ["Calls"],
    on: { coverage_filter: isOwn },
    before: mono.mono_profiler_enable_coverage,
    after,
  });
  expect(found).toEqual([
    [0, 5000, null],
    [8, 1250, null],
    [10, 3750, null],
    [0, 0, null],
  ]);
});

test("profilers are called newest first with their own objects, and are cleaned up last", () => {
  const calls = [];
  const before = () => {
    for (const name of ["old", "new"]) {
      const handle = mono.mono_profiler_create(name);
      mono.mono_profiler_set_cleanup_callback(handle, (prof) => calls.push(`cleanup ${prof}`));
      mono.mono_profiler_set_runtime_shutdown_end_callback(handle, (prof) => calls.push(`end ${prof}`));
    }
  };
  runProgram(subject, { before });
  expect(calls).toEqual(["end new", "end old", "cleanup new", "cleanup old"]);
});

test("callbacks can be set and cleared during a run, even by themselves", () => {
  const counts = { enter: 0, leave: 0 };
  const before = (handle) =>
    mono.mono_profiler_set_method_enter_callback(handle, () => {
      if (++counts.enter < 4000) return;
      mono.mono_profiler_set_method_enter_callback(handle, null);
      mono.mono_profiler_set_method_leave_callback(handle, () => counts.leave++);
    });
  runProgram(subject, {
    args: ["Calls"],
    before,
    on: { call_instrumentation_filter: instrumenting(/Small/, allCalls) },
  });
  expect(counts).toEqual({ enter: 4000, leave: 1001 });
});

test("what is allowed only during start-up answers false afterwards, and stays off", () => {
  const events = [];
  const on = {
    runtime_initialized() {
      for (const name of ["allocations", "clauses", "coverage", "call_context_introspection"])
        expect(mono[`mono_profiler_enable_${name}`](), name).toBe(false);
    },
    gc_allocation: () => events.push("allocation"),
    exception_clause: () => events.push("clause"),
    exception_throw: () => events.push("throw"),
  };
  const after = (handle, assembly) => {
    expect(mono.mono_profiler_enable_sampling(handle)).toBe(false);
    expect(mono.mono_profiler_set_sample_mode(handle, mono.MONO_PROFILER_SAMPLE_MODE_REAL, 100)).toBe(false);
    expect(mono.mono_profiler_get_coverage_data(handle, methodNamed(assembly, "Program", "Main"), () => {})).toBe(
      false,
    );
  };
  runProgram(subject, { args: ["Exceptions"], on, after });
  expect(events).toEqual(["throw"]);
});

test("a heap walk gives each live object with its size and references", () => {
  const nodes = [];
  const arrayCalls = [];
  const visit = (object, klass, size, count, refs, offsets, data) => {
    expect([klass === mono.mono_object_get_class(object), refs.length, offsets.length, data]).toEqual([
      true,
      count,
      count,
      "data",
    ]);
    if (classNameOf(object) === "Node")
      nodes.push([fieldOf(object, "Value"), size, offsets, refs.map((next) => fieldOf(next, "Value"))].join(" "));
    else if (count > 0 && classNameOf(refs[0]) === "Node") arrayCalls.push([size, count]);
  };
  const gc_event = (phase, generation) => {
    if (phase === mono.MONO_GC_EVENT_PRE_START_WORLD && generation === 1 && nodes.length === 0)
      expect(mono.mono_gc_walk_heap(0, visit, "data")).toBe(0);
  };
  runProgram(subject, { args: ["Collect"], on: { gc_event } });
  expect(nodes.sort()).toEqual(["1 16  ", "10 16  ", "2 16 8 1", "20 16  ", "3 16 8 2"]);
  expect(arrayCalls).toEqual([
    [1216, 128],
    [0, 128],
    [0, 44],
  ]);
});

describe("callbacks cannot harm the program", () => {
  const options = { stress: ["gc"] };

  test("an object is borrowed, unless a handle keeps it", () => {
    let first;
    let kept;
    const gc_allocation = (object) => {
      if (first === undefined && classNameOf(object) === "Node")
        [first, kept] = [object, mono.mono_gchandle_new(object, false)];
    };
    const after = () => {
      expect(() => classNameOf(first)).toThrow(/borrowed/);
      expect(classNameOf(mono.mono_gchandle_get_target(kept))).toBe("Node");
    };
    const before = mono.mono_profiler_enable_allocations;
    expect(runProgram(subject, { args: ["Garbage"], options, on: { gc_allocation }, before, after })).toBe(0);
  });

  test("managed code runs inside a call's callback, and is refused inside the allocator's", () => {
    let small;
    let calls = 0;
    const on = {
      call_instrumentation_filter: instrumenting(/ctor|Small/, allCalls),
      method_enter() {
        small ??= methodNamed(mono.mono_assembly_get_main(), "Program", "Small");
        expect(mono.mono_object_unbox(mono.mono_runtime_invoke(small, null, [calls]))).toBe(++calls);
        if (calls % 500 === 0) mono.mono_gc_collect(1);
      },
      gc_allocation() {
        if (calls === 1)
          expect(() => mono.mono_runtime_invoke(small, null, [0])).toThrow(/inside a gc_allocation callback/);
      },
    };
    expect(runProgram(subject, { args: ["Garbage"], options, on, before: mono.mono_profiler_enable_allocations })).toBe(
      0,
    );
    expect(calls).toBe(3000);
  });

  test("an async callback that fails is reported", async () => {
    let errors = "";
    const before = (handle) =>
      mono.mono_profiler_set_runtime_initialized_callback(handle, async () => {
        throw new Error("late");
      });
    await runProgram(subject, { before, options: { stderr: (text) => (errors += text) } });
    expect(errors).toMatch(/the runtime_initialized callback of a profiler threw Error: late/);
  });

  test("misuse names the function and the argument", () => {
    let stale;
    const before = (handle) => {
      stale = handle;
      expect(() => mono.mono_profiler_set_jit_done_callback({}, null)).toThrow(
        /jit_done_callback: handle must be a MonoProfilerHandle/,
      );
      expect(() => mono.mono_profiler_set_jit_done_callback(handle, 1)).toThrow(/cb must be a function/);
      expect(() => mono.mono_profiler_set_sample_mode(handle, 3, 1)).toThrow(RangeError);
      expect(() => mono.mono_profiler_set_sample_mode(handle, 1, 0)).toThrow(/freq/);
      expect(() => mono.mono_profiler_call_context_get_this(null)).toThrow(TypeError);
      expect(() => mono.mono_profiler_install_thread(null, null)).toThrow(/call mono_profiler_install first/);
    };
    runProgram(subject, { before });
    expect(() => mono.mono_profiler_set_jit_done_callback(stale, null)).toThrow(/cleaned up/);
  });
});

describe("sampling", () => {
  /** Under a virtual clock, which follows the steps. The benchmark measures the same split in real time. */
  function sample(mode, args) {
    const hits = {};
    const compiled = new Set();
    const on = {
      jit_code_buffer: (_code, _size, _type, method) => compiled.add(nameOf(method)),
      sample_hit: (_, context) =>
        mono.mono_stack_walk_async_safe(
          (method) => isOwn(method) && Boolean((hits[nameOf(method)] = (hits[nameOf(method)] ?? 0) + 1)),
          context,
        ),
    };
    const before = (handle) =>
      mono.mono_profiler_enable_sampling(handle) && mono.mono_profiler_set_sample_mode(handle, mode, 1000);
    runProgram(subject, { args, on, before, options: { deterministic: 1 } });
    return { hits, compiled };
  }

  test("finds a 70/30 split between two compiled methods", () => {
    const { hits, compiled } = sample(mono.MONO_PROFILER_SAMPLE_MODE_PROCESS, ["Split", "150"]);
    expect([...compiled]).toEqual(expect.arrayContaining(["Seventy", "Thirty"]));
    expect(hits.Seventy + hits.Thirty).toBeGreaterThan(100);
    expect(Math.abs((100 * hits.Seventy) / (hits.Seventy + hits.Thirty) - 70)).toBeLessThan(5);
  });

  test("sees a sleep of 100 ms in real time only, and nothing in mode NONE", () => {
    expect(Math.abs(sample(mono.MONO_PROFILER_SAMPLE_MODE_REAL, ["Nap"]).hits.Nap - 100)).toBeLessThan(3);
    expect(sample(mono.MONO_PROFILER_SAMPLE_MODE_PROCESS, ["Nap"]).hits.Nap ?? 0).toBeLessThan(3);
    expect(sample(mono.MONO_PROFILER_SAMPLE_MODE_NONE, ["Split", "3"]).hits).toEqual({});
  });

  test("leaves out the time between calls from the host", () => {
    let time = 0;
    let samples = 0;
    const clock = { now: () => 0, monotonic: () => (time += 0.1), sleep: () => {} };

    const before = (handle) =>
      mono.mono_profiler_enable_sampling(handle) &&
      mono.mono_profiler_set_sample_mode(handle, mono.MONO_PROFILER_SAMPLE_MODE_REAL, 1000);
    const after = (_, assembly) => {
      time += 5000;
      mono.mono_runtime_invoke(methodNamed(assembly, "Program", "Seventy"), null, [1]);
    };
    runProgram(subject, { options: { host: { clock } }, before, after, on: { sample_hit: () => samples++ } });
    expect(samples).toBeGreaterThan(0);
    expect(samples).toBeLessThan(1000);
  });

  test("belongs to the first profiler that enables it", () => {
    const before = (owner) => {
      const other = mono.mono_profiler_create();
      const [mode, freq] = [{}, {}];
      expect([owner, other].map((handle) => mono.mono_profiler_enable_sampling(handle))).toEqual([true, true]);
      expect([mono.mono_profiler_get_sample_mode(owner, mode, freq), mode.value, freq.value]).toEqual([true, 0, 100]);
      expect([owner, other].map((handle, i) => mono.mono_profiler_set_sample_mode(handle, 2 - i, 50 + i))).toEqual([
        true,
        false,
      ]);
      expect([mono.mono_profiler_get_sample_mode(other, mode, freq), mode.value, freq.value]).toEqual([false, 2, 50]);
    };
    runProgram(subject, { before });
  });
});
