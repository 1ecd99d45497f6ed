// Bundles the entry points into dist/. `--no-types` leaves out the declarations, which take most of the time.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { dist, root } from "./paths.js";
import "./setup.js";
import { withLock } from "./setup/lock.js";

/** dist/NAME.js, and its source. */
const entryPoints = {
  cilvm: "src/cli/cilvm.ts",
  "cilvm-dis": "src/cli/cilvm-dis.ts",
  "cilvm-report": "src/cli/cilvm-report.ts",
  report: "src/report/index.ts",
  index: "src/api/index.ts",
  metadata: "metadata/package.ts",
};

/** Replaces a file in one step, and only if it changed, so that a program running from dist/ is not disturbed. */
function write({ path, contents, text }) {
  if (existsSync(path) && readFileSync(path).equals(contents)) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.new`, contents, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  renameSync(`${path}.new`, path);
}

async function bundle() {
  const { build } = await import("esbuild");
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: Object.fromEntries(Object.entries(entryPoints).filter(([, path]) => existsSync(join(root, path)))),
    outdir: dist,
    bundle: true,
    splitting: true,
    // Chunks lie beside the entry points, so `import.meta.url` leads to the package's root the same way from all.
    chunkNames: "chunk-[name]-[hash]",
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
    write: false,
  }).catch((error) => {
    // esbuild has printed its own errors.
    if (error.errors === undefined) throw error;
    process.exit(1);
  });
  mkdirSync(dist, { recursive: true });
  outputFiles.forEach(write);
  const current = new Set(outputFiles.map((file) => file.path));
  for (const name of readdirSync(dist)) {
    if (name.startsWith("chunk-") && !current.has(join(dist, name))) rmSync(join(dist, name));
  }
}

function emitTypes() {
  const types = join(dist, "types");
  rmSync(types, { recursive: true, force: true });
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  const args = [tsc, "--declaration", "--emitDeclarationOnly", "--rootDir", root, "--outDir", types];
  process.exitCode = spawnSync(process.execPath, args, { cwd: root, stdio: ["ignore", 2, 2] }).status ?? 1;
  rmSync(join(types, "scripts"), { recursive: true, force: true });
}

await withLock("build", async () => {
  await import("./generate.js");
  await bundle();
  if (!process.argv.includes("--no-types")) emitTypes();
});
