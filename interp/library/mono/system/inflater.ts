// Decompresses one stream. fflate's own gzip reader does not check the data, so the frame (RFC 1952) is read here.
import type { Inflate } from "fflate";
import { crc32Function } from "../../common/crc32.ts";

export class CorruptData {}

const Flag = { HeaderCrc: 2, Extra: 4, Name: 8, Comment: 16 } as const;
const magic = [0x1f, 0x8b, 8];
const trailerSize = 8;

/** The members that show where fflate has got to. It has no other way to tell that the last block has ended. */
interface Progress {
  /** The input that it has not used. */
  readonly p: Uint8Array;
  /** Whether the block is the last, the block's code table while it lasts, and the bits used of `p[0]`. */
  readonly s: { readonly f?: number; readonly l?: unknown; readonly p: number };
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

/** Undefined if the header is not all there yet. */
function headerSize(bytes: Uint8Array): number | undefined {
  if (magic.some((byte, i) => i < bytes.length && bytes[i] !== byte)) throw new CorruptData();
  const flags = bytes[3];
  let size = 10;
  if (flags & Flag.Extra) size += 2 + bytes[10] + 256 * bytes[11];
  for (const flag of [Flag.Name, Flag.Comment]) if (flags & flag) size = bytes.indexOf(0, size) + 1 || NaN;
  if (flags & Flag.HeaderCrc) size += 2;
  return size <= bytes.length ? size : undefined;
}

export class Inflater {
  private part: "header" | "blocks" | "trailer" | "nothing";
  /** What has come of the header or the trailer. */
  private held: Uint8Array = new Uint8Array(0);
  private readonly blocks: Inflate;
  private readonly checksum: ReturnType<typeof crc32Function> | undefined;
  private crc = 0;
  private size = 0;

  constructor(Blocks: typeof Inflate, isGzip: boolean, onOutput: (bytes: Uint8Array) => void) {
    this.part = isGzip ? "header" : "blocks";
    this.checksum = isGzip ? crc32Function() : undefined;
    this.blocks = new Blocks((bytes) => {
      this.count(bytes);
      onOutput(bytes);
    });
  }

  get isFinished(): boolean {
    return this.part === "nothing";
  }

  /** Throws `CorruptData`. */
  push(bytes: Uint8Array): void {
    if (this.part === "blocks") return this.pushBlocks(bytes);
    const held = (this.held = joined(this.held, bytes));
    if (this.part === "header") {
      const size = headerSize(held);
      if (size === undefined) return;
      this.held = new Uint8Array(0);
      this.part = "blocks";
      this.pushBlocks(held.subarray(size));
    } else if (held.length >= trailerSize) {
      const trailer = new DataView(held.buffer);
      if (trailer.getInt32(0, true) !== this.crc || trailer.getInt32(4, true) !== this.size) throw new CorruptData();
      this.part = "nothing";
    }
  }

  private pushBlocks(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    try {
      this.blocks.push(bytes);
    } catch {
      throw new CorruptData();
    }
    const { p: unused, s: state } = this.blocks as unknown as Progress;
    if (!state.f || state.l) return;
    this.part = this.checksum ? "trailer" : "nothing";
    if (this.checksum) this.push(unused.subarray(state.p > 0 ? 1 : 0));
  }

  private count(bytes: Uint8Array): void {
    if (!this.checksum) return;
    this.crc = this.checksum(this.crc, bytes);
    this.size = (this.size + bytes.length) | 0;
  }
}
