// Bundles the entry points into dist/. `--no-types` leaves out the declarations, which take most of the time.
import { spawnSync } from "node:child_process";
import { lstatSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { dist, root } from "./paths.js";
import "./setup.js";
import { withLock } from "./setup/lock.js";

/** The command's name in a checkout. Node follows a link before it decides whether a file is CommonJS. */
function linkCommand() {
  const path = join(dist, "cilvm.js");
  if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  rmSync(path, { force: true });
  try {
    symlinkSync("cilvm.cjs", path);
  } catch {
    // Windows lets few users make links.
    writeFileSync(path, 'import launcher from "./cilvm.cjs";\nawait launcher.main(process.argv.slice(2));\n');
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
  // These need npm's dependencies, which the set-up may only just have installed.
  await import("./generate.js");
  const { buildForNode } = await import("./build/node.js");
  const { buildModules } = await import("./build/modules.js");
  await Promise.all([buildForNode(), buildModules()]);
  linkCommand();
  if (!process.argv.includes("--no-types")) emitTypes();
});
