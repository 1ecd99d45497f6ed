import { readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCilvm, runTool, withTemporaryFolder } from "../support/index.js";

/** With nothing on PATH, so that no installed Mono can take part. */
const runSource = (cwd, args, cache = join(cwd, "cache")) =>
  runCilvm(args, { cwd, stdin: "input\n", timeout: 170_000, env: { PATH: "", XDG_CACHE_HOME: cache } });

function cachedPrograms(cwd) {
  const cache = join(cwd, "cache");
  const names = readdirSync(cache, { recursive: true }).filter((name) => name.endsWith(".exe"));
  return names.map((name) => ({ name, written: statSync(join(cache, name)).mtimeMs }));
}

test("a C# file is compiled once and then runs from the cache, until it changes", () =>
  withTemporaryFolder(async (cwd) => {
    const source = join(cwd, "my program.cs");
    const text = `class Program {
      static int Main(string[] args) {
        int unused;
        System.Console.WriteLine(args[0] + System.Console.ReadLine() + System.Numerics.BigInteger.Pow(2, 70));
        return 3;
      }
    }`;
    writeFileSync(source, text);
    const first = await runSource(cwd, ["my program.cs", "a"]);
    expect(first).toEqual({
      status: 3,
      stdout: `ainput${2n ** 70n}\n`,
      stderr: expect.stringContaining("my program.cs(3,13): warning CS0168"),
    });
    const cached = cachedPrograms(cwd);
    expect(await runSource(cwd, [source, "a"])).toEqual({ ...first, stderr: "" });
    expect(readdirSync(cwd).sort()).toEqual(["cache", "my program.cs"]);

    writeFileSync(source, text.replace("return 3;", "return 3 +;"));
    const mono = await runTool("mcs", ["my program.cs"], { cwd });
    expect(mono.stderr).toContain("my program.cs(5,18): error CS1525");
    const stderr = mono.stderr + mono.stdout;
    expect(await runSource(cwd, ["--library=mono", "my program.cs"])).toEqual({ status: 1, stdout: "", stderr });
    expect(cached).toHaveLength(1);
    expect(cachedPrograms(cwd)).toEqual(cached);
  }));

test("a C# file runs where the cache cannot be written", () =>
  withTemporaryFolder(async (cwd) => {
    writeFileSync(join(cwd, "five.cs"), "class Program { static int Main() => 5; }");
    expect(await runSource(cwd, ["five.cs"], join(cwd, "five.cs"))).toEqual({ status: 5, stdout: "", stderr: "" });
  }));

test("a missing C# file gets one line that names it", () =>
  withTemporaryFolder(async (cwd) => {
    const stderr = "cilvm: Cannot open 'absent.cs': no such file.\n";
    expect(await runSource(cwd, ["absent.cs"])).toEqual({ status: 2, stdout: "", stderr });
  }));
