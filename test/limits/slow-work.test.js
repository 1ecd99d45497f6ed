import { resolve } from "node:path";
import { beforeAll, expect, test } from "vitest";
import * as mono from "../../dist/index.js";
import { nodeHost } from "../../src/host/node.ts";
import { compile } from "../support/index.js";

let program;
beforeAll(async () => {
  program = await compile("test/limits/slow-work.cs");
});

/** On a clock that stands still, except that each write takes 100 ms. */
function run(args, options) {
  let time = 0;
  let writes = 0;
  const clock = { now: () => time, monotonic: () => time, sleep: (milliseconds) => (time += milliseconds) };
  const domain = mono.mono_jit_init("test", {
    ...options,
    host: { ...nodeHost(), classLibraries: [resolve("lib/mono/4.5")], clock },
    stdout: () => (time = 100 * ++writes),
    stderr: () => {},
  });
  try {
    const status = mono.mono_jit_exec(domain, mono.mono_domain_assembly_open(domain, program), [program, ...args]);
    return { status, writes };
  } finally {
    mono.mono_jit_cleanup(domain);
  }
}

/** Up to 64 writes may pass before they are seen to be slow. */
const tenSeconds = expect.toSatisfy((writes) => writes >= 100 && writes <= 165);

test("slow internal calls do not keep a sleeper from waking", () => {
  expect(run(["write", "10000"])).toEqual({ status: 0, writes: tenSeconds });
});

test.for([undefined, 0])("slow internal calls do not outlast the time limit (seed: %s)", (deterministic) => {
  expect(run(["write", "60000"], { timeout: 10, deterministic })).toEqual({ status: 124, writes: tenSeconds });
});

test.for([
  ["collect", []],
  ["copy", []],
  ["clear", ["compile"]],
])("the clock of a repeatable run moves while a thread does nothing but %s", ([work, stress]) => {
  expect(run([work, "5"], { deterministic: 0, stress }).status).toBe(0);
});
