// Runs mutants one after another, each in a sandboxed runtime of its own with limits, as an embedder would.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { parentPort, workerData } from "node:worker_threads";
import * as mono from "../../../dist/index.js";

// No runtime here lives long enough to repay the engine for optimising it.
setFlagsFromString("--no-opt");

const { folder } = workerData;
const limits = { maxSteps: 300_000, timeout: 5, maxHeapSize: 32 << 20, maxUnmanagedMemory: 32 << 20, maxTypes: 20_000 };
const quiet = { sandbox: {}, deterministic: 0, stackSize: 1 << 20, stdin: "", stdout: () => {}, stderr: () => {} };

function outcomeOf(path, stress) {
  const domain = mono.mono_jit_init("mutant", { ...limits, ...quiet, stress });
  try {
    const assembly = mono.mono_domain_assembly_open(domain, path);
    if (!assembly) return "refused";
    return mono.mono_jit_exec(domain, assembly, [path]) === 0 ? "ran" : "failed in managed code";
  } catch (error) {
    if (error.name === "RuntimeTerminated")
      return error.exitCode === 124 ? "stopped by a limit" : "failed in managed code";
    if (/has no entry point$/.test(error.message)) return "refused";
    if (error.name === "BadImageError" || error.name === "ManagedException") return "refused";
    return error.name === "InternalError" ? "spoiled its own memory" : error;
  } finally {
    mono.mono_jit_cleanup(domain);
  }
}

parentPort.on("message", ({ bytes, stress }) => {
  const path = join(folder, "mutant.exe");
  writeFileSync(path, bytes);
  const outcome = outcomeOf(path, stress);
  parentPort.postMessage(typeof outcome === "string" ? { outcome } : { failure: outcome.stack ?? String(outcome) });
});
