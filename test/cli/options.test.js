// Flags, response files and variables. Most run in this process, through mono_main, on a host that captures output.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { compile, root, run, cilvmPath, withTemporaryFolder } from "../support/index.js";
import { runMain } from "./main.js";

let echo;
let subject;
beforeAll(async () => {
  echo = await compile("test/cli/echo.cs");
  subject = await compile("test/profiler/subject.cs", { options: ["-debug"] });
});

test("--help names every flag of the manual, and --version the package's version", () => {
  const { status, stdout } = runMain(["--help"]);
  const manual = readFileSync(join(root, "docs/command-line.md"), "utf8");
  const flags = stdout.match(/(?<=^ {2})--[a-z-]+/gm);
  expect(status).toBe(0);
  expect(flags.length).toBeGreaterThan(20);
  expect(flags.filter((flag) => !manual.includes(`\`${flag}`))).toEqual([]);
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  expect(runMain(["--version=number"]).stdout).toBe(`${version}\n`);
  expect(runMain(["-V"]).stdout).toContain(version);
  expect(runMain(["--help-trace"]).stdout).toContain("M:TYPE:METHOD");
});

test("flags that only tune Mono are accepted", () => {
  const flags = [
    "-O=all,-inline",
    "--gc=sgen",
    "--server",
    "--nollvm",
    "--runtime=v4.0",
    "--gc-params=major=marksweep",
    "--",
  ];
  expect(runMain([...flags, echo, "return", "4"])).toEqual({ status: 4, stdout: "", stderr: "" });
});

test.for([
  ["--aot", /--aot is not supported/],
  ["--debugger-agent=transport=dt_socket", /--debugger-agent is not supported/],
  ["--intrepreter", /unknown option '--intrepreter'/],
  ["--interpreter=yes", /takes no value/],
  ["--stress=hard", /--stress: 'hard' is not one of/],
  ["--max-steps", /needs a value/],
  ["--max-steps=many", /'many' is not a number/],
  ["--timeout=0", /--timeout: .*above 0/],
  ["--gc-params=max-heap-size=12q", /'12q' is not a size/],
  ["--gc-params=max-heap=12m", /unknown parameter 'max-heap'/],
  ["--allow-env", /needs --sandbox/],
  ["--trace=Q:x", /unknown prefix/],
  ["--response=absent.rsp", /absent\.rsp/],
  ["--config=absent.config", /absent\.config/],
  ["--config=test/api/fixtures/Subject.cs", /^cilvm: test\S+, line \d+: malformed XML/],
])("%s gets one line, and the program does not run", ([flag, message]) => {
  const { status, stdout, stderr } = runMain([flag, echo, "arguments"]);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toMatch(/^cilvm: [^\n]+\n$/);
  expect(stderr).toMatch(message);
});

describe("a response file", () => {
  const utf16 = (text) => Buffer.from(text, "utf16le");
  test.for([
    ["UTF-8 with a mark", (text) => `\ufeff${text}`],
    ["UTF-16", (text) => utf16(`\ufeff${text}`)],
    ["big-endian UTF-16", (text) => utf16(`\ufeff${text}`).swap16()],
  ])("in %s may hold comments, quotes, the program and its first arguments", ([, encode]) =>
    withTemporaryFolder((folder) => {
      const path = join(folder, "run.rsp");
      writeFileSync(path, encode(`# it's a comment\r\n--interpreter\r\n"${echo}" arguments 'two words' C:\\é ""\r\n`));
      expect(runMain([`--response=${path}`, "last"]).stdout).toBe("[arguments]\n[two words]\n[C:\\é]\n[]\n[last]\n");
    }),
  );

  test("that includes itself, or has an open quote, is an error", () =>
    withTemporaryFolder((folder) => {
      const path = join(folder, "run.rsp");
      for (const [text, message] of [
        [`--response="${path}"`, "includes itself"],
        ['"open', "unmatched"],
      ]) {
        writeFileSync(path, text);
        expect(runMain([`--response=${path}`, echo])).toMatchObject({
          status: 1,
          stderr: expect.stringContaining(message),
        });
      }
    }));
});

test("MONO_ENV_OPTIONS comes before the command line", () => {
  const environment = { MONO_ENV_OPTIONS: "--max-steps=1000" };
  expect(runMain([subject, "Fib"], { environment }).status).toBe(124);
  expect(runMain(["--max-steps=1e9", subject, "Fib"], { environment }).status).toBe(0);
  expect(runMain([subject], { environment: { MONO_ENV_OPTIONS: "stray" } }).stderr).toMatch(
    /MONO_ENV_OPTIONS: 'stray'/,
  );
});

test("MONO_LOG_LEVEL shows assembly loading, unless the mask leaves it out", () => {
  const log = (environment) => runMain([subject], { environment }).stdout;
  expect(log({ MONO_LOG_LEVEL: "info" })).toContain(
    `Mono: Assembly Loader loaded assembly from location: '${subject}'.`,
  );
  expect(log({ MONO_LOG_LEVEL: "debug", MONO_LOG_MASK: "cfg,asm" })).toMatch(/probing location: '.*mscorlib\.dll'/);
  expect(log({ MONO_LOG_LEVEL: "info", MONO_LOG_MASK: "gc" }) + log({ MONO_LOG_LEVEL: "warning" })).toBe("");
});

test("--stats and --verbose show what was compiled, which --interpreter prevents", () => {
  const { stdout } = runMain(["--stats", "-v", subject, "Split", "3"]);
  expect(stdout).toMatch(/^Method Own.Program:Seventy \(int\) prepared/m);
  expect(stdout).toMatch(/^WebAssembly modules: +[1-9]/m);
  expect(runMain(["--stats", "--interpreter", subject, "Fib"]).stdout).toMatch(/^Methods compiled: +0$/m);
});

test("--debug puts files and lines in stack traces", () => {
  const line = readFileSync(join(root, "test/profiler/subject.cs"), "utf8")
    .split("\n")
    .findIndex((text) => text.includes("void Throw"));
  expect(runMain(["--debug", subject, "Throw"]).stderr).toContain(`subject.cs:${line + 1}`);
  expect(runMain([subject, "Throw"]).stderr).not.toContain("subject.cs");
});

test("a closed output pipe ends a traced run quietly", async () => {
  const { stdout, stderr } = await run("sh", [
    "-c",
    '"$@" | head -n 1',
    "sh",
    process.execPath,
    cilvmPath,
    "--trace=program",
    subject,
    "Fib",
  ]);
  expect({ stdout, stderr }).toEqual({ stdout: expect.stringContaining("ENTER: Own.Program:Main"), stderr: "" });
});
