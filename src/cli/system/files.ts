// How cilvm-dis and cilvm-report use files: each failure is one line, and none loses what a file held before.
import {
  accessSync,
  closeSync,
  constants,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from "node:fs";
import { fileURLToPath } from "node:url";
import { getSystemErrorMap } from "node:util";
import { writeAll } from "../../host/node-descriptors.ts";

/** A file cannot be used. The message names it. */
export class FileError extends Error {}

/** Whoever read the output has gone, as `head` does. */
export class OutputClosed extends Error {}

/** `what` completes "cannot …", as "open a.exe" does. */
export function attempt<Result>(what: string, action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    const { code, errno = 0, message } = cause as NodeJS.ErrnoException;
    if (code === "EPIPE") throw new OutputClosed();
    throw new FileError(`cannot ${what}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`, { cause });
  }
}

/** The build puts the commands one folder below the package's root. */
export const packageFile = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const packageVersion = (): string => JSON.parse(readFileSync(packageFile("package.json"), "utf8")).version;

const standardOutput = 1;
const bufferLength = 1 << 16;

class Output {
  private pending = "";
  private descriptor: number | undefined;
  private readonly what: string;
  private readonly existing: Stats | undefined;
  /** A device or a pipe has none, and is written in place. */
  private draft: { path: string; target: string } | undefined;

  constructor(
    private readonly path: string | undefined,
    inputs: readonly Stats[],
  ) {
    this.what = `write ${path ?? "the output"}`;
    if (path === undefined) return;
    const existing = (this.existing = attempt(this.what, () => statSync(path, { throwIfNoEntry: false })));
    if (existing?.isFile() && inputs.some(({ dev, ino }) => dev === existing.dev && ino === existing.ino))
      throw new FileError(`cannot ${this.what}: it would replace an input`);
  }

  write(text: string): void {
    this.pending += text;
    if (this.pending.length >= bufferLength) this.flush();
  }

  finish(): void {
    this.flush();
    if (this.path === undefined) return;
    attempt(this.what, () => {
      closeSync(this.descriptor!);
      if (this.draft) renameSync(this.draft.path, this.draft.target);
    });
  }

  abandon(): void {
    if (this.draft) rmSync(this.draft.path, { force: true });
  }

  private flush(): void {
    const bytes = Buffer.from(this.pending);
    this.pending = "";
    attempt(this.what, () => writeAll((this.descriptor ??= this.open()), bytes));
  }

  /** Not before the first write, so that a long read which is interrupted leaves no draft behind. */
  private open(): number {
    const { path, existing } = this;
    if (path === undefined) return standardOutput;
    if (existing && !existing.isFile()) return openSync(path, "w");
    // Renaming would replace even a read-only file.
    if (existing) accessSync(path, constants.W_OK);
    const target = existing ? realpathSync(path) : path;
    const draft = { path: `${target}.${process.pid}.tmp`, target };
    const descriptor = openSync(draft.path, "w", existing?.mode);
    this.draft = draft;
    return descriptor;
  }
}

export type Write = (text: string) => void;

/** Sends what `produce` writes to standard output, or to a file that replaces the one at `path` once it is complete. */
export async function writeOutput(
  path: string | undefined,
  inputs: readonly Stats[],
  produce: (write: Write) => void | Promise<void>,
): Promise<void> {
  const output = new Output(path === "-" ? undefined : path, inputs);
  try {
    await produce((text) => output.write(text));
    output.finish();
  } catch (error) {
    output.abandon();
    throw error;
  }
}
