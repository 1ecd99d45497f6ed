// What profiling costs, and how well sampling attributes time. Prints Markdown.
//
// Three runtimes live side by side, and run Main in turn. Only Main is timed, in processor time, so neither loading a
// profiler nor a slow spell of the machine falls on one of them alone.
import { compile } from "../test/support/index.js";
import { benchmarkPrograms } from "./bench/programs.js";
import { describeMachine, formatTable } from "./bench/table.js";
import { choose, integerOption, parseCommandLine, requireBuild } from "./command-line.js";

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

const { profiledRuntime, settings } = await import("./bench/profiled-runtime.js");

const rows = [];
for (const { name, path, settings: compilation } of programs.filter((program) => chosen.includes(program.name))) {
  const program = await compile(path, compilation);
  const runtimes = settings.map((setting) => profiledRuntime(setting, program));
  const rounds = Array.from({ length: runs }, () => runtimes.map((runtime) => runtime.time([String(scale)])));
  const results = settings.map((_, i) => ({ seconds: Math.min(...rounds.map((round) => round[i])) }));
  for (const runtime of runtimes) runtime.close();
  console.error(`${name}: ${results.map(({ seconds }) => seconds.toFixed(3)).join(" ")}`);
  rows.push({ name, inMean: true, results });
}
console.log(`Scale ${scale}, the fastest of ${runs} runs; ${describeMachine()}.\n`);
console.log(formatTable("processor seconds", settings, rows, "seconds", 3));

const { hits, time } = profiledRuntime("1000 Hz", await compile("test/profiler/subject.cs"));
time(["Split", "1000"]);
const samples = hits.Seventy + hits.Thirty;
console.log(
  `\nOf ${samples} samples of a 70/30 split, ${((100 * hits.Seventy) / samples).toFixed(1)}% fell in the larger part.`,
);
