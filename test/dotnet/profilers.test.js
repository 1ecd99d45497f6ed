// The bundled profilers on .NET's class library, with a program in current C#.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { formatText, readProfile } from "../../dist/report.js";
import { runMain } from "../cli/main.js";
import { classNameOf, runProgram } from "../profiler/support.js";
import { root, withTemporaryFolder } from "../support/index.js";
import { build, stopServer } from "./roslyn.js";

const source = join(root, "test/dotnet/subjects/profiled.cs");
let program;
beforeAll(async () => {
  program = await build(source, "Debug");
});
afterAll(stopServer);

function run(flags, ...args) {
  const { status, stdout, stderr } = runMain([...flags, program, ...args]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

test("--trace shows spans and ref fields, and nothing for a reference that leads to no value", () => {
  const entries = run(["--trace=M:Own.Program:Count,M:Own.Program:Pass"]).match(/ENTER.*/g);
  expect(entries[0]).toMatch(/\({_reference=0x\w+, _length=4}, {At=0x\w+, Name=\[STRING:0x\w+:name\]}/);
  expect(entries.slice(1).map((entry) => /BYREF:(\(nil\)|.*only)/.exec(entry)?.[1])).toEqual([
    ...Array(4).fill("(nil)"),
    expect.stringContaining("only"),
  ]);
});

test("--trace can read the values of every call in the class library", () => {
  expect(run(["--trace=all"], "all")).toContain("ENTER: System.Console:WriteLine (int)(55)");
});

test("calltree leaves out the class library", () => {
  const methods = run(["--profile=calltree"], "all").match(/\S+(?=:\S+ \()/g);
  expect(methods).toContain("Own.Program");
  expect(methods.filter((name) => /^(System|Interop)/.test(name))).toEqual([]);
});

test("coverage counts the program's lines, and none of the class library's", () =>
  withTemporaryFolder((folder) => {
    run([`--profile=coverage:output=${folder}/coverage.xml`], "all");
    const xml = readFileSync(`${folder}/coverage.xml`, "utf8");
    const lines = readFileSync(source, "utf8").split("\n");
    const countAt = (text) =>
      Number(new RegExp(`counter="(\\d+)" line="${lines.findIndex((line) => line.includes(text)) + 1}"`).exec(xml)[1]);
    expect(["int Unused", "void Fail", "Task.Delay"].map(countAt)).toEqual([0, 1, 1]);
    expect(xml.match(/(?<=<assembly name=")[^"]+/g)).toEqual(["profiled"]);
  }));

test("a log of every kind of event gives a report", () =>
  withTemporaryFolder(async (folder) => {
    const options = "calls,alloc,legacy,jit,heapshot,sample=100000";
    run(["--deterministic", `--profile=log:${options},output=${folder}/log.mlpd`], "all");
    const profile = await readProfile(readFileSync(`${folder}/log.mlpd`));
    expect(profile.warnings).toEqual([]);
    const report = formatText(profile, { verbose: true });
    // Fib(10) makes 177 calls, and the span's length leads to Fib(4), which makes 9.
    expect(report).toMatch(/ 186 Own\.Program:Fib \(int\)/);
    expect(report).toMatch(/Allocation summary[^]* 100 +\d+ Own\.Node\n/);
    expect(report).toMatch(/Heap shot 0[^]* 100 +\d+ Own\.Node/);
    expect(report).toMatch(/Throws: 1\n/);
    expect(report).toMatch(/Managed hits: +[1-9].*\n.*Unresolved hits: +0/);
  }));

test("every method of an AOT profile is found again", () =>
  withTemporaryFolder((folder) => {
    run([`--profile=aot:output=${folder}/aot`]);
    const { status, stderr } = runMain([`--profile=aot:verbose,input=${folder}/aot`, program]);
    expect({ status, stderr }).toEqual({
      status: 0,
      stderr: expect.stringMatching(/^cilvm: aot: compiled \d+ methods of '.*'\n$/),
    });
  }));

test("a wait for a Lock raises the monitor events", () => {
  const seen = [];
  const note = (name) => [`monitor_${name}`, (object) => classNameOf(object) === "Lock" && seen.push(name)];
  const on = Object.fromEntries(["contention", "failed", "acquired"].map(note));
  runProgram(program, { args: ["lock"], on, options: { library: "net", deterministic: 0, stdout: () => {} } });
  expect(seen).toEqual(["contention", "failed", "contention", "acquired"]);
});
