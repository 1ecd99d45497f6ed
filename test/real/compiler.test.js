import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { benchmarkPrograms } from "../../scripts/bench/programs.js";
import { compile, lib } from "../support/index.js";
import { runOnBoth } from "./both.js";

const mcs = join(lib, "mono/4.5/mcs.exe");

// One process compiles them all, since most of a compilation's time goes to warming the compiler up.
test("mcs.exe compiles every benchmark to the bytes that it does on Mono", async () => {
  const programs = benchmarkPrograms();
  const commands = programs.map(({ name, settings }) => [...settings.options, `${name}.cs`].join("\t"));
  const { mono, cilvm } = await runOnBoth([await compile("test/support/batch-compiler.cs"), mcs], {
    files: Object.fromEntries(programs.map(({ name, path }) => [`${name}.cs`, readFileSync(path)])),
    stdin: `${commands.join("\n")}\n`,
  });
  expect(mono.stdout).toBe("ok\n".repeat(programs.length));
  expect(Object.keys(mono.written)).toEqual(programs.map(({ name }) => `${name}.exe`));
  expect(cilvm).toEqual(mono);
});
