// Reads mscorlib with cilvm/metadata and with Mono.Cecil on Mono's JIT, in fresh processes that take turns.
import { join } from "node:path";
import { cecilLibrary, classLibrary } from "../test/metadata/support/fixtures.js";
import { compile, root, runMono, runNode } from "../test/support/index.js";
import { describeMachine, markdown } from "./bench/table.js";
import { fail, integerOption, parseCommandLine } from "./command-line.js";

const { values } = parseCommandLine(
  "Usage: npm run bench:metadata -- [--rounds N]",
  { rounds: { type: "string", default: "5" } },
  { allowPositionals: false },
);
const rounds = integerOption("rounds", values.rounds);
const runsPerProcess = 6;

const cecil = await compile("scripts/bench/cecil-decode.cs", { options: ["-optimize+"], references: [cecilLibrary] });
const readers = [
  (args) => runNode([join(root, "scripts/bench/metadata-decode.js"), ...args]),
  (args) => runMono([cecil, ...args]),
];

/** For each reader, the best time of a process's first run, and of its later ones. */
async function measure(task) {
  const best = readers.map(() => ({ first: Infinity, warm: Infinity }));
  const counts = new Set();
  for (let round = 0; round < rounds; round++) {
    for (const [index, reader] of readers.entries()) {
      const { stdout, stderr, status } = await reader([task, classLibrary("mscorlib.dll"), String(runsPerProcess)]);
      if (status !== 0) fail(stderr);
      for (const [run, line] of stdout.trim().split("\n").entries()) {
        const [instructions, time] = line.split(" ").map(Number);
        const state = run === 0 ? "first" : "warm";
        counts.add(instructions);
        best[index][state] = Math.min(best[index][state], time);
      }
    }
  }
  if (counts.size !== 1) fail(`the readers disagree on the number of instructions: ${[...counts]}`);
  return best;
}

const results = { "find one method": await measure("find"), "full decode": await measure("decode") };
const rows = Object.entries(results).flatMap(([task, [ours, theirs]]) =>
  ["first", "warm"].map((run) => {
    const share = `${((100 * ours[run]) / results["full decode"][0][run]).toFixed(1)}%`;
    return [task, run, ours[run].toFixed(1), theirs[run].toFixed(1), (ours[run] / theirs[run]).toFixed(2), share];
  }),
);
const headings = ["task", "run", "cilvm (ms)", "Cecil (ms)", "cilvm / Cecil", "share of cilvm's full decode"];
console.log(`The best of ${rounds}; ${describeMachine()}.\n\n${markdown([headings, ...rows])}`);
