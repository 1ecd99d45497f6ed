// Times programs under cilvm and its peers, as whole processes in turn, and prints Markdown tables.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describeDifference, indent, withTemporaryFolder } from "../test/support/index.js";
import { measure } from "./bench/measure.js";
import { isInstalled, peers } from "./bench/peers.js";
import { describeMachine, formatTable } from "./bench/table.js";
import { kernels, otherWorkloads } from "./bench/workloads.js";
import { choose, fail, integerOption, parseCommandLine, requireBuild } from "./command-line.js";

const workloads = [...kernels, ...otherWorkloads];
const namesOf = (list) => list.map(({ name }) => name);

const usage = `Usage: npm run bench -- [options] [PROGRAM...|all]
  PROGRAM            by default: ${namesOf(kernels).join(", ")}
                     on request: ${namesOf(otherWorkloads).join(", ")}
  --peers=P[,P]      ${Object.keys(peers).join(", ")} (default: those installed)
                     ratios are to the first, and the others must print what it prints
  --scale=N          the work of each program (default: 30)
  --runs=N           runs of each, of which the fastest counts (default: 1)
  --timeout=SECONDS  for each run (default: 900)`;

const { values, positionals } = parseCommandLine(usage, {
  peers: { type: "string" },
  scale: { type: "string", default: "30" },
  runs: { type: "string", default: "1" },
  timeout: { type: "string", default: "900" },
});
const peerNames = values.peers
  ? choose("peer", values.peers, Object.keys(peers))
  : Object.keys(peers).filter(isInstalled);
const chosen = positionals.length > 0 ? choose("program", positionals.join(","), namesOf(workloads)) : namesOf(kernels);
const scale = integerOption("scale", values.scale);
const runs = integerOption("runs", values.runs);
const timeoutSeconds = integerOption("timeout", values.timeout);
for (const peer of peerNames) if (!isInstalled(peer)) fail(`${peer} is not installed`);
if (peerNames.some((peer) => peer.startsWith("cilvm"))) requireBuild();

async function runOnce({ product }, peer, args, cwd) {
  const result = await measure([...peers[peer](), ...args], { cwd, timeoutSeconds });
  if (product === undefined || !existsSync(join(cwd, product))) return result;
  const digest = createHash("sha256")
    .update(readFileSync(join(cwd, product)))
    .digest("hex");
  rmSync(join(cwd, product));
  return { ...result, stdout: `${result.stdout}${product} has SHA-256 ${digest}\n` };
}

/** Peers take turns within each round, so that a slow spell of the machine falls on all of them. */
async function runWorkload(workload, folder) {
  const args = await workload.prepare(scale, folder);
  const results = peerNames.map((peer) => (workload.monoLibrary && peer === "dotnet" ? { note: "n/a" } : {}));
  let expected;
  for (let round = 0; round < runs; round++) {
    for (const [index, peer] of peerNames.entries()) {
      if (results[index].note) continue;
      const result = await runOnce(workload, peer, args, folder);
      if (result.status === 0) expected ??= result;
      const difference = describeDifference(expected ?? { ...result, status: 0 }, result);
      console.error(
        `${workload.name}, ${peer}: ${difference ? `\n${indent(difference)}` : `${result.seconds.toFixed(2)} s`}`,
      );
      if (difference) {
        results[index] = { note: result.status === "timeout" ? "timeout" : "failed" };
        process.exitCode = 1;
      } else if (result.seconds < (results[index].seconds ?? Infinity)) {
        results[index] = result;
      }
    }
  }
  return { name: workload.name, inMean: kernels.includes(workload), results };
}

const rows = [];
for (const workload of workloads.filter(({ name }) => chosen.includes(name))) {
  rows.push(await withTemporaryFolder((folder) => runWorkload(workload, folder)));
}
console.log(`Scale ${scale}, ${runs === 1 ? "one run" : `the fastest of ${runs} runs`}; ${describeMachine()}.\n`);
console.log(formatTable("seconds", peerNames, rows, "seconds", 2));
if (rows.some(({ results }) => results.some(({ megabytes }) => megabytes !== undefined))) {
  console.log(`\n${formatTable("peak MB", peerNames, rows, "megabytes", 0)}`);
}
