// Makes a fresh clone ready: npm's dependencies, the class libraries (lib/) and the test toolchain (.toolchain/).
// It imports nothing from node_modules, does nothing when all is in place, and may run in several processes at once.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { lib, root, toolchain } from "./paths.js";
import { copyClassLibrary } from "./setup/class-library.js";
import { buildCompatibilityAssembly, hasCompatibilityAssembly } from "./setup/compatibility.js";
import { withLock } from "./setup/lock.js";
import { hasNetLibrary, installNetLibrary } from "./setup/net-library.js";
import { createToolchain, SetupError } from "./setup/toolchain.js";

const stampPath = join(toolchain, "stamp");
const stamp = createHash("sha256")
  .update(readFileSync(join(root, "scripts/setup/contents.js")))
  .digest("hex");

function hasDependencies() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  return names.every((name) => existsSync(join(root, "node_modules", name, "package.json")));
}

function installDependencies() {
  console.error("setup: installing npm dependencies");
  // Without scripts, since this package's own would start the set-up again.
  const args = ["install", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"];
  const { status } = spawnSync("npm", args, {
    cwd: root,
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32",
  });
  if (status !== 0) throw new SetupError("npm install failed.");
}

function hasMono() {
  const isCurrent = existsSync(stampPath) && readFileSync(stampPath, "utf8") === stamp;
  return isCurrent && existsSync(join(lib, "LICENSE"));
}

async function installMono() {
  console.error("setup: unpacking Mono's class library and tools");
  await createToolchain(toolchain);
  copyClassLibrary(toolchain, lib);
  writeFileSync(stampPath, stamp);
}

if (!hasDependencies() || !hasMono() || !hasCompatibilityAssembly()) {
  try {
    await withLock("setup", async () => {
      if (!hasDependencies()) installDependencies();
      if (!hasMono()) await installMono();
      if (!hasCompatibilityAssembly()) buildCompatibilityAssembly();
    });
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(`setup: ${error.message}`);
    process.exit(1);
  }
}

if (!hasNetLibrary()) {
  try {
    await withLock("setup", async () => {
      if (!hasNetLibrary()) await installNetLibrary();
    });
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(`setup: ${error.message}; going on with Mono's class library alone`);
  }
}
