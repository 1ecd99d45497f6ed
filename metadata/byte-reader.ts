import { BadImageError, hex, unnamedFile } from "./bad-image-error.ts";
import { decodeUtf8 } from "./text.ts";

/** The file that a run of bytes was taken from. An `Image` is one. */
export interface Origin {
  readonly file: string;
  readonly bytes: Uint8Array;
}

/** A little-endian cursor. Every read is bounds-checked, and fails with a `BadImageError`. */
export class ByteReader {
  position = 0;

  constructor(
    readonly data: Uint8Array,
    readonly file: string = unnamedFile,
    readonly baseOffset = 0,
    /** The bytes that `data` is a view into, from which an error works out its offset. */
    private readonly whole?: Uint8Array,
  ) {}

  get remaining(): number {
    return this.data.length - this.position;
  }

  /** @internal Throws for the byte at `position`. */
  fail(expected: string, position = this.position): never {
    const { data, whole } = this;
    const start = whole?.buffer === data.buffer ? data.byteOffset - whole.byteOffset : this.baseOffset;
    throw new BadImageError(this.file, start + position, expected);
  }

  /** Steps over `count` bytes and returns the position of the first. */
  skip(count: number): number {
    const at = this.position;
    if (!(at >= 0 && count >= 0 && count <= this.data.length - at)) {
      this.fail(`${count} more byte${count === 1 ? "" : "s"}`);
    }
    this.position = at + count;
    return at;
  }

  /** @internal Returns `count` if that many items of at least `itemSize` bytes can follow. */
  checkCount(count: number, items: string, itemSize = 1): number {
    if (count < 0 || count * itemSize > this.remaining) this.fail(`room for ${count} ${items}`);
    return count;
  }

  peek(): number {
    const value = this.u8();
    this.position--;
    return value;
  }

  u8(): number {
    return this.data[this.skip(1)];
  }

  i8(): number {
    return (this.u8() << 24) >> 24;
  }

  u16(): number {
    const at = this.skip(2);
    return this.data[at] | (this.data[at + 1] << 8);
  }

  i16(): number {
    return (this.u16() << 16) >> 16;
  }

  u32(): number {
    return this.i32() >>> 0;
  }

  i32(): number {
    const { data } = this;
    const at = this.skip(4);
    return data[at] | (data[at + 1] << 8) | (data[at + 2] << 16) | (data[at + 3] << 24);
  }

  i64(): bigint {
    return this.view(8).getBigInt64(0, true);
  }

  u64(): bigint {
    return this.view(8).getBigUint64(0, true);
  }

  f32(): number {
    return this.view(4).getFloat32(0, true);
  }

  f64(): number {
    return this.view(8).getFloat64(0, true);
  }

  /** An unsigned integer of one, two or four bytes (ECMA-335 II.23.2). */
  compressed(): number {
    const first = this.u8();
    if (first < 0x80) return first;
    if (first < 0xc0) return ((first & 0x3f) << 8) | this.u8();
    if (first >= 0xe0) this.fail(`a compressed integer, not ${hex(first)}`, this.position - 1);
    const { data } = this;
    const at = this.skip(3);
    return ((first & 0x1f) << 24) | (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
  }

  /** The sign is rotated into the lowest bit, within the width that the encoding uses. */
  compressedSigned(): number {
    const start = this.position;
    const rotated = this.compressed();
    if ((rotated & 1) === 0) return rotated >> 1;
    const width = this.position - start;
    return (rotated >> 1) - (width === 1 ? 0x40 : width === 2 ? 0x2000 : 0x10000000);
  }

  /** A view of the next bytes, not a copy. */
  bytes(count: number): Uint8Array {
    const at = this.skip(count);
    return this.data.subarray(at, at + count);
  }

  utf8(byteCount: number): string {
    const at = this.skip(byteCount);
    return decodeUtf8(this.data, at, at + byteCount);
  }

  /** UTF-8 text that fills `byteCount` bytes or ends at the first zero among them. */
  paddedString(byteCount: number): string {
    const field = this.bytes(byteCount);
    const end = field.indexOf(0);
    return decodeUtf8(field, 0, end < 0 ? byteCount : end);
  }

  zeroTerminatedString(): string {
    const end = this.data.indexOf(0, this.position);
    if (end < 0) this.fail("a string that ends with a zero byte");
    const text = this.utf8(end - this.position);
    this.position++;
    return text;
  }

  /** Length-prefixed UTF-8, or null (ECMA-335 II.23.3). */
  serString(): string | null {
    if (this.peek() !== 0xff) return this.utf8(this.compressed());
    this.position++;
    return null;
  }

  private view(size: number): DataView {
    return new DataView(this.data.buffer, this.data.byteOffset + this.skip(size), size);
  }
}

/** A reader whose errors name the file and offset, when `part` is a view into the bytes of `origin`. */
export function readerFor(part: Uint8Array, origin?: Origin): ByteReader {
  return new ByteReader(part, origin?.file, 0, origin?.bytes);
}
