// Writes the generated sources (*.generated.ts), which the bundler and the type checker both need.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import "./generate-report-page.js";
import { root } from "./paths.js";

const generators = ["scripts/generate-interpreter.ts"];

for (const generator of generators.filter((path) => existsSync(join(root, path)))) {
  const tsx = join(root, "node_modules/tsx/dist/cli.mjs");
  const { status } = spawnSync(process.execPath, [tsx, generator], { cwd: root, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}
