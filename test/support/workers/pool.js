// Most of a short run goes to starting Node and warming V8 up. A worker pays for both once.
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { root } from "../../../scripts/paths.js";
import { limiter } from "../parallel.js";
import { environment } from "../run.js";
import { Worker } from "./worker.js";

const inTurn = limiter(availableParallelism());
const idle = [];

function takeWorker() {
  while (idle.length > 0 && !idle.at(-1).isUsable) idle.pop().close();
  return idle.pop() ?? new Worker();
}

/**
 * Like `runCilvm`, with the same options and result, but in a warm worker. The time limit starts when a worker is free.
 * It takes any command line that `mono_main` does: so no C# source, and no profiler that loads asynchronously.
 */
export const runInWorker = (args, { stdin = "", cwd = root, env = {}, timeout = 60_000 } = {}) =>
  inTurn(async () => {
    const worker = takeWorker();
    try {
      return await worker.run({ args, stdin, cwd: resolve(cwd), env: { ...environment, ...env } }, timeout);
    } finally {
      if (worker.isUsable) idle.push(worker);
      else worker.close();
    }
  });
