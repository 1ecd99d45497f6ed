// Writes the generated sources (*.generated.ts), which the bundler and the type checker both need.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import "./generate-report-page.js";
import { root } from "./paths.js";

const args = [join(root, "node_modules/tsx/dist/cli.mjs"), "scripts/generate-interpreter.ts"];
const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: ["ignore", 2, 2] });
if (status !== 0) process.exit(status ?? 1);
