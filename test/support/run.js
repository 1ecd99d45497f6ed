import { spawn } from "node:child_process";
import { join } from "node:path";
import { dist, root, toolchain } from "../../scripts/paths.js";

export const cilvmPath = join(dist, "cilvm.js");

/** A launcher of the toolchain: mono, mcs, ilasm, ikdasm, monodis, mprof-report, aprofutil or cococs. */
export const toolPath = (name) => join(toolchain, "bin", name);

/** A file of the toolchain, by the path that Debian installs it at: `usr/lib/nunit/nunit-console.exe`. */
export const toolchainFile = (path) => join(toolchain, path);

/** What a program may observe is the same on every machine. NODE_EXTRA_CA_CERTS only slows Node's start. */
export const environment = {
  ...process.env,
  LANG: "C.UTF-8",
  LC_ALL: "C.UTF-8",
  TZ: "UTC",
  MONO_PATH: undefined,
  MONO_ENV_OPTIONS: undefined,
  NODE_EXTRA_CA_CERTS: undefined,
};

// A program that prints for ever would otherwise exhaust the memory of the process that runs it.
export const outputLimit = 256 << 20;

/**
 * Runs a command to its end, and gives `{ stdout, stderr, status }`. The status is a number, the name of the signal
 * that ended the process, "timeout" or "too much output".
 * Options: `stdin`, `cwd`, `env` (additions) and `timeout` (ms).
 */
export function run(command, args = [], { stdin = "", cwd = root, env = {}, timeout = 60_000 } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd, env: { ...environment, ...env } });
    const stdout = [];
    const stderr = [];
    let stoppedFor;
    let written = 0;
    const stop = (reason) => {
      stoppedFor ??= reason;
      child.kill("SIGKILL");
    };
    const collect = (chunks) => (chunk) => {
      written += chunk.length;
      if (written > outputLimit) stop("too much output");
      else chunks.push(chunk);
    };
    const timer = setTimeout(stop, timeout, "timeout");
    child.stdout.on("data", collect(stdout));
    child.stderr.on("data", collect(stderr));
    // A program may end without reading its input.
    child.stdin.on("error", () => {});
    child.stdin.end(stdin);
    child.on("error", (error) => {
      clearTimeout(timer);
      reject(error);
    });
    child.on("close", (code, signal) => {
      clearTimeout(timer);
      resolve({
        stdout: Buffer.concat(stdout).toString(),
        stderr: Buffer.concat(stderr).toString(),
        status: stoppedFor ?? code ?? signal,
      });
    });
  });
}

export const runTool = (name, args, options) => run(toolPath(name), args, options);
export const runMono = (args, options) => runTool("mono", args, options);
export const runNode = (args, options) => run(process.execPath, args, options);
export const runCilvm = (args, options) => runNode([cilvmPath, ...args], options);
