// Expected figures follow from workload.cs, or come from mprof-report.
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import * as report from "../../dist/report.js";
import { markupNames, monoLog, mprofReport, ORDERS } from "./logs.js";
import { Events, writeLog } from "./write-log.js";

const read = async (kind, orders) => report.readProfile(readFileSync(await monoLog(kind, orders)), { timeline: true });
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const named = (rows, name) => rows.find((row) => (row.name ?? row.type) === name);

let profile, summary;
beforeAll(async () => {
  profile = await read("calls");
  summary = JSON.parse(JSON.stringify(report.summarize(profile)));
});

describe("JSON", () => {
  test("totals are mprof-report's", async () => {
    const text = await mprofReport([await monoLog("calls")]);
    expect(text).toContain(`Total calls: ${sum(summary.methods.map((method) => method.calls))}\n`);
    const [bytes, count] = ["bytes", "count"].map((field) => sum(summary.allocations.map((row) => row[field])));
    expect(text).toContain(`allocated: ${bytes} bytes in ${count} objects`);
    expect(sum(summary.gc.allocated.bytes)).toBe(bytes);
    for (const shot of summary.heapshots) expect(text).toContain(`size: ${shot.bytes}, object count: ${shot.count},`);
  });

  test("callers and callees", () => {
    const forecast = named(summary.methods, "Shop.Program:Forecast (int)");
    const callers = summary.edges.filter(({ callee }) => summary.methods[callee] === forecast);
    const calls = Object.fromEntries(callers.map(({ caller, calls }) => [summary.methods[caller].name, calls]));
    // Forecast(15) makes 1,973 calls and Forecast(10) makes 177.
    expect(forecast.calls).toBe(1973 + 177);
    expect(calls).toMatchObject({ "Shop.Program:Main (string[])": 1, [forecast.name]: 1973 + 177 - 2 });
    expect(forecast.totalTime).toBeLessThan(summary.duration);
  });

  test.each(["calls", "stacks"])("sites of allocations and throws, in a log of %s", async (kind) => {
    const { allocations, exceptions, methods, locks } = report.summarize(await read(kind));
    const sites = (row) => row.sites.map(({ method, count }) => [methods[method].name, count]);
    expect(sites(named(allocations, "Shop.Line"))).toEqual([["Shop.Program:Take (int)", 9 * ORDERS]]);
    expect(sites(named(exceptions.types, "Shop.OutOfStockException"))).toEqual([["Shop.Program:Reserve (int)", 9]]);
    expect(exceptions.catchers.map(({ method, count }) => [methods[method].name, count])).toContainEqual([
      "Shop.Program:Serve (int)",
      15,
    ]);
    expect(sum(locks.flatMap((lock) => lock.sites.map((site) => site.count)))).toBe(
      sum(locks.map((l) => l.contentions)),
    );
    expect(allocations.filter(({ type }) => type.startsWith("unresolved"))).toEqual([]);
  });

  test("heapshots grow, and name the root of the growth", () => {
    const orders = summary.heapshots.slice(0, 3).map(({ types }) => named(types, "Shop.Order"));
    expect(orders.map(({ count }) => count)).toEqual([ORDERS, 2 * ORDERS, 3 * ORDERS]);
    const types = ["System.Collections.Generic.List<Shop.Order>", "Shop.Order[]", "Shop.Order"];
    expect(orders[2].paths).toMatchObject([{ root: "static field of Shop.Archive", types, count: 3 * ORDERS }]);
  });

  test("samples have their stacks the right way up", async () => {
    const { methods, edges } = report.summarize(await read("stacks"));
    const edge = edges.find(({ callee }) => methods[callee].name === "Shop.Program:Audit (int)");
    expect(methods[edge.caller].name).toBe("Shop.Program:Main (string[])");
  });

  test("a profile without stacks is refused", async () => {
    const flat = await report.readProfile(writeLog([]), { stacks: false });
    expect(() => report.summarize(flat)).toThrow(/needs call stacks/);
    expect(() => report.formatTraceEvents(flat)).toThrow(/timeline: true/);
  });
});

