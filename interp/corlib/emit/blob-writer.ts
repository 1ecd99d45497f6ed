/** Builds a blob from the encodings of ECMA-335 II.23.2 and II.23.3. */
export class BlobWriter {
  private readonly written: number[] = [];

  get bytes(): Uint8Array {
    return Uint8Array.from(this.written);
  }

  raw(bytes: Iterable<number>): this {
    for (const byte of bytes) this.written.push(byte);
    return this;
  }

  u8(value: number): this {
    return this.raw([value & 0xff]);
  }

  u16(value: number): this {
    return this.u8(value).u8(value >> 8);
  }

  u32(value: number): this {
    return this.u16(value).u16(value >> 16);
  }

  compressed(value: number): this {
    if (value < 0x80) return this.u8(value);
    if (value < 0x4000) return this.u8(0x80 | (value >> 8)).u8(value);
    return this.raw([0xc0 | (value >> 24), value >> 16, value >> 8, value].map((byte) => byte & 0xff));
  }

  string(text: string | null): this {
    if (text === null) return this.u8(0xff);
    const utf8 = new TextEncoder().encode(text);
    return this.compressed(utf8.length).raw(utf8);
  }
}
