// Which class libraries cilvm accepts, and what it adds to them for code that was built against the facades.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compileText, lib, runCilvm, withTemporaryFolder } from "../support/index.js";

const program = (reference, code) =>
  compileText(
    "program.il",
    `.assembly extern mscorlib {} .assembly extern ${reference} {} .assembly program {}
     .method static void Main() { .entrypoint ${code}
       call void [mscorlib]System.Console::WriteLine(object) ret }`,
  );

const seconds = (home) => `ldc.i8 90
  call valuetype [${home}]System.TimeSpan [${home}]System.TimeSpan::FromSeconds(int64) box [${home}]System.TimeSpan`;

test("a newer overload is there for code built against the facades, and for no other", async () => {
  const modern = await runCilvm([await program("System.Runtime", seconds("System.Runtime"))]);
  expect(modern).toEqual({ stdout: "00:01:30\n", stderr: "", status: 0 });
  const older = await runCilvm([await program("System", seconds("mscorlib"))]);
  expect(older.stderr).toContain("MissingMethodException");
});

test("a type of newer .NET is named, with the reason", async () => {
  const code = "ldnull isinst [System.Runtime]System.TimeProvider";
  const { stderr } = await runCilvm([await program("System.Runtime", code)]);
  expect(stderr).toMatch(/'System\.TimeProvider'.*Mono's class library, which does not have this API/);
});

test("another version of Mono's library is refused by name", () =>
  withTemporaryFolder(async (folder) => {
    const corlib = readFileSync(join(lib, "mono/4.5/mscorlib.dll"), "latin1");
    const older = corlib.replace(/6(?=.\..(8|1.2).\..0.\.)/g, "5");
    writeFileSync(join(folder, "mscorlib.dll"), older, "latin1");
    const { stderr, status } = await runCilvm([await program("System", "ldnull")], { env: { MONO_PATH: folder } });
    expect(stderr).toMatch(/^cilvm: .* is Mono 5\.\d+\.0\.\d+'s class library\. .* Mono 6\.8 or Mono 6\.12\.\n$/);
    expect(status).toBe(1);
  }));
