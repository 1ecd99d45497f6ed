import { BadImageError, hex } from "../bad-image-error.ts";
import { ByteReader } from "../byte-reader.ts";
import { decodeUtf16, decodeUtf8 } from "../text.ts";
import { readTableStream, type Tables, type TableStreamHeader } from "./table-stream.ts";

export interface Stream {
  readonly name: string;
  /** From the start of the file. */
  readonly offset: number;
  readonly size: number;
}

const rootSignature = 0x424a5342;

/** The streams, heaps and tables under one metadata root (ECMA-335 II.24.2): an assembly's or a portable PDB's. */
export class Metadata {
  readonly runtimeVersion: string;
  readonly streams: readonly Stream[];
  readonly tableStream: TableStreamHeader;
  readonly tables: Tables;
  private readonly strings: ByteReader;
  private readonly blobs: ByteReader;
  private readonly userStrings: ByteReader;
  private readonly guids: ByteReader;

  constructor(
    readonly bytes: Uint8Array,
    readonly file: string,
    private readonly rootOffset: number,
    size: number,
  ) {
    const root = new ByteReader(bytes.subarray(rootOffset, rootOffset + size), file, rootOffset);
    if (root.u32() !== rootSignature) root.fail('the metadata signature "BSJB"', 0);
    root.skip(8);
    this.runtimeVersion = root.paddedString(root.u32());
    root.skip(2);
    const streamCount = root.checkCount(root.u16(), "stream headers", 12);
    this.streams = Array.from({ length: streamCount }, () => readStreamHeader(root));

    const heap = (name: string): ByteReader =>
      this.stream(name) ?? new ByteReader(bytes.subarray(0, 0), file, rootOffset);
    this.strings = heap("#Strings");
    this.blobs = heap("#Blob");
    this.userStrings = heap("#US");
    this.guids = heap("#GUID");

    const compressed = this.stream("#~");
    const reader = compressed ?? this.stream("#-") ?? root.fail("a #~ or #- stream", 0);
    const options = { compressed: !!compressed, wideIndexes: !!this.stream("#JTD"), pdb: this.stream("#Pdb") };
    ({ header: this.tableStream, tables: this.tables } = readTableStream(reader, options));
  }

  /** A new reader over the stream of that name. */
  stream(name: string): ByteReader | undefined {
    const found = this.streams.findLast((stream) => stream.name === name);
    return (
      found && new ByteReader(this.bytes.subarray(found.offset, found.offset + found.size), this.file, found.offset)
    );
  }

  /** @internal Throws a `BadImageError` about this file. */
  fail(expected: string, offset = this.rootOffset): never {
    throw new BadImageError(this.file, offset, expected);
  }

  string(index: number): string {
    if (index === 0) return "";
    const { data } = seek(this.strings, index, "#Strings");
    const end = data.indexOf(0, index);
    return decodeUtf8(data, index, end < 0 ? data.length : end);
  }

  /** @internal Compares without decoding, while the text is ASCII. */
  stringEquals(index: number, text: string): boolean {
    if (index === 0) return text === "";
    const { data } = seek(this.strings, index, "#Strings");
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      if (unit >= 0x80) return this.string(index) === text;
      if (data[index + i] !== unit || unit === 0) return false;
    }
    return !data[index + text.length];
  }

  /** @internal A string's first four bytes, or all of a shorter one, as a little-endian number. */
  stringPrefix(index: number): number {
    if (index === 0) return 0;
    const { data } = seek(this.strings, index, "#Strings");
    let prefix = 0;
    for (let i = 0; i < 4 && data[index + i]; i++) prefix |= data[index + i] << (8 * i);
    return prefix;
  }

  /** A view into the file, not a copy. */
  blob(index: number): Uint8Array {
    if (index === 0) return this.blobs.data.subarray(0, 0);
    const reader = seek(this.blobs, index, "#Blob");
    return reader.bytes(reader.compressed());
  }

  /** `index` is the low 24 bits of an `ldstr` token. */
  userString(index: number): string {
    if (index === 0) return "";
    const reader = seek(this.userStrings, index, "#US");
    return decodeUtf16(reader.bytes(reader.compressed()));
  }

  /** GUIDs are numbered from 1; index 0 gives sixteen zeros. */
  guid(index: number): Uint8Array {
    return index === 0 ? new Uint8Array(16) : seek(this.guids, (index - 1) * 16, "#GUID").bytes(16);
  }
}

/** Node's Buffer is a Uint8Array whose views are several times slower to make. */
export function plainBytes(bytes: Uint8Array, caller: string): Uint8Array {
  if (!ArrayBuffer.isView(bytes)) throw new TypeError(`${caller}: bytes must be a Uint8Array`);
  return bytes.constructor === Uint8Array ? bytes : new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function seek(heap: ByteReader, index: number, name: string): ByteReader {
  if (!(index >= 0 && index < heap.data.length)) {
    heap.fail(`an index within the ${heap.data.length} bytes of the ${name} heap, not ${hex(index)}`, 0);
  }
  heap.position = index;
  return heap;
}

function readStreamHeader(root: ByteReader): Stream {
  const start = root.position;
  const offset = root.u32();
  const size = root.u32();
  const name = root.zeroTerminatedString();
  root.skip(-(root.position - start) & 3);
  if (offset + size > root.data.length) root.fail(`stream ${JSON.stringify(name)} to lie within the metadata`, start);
  return { name, offset: root.baseOffset + offset, size };
}
