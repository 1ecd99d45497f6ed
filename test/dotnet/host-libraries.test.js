// The functions that a host gives to DllImport, on .NET's class library.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import * as mono from "../../dist/index.js";
import { withTemporaryFolder } from "../support/index.js";
import { build, stopServer } from "./roslyn.js";

const source = `
using System.Runtime.InteropServices;
using System.Text;

delegate int Callback(int value);

static class Program
{
    [DllImport("host")] static extern int fill(StringBuilder text, SafeHandle handle, Callback callback);
    [DllImport("host")] static extern void report(string line);

    static void Main()
    {
        var text = new StringBuilder("in", 20);
        int result = fill(text, new Microsoft.Win32.SafeHandles.SafeFileHandle(21, false), value => 2 * value);
        report($"{text} {result}");
    }
}`;

afterAll(stopServer);

test("a registered library's functions are called with converted arguments", () =>
  withTemporaryFolder(async (folder) => {
    const path = join(folder, "imports.cs");
    writeFileSync(path, source);
    const program = await build(path, "Release");
    const lines = [];
    mono.mono_dl_register_library("host", {
      fill(text, handle, callback) {
        text.value += " and out";
        return callback(handle);
      },
      report: (line) => void lines.push(line),
    });
    const domain = mono.mono_jit_init("imports", { library: "net" });
    mono.mono_jit_exec(domain, mono.mono_domain_assembly_open(domain, program), [program]);
    mono.mono_jit_cleanup(domain);
    expect(lines).toEqual(["in and out 42"]);
  }));
