// The API in someone's bundle, on a page's main thread, with assemblies loaded by URL.
import { copyFileSync, cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import * as nodeApi from "../../dist/index.js";
import { serveFolder } from "../../scripts/serve-folder.js";
import { build as buildModern, stopServer } from "../dotnet/roslyn.js";
import { compileText, lib, root } from "../support/index.js";
import { launchChromium } from "./chromium.js";

const source = `using System; using System.IO; using System.Numerics; using System.Threading.Tasks;
public class Program {
  public static long Sum(int n) { long sum = 0; for (int i = 1; i <= n; i++) sum += i; return sum; }
  public static string Xml() => new System.Xml.XmlDocument().NodeType.ToString();
  static void Main() {
    Task.Delay(20).Wait();
    File.WriteAllText("/tmp/out.txt", File.ReadAllText("/app/in.txt") + BigInteger.Pow(2, 70));
    Console.WriteLine("done");
  }
}`;

let folder, server, browser, page;
beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "cilvm-"));
  cpSync(lib, join(folder, "lib"), { recursive: true });
  rmSync(join(folder, "lib/mono/4.5/System.Xml.dll"));
  copyFileSync(await compileText("app.cs", source, { options: ["-r:System.Numerics"] }), join(folder, "app.exe"));
  const contents =
    'import * as mono from "cilvm"; import * as web from "cilvm/web"; Object.assign(self, { mono, web });';
  await build({ stdin: { contents, resolveDir: root }, bundle: true, minify: true, outfile: join(folder, "app.js") });
  writeFileSync(join(folder, "index.html"), '<link rel="icon" href="data:,"><script src="app.js"></script>');
  [server, browser] = await Promise.all([serveFolder(folder), launchChromium()]);
  page = await browser.newPage();
  await page.goto(server.url);
});
afterAll(async () => {
  await browser?.close();
  server?.close();
  rmSync(folder, { recursive: true, force: true });
});

test("it exports what it does under Node", async () => {
  expect((await page.evaluate(() => Object.keys(self.mono))).sort()).toEqual(Object.keys(nodeApi).sort());
});

test("a program runs on files in memory, fetches only what it needs, and has its hot code compiled", async () => {
  const logged = [];
  page.on("console", (message) => logged.push(message.text()));
  const result = await page.evaluate(async () => {
    const { mono, web } = self;
    const files = { "/app/app.exe": new URL("app.exe", location.href), "/app/in.txt": "2^70 = " };
    const host = await web.webHost({ library: "lib", files });
    mono.prepareRuntime({ host });
    let compiled = 0;
    mono.mono_profiler_set_jit_code_buffer_callback(mono.mono_profiler_create(null), () => void compiled++);
    mono.mono_profiler_load("log:calls,output=/tmp/app.mlpd");
    const runtime = mono.createRuntime();
    const app = runtime.load("/app/app.exe");
    const sum = String(app.type("Program").Sum(3_000_000));
    const status = await app.run();
    runtime.dispose();
    const text = new TextDecoder().decode(host.files.readFile("/tmp/out.txt"));
    return { sum, status, text, isCompiled: compiled > 0, hasLog: host.files.readFile("/tmp/app.mlpd").length > 1000 };
  });
  expect(result).toEqual({
    sum: "4500001500000",
    status: 0,
    text: `2^70 = ${2n ** 70n}`,
    isCompiled: true,
    hasLog: true,
  });
  expect(logged).toContainEqual(expect.stringMatching(/done$/));
  expect(server.requested).toContain("/lib/mono/4.5/System.Numerics.dll");
  expect(server.requested).not.toContain("/lib/mono/4.5/mcs.exe");
});

test("a program for .NET 10 fetches only the assemblies of that library that it needs", async () => {
  copyFileSync(await buildModern(join(root, "test/browser/modern.cs"), "Release"), join(folder, "modern.dll"));
  await stopServer();
  const before = server.requested.length;
  const result = await page.evaluate(async () => {
    const { mono, web } = self;
    let output = "";
    const files = { "/app/modern.dll": new URL("modern.dll", location.href) };
    const host = await web.webHost({ library: "lib", classLibrary: "net", files, stdout: (text) => (output += text) });
    const runtime = mono.createRuntime({ host, library: "net" });
    const status = await runtime.load("/app/modern.dll").run();
    runtime.dispose();
    return { status, output };
  });
  expect(result).toEqual({ status: 0, output: "28 29 1\n" });
  const requested = server.requested.slice(before);
  expect(requested).toContain("/lib/net/10.0/System.Linq.dll");
  expect(requested.filter((path) => /\/mono\/|Xml/.test(path))).toEqual([]);
});

test("a page that forbids generating code runs in the interpreter", async () => {
  const policy = `<meta http-equiv="Content-Security-Policy" content="script-src 'self'">`;
  writeFileSync(
    join(folder, "strict.html"),
    `${policy}<script src="app.js"></script><script src="strict.js"></script>`,
  );
  // What the test driver evaluates is exempt from the policy, so the page runs this itself.
  const script = `self.sum = web.webHost({ library: "lib", files: { "/app.exe": new URL("app.exe", location.href) } })
    .then((host) => String(mono.createRuntime({ host }).load("/app.exe").type("Program").Sum(300000)));`;
  writeFileSync(join(folder, "strict.js"), script);
  const strict = await browser.newPage();
  await strict.goto(`${server.url}strict.html`, { waitUntil: "networkidle" });
  // On a busy machine the network is idle before the scripts have run.
  await strict.waitForLoadState("load");
  expect(await strict.evaluate(() => self.sum)).toBe("45000150000");
});

test("what cannot be had is named", async () => {
  const messages = await page.evaluate(async () => {
    const { mono, web } = self;
    const attempts = [
      () => web.webHost({}),
      () => web.webHost({ library: "elsewhere" }),
      () => web.webHost({ library: "lib", preload: ["System.Cor"] }),
      () => web.webHost({ library: "lib", classLibrary: "core" }),
      () => mono.createRuntime(),
      () => mono.mono_profiler_load("mine"),
      async () => {
        const host = await web.webHost({ library: "lib", files: { "/app.exe": new URL("app.exe", location.href) } });
        mono.createRuntime({ host }).load("/app.exe").type("Program").Xml();
      },
    ];
    const found = [];
    for (const attempt of attempts) await (async () => attempt())().catch((error) => found.push(error.message));
    return found;
  });
  const expected = [
    /options.library must be/,
    /elsewhere\/index.json: .* 404/,
    /no assembly 'System.Cor'/,
    /classLibrary must be "mono" or "net"/,
    /no mscorlib.dll/,
    /'mine' was not found.*browser/,
    /System.Xml.dll: .* 404/,
  ];
  expect(messages).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});
