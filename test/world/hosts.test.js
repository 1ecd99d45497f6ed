import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { browserFiles } from "../../scripts/build/modules.js";
import { memoryHost } from "../../src/host/memory.ts";
import { windowsPaths } from "../../src/host/paths.ts";
import { sandbox } from "../../src/host/sandbox.ts";
import { cilvmPath, compile, compileText, monoResult, root, run, runNode } from "../support/index.js";
import { filesWith, runOn } from "./support.js";

const program = (body) =>
  compileText(
    "program.cs",
    `using System; using System.IO; using System.Threading; class Program { static void Main() { ${body} } }`,
  );

const inMemory = (assembly, settings = {}, fileOptions = {}) =>
  runOn(memoryHost({ ...settings, files: filesWith(assembly, fileOptions) }), "/app/program.exe");

test("the host in memory and the sandbox bundle for a browser", async () => {
  const entryPoints = ["src/host/memory.ts", "src/host/sandbox.ts"];
  const settings = { absWorkingDir: root, bundle: true, platform: "browser", outdir: "unused", write: false };
  const { outputFiles } = await build({ ...settings, entryPoints, plugins: [browserFiles] });
  for (const { text } of outputFiles) expect(text).not.toContain('"node:');
});

test("files in memory behave as real ones do under Mono", async () => {
  const assembly = await compile(join(root, "test/programs/world/files.cs"));
  expect(inMemory(assembly)).toEqual({ output: (await monoResult(assembly)).stdout, status: 0 });
});

test("a full disk in memory is an IOException, and deleting makes room", async () => {
  const assembly = await program(`
    File.WriteAllBytes("a", new byte[6000]);
    try { File.WriteAllBytes("b", new byte[6000]); } catch (IOException e) { Console.WriteLine(e.Message); }
    File.Delete("a");
    File.WriteAllBytes("b", new byte[6000]);`);
  expect(inMemory(assembly, {}, { capacity: 10_000 })).toEqual({ output: "Disk full. Path /b\n", status: 0 });
});

test("time zones made from Intl agree with those that Mono reads from the system", async () => {
  const assembly = await program(`
    foreach (var id in new[] { "Europe/Berlin", "Australia/Sydney", "Asia/Kathmandu" }) {
      var zone = TimeZoneInfo.FindSystemTimeZoneById(id);
      for (var time = new DateTime(1995, 1, 1, 0, 0, 0, DateTimeKind.Utc); time.Year < 2024; time = time.AddHours(1501))
        Console.Write(zone.GetUtcOffset(time).TotalMinutes + (zone.IsDaylightSavingTime(time) ? "* " : " "));
    }
    var change = new DateTime(2021, 3, 14, 7, 0, 0, DateTimeKind.Utc);
    Console.WriteLine(change.AddSeconds(-1).ToLocalTime() + " " + change.ToLocalTime() + " " + TimeZoneInfo.Local.Id);
    try { TimeZoneInfo.FindSystemTimeZoneById("No/Where"); } catch (TimeZoneNotFoundException) { Console.WriteLine("none"); }`);
  const environment = { TZ: "America/New_York" };
  const { stdout } = await monoResult(assembly, [], { env: environment });
  expect(inMemory(assembly, { environment })).toEqual({ output: stdout, status: 0 });
});

test("an application's settings are read, with machine.config, in a sandbox", async () => {
  const source = `class Program {
    static void Main() => System.Console.Write(System.Configuration.ConfigurationManager.AppSettings["key"]); }`;
  const files = filesWith(await compileText("settings.cs", source, { options: ["-r:System.Configuration"] }));
  const settings = '<appSettings><add key="key" value="value" /></appSettings>';
  files.writeFile("/app/program.exe.config", `<configuration>${settings}</configuration>`);
  expect(runOn(sandbox(memoryHost({ files })), "/app/program.exe")).toEqual({ output: "value", status: 0 });
});

test("every internal call is implemented, or refused by name", async () => {
  const { stdout } = await runNode(["--import=tsx", "scripts/missing-calls.ts", "--all"]);
  expect(stdout.match(/\d+ missing$/gm)).toEqual(["0 missing", "0 missing", "0 missing"]);
  expect(stdout).toMatch(/Socket:Bind_internal\(.*\): no support for sockets\n/);
  expect(stdout).not.toContain("GetTimestamp");
});

