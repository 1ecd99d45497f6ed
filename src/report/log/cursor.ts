// Times and addresses are 64 bits wide in a log, and numbers here: a long value is reduced to a signed 53-bit one.
// Sums of them stay exact, since addresses fit in 48 bits and what is cut off is a sign or a pointer tag.

/** The bytes ended inside a field. */
export class EndOfData extends Error {}

/** The bytes cannot be what the format says is there. */
export class BadData extends Error {}

export const narrow = (value: bigint): number => Number(BigInt.asIntN(53, value));

/** Seven LEB128 bytes hold 49 bits, which a number adds up exactly. */
const EXACT_SCALE = 2 ** 49;

/** Reads the log's encodings from bytes, checking each read against their end. */
export class Cursor {
  position = 0;
  private bytes: Uint8Array = new Uint8Array(0);
  private end = 0;
  private readonly utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

  reset(bytes: Uint8Array): this {
    this.bytes = bytes;
    this.position = 0;
    this.end = bytes.length;
    return this;
  }

  byte(): number {
    if (this.position >= this.end) throw new EndOfData();
    return this.bytes[this.position++];
  }

  unsigned(): number {
    const short = this.short();
    return short >= 0 ? short : this.long(false);
  }

  signed(): number {
    const start = this.position;
    const short = this.short();
    if (short < 0) return this.long(true);
    const unused = 32 - 7 * (this.position - start);
    return (short << unused) >> unused;
  }

  /** A LEB128 value of up to four bytes, in integer arithmetic alone. For any other, -1, and nothing is read. */
  private short(): number {
    const { bytes, end } = this;
    let value = 0;
    for (let at = this.position, shift = 0; at < end && shift < 28; shift += 7) {
      const byte = bytes[at++];
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) {
        this.position = at;
        return value;
      }
    }
    return -1;
  }

  private long(signed: boolean): number {
    const start = this.position;
    let value = 0;
    for (let scale = 1; scale < EXACT_SCALE; scale *= 0x80) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return signed && byte & 0x40 ? value - scale * 0x80 : value;
    }
    this.position = start;
    return narrow(this.wide(signed));
  }

  /** A LEB128 value with all its bits. */
  wide(signed: boolean): bigint {
    let value = 0n;
    for (let bits = 7; bits <= 70; bits += 7) {
      const byte = this.byte();
      value |= BigInt(byte & 0x7f) << BigInt(bits - 7);
      if (byte < 0x80) return signed ? BigInt.asIntN(bits, value) : value;
    }
    throw new BadData("a number of more than 64 bits");
  }

  /** The length of a list whose items take at least a byte each. */
  count(): number {
    const count = this.unsigned();
    if (count < 0 || count > this.end - this.position) throw new EndOfData();
    return count;
  }

  text(): string {
    const zero = this.bytes.indexOf(0, this.position);
    if (zero < 0) throw new EndOfData();
    return this.sizedText(zero + 1 - this.position);
  }

  /** Text in a field of `size` bytes, up to its first zero. */
  sizedText(size: number): string {
    const field = this.take(size);
    const zero = field.indexOf(0);
    return this.utf8.decode(zero < 0 ? field : field.subarray(0, zero));
  }

  uint16(): number {
    return this.byte() | (this.byte() << 8);
  }

  uint32(): number {
    return this.uint16() + this.uint16() * 0x10000;
  }

  uint64(): bigint {
    return this.view(8).getBigUint64(0, true);
  }

  double(): number {
    return this.view(8).getFloat64(0, true);
  }

  private view(size: number): DataView {
    const field = this.take(size);
    return new DataView(field.buffer, field.byteOffset, size);
  }

  private take(size: number): Uint8Array {
    if (size > this.end - this.position) throw new EndOfData();
    return this.bytes.subarray(this.position, (this.position += size));
  }
}
