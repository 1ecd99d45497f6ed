import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { decodeAotProfile } from "../../src/profilers/aot/format.ts";
import { compile, runMono, runTool } from "../support/index.js";
import { runMain, samplePath, scratchFolder, subject } from "./support.js";

const scratch = scratchFolder();
const methodsOf = (path) => [...decodeAotProfile(readFileSync(path)).values()].filter(({ kind }) => kind === "method");
const compiled = ({ stdout }) => Number(/Methods optimised: +(\d+)/.exec(stdout)[1]);

test("aprofutil reads a profile, and what it writes of it is compiled before Main", async () => {
  expect(runMain([`--profile=aot:output=${scratch("a")}`, subject]).status).toBe(0);
  const { stdout } = await runTool("aprofutil", ["-m", "-o", scratch("b"), scratch("a")]);
  for (const method of [
    "int Own.Program/Inner:Square (int)",
    "string Own.Box`1<System.String>:Get ()",
    "int[] Own.Box`1<System.Int32[]>:Get ()",
    "double Own.Box`1<System.Int32>:Pair (double,System.Collections.Generic.List`1<int>)",
  ])
    expect(stdout).toContain(method);
  expect(stdout).not.toContain("Never");

  const { length } = methodsOf(scratch("a"));
  const result = runMain(["--stats", `--profile=aot:verbose,input=${scratch("b")}`, subject]);
  expect(result).toMatchObject({ status: 0, stderr: `cilvm: aot: compiled ${length} methods of '${scratch("b")}'\n` });
  expect(compiled(result)).toBeGreaterThanOrEqual(length);
  expect(compiled(runMain(["--stats", subject]))).toBeLessThan(length);
});

test("what was compiled without counts is compiled again in a long run, with the same result", async () => {
  const program = await compile("samples/bench/dispatch.cs");
  const expected = await runMono([program, "1"]);
  runMain([`--profile=aot:output=${scratch("short")}`, program, "0"]);
  const { length } = methodsOf(scratch("short"));
  const result = runMain(["--stats", `--profile=aot:input=${scratch("short")}`, program, "1"]);
  expect(result.stdout.startsWith(expected.stdout)).toBe(true);
  expect(compiled(result)).toBeGreaterThan(length);
});

test("duration leaves out what runs later", () => {
  const profiles = [`duration=1,output=${scratch("early")}`, `output=${scratch("whole")}`];
  runMain(["--deterministic", ...profiles.map((options) => `--profile=aot:${options}`), subject, "late"]);
  const has = (file, wanted) => methodsOf(scratch(file)).some(({ name }) => name === wanted);
  expect([has("early", "Square"), has("early", "Never"), has("whole", "Never")]).toEqual([true, false, true]);
});

test("the profile of release 0.1 is compiled, and another program runs in spite of it", async () => {
  const profile = `--profile=aot:input=${samplePath("0.1.aotprofile")}`;
  const result = runMain(["--stats", profile, subject]);
  expect(result).toMatchObject({ status: 0, stderr: "" });
  expect(compiled(result)).toBeGreaterThanOrEqual(methodsOf(samplePath("0.1.aotprofile")).length);
  const other = await compile("test/profiler/programs/generics.cs", { options: ["-debug"] });
  expect(runMain([profile, other])).toMatchObject({
    ...runMain([other]),
    stderr: expect.stringContaining("were not found"),
  });
});

test("a file that is cut off, damaged, newer or something else is refused", () => {
  const whole = readFileSync(samplePath("0.1.aotprofile"));
  const changed = (at, byte) => Buffer.from(whole).fill(byte, at, at + 1);
  for (const [bytes, message] of [
    [whole.subarray(0, 100), "cut off at byte 100"],
    [changed(14, 9), "damaged before byte"],
    [changed(12, 2), "version 2.0"],
    ["MZ", "not an AOT profile"],
  ]) {
    writeFileSync(scratch("bad"), bytes);
    const result = runMain([`--profile=aot:input=${scratch("bad")}`, subject]);
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  }
});
