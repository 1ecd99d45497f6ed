// The playground, built as it would be published and served with no special headers.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { serveFolder } from "../../scripts/serve-folder.js";
import { compile, compileText, runMono, runNode } from "../support/index.js";
import { launchChromium } from "./chromium.js";

const timeout = 150_000;
const eventually = (read) => expect.poll(read, { timeout });
const faults = [];
let folder, server, browser, page;

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "cilvm-"));
  expect(await runNode(["scripts/playground.js", join(folder, "play")], { timeout })).toMatchObject({ status: 0 });
  [server, browser] = await Promise.all([serveFolder(folder), launchChromium()]);
  page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  page.setDefaultTimeout(timeout);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => faults.push(message.text()));
  page.on("request", (request) => request.url().startsWith(`${server.url}play/`) || faults.push(request.url()));
  await page.goto(`${server.url}play/`);
});
afterEach(() => expect(faults.splice(0)).toEqual([]));
afterAll(async () => {
  await browser?.close();
  server?.close();
  rmSync(folder, { recursive: true, force: true });
});

const output = () => page.textContent("#console");
const showTab = (name) => page.getByRole("tab", { name }).click();
const frames = () => page.locator(".d3-flame-graph-label").allTextContents();
const ending = async () => (await page.waitForSelector("#status.done, #status.failed")).textContent();
const main = (body) => `using System;\nclass Program { static void Main(string[] args) {\n${body}\n} }`;

async function runText(source) {
  await showTab("Output");
  await page.click(".cm-content");
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.insertText(source);
  await page.keyboard.press("Control+Enter");
}

/** The page's status is no longer that of the last run when this returns. */
async function begin(action) {
  await page.evaluate(() => (document.getElementById("status").className = ""));
  await action();
}

const drop = (files) =>
  begin(() =>
    page.evaluate(
      (entries) => {
        const dataTransfer = new DataTransfer();
        for (const [name, bytes] of entries) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
        document.querySelector("main").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      },
      Object.entries(files).map(([name, bytes]) => [name, [...Buffer.from(bytes)]]),
    ),
  );

const example = async (name) =>
  (await runMono([await compile(`samples/playground/examples/${name}.cs`, { options: ["-r:System.Numerics"] })]))
    .stdout;

test("compiles and runs threads that block, and shows their IL and flame graph", async () => {
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
  await page.click("#run");
  expect(await ending()).toMatch(/^Finished/);
  // Which worker takes which block is up to the scheduler.
  const blocks = (text) =>
    text
      .replace(/^\w+ +found/gm, "")
      .split("\n")
      .sort();
  expect(blocks(await output())).toEqual(blocks(await example("threads")));
  await showTab("IL");
  expect(await page.innerText("#il")).toMatch(/bool IsPrime\s*\(int32 n\)[^]*IL_0000: +ldc\.i4\.2/);
  await showTab("Flame graph");
  await eventually(frames).toEqual(expect.arrayContaining(["All threads", "Program:Work", "Program:IsPrime"]));
});

test.for([
  ["The Mandelbrot set", "mandelbrot"],
  ["LINQ and Regex", "linq"],
])("the example %s prints what it does under Mono", async ([title, name]) => {
  await begin(() => page.selectOption("#examples", title));
  expect(await ending()).toMatch(/^Finished/);
  expect(await output()).toBe(await example(name));
});

test("a program reads lines, and the end of its input", async () => {
  await page.selectOption("#examples", "Reading input");
  await page.fill("#input input", "ten");
  await page.keyboard.press("Enter");
  await eventually(output).toMatch(/100: ten\nA whole number, please: $/);
  await page.click("text=End input");
  expect(await ending()).toMatch(/^Finished/);
  expect(await output()).toMatch(/It was \d+\.\n$/);
});

test("a compiler error is marked, and leads to its line", async () => {
  await runText(main("Console.WriteLine(missing);"));
  expect(await ending()).toBe("Did not compile");
  expect(await page.textContent(".cm-lintRange-error")).toBe("missing");
  await page.click("#console >> text=CS0103");
  await eventually(() => page.textContent(".cm-activeLine")).toBe("Console.WriteLine(missing);");
});

test("an exception shows its line, and markup stays text", async () => {
  await runText(main('Console.WriteLine("<img src=x>");\nthrow new Exception("<b>no</b>");'));
  expect(await ending()).toMatch(/^Exit code 1/);
  expect(await output()).toMatch(/^<img src=x>\n[^]*System.Exception: <b>no<\/b>\n.*Program.Main.*Program.cs:4/);
  expect(await page.locator("#results img, #results b").count()).toBe(0);
});

test("an endless program that prints can be stopped, and keeps its samples", async () => {
  await runText(main("for (int i = 0; ; i++) Console.WriteLine(i + new string('.', 200));"));
  await page.waitForSelector("[data-cut]");
  await page.click("#stop");
  expect(await ending()).toMatch(/^Stopped after/);
  expect((await output()).length).toBeLessThanOrEqual(100_000);
  await showTab("Flame graph");
  await eventually(frames).toContain("Program:Main");
});

test("a dropped .exe runs with its files and arguments, and other files are refused clearly", async () => {
  const source = main("Console.Write(System.IO.File.ReadAllText(args[0]) + args.Length); Environment.Exit(3);");
  await page.fill("#arguments", '"my data.txt" second');
  await drop({ "tool.exe": readFileSync(await compileText("tool.cs", source)), "my data.txt": "é" });
  expect([await ending(), await output()]).toEqual([expect.stringMatching(/^Exit code 3/), "é2"]);
  await drop({ "broken.exe": "MZ, and no more" });
  expect([await ending(), await output()]).toEqual(["Could not run", expect.stringMatching(/^broken.exe is not a/)]);
  await drop({ "notes.txt": "text" });
  expect(await ending()).toMatch(/^Open one \.exe/);
});

test("the text survives opening a file and reloading", async () => {
  await page.click("text=Back to the editor");
  const text = await page.innerText(".cm-content");
  expect(text).toContain("for (int i = 0; ; i++)");
  await page.reload();
  expect(await page.innerText(".cm-content")).toBe(text);
});
