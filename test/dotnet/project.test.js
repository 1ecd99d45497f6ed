// The SDK's own way: `dotnet new`, `dotnet build`, and then cilvm.
import { copyFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { runCilvm } from "../support/index.js";
import { dotnet, framework } from "./metadata/dotnet.js";

const cwd = mkdtempSync(join(tmpdir(), "cilvm-project-"));

const library = `public static class Words
{
    public static string Last(System.ReadOnlySpan<string> words) => words[^1][1..];
}`;

beforeAll(async () => {
  await dotnet(["new", "console", "--no-restore", "-o", "app"], { cwd });
  await dotnet(["new", "classlib", "--no-restore", "-f", "netstandard2.1", "-o", "words"], { cwd });
  writeFileSync(join(cwd, "words/Class1.cs"), library);
  const edit = (path, change) => writeFileSync(join(cwd, path), change(readFileSync(join(cwd, path), "utf8")));
  const reference = '<ItemGroup><ProjectReference Include="../words/words.csproj" /></ItemGroup>';
  edit("app/app.csproj", (text) => text.replace("</Project>", `${reference}</Project>`));
  edit("app/Program.cs", (text) => `${text}\nConsole.WriteLine($"{Words.Last(args)} {args.Length}");\n`);
  await dotnet(["build", "app", "--disable-build-servers", "-p:NuGetAudit=false", "-o", "out"], { cwd });
});

afterAll(() => rmSync(cwd, { recursive: true }));

const libraries = ["--library=mono", "--library=net"];

test.each(libraries)("a console project with a .NET Standard 2.1 library runs with %s", async (library) => {
  const args = ["out/app.dll", "one", "two"];
  expect(await runCilvm([library, ...args], { cwd })).toEqual({
    stdout: await dotnet(args, { cwd }),
    stderr: "",
    status: 0,
  });
});

test.each(libraries)(
  "the class library that a self-contained program brings is passed over with %s",
  async (library) => {
    cpSync(join(cwd, "out"), join(cwd, "alone"), { recursive: true });
    for (const name of ["System.Private.CoreLib.dll", "System.Runtime.dll", "System.Console.dll"]) {
      copyFileSync(join(framework.folder, name), join(cwd, "alone", name));
    }
    expect((await runCilvm([library, "alone/app.dll", "one"], { cwd })).stdout).toBe("Hello, World!\nne 1\n");
  },
);

test("given the native launcher, cilvm points to the assembly beside it", async () => {
  const { stderr, status } = await runCilvm([process.platform === "win32" ? "out/app.exe" : "out/app"], { cwd });
  expect(stderr).toMatch(/native launcher.*'out\/app\.dll'/);
  expect(status).toBe(2);
});
