import { fstatSync, openSync, readSync, type Stats } from "node:fs";
import { whenReady } from "../../host/node-descriptors.ts";
import { attempt } from "../system/files.ts";

const STDIN = 0;
const CHUNK = 1 << 20;
const PROGRESS_INTERVAL = 200;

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
      return whenReady(() => readSync(this.descriptor, buffer));
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if ((error as NodeJS.ErrnoException).code === "EOF") return 0;
      throw error;
    }
  }
}
