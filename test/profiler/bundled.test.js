// calltree and --trace.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { runMain } from "../cli/main.js";
import { cilvmPath, compile, environment, runMono, withTemporaryFolder } from "../support/index.js";
import { methodNamed, mono, runProgram } from "./support.js";

let subject;
beforeAll(async () => {
  subject = await compile("test/profiler/subject.cs", { options: ["-debug"] });
});

describe("calltree", () => {
  /** Each row's count, indentation and short name. */
  const shapeOf = (text) =>
    [...text.matchAll(/^ +(\d+) +[\d.]+ +[\d.]+ {2}( *)\S*:(\S+) /gm)].map(
      ([, calls, indent, name]) => `${indent}${name} ${calls}`,
    );
  const tree = (options, ...args) =>
    runMain(["--deterministic", `--profile=calltree${options}`, subject, ...args]).stdout;

  test("counts by caller, across exceptions", () => {
    expect(shapeOf(tree("", "Exceptions")).sort()).toEqual(
      ["Main 1", "  Exceptions 1", "    Throw 1", "      .ctor 1", "      Small 1", "    Small 1"].sort(),
    );
  });

  test("times with and without callees", () => {
    const text = tree("", "Nap");
    const [main, nap] = ["Main", "Nap"].map((name) =>
      new RegExp(`([\\d.]+) +([\\d.]+) +\\S+:${name} `).exec(text).slice(1).map(Math.round),
    );
    expect([main, nap]).toEqual([
      [100, 0],
      [100, 100],
    ]);
  });

  test("writes XML with a tree for each thread, and replaces a file only when asked", () =>
    withTemporaryFolder((folder) => {
      const path = join(folder, "tree.xml");
      writeFileSync(path, "precious ".repeat(1000));
      expect(runMain([`--profile=calltree:output=${path}`, subject]).stderr).toContain("it exists");
      expect(readFileSync(path, "utf8")).toContain("precious");
      expect(tree(`:output=-${path},callspec="T:Own.Program,-M:*:Threads"`, "Threads")).toBe("");
      expect(
        readFileSync(path, "utf8")
          .replace(/ \w+-ms="[\d.]+"|\n */g, "")
          .replace(/id="[2-9]"/, ""),
      ).toBe(
        '<?xml version="1.0" encoding="utf-8"?><calltree>' +
          '<thread id="1" name="Main"><call method="Own.Program:Main (string[])" calls="1"/></thread>' +
          '<thread  name="worker &lt;1&gt;"><call method="Own.Program:Small (int)" calls="1"/></thread></calltree>',
      );
    }));

  test("is switched on and off by methods", () => {
    expect(shapeOf(tree(":start=Counter:Mix,stop=Point:Shifted", "Values")).sort()).toEqual(
      ["Main 0", "  Values 0", "    Mix 1", "    MakePoint 1"].sort(),
    );
  });

  test("is switched and dumped by an embedder", () => {
    let profiler;
    const after = (_, assembly) => {
      for (profiler.enabled of [true, false, true])
        mono.mono_runtime_invoke(methodNamed(assembly, "Program", "Small"), null, [1]);
      expect(shapeOf(profiler.dump())).toEqual(["Small 2"]);
    };
    runProgram(subject, {
      args: ["Fib"],
      before: () => (profiler = mono.mono_profiler_load("calltree:disabled,nodump")),
      after,
    });
  });

  test("is switched by SIGUSR2", async () => {
    const child = spawn(process.execPath, [cilvmPath, "--profile=calltree:disabled", subject, "Prompt"], {
      env: environment,
      timeout: 60_000,
    });
    let output = "";
    child.stdout.on("data", (chunk) => (output += chunk));
    await once(child.stdout, "data");
    child.kill("SIGUSR2");
    await once(child.stderr, "data");
    child.stdin.end("\n");
    await once(child, "close");
    expect(shapeOf(output)).toEqual(["Main 0", "  Small 1"]);
  });
});

describe("--trace", () => {
  const linesOf = (text) =>
    text
      .trimEnd()
      .split("\n")
      .map((line) => line.replace(/^\[0x\w+:( [\d.]+ (\d+))?\]/, "$2").replace(/0x[\da-f]{1,12}\b/g, "ADDRESS"));
  const trace = (expression, ...args) => linesOf(runMain([`--trace=${expression}`, subject, ...args]).stdout);

  test("prints what Mono prints for plain values", async () => {
    const args = ["--trace=T:Own.Program,-M:Own.Program:Main,-M:Own.Program:Branches", subject, "Calls"];
    const expected = linesOf((await runMono(args)).stdout);
    expect(expected).toHaveLength(10002);
    expect(linesOf(runMain(args).stdout)).toEqual(expected);
  });

  test("prints this, structs, references and results", () => {
    const point = "{X=7, Label=[STRING:ADDRESS:seven]}";
    expect(trace("M:*:Mix,M:Point:Shifted", "Values").map((line) => line.replace(/ \([^)]*\)/, " "))).toEqual([
      "0 ENTER: Own.Counter:Mix (this:ADDRESS[Own.Counter], 0x0000010000000000, 2.500000, [STRING:ADDRESS:text], 1, " +
        `${point}, [BYREF:3], 1, (nil))`,
      "0 LEAVE: Own.Counter:Mix lresult=0x000001000000000a",
      `0 ENTER: Own.Point:Shifted (value:${point}, 1)`,
      "0 LEAVE: Own.Point:Shifted result=8",
    ]);
  });

  test("E: prints the stack of a matching exception", () => {
    const thrown = " EXCEPTION handling: Own.Fault: on purpose";
    expect(trace("E:Fault", "Exceptions").slice(0, 2)).toEqual([thrown, "  at Own.Program:Throw ()"]);
    expect(trace("E:all,-E:Own.Fault", "Exceptions")).toEqual([thrown]);
  });

  test.for([
    ["program", true],
    ["subject", true],
    ["N:Own", true],
    ["", true],
    ["all,-program", false],
    ["mscorlib", false],
    ["program,disabled", false],
    ["none", false],
  ])("'%s' includes Main: %s", ([expression, isIncluded]) => {
    expect(trace(expression).some((line) => line.includes("ENTER: Own.Program:Main"))).toBe(isIncluded);
  });
});
