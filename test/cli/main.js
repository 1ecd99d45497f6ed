import { mono_main, prepareRuntime } from "../../dist/index.js";

/** Runs a command line in this process, which is much quicker than starting another. */
export function runMain(args, { environment = {} } = {}) {
  const written = { 1: [], 2: [] };
  const console = {
    write: (stream, bytes) => written[stream].push(Buffer.from(bytes)),
    read: () => 0,
    isTerminal: () => false,
  };
  prepareRuntime({ host: { console, environment } });
  const status = mono_main(["cilvm", ...args]);
  return { status, stdout: Buffer.concat(written[1]).toString(), stderr: Buffer.concat(written[2]).toString() };
}
