// Times cilvm-report beside mprof-report on a large log of calls that Mono writes, and prints Markdown tables.
import { statSync } from "node:fs";
import { join } from "node:path";
import { compile, dist, runMono, toolPath, withTemporaryFolder } from "../test/support/index.js";
import { measure } from "./bench/measure.js";
import { describeMachine, formatTable } from "./bench/table.js";
import { fail, integerOption, parseCommandLine, requireBuild, userPath } from "./command-line.js";

const usage = `Usage: npm run bench:report -- [options]
  --scale=N   the rounds of samples/bench/calls.cs to log, in the temporary folder (default: 4, which gives 1 GB)
  --log=FILE  read this log instead
  --runs=N    runs of each, of which the fastest counts (default: 1)`;

const { values } = parseCommandLine(
  usage,
  { scale: { type: "string", default: "4" }, log: { type: "string" }, runs: { type: "string", default: "1" } },
  { allowPositionals: false },
);
const scale = integerOption("scale", values.scale);
const runs = integerOption("runs", values.runs);
const report = join(dist, "cilvm-report.js");
requireBuild(report);

const tools = { "mprof-report": [toolPath("mprof-report")], "cilvm-report": [process.execPath, report] };
const jobs = [
  { name: "text", options: [] },
  { name: "--traces", options: ["--traces"] },
  { name: "--html", options: ["--html"], oursAlone: true },
];
const sortedLines = (text) => text.split("\n").sort().join("\n");

async function writeLog(folder) {
  const program = await compile("samples/bench/calls.cs", { options: ["-optimize+"] });
  const args = ["--profile=log:calls,output=calls.mlpd", program, String(scale)];
  const { status, stderr } = await runMono(args, { cwd: folder, timeout: 3_600_000 });
  if (status !== 0) throw new Error(`Mono could not write the log (${status}):\n${stderr}`);
  return join(folder, "calls.mlpd");
}

async function runJob({ name, options, oursAlone }, log) {
  const results = [oursAlone ? { note: "n/a" } : {}, {}];
  for (let round = 0; round < runs; round++) {
    for (const [index, [tool, command]] of Object.entries(tools).entries()) {
      if (results[index].note) continue;
      const result = await measure([...command, ...options, log], { timeoutSeconds: 900 });
      if (result.status !== 0) throw new Error(`${tool} failed (${result.status}):\n${result.stderr}`);
      console.error(`${name}, ${tool}: ${result.seconds.toFixed(2)} s`);
      if (result.seconds < (results[index].seconds ?? Infinity)) results[index] = result;
    }
  }
  if (!oursAlone && sortedLines(results[0].stdout) !== sortedLines(results[1].stdout)) {
    console.error(`${name}: the two reports have different rows`);
    process.exitCode = 1;
  }
  return { name, results };
}

await withTemporaryFolder(async (folder) => {
  const log = values.log ? userPath(values.log) : await writeLog(folder);
  const rows = [];
  for (const job of jobs) rows.push(await runJob(job, log));
  console.log(`A log of ${Math.round(statSync(log).size / 1e6)} MB; ${describeMachine()}.\n`);
  console.log(formatTable("seconds", Object.keys(tools), rows, "seconds", 2));
  if (rows[0].results[0].megabytes)
    console.log(`\n${formatTable("peak MB", Object.keys(tools), rows, "megabytes", 0)}`);
}).catch((error) => fail(error.message));
