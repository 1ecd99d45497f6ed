import { beforeAll, expect, test } from "vitest";
import * as mono from "../../dist/index.js";
import { compile } from "../support/index.js";

let greedy;
beforeAll(async () => {
  greedy = await compile("test/limits/greedy.cs");
});

/** Runs the program in this process, and gives its exit status and what it wrote to the standard error. */
async function run(what, options, exec) {
  let stderr = "";
  const domain = mono.mono_jit_init("test", { ...options, stderr: (text) => (stderr += text) });
  try {
    return { status: await exec(domain, mono.mono_domain_assembly_open(domain, greedy), [greedy, what]), stderr };
  } finally {
    mono.mono_jit_cleanup(domain);
  }
}

test.for([
  ["catch", false],
  ["catch", true],
  ["finally", false],
  ["sleep", false],
])("a signal ends the program that does %s (interpreter: %s)", async ([what, interpreter]) => {
  // The timer can fire only if the run lets the event loop turn.
  const result = await run(what, { interpreter, signal: AbortSignal.timeout(300) }, mono.mono_jit_exec_async);
  expect(result).toEqual({ status: 124, stderr: "The run was aborted.\n" });
});

test.for(["catch", "sleep"])("a time limit ends an asynchronous run of the program that does %s", async (what) => {
  const result = await run(what, { timeout: 0.2 }, mono.mono_jit_exec_async);
  expect(result).toEqual({ status: 124, stderr: "The program reached its time limit of 0.2 s.\n" });
});

test("the host carries on after a limit, and can start another runtime", async () => {
  for (const maxSteps of [100_000, 200_000]) {
    const result = await run("catch", { maxSteps }, mono.mono_jit_exec);
    expect(result).toEqual({ status: 124, stderr: `The program reached its limit of ${maxSteps} steps.\n` });
  }
});

test.for([
  ["maxSteps", 0],
  ["timeout", NaN],
  ["stackSize", 1],
  ["deterministic", 0.5],
])("%s cannot be %s", ([name, value]) => {
  expect(() => mono.mono_jit_init("test", { [name]: value })).toThrow(name);
});
