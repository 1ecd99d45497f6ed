import type { FileStatus, HostFile, OpenMode } from "../../../../host.ts";
import { type Channel, failWith } from "../../state/descriptors.ts";
import type { FileMirror, UnixProcess } from "../../state/unix.ts";
import { fileIdentity, readFully } from "./posix.ts";

/** What POSIX calls an open file description. */
export class OpenFile implements Channel {
  readonly identity: string;
  readonly onClose = new Set<(file: OpenFile) => void>();
  /** Null if it cannot seek. */
  position: number | null;

  constructor(
    private readonly unix: UnixProcess,
    readonly file: HostFile,
    /** Absolute, as it was when the file was opened. */
    readonly path: string,
    readonly mode: OpenMode & { readonly writesThrough: boolean },
  ) {
    const status = file.status();
    this.identity = fileIdentity(status);
    this.position = status.kind === "file" ? 0 : null;
  }

  private get mirrors(): Iterable<FileMirror> {
    return this.unix.mirrors.get(this.identity) ?? [];
  }

  read(bytes: Uint8Array): number {
    if (this.position === null) return this.mode.read ? this.file.read(bytes, null) : failWith("EBADF");
    const count = this.readAt(bytes, this.position);
    this.position += count;
    return count;
  }

  write(bytes: Uint8Array): void {
    if (this.position === null) return this.mode.write ? this.file.write(bytes, null) : failWith("EBADF");
    this.writeAt(bytes, this.position);
    this.position += bytes.length;
  }

  readAt(bytes: Uint8Array, position: number): number {
    this.checkTransfer(this.mode.read, position);
    for (const mirror of this.mirrors) mirror.save(position, position + bytes.length);
    return this.file.read(bytes, position);
  }

  readFully(bytes: Uint8Array, position: number): void {
    for (const mirror of this.mirrors) mirror.save(position, position + bytes.length);
    readFully(this.file, bytes, position);
  }

  writeAt(bytes: Uint8Array, position: number): void {
    this.checkTransfer(this.mode.write, position);
    this.file.write(bytes, position);
    if (this.mode.writesThrough) this.file.flush();
    for (const mirror of this.mirrors) mirror.update(bytes, position);
    this.announce("content");
  }

  private checkTransfer(isAllowed: boolean, position: number): void {
    if (this.position === null) failWith("ESPIPE");
    if (!isAllowed) failWith("EBADF");
    if (position < 0) failWith("EINVAL");
  }

  status(): FileStatus {
    return this.file.status();
  }

  truncate(size: number): void {
    if (this.position === null || !this.mode.write || size < 0) failWith("EINVAL");
    // A view that is saved later must not make the file grow again.
    for (const mirror of this.mirrors) mirror.save(size, Infinity);
    this.file.truncate(size);
    this.announce("content");
  }

  announce(kind: "content" | "attributes"): void {
    if (this.unix.watchers.size > 0) this.unix.announce({ kind, path: this.path });
  }

  /** Fails if another description's lock is in the way. */
  lock(isExclusive: boolean): void {
    const holders = this.unix.locks.get(this.identity) ?? new Map<Channel, boolean>();
    for (const [holder, excludes] of holders) if (holder !== this && (excludes || isExclusive)) failWith("EAGAIN");
    this.unix.locks.set(this.identity, holders.set(this, isExclusive));
  }

  unlock(): void {
    const holders = this.unix.locks.get(this.identity);
    if (holders?.delete(this) && holders.size === 0) this.unix.locks.delete(this.identity);
  }

  close(): void {
    for (const callback of this.onClose) callback(this);
    this.unlock();
    this.file.close();
  }
}
