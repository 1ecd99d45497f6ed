// How time and memory grow with ten times the live heap, types or threads, beside Mono. Prints a Markdown table.
import { compile } from "../test/support/index.js";
import { measure } from "./bench/measure.js";
import { peers } from "./bench/peers.js";
import { describeMachine, markdown } from "./bench/table.js";
import { choose, fail, integerOption, parseCommandLine, requireBuild } from "./command-line.js";

const smallCounts = { heap: 500_000, types: 5_000, threads: 300 };
const kinds = Object.keys(smallCounts);

const { values, positionals } = parseCommandLine(
  `Usage: npm run bench:growth -- [--runs=N] [${kinds.join("|")}...]

  --runs=N   runs of each, of which the fastest counts (default: 3)`,
  { runs: { type: "string", default: "3" } },
);
const chosen = choose("kind of growth", positionals.join() || "all", kinds);
const runs = integerOption("runs", values.runs);
requireBuild();

const program = await compile("samples/bench/workloads/growth.cs");

async function fastestRun(peer, what, count) {
  let fastest;
  for (let round = 0; round < runs; round++) {
    const run = await measure([...peers[peer](), program, what, String(count)], { timeoutSeconds: 600 });
    if (run.status !== 0) fail(`${what} ${count} ended with ${run.status} under ${peer}:\n${run.stderr}`);
    if (fastest === undefined || run.seconds < fastest.seconds) fastest = run;
  }
  return fastest;
}

const rows = [["what", "N", "runtime", "seconds", "at 10 N", "ratio", "peak MB", "at 10 N", "ratio"]];
for (const what of chosen) {
  const count = smallCounts[what];
  for (const peer of ["cilvm", "mono"]) {
    const small = await fastestRun(peer, what, count);
    const large = await fastestRun(peer, what, 10 * count);
    const cells = (field, digits) => [
      ...[small, large].map((run) => run[field]?.toFixed(digits) ?? "n/a"),
      (large[field] / small[field]).toFixed(1),
    ];
    rows.push([what, String(count), peer, ...cells("seconds", 2), ...cells("megabytes", 0)]);
  }
}
console.log(`The fastest of ${runs}; ${describeMachine()}.\n\n${markdown(rows)}`);
