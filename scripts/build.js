// Builds dist/. `--no-types` builds only what Node runs, and with `--browser` also what browsers do.
import { lstatSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { dist } from "./paths.js";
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

await withLock("build", async () => {
  // These need npm's dependencies, which the set-up may only just have installed.
  await import("./generate.js");
  const { buildForNode } = await import("./build/node.js");
  const { buildForBrowsers, buildTools } = await import("./build/modules.js");
  const { writeLibraryIndex } = await import("./build/library-index.js");
  const isWhole = !process.argv.includes("--no-types");
  await Promise.all([
    buildForNode(),
    buildTools(),
    (isWhole || process.argv.includes("--browser")) && buildForBrowsers(),
  ]);
  writeLibraryIndex();
  linkCommand();
  if (isWhole) (await import("./build/types.js")).emitTypes();
});