test("speedscope: frames nest, and their widths are the methods' times", () => {
  const { shared, profiles } = JSON.parse(report.formatSpeedscope(profile));
  expect(profiles.map(({ name }) => name)).toEqual(
    expect.arrayContaining(["Main: calls", "Käufer <b>: calls", "Main: allocations"]),
  );
  let served = 0;
  for (const { events, endValue, unit } of profiles) {
    const open = [];
    for (const event of events) {
      if (event.type === "O") {
        open.push(event);
        continue;
      }
      const { frame, at } = open.pop();
      if (frame !== event.frame || at > event.at) expect.fail(`frame ${frame} is closed out of turn`);
      if (unit === "nanoseconds" && shared.frames[frame].name === "Shop.Program:Serve (int)") served += event.at - at;
    }
    expect([open.length, events.at(-1).at]).toEqual([0, endValue]);
  }
  expect(served).toBe(named(summary.methods, "Shop.Program:Serve (int)").totalTime);
});

describe("trace events", () => {
  test.each(["calls", "stacks"])("slices nest on each track, in a log of %s", async (kind) => {
    const { traceEvents } = JSON.parse(report.formatTraceEvents(await read(kind)));
    const slices = traceEvents.filter(({ ph }) => ph === "X");
    const ends = {};
    for (const { tid, ts, dur, name } of slices) {
      const [start, end] = [Math.round(ts * 1000), Math.round(ts * 1000) + Math.round(dur * 1000)];
      const open = (ends[tid] ??= []);
      while (open.at(-1) <= start) open.pop();
      if (start < 0 || end > open.at(-1)) expect.fail(`${name} does not fit in its caller`);
      open.push(end);
    }
    expect([...new Set(slices.map(({ cat }) => cat))]).toEqual(expect.arrayContaining(["gc", "monitor", "sample"]));
    expect(traceEvents.filter(({ name }) => name === "throw Shop.OutOfStockException")).toHaveLength(9);
    const served = slices.filter(({ cat, name }) => cat === "call" && name === "Shop.Program:Serve (int)");
    expect(served).toHaveLength(kind === "calls" ? 3 * ORDERS : 0);
  });

  test("of too many calls, the long ones stay", async () => {
    const short = new Events({ clock: 2000 });
    for (let i = 0; i < 10_000; i++) short.enter(16).leave(16, 1);
    const first = new Events().name(8, "Long").name(16, "Short").enter(8);
    const log = writeLog([first, ...Array(51).fill(short), new Events({ clock: 1e9 }).leave(8)]);
    const { traceEvents } = JSON.parse(report.formatTraceEvents(await report.readProfile(log, { timeline: true })));
    expect(traceEvents.filter(({ ph }) => ph === "X").map(({ name }) => name)).toEqual(["Long"]);
  });
});

test("HTML: names stay inside the data, and nothing is linked", () => {
  const html = report.formatHtml(profile);
  expect(html.match(/<\/?script|<!--|<img|<link/g)).toEqual(["<script", "</script", "<script", "</script"]);
  const { methods } = JSON.parse(/type="application\/json">(.*?)<\/script>/.exec(html)[1]);
  for (const name of markupNames) expect(methods.some((method) => method.name.includes(name))).toBe(true);
});

describe("comparison", () => {
  test("shows what more orders add", async () => {
    const comparison = report.compareProfiles(profile, await read("calls", ORDERS + 20));
    const more = (each) => ({ before: each * ORDERS, after: each * (ORDERS + 20) });
    expect(named(comparison.methods, "Shop.Program:Serve (int)").calls).toEqual(more(3));
    expect(named(comparison.allocations, "Shop.Line").count).toEqual(more(9));
    expect(named(comparison.heap, "Shop.Order").count).toEqual(more(3));
    expect(named(comparison.exceptions, "Shop.OutOfStockException").count).toEqual({ before: 9, after: 12 });
    expect(report.formatComparison(comparison)).toMatch(/^ +17280 +\+4320 +720 +\+180 Shop.Line$/m);
  });

  test("of a log with itself has totals alone", () => {
    const text = report.formatComparison(report.compareProfiles(profile, profile));
    expect(text.match(/^\S.*/gm)).toEqual(["Totals"]);
  });

  test("marks what is new and what is gone", async () => {
    const [a, b] = ["Old", "New"].map((name) =>
      report.readProfile(writeLog([new Events().type(64, name).alloc(64, 8, 16)])),
    );
    const text = report.formatComparison(report.compareProfiles(await a, await b));
    expect(text).toMatch(/16 +\+16 +1 +\+1 New \[new\]\n +0 +-16 +0 +-1 Old \[gone\]/);
  });
});
