// A view of a file lies in a copy of the file in unmanaged memory, which the file's other views share.
// Only the bytes that the program has changed are ever written back, so no one else's writes are lost.
import { ManagedError } from "../../../../errors.ts";
import { failWith } from "../../state/descriptors.ts";
import type { NetParts } from "../../state/parts.ts";
import type { FileMirror } from "../../state/unix.ts";
import type { OpenFile } from "../open-file.ts";
import { readFully } from "../posix.ts";

/** What a view lies in. */
export interface Backing {
  /** Saves the program's changes between two addresses, and fetches those of others. */
  synchronize?(from: number, to: number): void;
  release(from: number, to: number): void;
}

export function allocateMapping({ raw }: NetParts, size: number): number {
  try {
    return raw.allocate(size);
  } catch (error) {
    if (error instanceof ManagedError) failWith("ENOMEM");
    throw error;
  }
}

export class FileCopy implements FileMirror, Backing {
  readonly address: number;
  private readonly bytes: Uint8Array;
  /** What the file held when it was last read or written. Only a copy that may be written has it. */
  private saved: Uint8Array | undefined;
  private views = 0;

  constructor(
    private readonly rt: NetParts,
    private source: OpenFile,
    readonly start: number,
    readonly end: number,
  ) {
    this.address = allocateMapping(rt, end - start);
    this.bytes = rt.memory.bytes(this.address, end - start);
    try {
      source.readFully(this.bytes, start);
    } catch (error) {
      rt.raw.free(this.address);
      throw error;
    }
    const { mirrors, descriptors } = rt.library.unix;
    descriptors.retain(source);
    mirrors.set(source.identity, (mirrors.get(source.identity) ?? new Set()).add(this));
  }

  addView(file: OpenFile, isWritable: boolean): void {
    this.views++;
    if (!isWritable || this.saved) return;
    const { descriptors } = this.rt.library.unix;
    descriptors.retain(file);
    descriptors.release(this.source);
    this.source = file;
    this.saved = this.bytes.slice();
  }

  save(start: number, end: number): void {
    const { bytes, saved } = this;
    if (!saved) return;
    const last = Math.min(end, this.end) - this.start;
    for (let at = Math.max(start - this.start, 0); at < last; at++) {
      if (bytes[at] === saved[at]) continue;
      const first = at;
      at = endOfChanges(bytes, saved, at, last);
      this.writeBack(first, at, saved);
    }
  }

  /** The bytes between the changes are read afresh, since another process may have written them. */
  private writeBack(first: number, end: number, saved: Uint8Array): void {
    const { file, identity } = this.source;
    const position = this.start + first;
    // What lies past the end of a file that has been cut is lost, as it is on Unix.
    const merged = new Uint8Array(Math.max(0, Math.min(end - first, file.status().size - position)));
    readFully(file, merged, position);
    for (let i = 0, at = first; i < merged.length; i++, at++)
      if (this.bytes[at] !== saved[at]) merged[i] = this.bytes[at];
    file.write(merged, position);
    this.update(merged, position);
    for (const other of this.rt.library.unix.mirrors.get(identity)!)
      if (other !== this && other instanceof FileCopy) other.merge(merged, position);
  }

  update(bytes: Uint8Array, position: number): void {
    const [from, to] = [Math.max(position, this.start), Math.min(position + bytes.length, this.end)];
    if (from >= to) return;
    const part = bytes.slice(from - position, to - position);
    this.bytes.set(part, from - this.start);
    this.saved?.set(part, from - this.start);
  }

  /** Like `update`, but keeps the changes that are not yet saved. */
  private merge(bytes: Uint8Array, position: number): void {
    const { saved } = this;
    if (!saved) return this.update(bytes, position);
    const last = Math.min(position + bytes.length, this.end) - this.start;
    for (let at = Math.max(position - this.start, 0); at < last; at++) {
      if (this.bytes[at] === saved[at]) this.bytes[at] = saved[at] = bytes[at + this.start - position];
    }
  }

  synchronize(from: number, to: number): void {
    const position = this.start + from - this.address;
    const current = new Uint8Array(to - from);
    this.source.readFully(current, position);
    this.update(current, position);
  }

  release(from: number, to: number): void {
    const { mirrors, descriptors } = this.rt.library.unix;
    const { identity } = this.source;
    try {
      this.save(this.start + from - this.address, this.start + to - this.address);
    } finally {
      if (--this.views === 0) {
        mirrors.get(identity)!.delete(this);
        if (mirrors.get(identity)!.size === 0) mirrors.delete(identity);
        this.rt.raw.free(this.address);
        descriptors.release(this.source);
      }
    }
  }
}

/** One write takes the changes that lie this close together, up to a limit. */
const [longestGap, longestWrite] = [4096, 1 << 20];

function endOfChanges(bytes: Uint8Array, saved: Uint8Array, first: number, last: number): number {
  let end = first + 1;
  for (let at = end; at < last && at < end + longestGap && at < first + longestWrite; at++)
    if (bytes[at] !== saved[at]) end = at + 1;
  return end;
}
