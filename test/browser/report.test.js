// The page of `cilvm-report --html`, opened from a file in a real browser.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { markupNames, monoLog, ORDERS, runReport } from "../report/logs.js";
import { Events, writeLog } from "../report/write-log.js";
import { withTemporaryFolder } from "../support/index.js";
import { launchChromium } from "./chromium.js";

const tabs = ["Flame graph", "Methods", "Allocations", "GC timeline", "Heapshots", "Exceptions", "Locks"];
const eventually = (read) => expect.poll(read, { timeout: 20_000 });

let browser, log;
beforeAll(async () => {
  browser = await launchChromium();
  log = readFileSync(await monoLog("calls"));
});
afterAll(() => browser?.close());

/** Whatever `action` does, the page must raise no error, make no request and run nothing from the log. */
const withPage = (bytes, action) =>
  withTemporaryFolder(async (folder) => {
    const path = join(folder, "page.html");
    expect((await runReport([`--html=${path}`, "-"], { stdin: bytes })).status).toBe(0);
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    const url = pathToFileURL(path).href;
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => faults.push(message.text()));
    page.on("request", (request) => request.url() !== url && faults.push(request.url()));
    await page.goto(url);
    await action(page);
    expect(await page.evaluate(() => [window.escaped, document.scripts.length, document.images.length])).toEqual([
      undefined,
      2,
      0,
    ]);
    expect(faults).toEqual([]);
    await page.close();
  });

async function open(page, tab) {
  await page.getByRole("link", { name: tab }).click();
  await page.locator("a[aria-current]", { hasText: tab }).waitFor();
}

const rows = (table) =>
  table.locator("tbody tr").evaluateAll((all) => all.map((tr) => [...tr.cells].map((td) => td.textContent)));
const mainTable = (page) => page.locator(".split > .table > table");

async function choose(page, name) {
  await page.getByRole("searchbox").fill(name);
  await mainTable(page).getByRole("button", { name, exact: true }).click();
}

test("the flame graph zooms, searches and changes its measure", () =>
  withPage(log, async (page) => {
    const serve = page.locator("g.frame", { hasText: "Shop.Program:Serve (int)" });
    const width = async () => Number(await serve.getAttribute("width"));
    const before = await width();
    expect(before).toBeLessThan(1200);
    await serve.click();
    await eventually(width).toBeGreaterThan(1200);
    await page.getByRole("button", { name: "Reset zoom" }).click();
    await eventually(width).toBeCloseTo(before);

    await page.getByRole("searchbox").fill(":serve (");
    await eventually(() => page.locator('rect[fill="#e879f9"]').count()).toBe(1);
    expect(await page.locator("output").textContent()).toMatch(/^Matches: .*s, [\d.]+%$/);
    await page.getByLabel("Measure").selectOption("Allocated bytes");
    expect(await page.locator("output").textContent()).toMatch(/^Matches: .*KiB/);
  }));

test("methods sort, search, and lead to their callers and callees", () =>
  withPage(log, async (page) => {
    await open(page, "Methods");
    const calls = async () => (await rows(mainTable(page))).map((row) => Number(row[2].replaceAll(",", "")));
    for (const direction of [-1, 1]) {
      await mainTable(page).getByRole("button", { name: "Calls", exact: true }).click();
      const shown = await calls();
      expect(shown).toEqual(shown.toSorted((a, b) => direction * (a - b)));
    }
    await choose(page, "Shop.Program:Serve (int)");
    expect(await calls()).toEqual([3 * ORDERS]);
    const [callers, callees] = [0, 1].map((index) => page.locator("aside table").nth(index));
    expect((await rows(callers)).map((row) => [row[1], row.at(-1)])).toEqual([["180", "Shop.Program:Main (string[])"]]);
    await callees.getByText("Shop.Program:Take (int)").click();
    expect(await page.locator("aside h2").textContent()).toBe("Shop.Program:Take (int)");
  }));

test("allocations, growth, exceptions and collections show the workload's figures", () =>
  withPage(log, async (page) => {
    await open(page, "Allocations");
    await choose(page, "Shop.Line");
    expect(await page.locator("aside summary").allTextContents()).toEqual(["12.7 KiB, 540×Shop.Program:Take (int)"]);

    await open(page, "Heapshots");
    await page.getByLabel("To", { exact: true }).selectOption({ index: 1 });
    await choose(page, "Shop.Order");
    expect(await rows(mainTable(page))).toContainEqual(["+1.9 KiB", "+60", "3.8 KiB", "120", "Shop.Order"]);
    expect(await page.locator("aside .path").textContent()).toMatch(/static field of Shop.Archive.*Shop.Order\[\]/);

    await open(page, "Exceptions");
    expect((await rows(mainTable(page)))[0]).toEqual(["9", "Shop.OutOfStockException"]);

    await open(page, "GC timeline");
    const collections = (await rows(page.locator("table"))).reduce((sum, row) => sum + Number(row[2]), 0);
    expect(collections).toBeGreaterThanOrEqual(6);
    expect(await page.locator(".chart rect").count()).toBe(collections);
  }));

test("methods named like markup stay text", () =>
  withPage(log, async (page) => {
    await open(page, "Methods");
    for (const name of markupNames) {
      await page.getByRole("searchbox").fill(name);
      await mainTable(page).locator("tbody tr").click();
      expect(await page.locator("aside h2").textContent()).toContain(name);
    }
    await open(page, "Allocations");
    await choose(page, "System.Object");
    expect(await page.locator("aside").textContent()).toContain(markupNames[1]);
  }));

test("methods named like markup stay text in the flame graph", () => {
  const events = new Events()
    .name(8, markupNames[0])
    .name(16, markupNames[1])
    .enter(8)
    .enter(16)
    .leave(16, 900)
    .leave(8);
  return withPage(writeLog([events]), async (page) => {
    await eventually(async () => (await page.locator(".d3-flame-graph-label").allTextContents()).slice(2)).toEqual(
      markupNames,
    );
    await page.locator("g.frame").last().hover();
    expect(await page.locator("output").textContent()).toBe(`900 ns, 100.0%: ${markupNames[1]}`);
  });
});

test("every view of an empty log says what to record", () =>
  withPage(writeLog([]), async (page) => {
    for (const tab of tabs) {
      await open(page, tab);
      expect(await page.locator("main").textContent()).toMatch(/^The log has no .* --profile=log:/);
    }
  }));

test("a cut-off log shows its warning above every view", () =>
  withPage(log.subarray(0, 600_001), async (page) => {
    for (const tab of tabs) await open(page, tab);
    expect(await page.locator(".warning").first().textContent()).toContain("cut off");
  }));
