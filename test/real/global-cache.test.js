import { expect, test } from "vitest";
import { compileText, runCilvm, runMono, toolchainFile } from "../support/index.js";

// Debian keeps two versions of Mono.Cecil in the cache, and none beside mscorlib.
test("assemblies are found by version in an installed Mono's global cache", async () => {
  const program = await compileText(
    "cached.cs",
    `class Program {
      static void Main(string[] args) {
        try { System.Console.WriteLine(System.Reflection.Assembly.Load(args[0]).GetName().Version); }
        catch (System.IO.FileNotFoundException) { System.Console.WriteLine("not found"); }
      }
    }`,
  );
  const options = { env: { MONO_PATH: toolchainFile("usr/lib/mono/4.5") } };
  for (const [version, token, answer] of [
    ["0.9.5.0", "0738eb9f132ed756", "0.9.5.0"],
    ["0.11.0.0", "0738eb9f132ed756", "0.11.0.0"],
    ["0.11.0.0", "0123456789abcdef", "not found"],
  ]) {
    const args = [program, `Mono.Cecil, Version=${version}, Culture=neutral, PublicKeyToken=${token}`];
    expect((await runMono(args, options)).stdout).toBe(`${answer}\n`);
    expect(await runCilvm(args, options)).toEqual({ status: 0, stdout: `${answer}\n`, stderr: "" });
  }
});
