import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openModule } from "cilvm/metadata";
import { classLibrary, compileFeatures } from "../metadata/support/fixtures.js";
import { compileText, root, run, withTemporaryFolder } from "../support/index.js";
import { disPath, runDis } from "./run.js";

test.each([
  [["--nonsense"], "unknown option --nonsense (see --help)"],
  [["--type"], "--type needs a value"],
  [["--type=Missing"], "features.exe: no type named Missing"],
  [["--type=Uri"], "System.Uri lies in System"],
  [["--method=First(string)"], "there are (int32[])"],
  [["--typedef", "missing.dll"], "missing.dll: no such file or directory"],
  [["--typedef", "package.json"], "package.json: not a .NET assembly"],
])("%j gives one line and fails", async (args, message) => {
  const { stderr, status } = await runDis([await compileFeatures(), ...args]);
  expect(stderr).toMatch(/^cilvm-dis: .*\n$/);
  expect(stderr).toContain(message);
  expect(status).toBe(1);
});

test("a file that fails does not stop the others", async () => {
  const file = await compileFeatures();
  const { stdout, stderr, status } = await runDis([
    "--json",
    "--type=Union",
    classLibrary("System.Numerics.dll"),
    file,
  ]);
  expect([stderr, status]).toEqual([expect.stringContaining("System.Numerics.dll: no type named Union"), 1]);
  expect(JSON.parse(stdout)).toMatchObject([{ file, types: [{ fullName: "Sample.Union" }] }]);
});

test("a damaged method is reported, and the others are still printed", () =>
  withTemporaryFolder(async (cwd) => {
    const bytes = readFileSync(await compileFeatures());
    openModule(bytes).get("MethodDef", 1).readBody().code[0] = 0xf0;
    writeFileSync(join(cwd, "bad.exe"), bytes);
    const failure = {
      status: 1,
      stderr: expect.stringMatching(/^cilvm-dis: bad.exe: bad image: expected a CIL opcode.*\n$/),
    };
    const text = await runDis(["bad.exe"], { cwd });
    expect(text).toMatchObject({ ...failure, stdout: expect.stringMatching(/\/\/ error: bad.exe[^]*\.entrypoint/) });
    const json = await runDis(["bad.exe", "--json"], { cwd });
    expect(json).toMatchObject(failure);
    const methods = JSON.parse(json.stdout).types.flatMap((type) => type.methods);
    expect(methods.filter(({ error }) => error).map(({ token }) => token)).toEqual(["0x06000001"]);
  }));

test("--output replaces a file only on success, and never an input", () =>
  withTemporaryFolder(async (cwd) => {
    const bytes = readFileSync(await compileFeatures());
    writeFileSync(join(cwd, "a.exe"), bytes);
    expect(await runDis(["a.exe", "--assembly", "-o", "a.txt"], { cwd })).toMatchObject({ stdout: "", status: 0 });
    expect((await runDis(["a.exe", "--type=Missing", "--output=a.txt"], { cwd })).status).toBe(1);
    expect((await runDis(["a.exe", "--output=./a.exe"], { cwd })).stderr).toContain("would replace an input");
    expect(readFileSync(join(cwd, "a.txt"), "utf8")).toContain("1: features, Version=1.2.3.4");
    expect(readFileSync(join(cwd, "a.exe")).equals(bytes)).toBe(true);
    expect(readdirSync(cwd)).toEqual(["a.exe", "a.txt"]);
  }));

test("--mresources stays in the current folder, and replaces nothing", () =>
  withTemporaryFolder(async (folder) => {
    const source = join(root, "LICENSE");
    const file = await compileText("holder.cs", "class Holder {}", {
      library: true,
      options: [`-resource:${source},../up`],
    });
    const cwd = join(folder, "inner");
    mkdirSync(cwd);
    expect((await runDis([file, "--mresources", "--presources"], { cwd })).stdout).toMatch(/0: \.\.\/up \(size \d+\)/);
    expect(readdirSync(folder, { recursive: true })).toEqual(["inner", "inner/_._up"]);
    expect(readFileSync(join(cwd, "_._up"), "utf8")).toBe(readFileSync(source, "utf8"));
    writeFileSync(join(cwd, "_._up"), "mine");
    expect((await runDis([file, "--mresources"], { cwd })).stderr).toContain("already exists");
    expect(readFileSync(join(cwd, "_._up"), "utf8")).toBe("mine");
  }));

test("a reader that stops early is not an error", async () => {
  const args = [process.execPath, disPath, classLibrary("mscorlib.dll")];
  const result = await run("sh", ["-c", '("$@"; echo "status $?" >&2) | head -1', "sh", ...args]);
  expect(result).toMatchObject({ stdout: expect.stringMatching(/^\.\w+.*\n$/), stderr: "status 0\n" });
});
