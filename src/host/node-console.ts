import { fstatSync, readSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import type * as Tty from "node:tty";
import { Termination } from "../../interp/errors.ts";
import { failureCode, type HostConsole } from "../../interp/host.ts";
import { writeAll } from "./node-descriptors.ts";

/** Loading node:tty loads the network modules too, so a pipe, a file or /dev/null is told apart without it. */
function isTerminal(stream: number): boolean {
  try {
    const status = fstatSync(stream);
    if (!status.isCharacterDevice()) return false;
    if (process.platform !== "win32" && status.rdev === statSync("/dev/null", { throwIfNoEntry: false })?.rdev)
      return false;
    return (createRequire(import.meta.url)("node:tty") as typeof Tty).isatty(stream);
  } catch {
    return false;
  }
}

/** The process's standard streams. */
export function nodeConsole(): HostConsole {
  const write = (stream: 1 | 2, bytes: Uint8Array): void => {
    try {
      writeAll(stream, bytes);
    } catch (error) {
      const code = failureCode(error);
      if (stream === 2) return;
      // A reader such as `head` has seen enough.
      throw code === "EPIPE" || code === "ECONNRESET" || code === "EOF" ? new Termination(0) : error;
    }
  };
  let farewell: string | undefined;
  return {
    write,
    read(bytes, mayBlock) {
      // Making Node's own stream puts the descriptor in non-blocking mode, except on Windows.
      if (!mayBlock) void process.stdin;
      try {
        return readSync(0, bytes);
      } catch (error) {
        const code = failureCode(error);
        if (code === "EAGAIN" || code === "EINTR") return undefined;
        if (code === "EOF" || code === "EBADF") return 0;
        throw error;
      }
    },
    isTerminal,
    terminal: {
      size() {
        // The stream learns of a new size only from the event loop, which a running program does not return to.
        (process.stdout as { _refreshSize?: () => void })._refreshSize?.();
        return { columns: process.stdout.columns, rows: process.stdout.rows };
      },
      setRaw: (isRaw) => void process.stdin.setRawMode(isRaw),
      restoreAtExit(sequence) {
        if (farewell === undefined) process.once("exit", () => process.stdout.write(farewell!));
        farewell = sequence;
      },
    },
  };
}
