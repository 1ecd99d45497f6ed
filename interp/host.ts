import type { Deflate, Gzip, Inflate } from "fflate";
import type { HostBrotli, HostZlib } from "./host-compression.ts";
import type { HostCryptography } from "./host-cryptography.ts";

/** Everything that a runtime knows of the world outside it. Whatever the real system is, it looks like Unix. */
export interface Host {
  readonly files: HostFiles;
  readonly console: HostConsole;
  readonly clock: HostClock;
  /** The variables that the program starts with. The program's changes stay in its runtime. */
  readonly environment: Readonly<Record<string, string | undefined>>;
  /** Whether a program that asks for this variable is refused, whether or not it is set. */
  withholdsVariable?(name: string): boolean;
  /** The folders that may hold the class library, best first. */
  readonly classLibraries: readonly string[];
  /** Not asked at start-up, so it may be slow. */
  describeSystem(): SystemFacts;
  /** The user's language, such as "de-DE", on a system that has no LANG. */
  locale?(): string | undefined;
  fillRandom(bytes: Uint8Array): void;
  /** The package fflate. The host gives it, because only a host knows how to load it late and yet synchronously. */
  loadCompression(): { Deflate: typeof Deflate; Gzip: typeof Gzip; Inflate: typeof Inflate };
  /** These three serve .NET's class library, and are asked when a program first needs them. What is lacking is refused. */
  loadZlib?(): HostZlib | undefined;
  loadBrotli?(): HostBrotli | undefined;
  loadCryptography?(): HostCryptography | undefined;
}

export interface SystemFacts {
  /** As `uname` gives them, such as "Linux" and "6.1.0". */
  readonly name: string;
  readonly release: string;
  readonly machineName: string;
  readonly userName: string;
  readonly userId: number;
  readonly groupId: number;
  readonly processId: number;
  readonly homeFolder: string;
  readonly temporaryFolder: string;
  /** An IANA name, for where the system has no /etc/localtime. */
  timeZone(): string;
}

export type FileKind = "file" | "directory" | "link" | "pipe" | "socket" | "device";

export interface FileStatus {
  readonly kind: FileKind;
  /** The permission bits, such as 0o644. */
  readonly mode: number;
  readonly size: number;
  /** Together they identify the file. */
  readonly device: bigint;
  readonly inode: bigint;
  readonly userId: number;
  readonly groupId: number;
  /** Nanoseconds since 1970, UTC. */
  readonly accessed: bigint;
  readonly modified: bigint;
  readonly changed: bigint;
}

export interface OpenMode {
  readonly read: boolean;
  readonly write: boolean;
  /** "new" fails if the file exists. */
  readonly create: "never" | "if missing" | "new";
  /** Of a file that is created, before the system's mask takes some away. 0o666 if not given. */
  readonly permissions?: number;
}

/** In bytes. */
export interface DiskSpace {
  readonly total: number;
  readonly free: number;
  /** The part of `free` that this user may have. */
  readonly available: number;
}

/**
 * Paths have forward slashes, and may be relative to the working folder. A method fails by throwing an error whose
 * `code` is a POSIX name such as "ENOENT".
 */
export interface HostFiles {
  /** The absolute form of a path, without `.` and `..`. It does not follow links. */
  resolve(path: string): string;
  /** The absolute form of a path that exists, with every link followed. */
  realPath(path: string): string;
  changeDirectory(path: string): void;
  /**
   * Lets a sandbox load an assembly and those beside it, or those in a folder. Call it only with a path that the
   * embedder or the user gave, never with one from a program.
   */
  admit?(path: string): void;
  /** For the runtime's own loading. Undefined where there is no such file to be read. */
  readFile(path: string): Uint8Array | undefined;
  open(path: string, mode: OpenMode): HostFile;
  status(path: string, followLinks: boolean): FileStatus;
  list(path: string): { readonly name: string; readonly kind: FileKind }[];
  /** The permissions are as in `OpenMode`, and 0o777 if not given. */
  makeDirectory(path: string, permissions?: number): void;
  removeDirectory(path: string): void;
  remove(path: string): void;
  rename(from: string, to: string): void;
  link(existing: string, path: string): void;
  symlink(target: string, path: string): void;
  readLink(path: string): string;
  setMode(path: string, mode: number): void;
  /** In milliseconds since 1970, UTC, with a fraction. */
  setTimes(path: string, accessed: number, modified: number): void;
  /** Like `setTimes`, for a link itself. */
  setLinkTimes?(path: string, accessed: number, modified: number): void;
  /** Of the disk that holds the path. */
  space?(path: string): DiskSpace;
}

/** A position is null for what cannot seek, such as a pipe. The bytes are only lent. */
export interface HostFile {
  /** Fills part of `bytes` and returns how much; 0 at the end. */
  read(bytes: Uint8Array, position: number | null): number;
  write(bytes: Uint8Array, position: number | null): void;
  status(): FileStatus;
  truncate(size: number): void;
  setMode(mode: number): void;
  setTimes(accessed: number, modified: number): void;
  /** Waits until what was written is on the disk. */
  flush(): void;
  close(): void;
}

export interface HostConsole {
  /** `stream` is 1 for output and 2 for errors. The bytes are only lent. It may throw a `Termination`. */
  write(stream: 1 | 2, bytes: Uint8Array): void;
  /**
   * Fills part of `bytes` and returns how much; 0 at the end of the input. Undefined means that nothing has come yet,
   * so other threads run and it is asked again. With `mayBlock` there is nothing else to do, and it may wait instead.
   */
  read(bytes: Uint8Array, mayBlock: boolean): number | undefined;
  isTerminal(stream: 0 | 1 | 2): boolean;
  /** Needed if input and output are both terminals. */
  readonly terminal?: HostTerminal;
}

export interface HostTerminal {
  size(): { readonly columns: number; readonly rows: number };
  /** In raw mode keys arrive one by one, unechoed, and Ctrl+C is one of them. */
  setRaw(isRaw: boolean): void;
  /** Arranges to write the sequence that undoes the program's settings, however the program ends. */
  restoreAtExit(sequence: string): void;
}

export interface HostClock {
  /** Milliseconds since 1970, UTC. */
  now(): number;
  /** Milliseconds, with a fraction, from an arbitrary start. Never goes back. */
  monotonic(): number;
  /** Milliseconds of processor time used, where the host can tell. Only sampling reads it. */
  processorTime?(): number;
  /** Blocks the JavaScript thread. */
  sleep(milliseconds: number): void;
  /** How long the process has existed and has had a processor, in milliseconds. */
  usage?(): { readonly age: number; readonly userTime: number; readonly systemTime: number };
}

/** The code of a sandbox's refusal. The name is WASI's. */
export const notGranted = "ENOTCAPABLE";

/** How a host's files fail. Not an Error: programs probe for files all the time, and a stack for each costs more. */
export class FileFailure {
  constructor(readonly code: string) {}

  toString(): string {
    return this.code;
  }
}

/** The POSIX name of what a host's files threw. Anything else is thrown on. */
export function failureCode(error: unknown): string {
  const code = (error as Partial<FileFailure> | undefined)?.code;
  if (typeof code !== "string") throw error;
  // Node rejects a path that holds a zero, or a position that is out of range, before the system sees it.
  return code.startsWith("ERR_") ? "EINVAL" : code;
}
