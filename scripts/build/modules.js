// The parts of dist/ that are plain ES modules, with the code they share in chunks.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { dist } from "../paths.js";
import { bundle, write } from "./output.js";

/** dist/NAME.js, and its source. */
const entryPoints = {
  "cilvm-dis": "src/cli/cilvm-dis.ts",
  "cilvm-report": "src/cli/cilvm-report.ts",
  report: "src/report/index.ts",
};

export async function buildModules() {
  const { outputFiles } = await bundle({
    entryPoints,
    outdir: dist,
    splitting: true,
    // Chunks lie beside the entry points, so `import.meta.url` leads to the package's root the same way from all.
    chunkNames: "chunk-[name]-[hash]",
    format: "esm",
    platform: "node",
    packages: "external",
  });
  outputFiles.forEach(write);
  const current = new Set(outputFiles.map((file) => file.path));
  for (const name of readdirSync(dist)) {
    if (name.startsWith("chunk-") && !current.has(join(dist, name))) rmSync(join(dist, name));
  }
}
