import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { cilvmPath, compile, environment, runCilvm, runMono, withTemporaryFolder } from "../support/index.js";

let echo;
beforeAll(async () => {
  echo = await compile("test/cli/echo.cs");
});

async function expectSameAsMono(args, options) {
  const [expected, actual] = await Promise.all([runMono(args, options), runCilvm(args, options)]);
  expect({ ...actual, stderr: "" }, actual.stderr).toEqual({ ...expected, stderr: "" });
  return actual;
}

describe("arguments", () => {
  test("arrive unchanged, even those that look like the runtime's options", async () => {
    const args = ["", "two words", '"quoted"', "*", "é€😀", "--help", "--version", "--profile=none", "--", "-"];
    const { stdout } = await expectSameAsMono([echo, "arguments", ...args]);
    expect(stdout).toContain("[--help]");
  });

  test("the program's path may be relative, and hold spaces and accents", () =>
    withTemporaryFolder(async (cwd) => {
      mkdirSync(join(cwd, "my folder"));
      copyFileSync(echo, join(cwd, "my folder/écho %41#.exe"));
      const { stdout } = await expectSameAsMono(["my folder/écho %41#.exe", "arguments"], { cwd });
      expect(stdout).toBe("[arguments]\n");
    }));
});

describe("standard input", () => {
  test.for([
    ["empty", ""],
    ["with every kind of line end, and none at the last", "a\r\nb\n\nc\rd"],
    ["larger than a pipe, with characters cut by each buffer's end", "naïve €😀\n".repeat(8000)],
  ])("%s", ([, stdin]) => expectSameAsMono([echo, "lines"], { stdin }));

  test("as raw bytes", async () => {
    const stdin = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
    const { stdout } = await runCilvm([echo, "bytes"], { stdin });
    expect(stdout).toBe(`${stdin.toString("base64")}\n`);
  });

  test("a prompt appears before the program waits for its answer", async () => {
    const child = spawn(process.execPath, [cilvmPath, echo, "prompt"], { env: environment, timeout: 30_000 });
    let output = "";
    child.stdout.on("data", (chunk) => {
      output += chunk;
      if (output === "name? ") child.stdin.end("world\n");
    });
    const [status] = await once(child, "close");
    expect({ output, status }).toEqual({ output: "name? hello world\n", status: 0 });
  });
});

describe("exit status", () => {
  test.for([
    ["return", "7", 7],
    ["return", "-1", 255],
    ["return", "258", 2],
    ["exit", "9", 9],
  ])("%s %s gives %i", async ([how, value, status]) => {
    expect(await expectSameAsMono([echo, how, value])).toEqual({ status, stdout: "", stderr: "" });
  });

  test("an unhandled exception keeps the output, prints its type, message, cause and stack, and gives 1", async () => {
    const { status, stdout, stderr } = await expectSameAsMono([echo, "throw"]);
    expect({ status, stdout }).toEqual({ status: 1, stdout: "unfinished line" });
    expect(stderr).toContain("System.InvalidOperationException: outer ---> System.FormatException: inner");
    expect(stderr).toContain("at Echo.Main (System.String[] args)");
    expect(stderr).not.toMatch(/\.js:\d+/);
  });
});

test.for([[[]], [["--interpreter"]]])("recursion 50,000 deep works with options %j", async ([options]) => {
  expect(await runCilvm([...options, echo, "recurse", "50000"])).toEqual({ status: 0, stdout: "50000\n", stderr: "" });
});
