import { mono_main, prepareRuntime } from "../../dist/index.js";
import { nodeHost } from "../../src/host/node.ts";
import { lib } from "../support/index.js";

/** Runs a command line in this process, which is much quicker than starting another. */
export function runMain(args, { environment = {} } = {}) {
  const written = { 1: [], 2: [] };
  const console = {
    write: (stream, bytes) => written[stream].push(Buffer.from(bytes)),
    read: () => 0,
    isTerminal: () => false,
  };
  prepareRuntime({ host: { ...nodeHost(), console, environment, classLibraries: [`${lib}/mono/4.5`] } });
  const status = mono_main(["cilvm", ...args]);
  return { status, stdout: Buffer.concat(written[1]).toString(), stderr: Buffer.concat(written[2]).toString() };
}
