import { existsSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { stagingFolder } from "./cache.js";
import { compile, planCompilation } from "./compile.js";
import { mapInParallel } from "./parallel.js";
import { runMono, toolchainFile } from "./run.js";

// Below this, a second process costs more in start-up than it saves.
const smallestBatch = 20;

async function compileBatch(driver, plans) {
  const stagings = plans.map(stagingFolder);
  const stdin = plans.map((plan, index) => `${plan.args(stagings[index]).join("\t")}\n`).join("");
  const { stdout } = await runMono([driver, toolchainFile("usr/lib/mono/4.5/mcs.exe")], { stdin, timeout: 300_000 });
  const results = stdout.split("\n");
  plans.forEach((plan, index) => {
    if (results[index] === "ok") plan.finish(stagings[index]);
    else rmSync(stagings[index], { recursive: true });
  });
}

/**
 * Fills the cache for many `[path, settings]` pairs at once, so that `compile` then answers from it.
 * A source that does not compile is left out, and `compile` reports why.
 */
export async function precompile(jobs) {
  const plans = jobs
    .map((job) => planCompilation(...job))
    .filter((plan) => plan.tool === "mcs" && !existsSync(plan.output));
  if (plans.length < 3) return;
  const driver = await compile("test/support/batch-compiler.cs");
  const count = Math.min(availableParallelism(), Math.ceil(plans.length / smallestBatch));
  const batches = Array.from({ length: count }, (_, batch) => plans.filter((_, index) => index % count === batch));
  await mapInParallel(batches, (batch) => compileBatch(driver, batch));
}
