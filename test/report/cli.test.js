import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { run, runTool, withTemporaryFolder } from "../support/index.js";
import { monoLog, mprofReport, reportPath, runReport } from "./logs.js";
import { writeLog } from "./write-log.js";

let log, expected;
beforeAll(async () => {
  log = await monoLog("stacks");
  expected = await mprofReport([log]);
});

const shellEnvironment = () => ({ NODE: process.execPath, REPORT: reportPath, LOG: log });

test("reads standard input, plain or gzipped", async () => {
  for (const stdin of [readFileSync(log), gzipSync(readFileSync(log))]) {
    expect(await runReport(["-"], { stdin })).toEqual({ stdout: expected, stderr: "", status: 0 });
  }
});

test("a cut-off log gives a report, a warning and status 0", async () => {
  const { stdout, stderr, status } = await runReport(["-"], { stdin: readFileSync(log).subarray(0, -3) });
  expect(stdout).toContain("Shop.Order");
  expect(stderr).toMatch(/^cilvm-report: warning: standard input: the log is cut off/);
  expect(status).toBe(0);
});

test("--help has every option of mprof-report", async () => {
  const { stdout } = await runReport(["--help"]);
  for (const option of (await runTool("mprof-report", ["--help"])).stdout.match(/--[\w-]+/g))
    expect(stdout).toContain(option);
});

test("writes each format to a file", () =>
  withTemporaryFolder(async (cwd) => {
    const written = async (...args) => {
      expect(await runReport(args, { cwd })).toEqual({ stdout: "", stderr: "", status: 0 });
      return readFileSync(join(cwd, "out"), "utf8");
    };
    expect(await written(log, "--out", "out")).toBe(expected);
    expect(await written("--html=out", log)).toMatch(/^<!doctype html>/);
    expect(JSON.parse(await written("--format=json", "--out=out", log)).program).toBe("workload.exe");
    expect(JSON.parse(await written("--format=speedscope", "--out=out", log)).$schema).toContain("speedscope");
    expect(JSON.parse(await written("--format=trace", "--out=out", log)).traceEvents.length).toBeGreaterThan(10);
    expect(await written("--diff", await monoLog("zip"), log, "--out=out")).toMatch(/Shop.Line \[new\]/);
    expect(JSON.parse(await written("--diff", "--format=json", log, log, "--out=out")).allocations).toEqual([]);
  }));

test("--debug lists the events that mprof-report lists", async () => {
  const [{ stdout }, theirs] = await Promise.all([runReport(["--debug", log]), mprofReport(["--debug", log])]);
  for (const event of [/alloced object \w+, size \d+/g, /moved obj .*/g, /jitted method .*/g, /root object .*/g]) {
    expect(stdout.match(event).join("\n")).toBe(theirs.match(event).join("\n"));
  }
  expect(stdout.endsWith(expected)).toBe(true);
});

test.each([
  [[], 2, "no log was given"],
  [["--nonsense", "log"], 1, "unknown option --nonsense"],
  [["--reports=gc,calls", "log"], 1, "--reports=gc,calls: expected one of header,"],
  [["--method-sort=name", "log"], 1, "expected one of total, self, calls"],
  [["--time=2-1", "log"], 1, "FROM not after TO"],
  [["--thread=Main", "log"], 1, "expected a whole number"],
  [["--find=Order", "log"], 1, "expected S:BYTES or T:"],
  [["--diff", "log"], 1, "--diff takes two logs"],
  [["--diff", "--html", "a", "b"], 1, "--diff writes text or json"],
  [["--html", "page.html", "log"], 1, "the output goes after --out="],
  [["absent.mlpd"], 1, "cannot open absent.mlpd: no such file"],
  [["test"], 1, "cannot read test"],
  [["package.json"], 1, "package.json: not a log profiler file"],
])("%j fails with status %i: %s", async (args, status, message) => {
  expect(await runReport(args)).toEqual({ stdout: "", stderr: expect.stringContaining(message), status });
});

test("a failure destroys neither the log nor an earlier report", () =>
  withTemporaryFolder(async (cwd) => {
    copyFileSync(log, join(cwd, "log"));
    writeFileSync(join(cwd, "future"), writeLog([], { dataVersion: 99 }));
    writeFileSync(join(cwd, "old"), "kept");
    const failure = (text) => ({ stderr: expect.stringContaining(text), status: 1 });
    expect(await runReport(["--out=./log", "log"], { cwd })).toMatchObject(failure("it would replace an input"));
    expect(await runReport(["--out=old", "future"], { cwd })).toMatchObject(failure("data version 99"));
    expect(await runReport(["--out=no/such", "log"], { cwd })).toMatchObject(failure("cannot write no/such"));
    const overQuota = 'trap "" XFSZ; ulimit -f 8; "$NODE" "$REPORT" --html=old log';
    expect(await run("sh", ["-c", overQuota], { cwd, env: shellEnvironment() })).toMatchObject(failure("too large"));
    expect(readdirSync(cwd)).toEqual(["future", "log", "old"]);
    expect(readFileSync(join(cwd, "log")).equals(readFileSync(log))).toBe(true);
    expect(readFileSync(join(cwd, "old"), "utf8")).toBe("kept");
  }));

test("ends quietly when its reader does", async () => {
  const result = await run("sh", ["-c", '"$NODE" "$REPORT" --debug "$LOG" | head -1'], { env: shellEnvironment() });
  expect(result).toEqual({ stdout: expect.stringMatching(/^buffer at .*\n$/), stderr: "", status: 0 });
});

// util-linux's `script` gives a command a terminal.
test.runIf(process.platform === "linux")("on a terminal, shows progress and puts the page in a file", () =>
  withTemporaryFolder(async (cwd) => {
    const onTerminal = (command) => run("script", ["-qec", command, "/dev/null"], { cwd, env: shellEnvironment() });
    // The first part is more than a pipe holds, so the pause begins after reading has.
    const slowly = '(head -c 200000 "$LOG"; sleep 0.5; tail -c +200001 "$LOG")';
    const { stdout } = await onTerminal(`${slowly} | "$NODE" "$REPORT" --html -`);
    expect(stdout).toMatch(/Reading the log: \d+ MB.*wrote profile.html/s);
    expect(existsSync(join(cwd, "profile.html"))).toBe(true);
    const again = await onTerminal('"$NODE" "$REPORT" --html - < "$LOG"');
    expect(again).toMatchObject({ stdout: expect.stringContaining("profile.html exists"), status: 1 });
  }),
);
