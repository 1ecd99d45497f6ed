// Which class library the command gives a program.
import { join } from "node:path";
import { expect, test } from "vitest";
import { mono_main, prepareRuntime } from "../../dist/index.js";
import { nodeHost } from "../../src/host/node.ts";
import { compileText, lib, runCilvm } from "../support/index.js";

const targetFramework = (name) =>
  `.custom instance void [mscorlib]System.Runtime.Versioning.TargetFrameworkAttribute::.ctor(string)
     = (01 00 ${Buffer.from([name.length, ...Buffer.from(name)])
       .toString("hex")
       .replace(/../g, "$& ")} 00 00)`;

/** It prints the name of the core assembly. */
const program = (version, framework) =>
  compileText(
    "program.il",
    `.assembly extern mscorlib {} .assembly extern System.Runtime { .ver ${version} }
     .assembly program { ${framework ? targetFramework(framework) : ""} }
     .method static void Main() { .entrypoint
       ldstr "" callvirt instance class [mscorlib]System.Type [mscorlib]System.Object::GetType()
       callvirt instance class [mscorlib]System.Reflection.Assembly [mscorlib]System.Type::get_Assembly()
       callvirt instance string [mscorlib]System.Reflection.Assembly::get_Location()
       call string [mscorlib]System.IO.Path::GetFileName(string)
       call void [mscorlib]System.Console::WriteLine(string) ret }`,
  );

const mono = { stdout: "mscorlib.dll\n", stderr: "", status: 0 };
const net = { stdout: "System.Private.CoreLib.dll\n", stderr: "", status: 0 };

test.each([
  ["the .NET Framework", "4:0:0:0", undefined, mono],
  [".NET Core 2.1", "4:2:1:0", ".NETCoreApp,Version=v2.1", mono],
  [".NET Core 3.0", "4:2:1:0", ".NETCoreApp,Version=v3.0", net],
  [".NET Core 3.1", "4:2:2:0", undefined, net],
  [".NET 5", "5:0:0:0", undefined, net],
  [".NET 10", "10:0:0:0", undefined, net],
])("a program for %s gets its library", async (_, version, framework, expected) => {
  expect(await runCilvm([await program(version, framework)])).toEqual(expected);
});

test("--library overrides the choice", async () => {
  expect(await runCilvm(["--library=mono", await program("10:0:0:0")])).toEqual(mono);
  expect(await runCilvm(["--library=net", await program("4:0:0:0")])).toEqual(net);
});

test("a newer target gets one line, and may be tried anyway", async () => {
  const path = await program("11:0:0:0");
  const stderr = expect.stringMatching(/^cilvm: .* is built for \.NET 11, .*--library=net\.\n$/);
  expect(await runCilvm([path])).toEqual({ stdout: "", stderr, status: 1 });
  expect(await runCilvm(["--library=net", path])).toEqual(net);
});

function runOn(host, ...args) {
  const result = { stdout: "", stderr: "" };
  prepareRuntime({ host, stdout: (text) => (result.stdout += text), stderr: (text) => (result.stderr += text) });
  result.status = mono_main(["cilvm", ...args]);
  return result;
}

test("without .NET's library a program gets Mono's, unless it asks", async () => {
  const host = { classLibraries: [join(lib, "mono/4.5")] };
  const path = await program("10:0:0:0");
  expect(runOn(host, path)).toEqual(mono);
  const stderr = expect.stringMatching(/^cilvm: there is no System\.Private\.CoreLib\.dll .*npm run setup.*\n$/);
  expect(runOn(host, "--library=net", path)).toEqual({ stdout: "", stderr, status: 1 });
});

test("choosing does not read the program twice, and Mono's library does not look in .NET's folder", async () => {
  const path = await program("4:0:0:0");
  const { files } = nodeHost();
  const read = [];
  const readFile = (file) => (read.push(file), files.readFile(file));
  expect(runOn({ files: { ...files, readFile } }, path)).toEqual(mono);
  expect(read.filter((file) => file === path)).toHaveLength(1);
  expect(read.filter((file) => file.includes("/lib/net/"))).toEqual([]);
});
