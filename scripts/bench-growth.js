// How time and memory grow with ten times the live heap, types or threads. Prints a Markdown table.
import { compile } from "../test/support/index.js";
import { measure } from "./bench/measure.js";
import { peers } from "./bench/peers.js";
import { fail, requireBuild } from "./command-line.js";

const smallCounts = { heap: 500_000, types: 5_000, threads: 300 };

requireBuild();
const program = await compile("samples/bench/workloads/growth.cs");
console.log("| what | N | seconds | at 10 N | ratio | peak MB | at 10 N | ratio |");
console.log("| --- | --: | --: | --: | --: | --: | --: | --: |");
for (const [what, count] of Object.entries(smallCounts)) {
  const runs = [];
  for (const n of [count, 10 * count]) {
    const run = await measure([...peers.cilvm(), program, what, String(n)], { timeoutSeconds: 600 });
    if (run.status !== 0) fail(`${what} ${n} ended with ${run.status}:\n${run.stderr}`);
    runs.push(run);
  }
  const cells = (field, digits) => [
    ...runs.map((run) => run[field]?.toFixed(digits) ?? "n/a"),
    (runs[1][field] / runs[0][field]).toFixed(1),
  ];
  console.log(`| ${[what, count, ...cells("seconds", 2), ...cells("megabytes", 0)].join(" | ")} |`);
}
