import {
  closeSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { getSystemErrorMap } from "node:util";
import type { Module } from "../../../metadata/package.ts";
import { RequestError } from "./view.ts";

/** Turns a failure of the file system into one line about `path`. */
export function onFile<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const { errno, message } = error as NodeJS.ErrnoException;
    throw new RequestError(`${path}: ${getSystemErrorMap().get(errno ?? 0)?.[1] ?? message}`, { cause: error });
  }
}

/** For files that only add to the output: referenced assemblies and symbols. */
export function readIfPresent(path: string): Uint8Array | undefined {
  try {
    return statSync(path).isFile() ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/** Names come from the assembly, so none may lead out of the current folder or replace a file in it. */
export function saveResources(module: Module): void {
  for (const { name, data } of module.resources) {
    const path = name.replace(/^\.|^$|[/\\:\p{Cc}]/gu, "_");
    if (!data || (readIfPresent(path) as Buffer | undefined)?.equals(data)) continue;
    onFile(path, () => writeFileSync(path, data, { flag: "wx" }));
  }
}

const bufferLength = 1 << 16;
const standardOutput = 1;

/** Standard output, or a file that replaces the one at `path` only once it is complete. */
export class Output {
  private pending = "";
  private readonly descriptor: number = standardOutput;
  private readonly replacement: { draft: string; target: string } | undefined;

  constructor(
    private readonly path: string | undefined,
    inputs: readonly string[],
  ) {
    if (path === undefined) return;
    const existing = onFile(path, () => statSync(path, { throwIfNoEntry: false }));
    const target = existing?.isFile() ? realpathSync(path) : path;
    const isTarget = (input: string): boolean => onFile(input, () => realpathSync(input)) === target;
    if (inputs.some(isTarget)) throw new RequestError(`${path}: the output would replace an input`);
    // A device or a pipe is written in place.
    if (!existing || existing.isFile()) this.replacement = { draft: `${target}.${process.pid}.tmp`, target };
    this.descriptor = onFile(path, () => openSync(this.replacement?.draft ?? path, "w", existing?.mode));
  }

  readonly write = (text: string): void => {
    this.pending += text;
    if (this.pending.length >= bufferLength) this.flush();
  };

  finish(): void {
    this.flush();
    if (this.path === undefined) return;
    const { replacement } = this;
    onFile(this.path, () => {
      closeSync(this.descriptor);
      if (replacement) renameSync(replacement.draft, replacement.target);
    });
  }

  abandon(): void {
    if (this.replacement) rmSync(this.replacement.draft, { force: true });
  }

  private flush(): void {
    const bytes = Buffer.from(this.pending);
    this.pending = "";
    onFile(this.path ?? "standard output", () => {
      for (let at = 0; at < bytes.length;) at += writeSome(this.descriptor, bytes, at);
    });
  }
}

function writeSome(descriptor: number, bytes: Uint8Array, at: number): number {
  try {
    return writeSync(descriptor, bytes, at);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
    // The pipe is full, and was left non-blocking by whoever made it.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    return 0;
  }
}
