// Runs the test programs against the current build, and prints only what fails.
import { check, findPrograms, precompilePrograms, prepare } from "../test/programs/suite.js";
import { environment, indent, mapInParallel, modes } from "../test/support/index.js";
import { choose, fail, integerOption, parseCommandLine, requireBuild } from "./command-line.js";
import { fetchMono612 } from "./setup/mono-612.js";

const usage = `Usage: node scripts/programs.js [options] [FILTER...]
  FILTER             run the programs whose path contains it
  --mode=M[,M]|all   ${Object.keys(modes).join(", ")} (default: tiered)
  --timeout=SECONDS  for each run (default: 20)
  --bail=N           stop after N failures
  --processes        start a process for each run, in place of warm workers
  --library=net      run them, and those of test/dotnet/net, on .NET's class library, with dotnet as the oracle
  --library=6.12     run cilvm on Mono 6.12's class library, fetched with apt on first use
  --expected         print the expected output instead of running cilvm`;

const { values, positionals } = parseCommandLine(usage, {
  mode: { type: "string", default: "tiered" },
  timeout: { type: "string", default: "20" },
  bail: { type: "string" },
  processes: { type: "boolean" },
  library: { type: "string" },
  expected: { type: "boolean" },
});
const chosenModes = choose("mode", values.mode, Object.keys(modes));
const timeout = integerOption("timeout", values.timeout) * 1000;
const bail = values.bail === undefined ? Infinity : integerOption("bail", values.bail);
if (values.library !== undefined) choose("library", values.library, ["net", "6.12"]);
const net = values.library === "net" ? await import("../test/dotnet/suite.js") : undefined;
const shared = (net?.findSharedPrograms ?? findPrograms)(positionals);
const programs = [...shared, ...(net?.findModernPrograms(positionals) ?? [])];
if (programs.length === 0) fail(`no program matches ${positionals.join(" ")}`);
if (!values.expected) requireBuild();

async function printExpected(program) {
  const { expected } = await prepare(program);
  console.log(`${program.name}\n${indent(expected.stdout.trimEnd())}`);
  return "";
}

await precompilePrograms(shared);
if (values.library === "6.12") {
  const library = await fetchMono612().catch((error) => fail(error.message));
  // Mono reads MONO_PATH too and needs its own library, so it answers first. `check` reports a program that it fails.
  await mapInParallel(programs, (program) => prepare(program).catch(() => undefined));
  environment.MONO_PATH = library;
  console.log(`MONO_PATH=${library}`);
}
const runs = (values.expected ? ["mono"] : chosenModes).flatMap((mode) => programs.map((program) => [program, mode]));
let passed = 0;
let failed = 0;
await mapInParallel(runs, async ([program, mode]) => {
  if (failed >= bail) return;
  const run = values.expected ? printExpected(program) : check(program, mode, { timeout, inProcess: values.processes });
  const problem = await run.catch((error) => error.message);
  if (problem === "") return void passed++;
  failed++;
  console.log(`FAIL ${program.name} (${mode})\n${indent(problem)}`);
});
const left = runs.length - passed - failed;
console.log(`${passed} passed, ${failed} failed${left > 0 ? `, ${left} not run` : ""}`);
process.exitCode = failed > 0 ? 1 : 0;
