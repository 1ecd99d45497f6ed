import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compileText, runNode, withTemporaryFolder } from "../support/index.js";

const compare = (...args) => runNode(["scripts/compare.js", ...args]);

test("the comparison script lists the programs that differ, and only those", () =>
  withTemporaryFolder(async (folder) => {
    // A pointer is 4 bytes under cilvm and 8 under the toolchain's Mono.
    for (const [name, value] of Object.entries({ alike: "1", unlike: "System.IntPtr.Size" })) {
      const source = `class Program { static void Main() => System.Console.WriteLine(${value}); }`;
      copyFileSync(await compileText(`${name}.cs`, source), join(folder, `${name}.exe`));
    }
    const { stdout, status } = await compare(folder);
    expect(stdout).toMatch(/^DIFFERENT unlike\.exe\n.*- "8"\n.*\+ "4"\n1 same, 1 different, 0 skipped\n$/);
    expect(status).toBe(1);
  }));

test("the comparison script refuses a folder without programs", () =>
  withTemporaryFolder(async (folder) => {
    expect(await compare(folder)).toEqual({ status: 2, stdout: "", stderr: `${folder} holds no .exe\n` });
  }));
