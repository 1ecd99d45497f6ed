// The files that a program has open. Handles index a table outside linear memory, so none can be forged.
import {
  failureCode,
  FileFailure,
  type FileStatus,
  type HostFile,
  type HostFiles,
  type OpenMode,
} from "../../../host.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { withTimeZones } from "../../common/system/time-zones.ts";

/** The bits of System.IO.FileAccess, which FileShare has too. */
export const Access = { Read: 1, Write: 2 } as const;

export const FileMode = { CreateNew: 1, Create: 2, Open: 3, OpenOrCreate: 4, Truncate: 5, Append: 6 } as const;

export const createModes: Readonly<Record<number, OpenMode["create"]>> = {
  [FileMode.CreateNew]: "new",
  [FileMode.Create]: "if missing",
  [FileMode.Open]: "never",
  [FileMode.OpenOrCreate]: "if missing",
  [FileMode.Truncate]: "never",
  [FileMode.Append]: "if missing",
};

/** Not a POSIX name: Unix has no share modes. */
export const sharingViolation = "ESHARING";
/** A program that leaks handles must not use up the host's. */
const maxOpenFiles = 4096;
/** The standard streams have the handles before it. */
export const firstFileHandle = 3;

export interface OpenFile {
  readonly file: HostFile;
  /** As the program gave it. */
  readonly path: string;
  readonly identity: string;
  readonly access: number;
  readonly share: number;
  /** Null if it cannot seek. */
  position: number | null;
  /** Removed when the file is closed. */
  temporaryPath?: string;
  /** How many handles lead to it. */
  handles: number;
}

const identify = (status: FileStatus): string => `${status.device}:${status.inode}`;

export class OpenFiles {
  readonly files: HostFiles;
  private readonly open = new Map<number, OpenFile>();
  private nextHandle = firstFileHandle;

  constructor(rt: LibraryParts) {
    this.files = withTimeZones(rt.host.files, () => rt.library.surroundings.system.timeZone());
  }

  /** As in Mono, share modes hold among the program's own handles, and other processes do not see them. */
  add(path: string, create: OpenMode["create"], access: number, share: number): number {
    if (this.open.size >= maxOpenFiles) throw new FileFailure("EMFILE");
    const file = this.files.open(path, { read: !!(access & Access.Read), write: !!(access & Access.Write), create });
    try {
      const status = file.status();
      const identity = identify(status);
      const isSeekable = status.kind === "file";
      for (const other of isSeekable ? this.open.values() : []) {
        if (other.identity === identity && (access & ~other.share || other.access & ~share))
          throw new FileFailure(sharingViolation);
      }
      this.open.set(this.nextHandle, {
        file,
        path,
        identity,
        access,
        share,
        position: isSeekable ? 0 : null,
        handles: 1,
      });
      return this.nextHandle++;
    } catch (error) {
      file.close();
      throw error;
    }
  }

  /** A second handle, which keeps the file open. */
  duplicate(handle: number): number {
    const entry = this.get(handle);
    entry.handles++;
    this.open.set(this.nextHandle, entry);
    return this.nextHandle++;
  }

  get(handle: number, access = 0): OpenFile {
    const entry = this.open.get(handle);
    if (!entry) throw new FileFailure("EBADF");
    if (access & ~entry.access) throw new FileFailure("EACCES");
    return entry;
  }

  read(handle: number, bytes: Uint8Array): number {
    const entry = this.get(handle, Access.Read);
    const count = entry.file.read(bytes, entry.position);
    if (entry.position !== null) entry.position += count;
    return count;
  }

  write(handle: number, bytes: Uint8Array): void {
    const entry = this.get(handle, Access.Write);
    entry.file.write(bytes, entry.position);
    if (entry.position !== null) entry.position += bytes.length;
  }

  close(handle: number): void {
    const entry = this.get(handle);
    this.open.delete(handle);
    if (--entry.handles > 0) return;
    entry.file.close();
    if (entry.temporaryPath !== undefined) this.files.remove(entry.temporaryPath);
  }

  /** A line for each handle. */
  describe(): string {
    return [...this.open].map(([handle, { path }]) => `${handle} ${path}\n`).join("");
  }

  /** Fills `bytes` from the start of the file, or as much of it as the file has. */
  readAll(handle: number, bytes: Uint8Array): void {
    const { file } = this.get(handle);
    for (let at = 0, count = 1; at < bytes.length && count > 0; at += count) count = file.read(bytes.subarray(at), at);
  }

  /** For when the runtime is shut down and its host lives on. */
  closeAll(): void {
    for (const handle of [...this.open.keys()]) {
      try {
        this.close(handle);
      } catch (error) {
        failureCode(error);
      }
    }
  }
}
