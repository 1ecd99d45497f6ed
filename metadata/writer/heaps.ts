// The heaps of ECMA-335 II.24.2.3 to II.24.2.5. Each holds a value once, however often it is added.
import { decodeUtf16 } from "../text.ts";
import { ByteWriter } from "./byte-writer.ts";

export class Heap<Value> {
  readonly data = new ByteWriter().u8(0);
  private readonly offsets = new Map<string, number>();

  constructor(
    private readonly keyOf: (value: Value) => string,
    private readonly write: (data: ByteWriter, value: Value) => void,
  ) {}

  /** Gives the value's offset. */
  add(value: Value): number {
    const key = this.keyOf(value);
    let offset = this.offsets.get(key);
    if (offset === undefined) {
      this.offsets.set(key, (offset = this.data.length));
      this.write(this.data, value);
    }
    return offset;
  }
}

export const stringHeap = (): Heap<string> => new Heap<string>(String, (data, text) => data.cString(text));

export const blobHeap = (): Heap<Uint8Array> =>
  new Heap<Uint8Array>(
    (blob) => decodeUtf16(new ByteWriter().u32(blob.length).raw(blob).align(2).bytes),
    (data, blob) => data.compressed(blob.length).raw(blob),
  );

/** What sets the byte after a user string: a character that a plain comparison of bytes would sort wrongly. */
// eslint-disable-next-line no-control-regex
const special = /[\x01-\x08\x0e-\x1f'\-\x7f\u0100-\uffff]/;

export const userStringHeap = (): Heap<string> =>
  new Heap<string>(String, (data, text) =>
    data
      .compressed(2 * text.length + 1)
      .utf16(text)
      .u8(Number(special.test(text))),
  );
