// `cilvm app.cs` with Roslyn, which runs on cilvm.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lib, root, runCilvm, withTemporaryFolder } from "../support/index.js";
import { dotnet, sdk } from "./metadata/dotnet.js";
import { references } from "./roslyn.js";

const timeout = 170_000;

/** With nothing on PATH, so that no installed .NET can take part. */
function runSource(cwd, text, options = []) {
  writeFileSync(join(cwd, "my app.cs"), text);
  return runCilvm([...options, "my app.cs"], { cwd, timeout, env: { PATH: "", XDG_CACHE_HOME: join(cwd, "cache") } });
}

test.concurrent("what mcs cannot compile goes to Roslyn, with implicit usings", () =>
  withTemporaryFolder(async (cwd) => {
    const text = "List<double> values = [0.1, 0.2];\nConsole.WriteLine(values.Sum());\nreturn 3;";
    expect(await runSource(cwd, text)).toEqual({ status: 3, stdout: "0.30000000000000004\n", stderr: "" });
  }),
);

test.concurrent("the errors shown are Roslyn's alone", () =>
  withTemporaryFolder(async (cwd) => {
    const stderr = "my app.cs(1,19): error CS0103: The name 'absent' does not exist in the current context\n";
    expect(await runSource(cwd, "Console.WriteLine(absent);")).toEqual({ status: 1, stdout: "", stderr });
  }),
);

test.concurrent("the regex and JSON generators run", () =>
  withTemporaryFolder(async (cwd) => {
    const text = `using System.Text.Json; using System.Text.Json.Serialization; using System.Text.RegularExpressions;
      Console.WriteLine(JsonSerializer.Serialize(new Found(Patterns.Digits().Match("a42").Value), Context.Default.Found));
      record Found(string Text);
      [JsonSerializable(typeof(Found))] partial class Context : JsonSerializerContext;
      static partial class Patterns { [GeneratedRegex(@"\\d+")] public static partial Regex Digits(); }`;
    expect(await runSource(cwd, text, ["--library=net"])).toEqual({ status: 0, stdout: '{"Text":"42"}\n', stderr: "" });
  }),
);

test.concurrent("a directive that needs a build is refused by name", () =>
  withTemporaryFolder(async (cwd) => {
    const { status, stderr } = await runSource(cwd, "// A tool.\n#:package Markdig@1.0.0\nreturn 0;");
    expect([status, stderr]).toEqual([2, expect.stringContaining("'#:package Markdig@1.0.0' needs `dotnet build`")]);
  }),
);

test.concurrent("Roslyn gives the same bytes as on dotnet", () =>
  withTemporaryFolder(async (cwd) => {
    const args = [
      "-nologo",
      "-noconfig",
      "-deterministic",
      "-optimize",
      "-unsafe",
      "-debug:portable",
      "-out:out/language.dll",
    ];
    args.push(
      ...references.current.map((path) => `-r:${path}`),
      join(root, "test/dotnet/portable/language.cs"),
      "usings.cs",
    );
    const outputs = ["dll", "pdb"].map((extension) => join(cwd, `out/language.${extension}`));
    mkdirSync(join(cwd, "out"));
    writeFileSync(
      join(cwd, "usings.cs"),
      "global using System; global using System.Linq; global using System.Collections.Generic;",
    );
    await dotnet([join(sdk.folder, "Roslyn/bincore/csc.dll"), ...args], { cwd });
    const read = () => outputs.map((path) => readFileSync(path, "base64"));
    const expected = read();
    for (const path of outputs) writeFileSync(path, "");
    expect(await runCilvm([join(lib, "roslyn/csc.dll"), ...args], { cwd, timeout })).toMatchObject({ status: 0 });
    expect(read()).toEqual(expected);
  }),
);
