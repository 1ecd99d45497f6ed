// What profiling costs, and how well sampling attributes time. Prints Markdown.
//
// Each run has a process of its own and times Main alone, in processor time, which other work on the machine disturbs
// least.
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { compile, runNode } from "../test/support/index.js";
import { benchmarkPrograms } from "./bench/programs.js";
import { formatTable } from "./bench/table.js";
import { choose, fail, integerOption, parseCommandLine, requireBuild } from "./command-line.js";
import { root } from "./paths.js";

const programs = benchmarkPrograms();
const usage = `Usage: npm run bench:profiler -- [options] [PROGRAM...]
  PROGRAM    of samples/bench (default: all)
  --scale=N  the work of each program (default: 10)
  --runs=N   runs of each, of which the fastest counts (default: 5)`;
const { values, positionals } = parseCommandLine(usage, {
  scale: { type: "string", default: "10" },
  runs: { type: "string", default: "5" },
});
const names = programs.map(({ name }) => name);
const chosen = positionals.length > 0 ? choose("program", positionals.join(","), names) : names;
const scale = integerOption("scale", values.scale);
const runs = integerOption("runs", values.runs);
requireBuild();

async function runOnce(setting, program, ...args) {
  const { status, stdout, stderr } = await runNode(
    [join(root, "scripts/bench/profiled-run.js"), setting, program, ...args],
    { timeout: 900_000 },
  );
  if (status !== 0) fail(`${program} with ${setting} ended with ${status}:\n${stderr}`);
  return { stdout, ...JSON.parse(stderr) };
}

const settings = ["no profiler", "no callbacks", "1000 Hz"];
const rows = [];
for (const { name, path, settings: compilation } of programs.filter((program) => chosen.includes(program.name))) {
  const program = await compile(path, compilation);
  const results = [];
  for (let round = 0; round < runs; round++) {
    for (const [index, setting] of settings.entries()) {
      const result = await runOnce(setting, program, String(scale));
      if (index > 0 && result.stdout !== results[0].stdout) fail(`${name} prints something else with ${setting}`);
      if (result.seconds < (results[index]?.seconds ?? Infinity)) results[index] = result;
    }
  }
  console.error(`${name}: ${results.map(({ seconds }) => seconds.toFixed(3)).join(" ")}`);
  rows.push({ name, inMean: true, results });
}
const machine = `${availableParallelism()} cores of ${cpus()[0]?.model ?? process.arch}, Node ${process.versions.node}`;
console.log(`Scale ${scale}, the fastest of ${runs} runs; ${machine}.\n`);
console.log(formatTable("processor seconds", settings, rows, "seconds", 2));

const { hits } = await runOnce("1000 Hz", await compile("test/profiler/subject.cs"), "Split", "1000");
const samples = hits.Seventy + hits.Thirty;
console.log(
  `\nOf ${samples} samples of a 70/30 split, ${((100 * hits.Seventy) / samples).toFixed(1)}% fell in the larger part.`,
);
