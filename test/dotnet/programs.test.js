import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { modes, root, run, runCilvm } from "../support/index.js";
import { build, configurations, dotnetResult, stopServer } from "./roslyn.js";

const folder = join(root, "test/dotnet");
/** The programs whose features change how values are laid out or passed. */
const stressed = ["inline-arrays.cs", "ref-fields.cs", "function-pointers.cs", "collection-expressions.cs"];

/** On Mono's library these programs need compat/. */
async function expectSame(assembly, options = []) {
  const expected = await dotnetResult(assembly);
  for (const library of ["mono", "net"])
    expect(await runCilvm([`--library=${library}`, ...options, assembly]), library).toEqual(expected);
}

afterAll(stopServer);

describe.each(Object.keys(configurations))("%s", (configuration) => {
  test.concurrent.each(readdirSync(join(folder, "programs")))("%s prints what it does under dotnet", async (name) => {
    await expectSame(await build(join(folder, "programs", name), configuration));
  });

  test.concurrent.each(["framework", "standard"])("current C# runs when built for .NET %s", async (platform) => {
    await expectSame(await build(join(folder, "portable/language.cs"), configuration, platform));
  });
});

test.concurrent.each(stressed)("%s does the same when every method is compiled", async (name) => {
  await expectSame(await build(join(folder, "programs", name), "Release"), modes.compile);
});

test("a missing API is named, with the reason", async () => {
  const { stdout } = await runCilvm(["--library=mono", await build(join(folder, "portable/missing.cs"), "Debug")]);
  const lines = stdout.trimEnd().split("\n");
  expect(lines).toEqual([
    expect.stringMatching(/^TypeLoadException: .*'System\.DateOnly'/),
    expect.stringMatching(/^MissingMethodException: .*System\.String\.ReplaceLineEndings\(\)/),
    expect.stringMatching(/^TypeLoadException: .*'System\.Text\.Json\.JsonSerializer/),
    expect.stringMatching(/^MissingMethodException: .*Enumerable\.CountBy\(.*IEnumerable`1\[!!0\]/),
  ]);
  for (const line of lines) expect(line).toMatch(/Mono's class library, which does not have this API.*library: "net"/);
});

test("the APIs that Mono's library lacks are there by default", async () => {
  const assembly = await build(join(folder, "portable/missing.cs"), "Debug");
  expect(await runCilvm([assembly])).toEqual(await run("dotnet", [assembly]));
});
