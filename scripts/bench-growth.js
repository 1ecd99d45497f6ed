// How time and memory grow with ten times the live heap, types or threads. Prints a Markdown table.
import { compile } from "../test/support/index.js";
import { measure } from "./bench/measure.js";
import { peers } from "./bench/peers.js";
import { describeMachine, markdown } from "./bench/table.js";
import { choose, fail, parseCommandLine, requireBuild } from "./command-line.js";

const smallCounts = { heap: 500_000, types: 5_000, threads: 300 };
const kinds = Object.keys(smallCounts);

const { positionals } = parseCommandLine(`Usage: npm run bench:growth -- [${kinds.join("|")}...]`, {});
const chosen = choose("kind of growth", positionals.join() || "all", kinds);
requireBuild();

const program = await compile("samples/bench/workloads/growth.cs");
const rows = [["what", "N", "seconds", "at 10 N", "ratio", "peak MB", "at 10 N", "ratio"]];
for (const what of chosen) {
  const count = smallCounts[what];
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
  rows.push([what, String(count), ...cells("seconds", 2), ...cells("megabytes", 0)]);
}
console.log(`${describeMachine()}.\n\n${markdown(rows)}`);
