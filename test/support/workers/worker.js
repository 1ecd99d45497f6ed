import { fork } from "node:child_process";
import { closeSync, fstatSync, ftruncateSync, mkdtempSync, openSync, readSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../../../scripts/paths.js";
import { shortRunFlags } from "../engine-flags.js";
import { environment, outputLimit } from "../run.js";

const mostRuns = 500;
const mostMemory = 600 << 20;
const outputCheckInterval = 250;

/** A file with no name that stands for an output stream. Unlike a pipe, it is complete when the worker replies. */
class Capture {
  constructor() {
    const folder = mkdtempSync(join(tmpdir(), "cilvm-"));
    this.descriptor = openSync(join(folder, "output"), "a+");
    rmSync(folder, { recursive: true });
  }

  get size() {
    return fstatSync(this.descriptor).size;
  }

  /** Gives what has been written, and empties the file. */
  take() {
    const bytes = Buffer.allocUnsafe(Math.min(this.size, outputLimit));
    const length = readSync(this.descriptor, bytes, 0, bytes.length, 0);
    ftruncateSync(this.descriptor);
    return bytes.toString("utf8", 0, length);
  }
}

/** A long-lived process that runs one command line at a time. While idle, it does not keep its parent alive. */
export class Worker {
  #outputs = [new Capture(), new Capture()];
  #child;
  #runs = 0;
  #memory = 0;

  constructor() {
    this.#child = fork(join(root, "test/support/workers/main.js"), {
      cwd: root,
      env: environment,
      execArgv: shortRunFlags,
      serialization: "advanced",
      stdio: ["ignore", ...this.#outputs.map(({ descriptor }) => descriptor), "ipc"],
    });
    this.#child.unref();
    this.#child.channel?.unref();
  }

  /** False once the process has ended, or has done or grown so much that a new one should take its place. */
  get isUsable() {
    return this.#child.connected && !this.#child.killed && this.#runs < mostRuns && this.#memory < mostMemory;
  }

  async run(request, timeout) {
    this.#runs++;
    let stoppedFor;
    const stop = (reason) => {
      stoppedFor ??= reason;
      this.#child.kill("SIGKILL");
    };
    const checkOutput = () => {
      if (this.#outputs[0].size + this.#outputs[1].size > outputLimit) stop("too much output");
    };
    const timers = [setTimeout(stop, timeout, "timeout"), setInterval(checkOutput, outputCheckInterval)];
    try {
      const status = await this.#ask(request);
      checkOutput();
      const [stdout, stderr] = this.#outputs.map((output) => output.take());
      return { stdout, stderr, status: stoppedFor ?? status };
    } finally {
      timers.forEach(clearTimeout);
    }
  }

  /** Gives the program's status, or the process's if that ends first. */
  #ask(request) {
    const child = this.#child;
    return new Promise((resolve, reject) => {
      child.on("error", reject);
      child.on("exit", (code, signal) => {
        this.#runs = Infinity;
        resolve(code ?? signal);
      });
      child.on("message", ({ status, memory }) => {
        this.#memory = memory;
        resolve(status);
      });
      // A failure to send means that the process is ending, which "exit" reports.
      child.send(request, () => {});
    }).finally(() => ["error", "exit", "message"].forEach((event) => child.removeAllListeners(event)));
  }

  close() {
    this.#child.kill("SIGKILL");
    for (const { descriptor } of this.#outputs) closeSync(descriptor);
  }
}
