// A view of a file lies in a copy of the file in unmanaged memory, which the file's other views share.
// Only the bytes that the program has changed are ever written back, so no one else's writes are lost.
import { ManagedError } from "../../../../errors.ts";
import { failWith } from "../../state/descriptors.ts";
import type { NetParts } from "../../state/parts.ts";
import type { FileMirror } from "../../state/unix.ts";
import type { OpenFile } from "../basics/open-file.ts";
import { readFully } from "../basics/posix.ts";

export function allocateMapping({ raw }: NetParts, size: number): number {
  try {
    return raw.allocate(size);
  } catch (error) {
    if (error instanceof ManagedError) failWith("ENOMEM");
    throw error;
  }
}

export class FileCopy implements FileMirror {
  readonly address: number;
  private readonly bytes: Uint8Array;
  /** What the file held when it was last read or written. Only a copy that may be written has it. */
  private saved: Uint8Array | undefined;
  /** The open files through which it has been mapped. It lasts as long as they do, so that the next view is cheap. */
  private readonly sources = new Set<OpenFile>();
  private readonly identity: string;
  private views = 0;

  constructor(
    private readonly rt: NetParts,
    source: OpenFile,
    readonly start: number,
    readonly end: number,
    /** A copy of only a part ends with its last view. */
    private readonly isWhole: boolean,
  ) {
    this.address = allocateMapping(rt, end - start);
    this.bytes = rt.memory.bytes(this.address, end - start);
    try {
      source.readFully(this.bytes, start);
    } catch (error) {
      rt.raw.free(this.address);
      throw error;
    }
    const { mirrors } = rt.library.unix;
    this.identity = source.identity;
    mirrors.set(this.identity, (mirrors.get(this.identity) ?? new Set()).add(this));
  }

  private get source(): OpenFile {
    const sources = [...this.sources];
    return sources.find(({ mode }) => mode.write) ?? sources[0];
  }

  /** The view must keep its file open. */
  addView(file: OpenFile, isWritable: boolean): void {
    this.views++;
    this.sources.add(file);
    file.onClose.add(this.dropSource);
    if (isWritable) this.saved ??= this.bytes.slice();
  }

  removeView(from: number, to: number): void {
    try {
      this.save(this.start + from - this.address, this.start + to - this.address);
    } finally {
      if (--this.views === 0 && !this.isWhole) this.sources.forEach(this.dropSource);
    }
  }

  private readonly dropSource = (file: OpenFile): void => {
    const { mirrors } = this.rt.library.unix;
    file.onClose.delete(this.dropSource);
    this.sources.delete(file);
    if (this.sources.size > 0) return;
    mirrors.get(this.identity)!.delete(this);
    if (mirrors.get(this.identity)!.size === 0) mirrors.delete(this.identity);
    this.rt.raw.free(this.address);
  };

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

  /** Saves the program's changes between two addresses, and fetches those of others. */
  synchronize(from: number, to: number): void {
    const position = this.start + from - this.address;
    const current = new Uint8Array(to - from);
    this.source.readFully(current, position);
    this.update(current, position);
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
