// The flags that observe a program, and profiler modules, as an embedder sets them.
import { beforeAll, expect, test } from "vitest";
import { byLibrary } from "../../api/recording.js";
import { compile } from "../../support/index.js";
import { mono, runProgram } from "../support.js";

let subject;
beforeAll(async () => {
  subject = await compile("test/profiler/subject.cs", { options: ["-debug"] });
});

function capture() {
  const output = { text: "" };
  const write = (chunk) => void (output.text += Buffer.from(chunk).toString());
  return { output, options: { stdout: write, stderr: write } };
}

test("mono_jit_parse_options applies flags to the next runtime", () => {
  expect(() => mono.mono_jit_parse_options(["--bad"])).toThrow(/mono_jit_parse_options: unknown option '--bad'/);
  const before = () => mono.mono_jit_parse_options(["--debug"]);
  runProgram(subject, { before, after: () => expect(mono.mono_debug_enabled()).toBe(true) });
});

test("mono_debug_init puts lines in stack traces", () => {
  const { output, options } = capture();
  runProgram(subject, { args: ["Throw"], options, before: () => mono.mono_debug_init(mono.MONO_DEBUG_FORMAT_MONO) });
  expect(output.text).toMatch(byLibrary(/subject\.cs:\d+/, /subject\.cs:line \d+/));
});

test("mono_jit_set_trace_options takes a good expression, during start-up", () => {
  const { output, options } = capture();
  const before = () =>
    expect(["Q:x", "program"].map((text) => mono.mono_jit_set_trace_options(text))).toEqual([false, true]);
  runProgram(subject, { options, before, after: () => expect(mono.mono_jit_set_trace_options("all")).toBe(false) });
  expect(output.text).toContain("ENTER: Own.Program:Main");
});

test("mono_main runs a command line, and gives its status", () => {
  const { output, options } = capture();
  mono.prepareRuntime(options);
  expect(mono.mono_main(["cilvm", "--profile=calltree", subject, "Exit"])).toBe(3);
  expect(output.text).toContain("Own.Program:Main");
  mono.prepareRuntime(options);
  expect([mono.mono_main(["cilvm", "--bad"]), output.text]).toEqual([1, expect.stringContaining("unknown option")]);
});

test("mono_profiler_load gives what the entry point returns, or says what it looked for", () => {
  let tree;
  runProgram(subject, {
    args: ["Fib"],
    before: () => (tree = mono.mono_profiler_load("calltree:nodump")),
    after: () => expect(tree.dump()).toContain("Own.Program:Fib (int)"),
  });
  expect(() => mono.mono_profiler_load("nosuch")).toThrow(mono.ProfilerLoadError);
});
