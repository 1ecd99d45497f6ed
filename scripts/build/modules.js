// The parts of dist/ that are plain ES modules, with the code they share in chunks.
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { dist } from "../paths.js";
import { bundle, write } from "./output.js";

/** Takes NAME.browser.ts for NAME.ts, wherever there is one. */
export const browserFiles = {
  name: "browser-files",
  setup(build) {
    build.onResolve({ filter: /^\..*\.ts$/ }, ({ path, resolveDir }) => {
      const other = join(resolveDir, path.replace(/\.ts$/, ".browser.ts"));
      return existsSync(other) ? { path: other } : undefined;
    });
  },
};

async function buildFolder(outdir, options) {
  const { outputFiles } = await bundle({
    outdir,
    splitting: true,
    // Chunks lie beside the entry points, so `import.meta.url` leads to the package's root the same way from all.
    chunkNames: "chunk-[hash]",
    format: "esm",
    ...options,
  });
  outputFiles.forEach(write);
  const current = new Set(outputFiles.map((file) => file.path));
  for (const name of readdirSync(outdir)) {
    if (name.startsWith("chunk-") && !current.has(join(outdir, name))) rmSync(join(outdir, name));
  }
}

export const buildTools = () =>
  buildFolder(dist, {
    entryPoints: {
      "cilvm-dis": "src/cli/cilvm-dis.ts",
      "cilvm-report": "src/cli/cilvm-report.ts",
      report: "src/report/index.ts",
    },
    platform: "node",
    packages: "external",
  });

/** Node's modules are not external here, so importing one fails the build. */
export const buildForBrowsers = () =>
  buildFolder(join(dist, "browser"), {
    entryPoints: { index: "src/package/index.ts", metadata: "metadata/package.ts", web: "src/host/web/index.ts" },
    platform: "browser",
    target: "es2022",
    external: ["fflate", "pako", "@noble/*"],
    // In someone's bundle cilvm has no files of its own, and bundlers take `new URL(…, import.meta.url)` for an asset.
    define: { "import.meta.url": '"cilvm:/"' },
    plugins: [browserFiles],
  });
