// Runs a sample program under a sample profiler.
import { spawnSync } from "node:child_process";
import { compile } from "../test/support/compile.js";
import { cilvmPath } from "../test/support/run.js";
import { root } from "./paths.js";

const program = await compile("samples/fib.cs");
const args = [cilvmPath, "--profile=samples/profilers/call-counter.ts", program, ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" }).status ?? 1;
