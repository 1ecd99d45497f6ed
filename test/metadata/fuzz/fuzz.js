import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { build } from "esbuild";
import { withTemporaryFolder } from "../../support/index.js";
import { compileFeatures, compileOddities, runCecil } from "../support/fixtures.js";
import { uncompressedTwin } from "../support/rewrite.js";

export const heapMegabytes = 96;
const hangSeconds = 30;

async function makeSamples(folder) {
  const features = await compileFeatures();
  await runCecil("pdb", features, join(folder, "beside.exe"));
  await runCecil("pdb", features, join(folder, "embedded.exe"), "embedded");
  const files = [
    features,
    await compileOddities(),
    await compileFeatures("-platform:x64"),
    join(folder, "embedded.exe"),
  ];
  const assemblies = [...files.map((file) => readFileSync(file)), uncompressedTwin(readFileSync(features))];
  const symbols = [`${features}.mdb`, join(folder, "beside.pdb")].map((file) => readFileSync(file));
  return [
    ...[...assemblies, ...assemblies].map((bytes) => ({ bytes, isAssembly: true })),
    ...symbols.map((bytes) => ({ bytes, isAssembly: false })),
  ];
}

/**
 * Reads the mutants of `count` seeds from `first`, on a thread whose heap is capped and whose progress is watched.
 * Gives `{ decoded, refused, slowest, failures }`; rejects for a hang or for running out of memory.
 */
export function fuzz(first, count) {
  return withTemporaryFolder(async (folder) => {
    const outfile = join(folder, "worker.cjs");
    const entryPoints = [fileURLToPath(new URL("worker.js", import.meta.url))];
    await build({ entryPoints, outfile, bundle: true, platform: "node", banner: { js: '"use strict";' } });
    const progress = new Int32Array(new SharedArrayBuffer(4));
    const worker = new Worker(outfile, {
      workerData: { samples: await makeSamples(folder), first, count, progress },
      resourceLimits: { maxOldGenerationSizeMb: heapMegabytes, stackSizeMb: 1 },
    });
    let watch;
    try {
      return await new Promise((resolve, reject) => {
        let last = -1;
        watch = setInterval(() => {
          if (last === progress[0]) reject(new Error(`seed ${last} hangs`));
          last = progress[0];
        }, hangSeconds * 1000);
        worker.on("message", resolve);
        worker.on("error", (error) => reject(new Error(`seed ${progress[0]}: ${error.message}`, { cause: error })));
      });
    } finally {
      clearInterval(watch);
      await worker.terminate();
    }
  });
}
