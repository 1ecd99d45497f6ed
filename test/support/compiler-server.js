// Starting mcs costs ten times what compiling a small program does, so its processes stay and take one job after another.
import { spawn } from "node:child_process";
import { availableParallelism } from "node:os";
import { createInterface } from "node:readline";
import { root } from "../../scripts/paths.js";
import { limiter } from "./parallel.js";
import { environment, toolchainFile, toolPath } from "./run.js";

const timeout = 120_000;
// Below this many jobs in the queue, a further process costs more in start-up than it saves.
const jobsPerServer = 20;

/** A running batch-compiler.cs. It ends with its input, and while idle does not keep this process alive. */
class Server {
  hasEnded = false;
  jobs = 0;
  #inTurn = limiter(1);
  #child;
  #answers;

  constructor(driver) {
    const args = [driver, toolchainFile("usr/lib/mono/4.5/mcs.exe")];
    const child = spawn(toolPath("mono"), args, { cwd: root, env: environment, stdio: ["pipe", "pipe", "ignore"] });
    // Any failure shows as the end of the answers.
    for (const emitter of [child, child.stdin]) emitter.on("error", () => {});
    for (const handle of [child, child.stdin, child.stdout]) handle.unref();
    this.#answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    this.#child = child;
  }

  compile(args) {
    this.jobs++;
    return this.#inTurn(async () => {
      const timer = setTimeout(() => this.#child.kill("SIGKILL"), timeout);
      this.#child.stdin.write(`${args.join("\t")}\n`);
      const { done, value } = await this.#answers.next();
      clearTimeout(timer);
      this.hasEnded ||= done;
      this.jobs--;
      return value === "ok";
    });
  }
}

let servers = [];

/** Runs mcs with `args`, through the assembly of batch-compiler.cs. Gives whether it succeeded, but no messages. */
export function compileOnServer(driver, args) {
  servers = servers.filter(({ hasEnded }) => !hasEnded).sort((a, b) => a.jobs - b.jobs);
  const areAllBusy = servers.every(({ jobs }) => jobs >= jobsPerServer);
  if (areAllBusy && servers.length < availableParallelism()) servers.unshift(new Server(driver));
  return servers[0].compile(args);
}
