// Times the log profiler beside Mono's, each as a whole process that writes a file, and prints Markdown tables.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { cilvmPath, compile, run, toolPath, withTemporaryFolder } from "../test/support/index.js";
import { describeMachine, formatTable } from "./bench/table.js";
import { fail, integerOption, parseCommandLine, requireBuild } from "./command-line.js";

const usage = `Usage: npm run bench:log -- [options]
  --scale=N  the work of each program (default: 1)
  --runs=N   runs of each, of which the fastest counts (default: 1)`;
const { values } = parseCommandLine(
  usage,
  { scale: { type: "string", default: "1" }, runs: { type: "string", default: "1" } },
  { allowPositionals: false },
);
const scale = integerOption("scale", values.scale);
const runs = integerOption("runs", values.runs);
requireBuild();

const runtimes = { Mono: [toolPath("mono")], cilvm: [process.execPath, cilvmPath] };
const jobs = { calls: "calls.cs", alloc: "trees.cs" };

/** The last line of the shell's `times` is the user and system time of its children. */
async function runOnce(command, folder) {
  const start = performance.now();
  const { status, stdout, stderr } = await run("sh", ["-c", '"$@" && times >&2', "sh", ...command], {
    cwd: folder,
    timeout: 3_600_000,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command.join(" ")} ended with ${status}:\n${stderr}`);
  rmSync(join(folder, "output.mlpd"));
  const times = [...stderr.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
  return { stdout, seconds, processor: times.reduce((sum, [, minutes, rest]) => sum + 60 * minutes + Number(rest), 0) };
}

await withTemporaryFolder(async (folder) => {
  const rows = [];
  for (const [option, source] of Object.entries(jobs)) {
    const program = await compile(`samples/bench/${source}`, { options: ["-optimize+"] });
    const results = [];
    for (let round = 0; round < runs; round++) {
      for (const [index, runtime] of Object.values(runtimes).entries()) {
        const result = await runOnce([...runtime, `--profile=log:${option}`, program, String(scale)], folder);
        if (result.seconds < (results[index]?.seconds ?? Infinity)) results[index] = result;
      }
    }
    if (results[0].stdout !== results[1].stdout) throw new Error(`${source} prints something else than under Mono`);
    rows.push({ name: `log:${option}, ${source}`, results });
  }
  console.log(`Scale ${scale}, the fastest of ${runs}; ${describeMachine()}.\n`);
  console.log(formatTable("seconds", Object.keys(runtimes), rows, "seconds", 2));
  console.log(`\n${formatTable("processor seconds", Object.keys(runtimes), rows, "processor", 2)}`);
}).catch((error) => fail(error.message));
