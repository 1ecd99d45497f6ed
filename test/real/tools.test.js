import { readFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, test } from "vitest";
import { compile, monoResult, root, runCilvm, toolchainFile, withTemporaryFolder } from "../support/index.js";
import { runOnBoth } from "./both.js";

const read = (path) => readFileSync(join(root, path));
const debianLibrary = (folder, name) => toolchainFile(`usr/lib/cli/${folder}/${name}.dll`);

const runImage = (latin1) =>
  withTemporaryFolder((cwd) => {
    writeFileSync(join(cwd, "program.exe"), latin1, "latin1");
    return runCilvm(["program.exe"], { cwd });
  });

describe.concurrent("as on Mono", () => {
  test("ilasm.exe assembles a program that then runs", async ({ expect }) => {
    const source = "test/programs/il/fault-handler.il";
    const { mono, cilvm } = await runOnBoth([toolchainFile("usr/lib/mono/4.5/ilasm.exe"), "program.il"], {
      files: { "program.il": read(source) },
    });
    // The images differ, as two of Mono's do: each holds the time and a random module id.
    expect({ ...cilvm, written: undefined }).toEqual({ ...mono, written: undefined, status: 0 });
    expect(cilvm.written["program.exe"]).toHaveLength(mono.written["program.exe"].length);
    expect(await runImage(cilvm.written["program.exe"])).toEqual(await monoResult(await compile(source)));
  });

  test("Coco.exe generates a scanner and a parser", async ({ expect }) => {
    const home = toolchainFile("usr/share/coco-cs");
    const { mono, cilvm } = await runOnBoth(
      [join(home, "Coco.exe"), "calculator.atg", "-frames", home, "-trace", "AFGJSX"],
      {
        files: { "calculator.atg": read("test/real/calculator.atg") },
      },
    );
    expect(Object.keys(mono.written)).toEqual(["Parser.cs", "Scanner.cs", "trace.txt"]);
    expect(cilvm).toEqual({ ...mono, status: 0 });
  });

  test("Newtonsoft.Json, XmlSerializer and BinaryFormatter write objects and read them back", async ({ expect }) => {
    const references = [debianLibrary("Newtonsoft.Json-5.0", "Newtonsoft.Json")];
    const { mono, cilvm } = await runOnBoth([await compile("test/real/serializers.cs", { references })]);
    expect(Object.keys(mono.written)).toEqual(["order.binary", "order.json", "order.xml"]);
    expect(cilvm).toEqual({ ...mono, status: 0 });
  });

  test("Mono.Cecil rewrites an assembly that then runs", async ({ expect }) => {
    const references = [toolchainFile("usr/lib/mono-cecil/Mono.Cecil.dll")];
    const rewriter = await compile("test/real/rewriter.cs", { references });
    const { mono, cilvm } = await runOnBoth([rewriter, "before.exe", "after.exe"], {
      files: { "before.exe": readFileSync(await compile("test/programs/reflection/attributes.cs")) },
    });
    // Cecil puts the time in the COFF header, whose place the DOS header gives.
    const timeless = ({ written: { "after.exe": image }, ...rest }) => {
      const bytes = Buffer.from(image, "latin1");
      const stamp = bytes.readUInt32LE(0x3c) + 8;
      return { ...rest, image: bytes.fill(0, stamp, stamp + 4).toString("hex") };
    };
    expect(timeless(cilvm)).toEqual({ ...timeless(mono), status: 0 });
    expect(await runImage(cilvm.written["after.exe"])).toMatchObject({
      stdout: expect.stringMatching(/^entered Main\n/),
      status: 0,
    });
  });

  test("nunit-console.exe reports passes and failures", async ({ expect }) => {
    const parts = ["nunit.framework", "nunit.core", "nunit.core.interfaces", "nunit.util", "nunit-console-runner"];
    const paths = parts.map((name) => debianLibrary(`${name}-2.6.3`, name));
    const fixtures = await compile("test/real/fixtures.cs", { library: true, references: [paths[0]] });
    const runner = toolchainFile("usr/lib/nunit/nunit-console.exe");
    // The package does not ship these two. Each is a link into a folder of its own.
    const extra = ["System.Drawing", "System.Runtime.Remoting"].map((name) =>
      realpathSync(toolchainFile(`usr/lib/mono/4.5/${name}.dll`)),
    );
    const folders = [...paths, ...extra].map(dirname);
    const { mono, cilvm } = await withTemporaryFolder((home) =>
      runOnBoth([runner, "-domain=None", "-nologo", "-labels", fixtures], {
        env: { MONO_PATH: folders.join(":"), HOME: home, XDG_CONFIG_HOME: home },
      }),
    );
    // Times and stack traces are the runtime's own.
    const report = ({ stdout, status, written }) => ({
      status,
      lines: stdout
        .split("\n")
        .filter((line) => !/^\s*at /.test(line))
        .map((line) => line.replace(/, Time: .*/, "")),
      cases: written["TestResult.xml"]?.match(/<test-case name=".*?" executed=".*?" result=".*?"/g),
    });
    expect(mono.stdout).toContain("Tests run: 15, Errors: 1, Failures: 2");
    expect(report(cilvm), cilvm.stderr).toEqual(report(mono));
  });
});
