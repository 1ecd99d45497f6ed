// cilvm-report beside mprof-report, on logs that Mono wrote.
import { beforeAll, describe, expect, test } from "vitest";
import { canonical, monoLog, mprofReport, ORDERS, runReport } from "./logs.js";

async function both(args, options) {
  const [ours, theirs] = await Promise.all([runReport(args, options), mprofReport(args, options)]);
  expect({ status: ours.status, stderr: ours.stderr }).toEqual({ status: 0, stderr: "" });
  return [ours.stdout, theirs];
}

describe.each(["calls", "stacks"])("a log of %s", (kind) => {
  let log;
  beforeAll(async () => (log = await monoLog(kind)));

  test.each([
    "",
    "--method-sort=self --alloc-sort=count",
    "--reports=stats,thread,header",
    "--verbose --reports=call,sample,heapshot --method-sort=total --alloc-sort=bytes",
    "--verbose --reports=call,counters --method-sort=calls --counters-sort=category",
    "--time=0-1000",
  ])("prints the same text for '%s'", async (options) => {
    const [ours, theirs] = await both([...options.split(" ").filter(Boolean), log], { env: { TZ: "Asia/Kolkata" } });
    expect(ours).toBe(theirs);
  });

  test.each([
    "--traces --verbose",
    "--traces --maxframes=2 --alloc-sort=count",
    "--traces --maxframes=40 --method-sort=calls",
    "--verbose --reports=counters --counters-sort=time",
  ])("prints the same rows for '%s'", async (options) => {
    const [ours, theirs] = await both([...options.split(" "), log]);
    expect(canonical(ours)).toEqual(canonical(theirs));
  });

  // mprof-report repeats a line once for each time that it found the address.
  test.each(["--find=T:Shop.Order --traces", "--find=S:20000", "--find=S:64 --find=T:Line"])(
    "tracks the same objects for '%s'",
    async (options) => {
      const [ours, theirs] = await both([...options.split(" "), log]);
      expect(ours).toMatch(/^Object 0x\w+ created/);
      expect([...new Set(ours.split("\n"))]).toEqual([...new Set(theirs.split("\n"))]);
    },
  );
});

test("the logs exercise every report", async () => {
  const report = await mprofReport([await monoLog("calls")]);
  for (const title of ["Statistical samples", "Allocation", "Method call", "Monitor lock", "Heap shot"]) {
    expect(report).toContain(`${title} summary`);
  }
  for (const row of ["Gen0 coll", "GC handles weak", "filter clauses", "Working Set"]) expect(report).toContain(row);
});

test("a log that Mono compressed", async () => {
  const [ours, theirs] = await both(["--traces", await monoLog("zip")]);
  expect(canonical(ours)).toEqual(canonical(theirs));
  expect(ours).toContain("Shop.Program:Reserve");
});

test("--track follows an address", async () => {
  const log = await monoLog("calls");
  const addresses = (await mprofReport(["--find=T:Shop.Order", log])).match(/0x\w+(?= created \(Shop.Order,)/g);
  const [ours, theirs] = await both([`--track=${addresses[0]},${addresses[1]}`, "--traces", log]);
  expect(ours).toMatch(/moved to/);
  expect(ours).toBe(theirs);
});

test("--thread keeps one thread's calls, waits and allocations", async () => {
  const log = await monoLog("calls");
  const [, id] = /(0x\w+), name: "Cashier"/.exec(await mprofReport(["--reports=thread", log]));
  const [ours, theirs] = await both([`--thread=${id}`, "--verbose", "--reports=call,monitor,exception", log]);
  expect(ours).toMatch(/ 177 Shop.Program:Forecast/);
  expect(ours).toBe(theirs);
  expect((await runReport([`--thread=${id}`, "--reports=alloc", log])).stdout).not.toContain("Shop.Order");
});

test("--time keeps the allocations of an interval", async () => {
  const log = await monoLog("stacks");
  const [first, second] = (await mprofReport(["--reports=heapshot", log])).match(/(?<= at )[\d.]+(?= secs)/g);
  const [ours, theirs] = await both([`--time=${first}-${second}`, "--reports=alloc,jit,exception,sample", log]);
  expect(ours).toBe(theirs);
  expect(Number(/(\d+) +\d+ Shop.Order$/m.exec(ours)?.[1] ?? 0)).toBeLessThan(3 * ORDERS);
});
