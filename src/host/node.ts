import { readFileSync, readSync, writeSync } from "node:fs";
import { resolve } from "node:path";
import { isatty } from "node:tty";
import { fileURLToPath } from "node:url";
import type { Host } from "../../interp/host.ts";

function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** A standard stream may be in non-blocking mode. */
function retrying(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      sleep(1);
    }
  }
}

export function nodeHost(): Host {
  return {
    environment: process.env,
    classLibraries: [fileURLToPath(new URL("../lib/mono/4.5", import.meta.url)), "/usr/lib/mono/4.5"],
    fillRandom: (bytes) => void crypto.getRandomValues(bytes),
    files: {
      resolve: (path) => resolve(path),
      readFile(path) {
        try {
          return readFileSync(path);
        } catch {
          return undefined;
        }
      },
    },
    console: {
      write(stream, bytes) {
        for (let at = 0; at < bytes.length;) at += retrying(() => writeSync(stream, bytes, at));
      },
      read: (bytes) => retrying(() => readSync(0, bytes)),
      isTerminal: isatty,
    },
    clock: { now: Date.now, monotonic: () => Number(process.hrtime.bigint()) / 1e6, sleep },
  };
}
