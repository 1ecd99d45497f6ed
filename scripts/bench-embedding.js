// The cost of a call in each direction beside libmono's, and whether long loops grow memory. See docs/embedding.md.
import { compile, run, runNode } from "../test/support/index.js";
import { canEmbedMono, compileEmbedder, monoLibraries } from "../test/support/libmono.js";
import { integerOption, parseCommandLine, requireBuild } from "./command-line.js";

const usage = `Usage: npm run bench:embedding -- [options]
  --calls=N     calls in each loop (default: 10000000)
  --runtimes=N  runtimes to create in turn (default: 200)`;
const { values } = parseCommandLine(
  usage,
  { calls: { type: "string", default: "10000000" }, runtimes: { type: "string", default: "200" } },
  { allowPositionals: false },
);
const calls = integerOption("calls", values.calls);
const runtimes = integerOption("runtimes", values.runtimes);
requireBuild();

const assembly = await compile("scripts/bench/crossings.cs", { library: true, options: ["-optimize+"] });

async function numbersFrom(running) {
  const { status, stdout, stderr } = await running;
  if (status !== 0) throw new Error(`A measurement failed with status ${status}:\n${stderr}`);
  return stdout.split(" ").map(Number);
}

const measure = (what, times) =>
  numbersFrom(runNode(["scripts/bench/crossings.js", what, assembly, String(times)], { timeout: 600_000 }));

const ours = await measure("calls", calls);
const peer = canEmbedMono() && (await compileEmbedder("scripts/bench/crossings.c"));
const theirs = peer && (await numbersFrom(run(peer, [assembly, String(calls), monoLibraries])));
["mono_runtime_invoke", "internal call"].forEach((name, i) => {
  const beside = theirs ? `, libmono ${theirs[i].toFixed(0)} ns, ratio ${(ours[i] / theirs[i]).toFixed(1)}` : "";
  console.log(`${name}: ${ours[i].toFixed(0)} ns${beside}`);
});

const loops = [
  ["numbers", calls, "invokes that return a number"],
  ["objects", calls, "invokes that return a new string, each in a handle scope"],
  ["runtimes", runtimes, "runtimes in turn"],
];
for (const [what, times, title] of loops) {
  const [half, all] = await measure(what, times);
  console.log(
    `${times.toLocaleString("en")} ${title}: peak ${half.toFixed(0)} MB half way, ${all.toFixed(0)} MB at the end`,
  );
}
