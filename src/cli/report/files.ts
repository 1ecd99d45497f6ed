import { closeSync, fstatSync, openSync, readSync, type Stats, statSync, writeSync } from "node:fs";
import { getSystemErrorMap } from "node:util";

/** A file cannot be used. The message names it. */
export class FileError extends Error {}

/** Whoever read the output has gone, as `head` does. */
export class OutputClosed extends Error {}

const [STDIN, STDOUT] = [0, 1];
const CHUNK = 1 << 20;
const PROGRESS_INTERVAL = 200;

function attempt<T>(what: string, action: () => T): T {
  for (;;) {
    try {
      return action();
    } catch (error) {
      const { code, errno } = error as NodeJS.ErrnoException;
      if (errno === undefined) throw error;
      if (code === "EPIPE") throw new OutputClosed();
      if (code !== "EAGAIN") throw new FileError(`cannot ${what}: ${getSystemErrorMap().get(errno)?.[1] ?? code}`);
      // Another program has left an inherited pipe or terminal non-blocking.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** A log file, or standard input for "-". */
export class Input {
  readonly name: string;
  readonly stats: Stats;
  private readonly descriptor: number;

  constructor(path: string) {
    this.name = path === "-" ? "standard input" : path;
    this.descriptor = path === "-" ? STDIN : attempt(`open ${path}`, () => openSync(path, "r"));
    this.stats = fstatSync(this.descriptor);
  }

  /** Each chunk is overwritten by the next. With `progress`, a long read says on standard error how far it is. */
  *chunks(progress: boolean): Generator<Uint8Array> {
    const buffer = new Uint8Array(CHUNK);
    let [done, shown, due] = [0, false, performance.now() + PROGRESS_INTERVAL];
    try {
      for (let size; (size = attempt(`read ${this.name}`, () => this.read(buffer))) > 0;) {
        yield buffer.subarray(0, size);
        done += size;
        if (!progress || performance.now() < due) continue;
        const share = this.stats.isFile() ? ` (${Math.floor((100 * done) / Math.max(done, this.stats.size))}%)` : "";
        process.stderr.write(`\rReading the log: ${Math.round(done / 1e6)} MB${share}\x1b[K`);
        [shown, due] = [true, performance.now() + PROGRESS_INTERVAL];
      }
    } finally {
      if (shown) process.stderr.write("\r\x1b[K");
    }
  }

  private read(buffer: Uint8Array): number {
    try {
      return readSync(this.descriptor, buffer);
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if ((error as NodeJS.ErrnoException).code === "EOF") return 0;
      throw error;
    }
  }
}

/** A file or standard output. A file is opened at the first write, so a log that cannot be read leaves it as it was. */
export class Output {
  private descriptor: number | undefined;
  private pending = "";

  constructor(
    private readonly path: string | undefined,
    inputs: Input[],
  ) {
    if (path === undefined) return;
    const existing = attempt(`write ${path}`, () => statSync(path, { throwIfNoEntry: false }));
    if (existing?.isFile() && inputs.some(({ stats }) => stats.dev === existing.dev && stats.ino === existing.ino)) {
      throw new FileError(`cannot write ${path}: it is the log that is being read`);
    }
  }

  write(text: string): void {
    this.pending += text;
    if (this.pending.length >= 1 << 16) this.flush();
  }

  close(): void {
    this.flush();
    if (this.path !== undefined) attempt(`write ${this.path}`, () => closeSync(this.descriptor!));
  }

  private flush(): void {
    const { path } = this;
    const what = `write ${path ?? "the output"}`;
    const descriptor = (this.descriptor ??= path === undefined ? STDOUT : attempt(what, () => openSync(path, "w")));
    const bytes = Buffer.from(this.pending);
    this.pending = "";
    for (let at = 0; at < bytes.length;) at += attempt(what, () => writeSync(descriptor, bytes, at));
  }
}
