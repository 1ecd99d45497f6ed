import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "vitest";
import { compile, runCilvm, runMono, withTemporaryFolder } from "../support/index.js";

const passed = { stdout: "", stderr: "", status: 0 };

describe.concurrent("AssemblyBuilder.Save", () => {
  test("writes an assembly that runs and reflects, on both runtimes, like the one that Mono writes", async ({
    expect,
  }) => {
    const saver = await compile("test/emit/saver.cs", { options: ["-unsafe"] });
    const inspector = await compile("test/emit/inspector.cs");
    const saveAndInspect = (save, inspectors) =>
      withTemporaryFolder(async (cwd) => {
        // The saved code calls its maker.
        copyFileSync(saver, join(cwd, "saver.exe"));
        expect(await save(["saver.exe"], { cwd })).toEqual(passed);
        return Promise.all(inspectors.map((run) => run([inspector, "saved.exe"], { cwd })));
      });
    const [expected] = await saveAndInspect(runMono, [runMono]);
    expect(expected).toEqual({ ...passed, stdout: expect.stringContaining("from the other module\nreturns 42\n") });
    expect(await saveAndInspect(runCilvm, [runMono, runCilvm])).toEqual([expected, expected]);
  });

  test("names what it cannot save, keeps the old file, and stays inside a sandbox", async ({ expect }) => {
    const refusals = await compile("test/emit/refusals.cs");
    await withTemporaryFolder((outside) =>
      withTemporaryFolder(async (cwd) => {
        writeFileSync(join(cwd, "old.dll"), "old");
        const { stdout } = await runCilvm(["--sandbox", `--allow-write=${cwd}`, refusals, cwd, outside], { cwd });
        expect(stdout.split("\n")).toEqual([
          "NotSupportedException: Type 'Outer+Inner' was not completed.",
          "NotSupportedException: cilvm does not support saving a reference to the dynamic method 'Loose'.",
          "InvalidOperationException: The module 'old.dll' cannot be saved: it uses Passing, of the transient module 'memory'.",
          "InvalidProgramException: Token 70001234 in Outer:Run stands for nothing.",
          expect.stringMatching(/^UnauthorizedAccessException: /),
          "saved",
          "",
        ]);
        expect(readFileSync(join(cwd, "old.dll"), "utf8")).toBe("old");
        expect([outside, cwd].map((folder) => existsSync(join(folder, "new.dll")))).toEqual([false, true]);
      }),
    );
  });
});
