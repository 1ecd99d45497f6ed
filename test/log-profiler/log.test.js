// What a log holds, by Mono's reader and beside Mono's own log.
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { canonical, markupNames, monoLog, mprofReport, ORDERS } from "../report/logs.js";
import { compile, runTool } from "../support/index.js";
import { counts, reportOn, runMain, scratchFolder, subject } from "./support.js";

const scratch = scratchFolder();

function record(name, options, command = [subject], flags = []) {
  const { status, stderr } = runMain([...flags, `--profile=log:${options},output=${scratch(name)}`, ...command]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return scratch(name);
}

describe("every kind of event, on several threads, over many buffers", () => {
  let command, log, ours, monos;
  beforeAll(async () => {
    command = [await compile("test/report/workload.cs"), String(ORDERS), ...markupNames];
    log = record("all.mlpd", "calls,alloc,legacy,jit,heapshot,sample-real=500", command);
    [ours, monos] = [await mprofReport(["--verbose", log]), await mprofReport(["--verbose", await monoLog("calls")])];
  });

  test("mprof-report reads it to the end without complaint", async () => {
    const { status, stdout, stderr } = await runTool("mprof-report", ["--traces", log]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(stdout).not.toMatch(/unknown|unmatched|unresolved [^h]|unhandled|failed/i);
    // The last counters are the last event.
    expect(canonical(await mprofReport([log]))).toEqual(canonical(await reportOn(log, { verbose: false })));
    expect(ours).toMatch(/JIT helpers: [1-9][^]*Object moves: [1-9][^]*Managed hits: +[1-9].*\n.*Unresolved hits: +0/);
  });

  test.each([
    ["Method call", /^Shop\./],
    ["Allocation", /^Shop\.\w+$/],
  ])("the counts of '%s' are Mono's", (section, names) => {
    expect(Object.keys(counts(monos, section, names)).length).toBeGreaterThan(3);
    // Mono does not report the calls that it inlines.
    expect(counts(ours, section, names)).toMatchObject(counts(monos, section, names));
  });

  test("throws, handlers, handles, threads and heapshots are Mono's", () => {
    const facts = /Executed filter.*|Lock failures.*|handles pinned.*|name: "(Cashier|Käufer).*/g;
    expect(ours.match(facts).sort()).toEqual(monos.match(facts).sort());
    // Of each day's orders, three are out of stock and two invalid. Mono adds a throw of its own.
    expect(ours).toMatch(/Throws: 15\n\tExecuted catch clauses: 15\n/);
    const orders = (report) =>
      [...report.matchAll(/^\t +\d+ +(\d+) +\d+ Shop\.Order( |$)/gm)].map(([, count]) => Number(count));
    expect(orders(ours)).toEqual([ORDERS, 2 * ORDERS, 3 * ORDERS]);
    expect(orders(monos).slice(0, 3)).toEqual(orders(ours));
  });

  test("without calls, allocations and throws carry the stacks that Mono gives", async () => {
    const stacks = async (path) => {
      const report = await mprofReport(["--traces", "--maxframes=4", "--reports=alloc,exception", path]);
      const lines = / Shop\.Line\n\t\d+ bytes from:\n((?:\t\t.*\n)+)/.exec(report)[1];
      return [lines, ...report.match(/\t15 throws from:\n(\t\t.*\n)+/g)].map((stack) =>
        stack.match(/\d+ throws|Shop\..*/g),
      );
    };
    const path = record("stacks.mlpd", "alloc", command, ["--stress=compile"]);
    expect(await stacks(path)).toEqual(await stacks(await monoLog("stacks")));
  });
});

test("tail calls and jumps leave the calls balanced", async () => {
  const log = record("tail.mlpd", "calls", [await compile("test/profiler/programs/tail-calls.il")]);
  expect(await mprofReport(["--reports=call", log])).toMatch(/^(?![^]*unmatched)[^]*Total calls: [1-9]/);
  await reportOn(log);
});

test.each([
  ["return", 0],
  ["exit", 3],
  ["throw", 1],
])("a run that ends by %s, with a live thread, leaves a complete log", async (ending, status) => {
  const log = scratch(`${ending}.mlpd`);
  expect(runMain([`--profile=log:callspec=program,heapshot-on-shutdown,output=${log}`, subject, ending]).status).toBe(
    status,
  );
  const report = await mprofReport(["--verbose", log]);
  expect(counts(report, "Method call", /Main \(|Square/)).toEqual({
    "Own.Program:Main (string[])": 1,
    "Own.Program/Inner:Square (int)": 3000,
  });
  expect(report).toMatch(/Heap shot 0[^]* 1 +\d+ Own\.Box<System\.Int64>/);
});

test("calldepth, callspec and maxframes limit what is recorded", async () => {
  const report = await reportOn(record("limits.mlpd", 'calldepth=3,callspec="program,-M:*:Square",alloc,maxframes=2'), {
    traces: true,
  });
  expect(counts(await reportOn(scratch("limits.mlpd")), "Method call", /Down|Square|System\.\w+:/)).toEqual({
    "Own.Program:Down (int)": 3,
  });
  expect(report).toMatch(/Box<System.Int64>\n.*from:\n(\t\tOwn.Program:Down \(int\)\n){2}(?!\t\t)/);
});

test.each([
  ["heapshot", 6],
  ["heapshot=3gc", 2],
  ["heapshot=2gc,heapshot=3gc", 4],
  ["heapshot=600000ms", 1],
])("%s gives %i heapshots of six collections", async (options, expected) => {
  const report = await reportOn(record(`${options.replace(/\W/g, "")}.mlpd`, options, [subject, "collect"]));
  expect(report.match(/Heap shot \d/g)).toHaveLength(expected);
});

test("'no' wins wherever it stands, and older spellings are taken", async () => {
  const log = record("old.mlpd", "nodefaults,nocalls,calls,noalloc,gcalloc,time=fast,sample=cycles/1000,maxsamples=9");
  expect(await reportOn(log)).not.toMatch(/Total calls|Total memory|User Time/);
});

test("a deterministic run repeats its events", () => {
  const events = (name) => {
    const bytes = readFileSync(
      record(name, "calls,alloc,sample=1000,nocounter", [subject, "collect"], ["--deterministic=1"]),
    );
    return bytes.subarray(bytes.indexOf("\x01LPM"));
  };
  expect(events("first.mlpd").equals(events("again.mlpd"))).toBe(true);
});
