import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as mono from "../../dist/index.js";
import { memoryFiles } from "../../src/host/memory-files.ts";
import { redirect } from "../../src/host/text-console.ts";
import { root } from "../support/index.js";

export const classLibrary = join(root, "lib/mono/4.5");

/** A file system in memory that holds the class library, and a program as /app/program.exe. */
export function filesWith(program, options) {
  const files = { "/app/program.exe": readFileSync(program) };
  const libraries = readdirSync(classLibrary).filter((name) => name.endsWith(".dll"));
  for (const path of [...libraries.map((name) => `mono/4.5/${name}`), "etc/mono/4.5/machine.config"])
    files[`/lib/${path}`] = readFileSync(join(root, "lib", path));
  return memoryFiles(files, options);
}

/** Runs a program in this process. Both of its output streams are gathered in `output`. */
export function runOn(host, program, args = [], { onOutput, ...options } = {}) {
  let output = "";
  const gather = (text) => {
    output += text;
    onOutput?.(text);
  };
  const console = {
    ...redirect(host.console, { stdout: gather, stderr: gather }),
    isTerminal: host.console.isTerminal,
  };
  const domain = mono.mono_jit_init(program, { ...options, host: { ...host, console } });
  try {
    host.files.admit?.(program);
    const status = mono.mono_jit_exec(domain, mono.mono_domain_assembly_open(domain, program), [program, ...args]);
    return { output, status };
  } finally {
    mono.mono_jit_cleanup(domain);
  }
}