test("LANG chooses the current culture", async () => {
  const assembly = await program(`Console.Write(1234.5.ToString("N1"));`);
  expect(inMemory(assembly, { environment: { LANG: "de_DE.UTF-8" } }).output).toBe("1.234,5");
});

test("a thread that waits for input does not stop the others", async () => {
  const assembly = await program(`
    new Thread(() => { Thread.Sleep(5); File.WriteAllText("/ready", ""); }).Start();
    Console.Write(Console.In.ReadToEnd());`);
  const files = filesWith(assembly);
  const parts = ["é", Uint8Array.of(0xc3), Uint8Array.of(0xbc), null];
  const stdin = () => (files.readFile("/ready") ? parts.shift() : undefined);
  expect(runOn(memoryHost({ files, stdin }), "/app/program.exe")).toEqual({ output: "éü", status: 0 });
});

test("a terminal gives edited lines, keys, its size and colours, and Ctrl+C ends the run", async () => {
  const assembly = await program(`
    Console.CursorVisible = Console.CursorLeft == 0;
    Console.Write("line");
    var line = Console.ReadLine();
    Console.Write("key");
    Console.ForegroundColor = ConsoleColor.DarkRed;
    Console.Write("<" + line + " " + Console.WindowWidth + " " + Console.ReadKey(true).Key + ">");
    Console.ReadLine();
    Console.Write("not reached");`);
  const keys = [];
  const answers = { "\x1b[6n": "\x1b[1;1R", line: "abx\x7fc\r", key: "\x1bOA", UpArrow: "\x03" };
  const onOutput = (text) => {
    for (const [prompt, answer] of Object.entries(answers)) if (text.includes(prompt)) keys.push(answer);
  };
  const host = memoryHost({ files: filesWith(assembly), environment: { TERM: "xterm" }, stdin: () => keys.shift() });
  const terminal = { size: () => ({ columns: 91, rows: 30 }), setRaw() {}, restoreAtExit() {} };
  const { output, status } = runOn(
    { ...host, console: { ...host.console, isTerminal: () => true, terminal } },
    "/app/program.exe",
    [],
    { onOutput },
  );
  expect(output).toContain("\x1b[31m<abc 91 UpArrow>");
  expect(output).not.toContain("not reached");
  expect(status).toBe(130);
});

test("what is left out throws an exception that names it", async () => {
  const assembly = await program(`
    Action[] actions = {
      () => new System.Net.Sockets.Socket(System.Net.Sockets.SocketType.Stream, System.Net.Sockets.ProtocolType.Tcp),
      () => System.Diagnostics.Process.Start("program"),
      () => new System.IO.Pipes.AnonymousPipeServerStream(),
      () => Console.Write(new DriveInfo("/").TotalSize),
      () => new System.IO.Ports.SerialPort("/dev/none").Open(),
    };
    foreach (var action in actions) try { action(); } catch (Exception e) { Console.WriteLine(e.GetBaseException().Message); }
    GC.Collect();
    GC.WaitForPendingFinalizers();`);
  const features = ["sockets", "child processes", "pipes", "drive information", "serial ports"];
  const lines = inMemory(assembly).output.trim().split("\n");
  expect(lines).toEqual(features.map((feature) => expect.stringContaining(`cilvm does not support ${feature}`)));
});

test("a closed output pipe ends the run quietly", async () => {
  const assembly = await program(`for (;;) Console.WriteLine("y");`);
  const result = await run("bash", [
    "-o",
    "pipefail",
    "-c",
    '"$@" | head -1',
    "-",
    process.execPath,
    cilvmPath,
    assembly,
  ]);
  expect(result).toEqual({ stdout: "y\n", stderr: "", status: 0 });
});

test.each([
  ["c:\\Users\\a b", "/C:/Users/a b", "C:\\Users\\a b"],
  ["D:/data", "/D:/data", "D:\\data"],
  ["C:", "/C:", "C:\\"],
  ["/C:/work/D:\\data\\x", "/D:/data/x", "D:\\data\\x"],
  ["\\\\server\\share\\x", "/UNC/server/share/x", "\\\\server\\share\\x"],
  ["\\\\?\\C:\\long", "/C:/long", "C:\\long"],
])("the Windows path %s is %s to a program", (given, seen, used) => {
  expect(windowsPaths.fromSystem(given)).toBe(seen);
  expect(windowsPaths.fromSystem(seen)).toBe(seen);
  expect(windowsPaths.toSystem(seen)).toBe(used);
});
