// The test programs as they run on .NET's class library, with dotnet as the oracle.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { findPrograms, readProgram } from "../programs/suite.js";
import { cachePath, publishText } from "../support/cache.js";
import { compile, root, run } from "../support/index.js";
import { framework } from "./metadata/dotnet.js";
import { build, runtimeConfig } from "./roslyn.js";

const folder = join(root, "test/dotnet");

/** As a shell reports it. */
const abortedStatus = 134;

/** Any assembly will do, also one built for the .NET Framework: its references are forwarded. */
async function oracleResult(assembly, { args, stdin }) {
  const path = cachePath("net-results", [framework.version, readFileSync(assembly), JSON.stringify([args, stdin])]);
  if (existsSync(path)) return JSON.parse(readFileSync(path, "utf8"));
  const configuration = `${cachePath("net-results", [runtimeConfig])}.json`;
  if (!existsSync(configuration)) publishText(runtimeConfig, configuration);
  const result = await run("dotnet", ["exec", "--runtimeconfig", configuration, assembly, ...args], { stdin });
  if (result.status === "SIGABRT") result.status = abortedStatus;
  if (typeof result.status === "number") publishText(JSON.stringify(result), path);
  return result;
}

async function prepareWith(assembly, program) {
  const expected = await oracleResult(assembly, program);
  // Otherwise a program that dies early under both runtimes would pass without testing anything.
  if (expected.status !== program.status && (program.status === 0 || expected.status !== abortedStatus)) {
    throw new Error(`${program.name} ends with status ${expected.status} under dotnet:\n${expected.stderr}`);
  }
  return { assembly, expected, stderr: program.stderr.filter((text) => expected.stderr.includes(text)) };
}

const onNet = (program, make) => ({
  ...program,
  options: ["--library=net"],
  prepare: async () => prepareWith(await make(), program),
});

/** Those of test/programs that do not concern only the .NET Framework, built by mcs or ilasm. */
export const findSharedPrograms = (filters = []) =>
  findPrograms(filters)
    .filter(({ isFrameworkOnly }) => !isFrameworkOnly)
    .map((program) => onNet(program, () => compile(program.path, program.settings)));

/** Those of test/dotnet/net, built by Roslyn or ilasm. */
export const findModernPrograms = (filters = []) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /^net\/[^/]+\/[^/]+\.(cs|il)$/.test(name))
    .filter((name) => filters.length === 0 || filters.some((filter) => `test/dotnet/${name}`.includes(filter)))
    .sort()
    .map((name) => readProgram(name, join(folder, name)))
    .map((program) =>
      onNet(program, () =>
        program.path.endsWith(".il") ? compile(program.path, program.settings) : build(program.path, "Release"),
      ),
    );
