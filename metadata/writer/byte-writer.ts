/** A growing buffer, with the encodings of ECMA-335 II.23.2 and II.23.3. Numbers are little-endian. */
export class ByteWriter {
  length = 0;
  private buffer = new Uint8Array(64);

  /** What has been written. Later writes may or may not show in it. */
  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  zeros(count: number): this {
    this.length += count;
    if (this.length > this.buffer.length) {
      const larger = new Uint8Array(Math.max(this.length, 2 * this.buffer.length));
      larger.set(this.buffer);
      this.buffer = larger;
    }
    return this;
  }

  align(boundary: number): this {
    return this.zeros(alignUp(this.length, boundary) - this.length);
  }

  raw(bytes: Uint8Array): this {
    this.zeros(bytes.length).buffer.set(bytes, this.length - bytes.length);
    return this;
  }

  /** The low `size` bytes of a 32-bit number. */
  integer(size: number, value: number): this {
    this.zeros(size);
    for (let i = 0; i < size; i++) this.buffer[this.length - size + i] = value >> (8 * i);
    return this;
  }

  u8(value: number): this {
    return this.integer(1, value);
  }

  u16(value: number): this {
    return this.integer(2, value);
  }

  u32(value: number): this {
    return this.integer(4, value);
  }

  /** Only a signed number needs `size`, since its small forms are not told by its value. */
  compressed(value: number, size = value < 0x80 ? 1 : value < 0x4000 ? 2 : 4): this {
    const marked = value | (size === 1 ? 0 : size === 2 ? 0x8000 : 0xc000_0000);
    for (let i = size - 1; i >= 0; i--) this.u8(marked >> (8 * i));
    return this;
  }

  compressedSigned(value: number): this {
    const [size, bits] = value >> 6 === value >> 31 ? [1, 6] : value >> 13 === value >> 31 ? [2, 13] : [4, 28];
    return this.compressed(((value & ((1 << bits) - 1)) << 1) | (value >>> 31), size);
  }

  /** UTF-8 after its length. */
  serString(text: string | null): this {
    if (text === null) return this.u8(0xff);
    const utf8 = new TextEncoder().encode(text);
    return this.compressed(utf8.length).raw(utf8);
  }

  /** UTF-8 and a zero. */
  cString(text: string): this {
    return this.raw(new TextEncoder().encode(text)).u8(0);
  }

  utf16(text: string): this {
    for (let i = 0; i < text.length; i++) this.u16(text.charCodeAt(i));
    return this;
  }
}

export const alignUp = (value: number, boundary: number): number => Math.ceil(value / boundary) * boundary;
