// The files beside a program: runtimeconfig.json, deps.json, and the assemblies that those name.
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { compileText, runCilvm, withTemporaryFolder } from "../support/index.js";
import { dotnet } from "./metadata/dotnet.js";
import { build, runtimeConfig, stopServer } from "./roslyn.js";

const app = `
foreach (var name in new[] { "Text", "Switch", "Number", "Object", "Absent" }) Console.WriteLine(AppContext.GetData(name));
Console.WriteLine(AppContext.TryGetSwitch("Switch", out var isOn) && isOn);
AppContext.SetData("Text", 1);
Console.WriteLine(AppContext.GetData("Text"));
Console.WriteLine(AppContext.BaseDirectory);
var trusted = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(':');
Console.WriteLine(trusted.Count(path => path.EndsWith("/System.Linq.dll")));
foreach (var name in args)
{
    var path = System.Reflection.Assembly.Load(name).Location;
    Console.WriteLine(path.StartsWith(AppContext.BaseDirectory) ? $"{path} {trusted.Contains(path)}" : "the framework's");
}`;

const files = {
  "Portable.dll": ["Portable"],
  "Split.dll": ["Split"],
  "runtimes/unix/lib/net8.0/Split.dll": ["Split"],
  "runtimes/win/lib/net8.0/Split.dll": ["Split"],
  "System.Formats.Asn1.dll": ["System.Formats.Asn1", "11.0.0.0"],
  "System.Threading.Channels.dll": ["System.Threading.Channels", "8.0.0.0"],
  "de/app.resources.dll": ["app.resources", "0.0.0.0", "de"],
};

const packaged = (name, assemblyVersion) => ({ runtime: { [`lib/net8.0/${name}.dll`]: { assemblyVersion } } });
const forSystem = (rid) => ({ [`runtimes/${rid}/lib/net8.0/Split.dll`]: { rid, assetType: "runtime" } });
const packages = {
  "app/1.0.0": { runtime: { "app.dll": {} }, resources: { "de/app.resources.dll": { locale: "de" } } },
  "Portable/1.0.0": packaged("Portable", "1.0.0.0"),
  "Split/1.0.0": { ...packaged("Split", "1.0.0.0"), runtimeTargets: { ...forSystem("win"), ...forSystem("unix") } },
  "System.Formats.Asn1/11.0.0": packaged("System.Formats.Asn1", "11.0.0.0"),
  "System.Threading.Channels/8.0.0": packaged("System.Threading.Channels", "8.0.0.0"),
};
const deps = {
  runtimeTarget: { name: "target" },
  targets: { target: packages },
  libraries: Object.fromEntries(Object.keys(packages).map((name) => [name, { type: "package", sha512: "" }])),
};
const configWith = (options) =>
  JSON.stringify({ runtimeOptions: { ...JSON.parse(runtimeConfig).runtimeOptions, ...options } });

const cwd = realpathSync(mkdtempSync(join(tmpdir(), "cilvm-application-")));

beforeAll(async () => {
  writeFileSync(join(cwd, "app.cs"), app);
  cpSync(await build(join(cwd, "app.cs"), "Release"), join(cwd, "app.dll"));
  for (const [path, [name, version = "1.0.0.0", culture = ""]] of Object.entries(files)) {
    const source = `using System.Reflection; [assembly: AssemblyVersion("${version}"), AssemblyCulture("${culture}")]`;
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    cpSync(await compileText(`${name}.cs`, source, { library: true }), join(cwd, path));
  }
  const configProperties = { Text: "a // b", Switch: true, Number: 1.5, Object: { list: [1, 2] } };
  writeFileSync(join(cwd, "app.runtimeconfig.json"), `\ufeff/* A comment. */ ${configWith({ configProperties })}`);
  writeFileSync(join(cwd, "app.deps.json"), JSON.stringify(deps));
});

afterAll(async () => {
  rmSync(cwd, { recursive: true });
  await stopServer();
});

async function expectSame(args, options = []) {
  const stdout = await dotnet(["app.dll", ...args], { cwd });
  expect(await runCilvm([...options, "app.dll", ...args], { cwd })).toEqual({ stdout, stderr: "", status: 0 });
}

const loads = {
  "a package's assembly": "Portable",
  "a name in another case": "system.linq",
  "the build for Unix": "Split",
  "a newer copy of a framework assembly": "System.Formats.Asn1",
  "the framework's assembly, over an older copy": "System.Threading.Channels",
  "a satellite assembly": "app.resources, Culture=de",
};

test("switches and the host's properties are dotnet's", () => expectSame([]));
test.each(Object.keys(loads))("%s is loaded from where dotnet loads it", (what) => expectSame([loads[what]]));
test("a sandbox lets all of these in", () => expectSame(Object.values(loads), ["--sandbox"]));

const needing = (name) => configWith({ frameworks: [{ name, version: "10.0.0" }] });

test.each([
  ["runtimeconfig.json", needing("Microsoft.AspNetCore.App"), "needs ASP.NET Core"],
  ["runtimeconfig.json", needing("Microsoft.WindowsDesktop.App"), "needs the Windows desktop framework"],
  ["runtimeconfig.json", "{\n", "app.runtimeconfig.json' is malformed: "],
  ["runtimeconfig.json", configWith({ configProperties: [] }), "runtimeOptions.configProperties must be an object"],
  ["deps.json", "", "app.deps.json' is malformed: "],
  ["deps.json", JSON.stringify({ targets: { t: { p: packaged("P", "new") } } }), "assemblyVersion must be a version"],
])("a %s that cannot be followed gets one line (%#)", (suffix, text, message) =>
  withTemporaryFolder(async (folder) => {
    cpSync(join(cwd, "app.dll"), join(folder, "app.dll"));
    writeFileSync(join(folder, `app.${suffix}`), text);
    const result = await runCilvm(["app.dll"], { cwd: folder });
    expect(result).toEqual({ stdout: "", stderr: expect.stringMatching(/^cilvm: .*\n$/), status: 1 });
    expect(result.stderr).toContain(message);
  }),
);
