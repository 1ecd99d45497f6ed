// Keeps V8's compiled form of the runtime between runs. V8 trusts such data completely, so a file is used only if it
// is whole, was made for this script by this Node, and could not have been written by another user.
//
// A file is the key, one byte that counts the runs it has learnt from, and V8's data twice. Comparing the two copies
// finds damage in less time than loading node:crypto or node:zlib for a checksum would take.
import {
  closeSync,
  constants,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { cacheFolder } from "../system/cache-folder.ts";

export interface CachedCode {
  readonly data: Buffer;
  readonly runs: number;
}

/** Windows has neither owner nor mode in `Stats`: there, the folders' access lists protect the file. */
function isPrivate({ uid, mode }: Stats): boolean {
  return !process.geteuid || ((uid === process.geteuid() || uid === 0) && (mode & 0o022) === 0);
}

/** FNV-1a. It only keeps installations from replacing each other's files, so a collision does no harm. */
const digest = (text: string): string =>
  (Buffer.from(text).reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0).toString(16);

const readNext = (file: number, buffer: Buffer): Buffer => buffer.subarray(0, readSync(file, buffer));

/** Whether the file goes on with `data`. One small buffer is used again, since fresh pages are most of the cost. */
function isRepeated(file: number, data: Buffer): boolean {
  const buffer = Buffer.allocUnsafeSlow(0x10000);
  for (let at = 0; at < data.length; at += buffer.length) {
    if (!readNext(file, buffer).equals(data.subarray(at, at + buffer.length))) return false;
  }
  return true;
}

export class CodeCache {
  private readonly name: string;
  private readonly key: Buffer;

  /** `build` tells one text of the script from another; `stamp` also changes when the file is edited. */
  constructor(
    private readonly script: string,
    build: string,
    stamp: number,
  ) {
    this.name = `${basename(script, ".js")}-${process.version}-${process.platform}-${process.arch}.cache`;
    this.key = Buffer.from(`cilvm ${build} ${stamp} ${process.version} ${process.versions.v8} ${process.arch}\n`);
  }

  /** Beside the script it goes when the package goes. The user's folder serves where the package is read-only. */
  private folders(): (() => string)[] {
    return [() => dirname(this.script), () => join(cacheFolder(), "code", digest(dirname(this.script)))];
  }

  read(): CachedCode | undefined {
    for (const folder of this.folders()) {
      try {
        const code = this.readFrom(folder());
        if (code) return code;
      } catch {
        // Missing or unreadable.
      }
    }
    return undefined;
  }

  private readFrom(folder: string): CachedCode | undefined {
    // Without O_NONBLOCK, a pipe of that name would hang the start.
    const file = openSync(join(folder, this.name), constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
    try {
      const status = fstatSync(file);
      if (!status.isFile() || !isPrivate(status) || !isPrivate(statSync(folder))) return undefined;
      const head = readNext(file, Buffer.alloc(this.key.length + 1));
      const size = (status.size - head.length) / 2;
      if (!this.key.equals(head.subarray(0, -1)) || !Number.isInteger(size) || size === 0) return undefined;
      const data = readNext(file, Buffer.allocUnsafeSlow(size));
      return isRepeated(file, data) && data.length === size ? { data, runs: head[this.key.length] } : undefined;
    } finally {
      closeSync(file);
    }
  }

  /** Never fails. `makeData` is slow, so it is called only once there is somewhere to write. */
  write(makeData: () => Buffer, runs: number): void {
    for (const folder of this.folders()) {
      try {
        if (this.writeTo(folder(), makeData, runs)) return;
      } catch {
        // Read-only or full.
      }
    }
  }

  private writeTo(folder: string, makeData: () => Buffer, runs: number): boolean {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    if (!isPrivate(statSync(folder))) return false;
    const temporary = join(folder, `${process.pid}-${Math.random().toString(36).slice(2)}-${this.name}`);
    const file = openSync(temporary, "wx", 0o644);
    try {
      try {
        const data = makeData();
        writeFileSync(file, Buffer.concat([this.key, Uint8Array.of(runs), data, data]));
      } finally {
        closeSync(file);
      }
      renameSync(temporary, join(folder, this.name));
      return true;
    } finally {
      rmSync(temporary, { force: true });
    }
  }
}
