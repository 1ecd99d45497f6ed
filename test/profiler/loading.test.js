// Profiler modules, as `cilvm --profile` finds, starts and ends them.
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { runMain } from "../cli/main.js";
import { compile, root, runCilvm, withTemporaryFolder } from "../support/index.js";

let subject;
beforeAll(async () => {
  subject = await compile("test/profiler/subject.cs", { options: ["-debug"] });
});

function withFiles(files, action) {
  return withTemporaryFolder((folder) => {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    return action(folder);
  });
}

const announce =
  "mono.mono_profiler_set_runtime_initialized_callback(mono.mono_profiler_create(), () => console.log(desc));";
const entry = (name, types = "") => `export function mono_profiler_init_${name}(desc${types}, mono) { ${announce} }`;

test("every kind of module loads, with its description", () => {
  const files = {
    "my-typed.ts": `import { x } from "./helper.ts"; enum E { A = x }\n${entry("my_typed", ": string")}`,
    "helper.ts": "export const x: number = 1;",
    "imports.ts": `import * as mono from "cilvm";\nexport function mono_profiler_init_imports(desc: string) { ${announce} }`,
    "imports.mjs": `import * as mono from "cilvm";\nexport function mono_profiler_init_imports(desc) { ${announce} }`,
    "plain.js": entry("plain"),
    "common.js": `exports.mono_profiler_init_common = (desc, mono) => { ${announce} };`,
    "waits.mjs": `await 0;\n${entry("waits")}`,
    "waits.mts": `await 0;\n${entry("waits", ": string")}`,
    "old.mjs": "export function mono_profiler_startup(desc, mono) { mono.mono_profiler_install(desc, console.log); }",
    "node_modules/mono-profiler-pack/package.json":
      '{ "type": "module", "exports": { ".": { "import": "./main.js" } } }',
    "node_modules/mono-profiler-pack/main.js": entry("pack"),
  };
  const descriptions = [
    "my-typed.ts:a=b.js,c:d",
    "imports.ts",
    "./imports.mjs",
    "plain.js",
    "common.js",
    "waits.mjs",
    "waits.mts",
    "pack:x",
  ];
  return withFiles(files, async (cwd) => {
    symlinkSync(root, join(cwd, "node_modules/cilvm"));
    const result = await runCilvm([...["old.mjs", ...descriptions].map((desc) => `--profile=${desc}`), subject], {
      cwd,
    });
    expect(result).toEqual({
      status: 0,
      stdout: `${[...descriptions.toReversed(), "old.mjs"].join("\n")}\n`,
      stderr: "",
    });
  });
});

test.for([
  ["nosuch", undefined, /'nosuch' was not found.*calltree.*mono-profiler-nosuch/],
  ["absent.mjs", undefined, /there is no file .*absent\.mjs/],
  ["named.mjs", entry("other"), /no function mono_profiler_init_named .*exports mono_profiler_init_other/],
  ["early.mjs", "null.x;", /early\.mjs' could not be loaded: TypeError.*early\.mjs:1/],
  [
    "picky.mjs",
    "export function mono_profiler_init_picky() { throw new Error('no such option'); }",
    /could not start: no such option/,
  ],
  ["calltree:output=/no/such/folder/tree.txt", undefined, /cannot write '\/no\/such\/folder\/tree.txt'/],
  ["calltree:colour", undefined, /'colour' is not an option/],
])("--profile=%s gets one line and status 1", ([desc, text, message]) =>
  withFiles(text ? { [desc]: text } : {}, (folder) => {
    const { status, stdout, stderr } = runMain([`--profile=${text ? join(folder, desc) : desc}`, subject, "Prompt"]);
    expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
    expect(stderr).toMatch(/^cilvm: [^\n]+\n$/);
    expect(stderr).toMatch(message);
  }),
);

test("a callback that throws is reported once with its module and event, and the program and other profilers go on", () => {
  const text = `export function mono_profiler_init_faulty(desc, mono) {
    const handle = mono.mono_profiler_create();
    mono.mono_profiler_enable_allocations();
    mono.mono_profiler_set_gc_allocation_callback(handle, () => { throw new RangeError("oops"); });
    mono.mono_profiler_set_call_instrumentation_filter_callback(handle, () => { throw "text"; });
  }`;
  return withFiles({ "faulty.mjs": text }, (folder) => {
    const { status, stdout, stderr } = runMain([
      "--stress=gc",
      `--profile=${folder}/faulty.mjs`,
      "--profile=calltree",
      subject,
      "Garbage",
    ]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^ +3000 .*Own.Node:.ctor/m);
    expect(stderr.trimEnd().split("\n")).toHaveLength(4);
    expect(stderr).toMatch(
      /the gc_allocation callback of the profiler '.*faulty.mjs' threw RangeError: oops, at .*faulty.mjs:4/,
    );
    expect(stderr).toMatch(/call_instrumentation_filter callback .* threw text\n/);
    expect(stderr).toMatch(/gc_allocation callback .* threw \d{4} times in all/);
  });
});

test.for([
  ["Environment.Exit with a live thread", [], "Exit", 3],
  ["an unhandled exception", [], "Throw", 1],
  ["a limit", ["--max-steps=5000"], "Fib", 124],
])("profilers are shut down after %s", ([, flags, method, status]) => {
  const result = runMain([...flags, "--profile=calltree", subject, method]);
  expect(result).toMatchObject({ status, stdout: expect.stringMatching(/^ +1 .*Own.Program:Main/m) });
});

describe("the samples", () => {
  const runSamples = (names, args) =>
    runCilvm([...names.map((name) => `--profile=samples/profilers/${name}`), ...args]);

  test("call-counter", async () => {
    const { stdout } = await runSamples(["call-counter.ts"], [await compile("samples/fib.cs")]);
    expect(stdout).toBe("Fib(20) = 6765\n     21891  Program:Fib (int)\n         1  Program:Main (string[])\n");
  });

  test("allocation-tracker, exception-logger and clr-adapter, together", async () => {
    const { stdout, stderr } = await runSamples(
      ["allocation-tracker.ts:100", "exception-logger.ts", "clr-adapter.ts"],
      [subject, "Exceptions"],
    );
    expect(stdout).toMatch(/^Own.Fault thrown in thread 1\n1 exceptions in all\n/);
    expect(stdout).toMatch(/^ +\d+ +1 {2}Own.Fault$/m);
    expect(stderr).toBe(
      "thrown: Own.Fault: on purpose\n  at Own.Program:Throw ()\n  at Own.Program:Exceptions ()\n" +
        "  at Own.Program:Main (string[])\ncaught in Own.Program:Exceptions ()\n",
    );
  });

  test("sampler", async () => {
    const { stdout } = await runSamples(["sampler.ts:2000"], ["--deterministic", subject, "Split", "20"]);
    expect(stdout.split("\n")[1]).toMatch(/^ +[67]\d\.\d% +[67]\d\.\d% {2}Own.Program:Seventy \(int\)$/);
  });
});
