import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { compile, compileText, runCilvm, runMono, withTemporaryFolder } from "../support/index.js";

let image;
let library;
beforeAll(async () => {
  image = readFileSync(await compile("test/cli/echo.cs"));
  const source = "public static class Helper { public static int Answer() => 42; }";
  library = await compileText("helper.cs", source, { library: true });
});

function expectOneLine({ stdout, stderr }, subject) {
  expect(stdout).toBe("");
  expect(stderr).toMatch(/^[^\n]+\n$/);
  expect(stderr).toContain(subject);
  expect(stderr).not.toMatch(/\.js:\d+|undefined|\[object /);
}

/** The image as a native Windows program: with no CLI header, entry 14 of a PE32 file's data directories. */
function withoutCliHeader() {
  const entry = image.readUInt32LE(0x3c) + 24 + 96 + 14 * 8;
  return Buffer.from(image).fill(0, entry, entry + 8);
}

describe("a program that cannot start gets one line that names it, and Mono's exit status", () => {
  const write = (contents) => (path) => writeFileSync(path, contents());
  test.for([
    ["a missing file", () => {}],
    ["a folder", (path) => mkdirSync(path)],
    ["an empty file", write(() => "")],
    ["a text file", write(() => "This is not a program.\n".repeat(50))],
    ["a native Linux executable", write(() => Buffer.concat([Buffer.from("\x7fELF\x02\x01\x01"), Buffer.alloc(999)]))],
    ["a native Windows executable", write(withoutCliHeader)],
    ["an image cut off in its headers", write(() => image.subarray(0, 200))],
    ["an image cut off in its metadata", write(() => image.subarray(0, image.indexOf("BSJB") + 200))],
    ["a library with no entry point", (path) => copyFileSync(library, path)],
  ])("%s", ([, create]) =>
    withTemporaryFolder(async (cwd) => {
      create(join(cwd, "subject.exe"));
      const [mono, cilvm] = await Promise.all([runMono, runCilvm].map((run) => run(["subject.exe"], { cwd })));
      expectOneLine(cilvm, "subject.exe");
      expect(cilvm.status).toBe(mono.status);
    }),
  );
});

describe("a referenced assembly", () => {
  async function runAlone(source, options) {
    const program = await compileText("user.cs", source, { references: [library] });
    return withTemporaryFolder((cwd) => {
      copyFileSync(program, join(cwd, "user.exe"));
      return runCilvm(["user.exe"], { ...options, cwd });
    });
  }
  const direct = "class User { static int Main() => Helper.Answer(); }";

  test("that is missing gets one line that names it", async () => {
    const result = await runAlone(direct);
    expectOneLine(result, "helper");
    expect(result.status).toBe(1);
  });

  test("that is missing is an exception which the program can catch", async () => {
    const result = await runAlone(`class User {
      [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
      static int Ask() => Helper.Answer();
      static int Main() { try { return Ask(); } catch (System.IO.FileNotFoundException) { return 5; } }
    }`);
    expect(result).toEqual({ status: 5, stdout: "", stderr: "" });
  });

  test("is found on MONO_PATH", async () => {
    const result = await runAlone(direct, { env: { MONO_PATH: join(library, "..") } });
    expect(result).toEqual({ status: 42, stdout: "", stderr: "" });
  });
});

test("no program at all gets the usage, and fails", async () => {
  const { status, stdout, stderr } = await runCilvm([]);
  expect(stdout + stderr).toMatch(/usage/i);
  expect(status).toBe(1);
});

test("an unknown option is named, and the program does not run", async () => {
  const result = await runCilvm(["--no-such-option", await compile("test/cli/echo.cs"), "arguments"]);
  expectOneLine(result, "--no-such-option");
  expect(result.status).toBe(1);
});
