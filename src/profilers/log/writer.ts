// Encodes events into the buffers of a log (docs/log-format.md).
//
// One thread runs at a time, so one buffer is open at a time, and a change of thread ends it. The file therefore has
// every event in the order in which it happened. Output only ever gets whole buffers, so a log is readable however its
// run ends. Nothing that can raise an event, such as naming a method, may happen between `begin` and an event's last field.
import * as format from "../../report/log/format.ts";
import type { Sink } from "../destination.ts";

/** The most bytes that a number takes. */
export const numberSize = 10;

/** The room that `begin` always makes: a tag, a time and a few numbers. */
const usualEventSize = 8 * numberSize;
const bufferSize = 64 << 10;
const chunkSize = 1 << 20;

/** The events' clock starts here, since readers take a time of 0 for none. */
const firstTime = 1;

export const textSize = (text: string): number => 3 * text.length + 1;

export interface LogFacts {
  readonly date: number;
  readonly processId: number;
  readonly port: number;
  readonly args: string;
  readonly system: string;
}

export function encodeHeader({ date, processId, port, args, system }: LogFacts): Uint8Array {
  const texts = [args, "wasm", system].map((text) => new TextEncoder().encode(`${text}\0`));
  let at = 38;
  const bytes = new Uint8Array(texts.reduce((size, text) => size + 4 + text.length, at));
  const view = new DataView(bytes.buffer);
  view.setUint32(0, format.FILE_MAGIC, true);
  bytes.set([format.MAJOR_VERSION, format.MINOR_VERSION, format.DATA_VERSION, 4], 4);
  view.setBigUint64(8, BigInt(Math.floor(date)), true);
  view.setBigUint64(16, BigInt(firstTime), true);
  view.setUint32(32, processId, true);
  view.setUint16(36, port, true);
  for (const text of texts) {
    view.setUint32(at, text.length, true);
    bytes.set(text, at + 4);
    at += 4 + text.length;
  }
  return bytes;
}

export class LogWriter {
  bytesWritten = 0;
  private bytes = new Uint8Array(chunkSize + 2 * bufferSize);
  private at = 0;
  /** Where the open buffer's header is, and where the buffer should end. With none open, `end` is 0. */
  private start = 0;
  private end = 0;
  private thread = 0;
  private lastTime = 0;
  private lastMethod = 0;
  private origin = NaN;
  private readonly encoder = new TextEncoder();

  /** `clock` gives milliseconds. */
  constructor(
    private readonly sink: Sink,
    private readonly clock: () => number,
    private readonly currentThread: () => number,
  ) {}

  /** Starts an event. `extra` is the most bytes that its texts and lists take. */
  begin(tag: number, extra = 0, thread = this.currentThread()): this {
    const now = this.clock();
    if (thread !== this.thread || this.at + extra > this.end) this.openBuffer(thread, extra, now);
    const time = Math.floor((now - this.origin) * 1e6);
    this.bytes[this.at++] = tag;
    this.unsigned(time - this.lastTime);
    this.lastTime = time;
    return this;
  }

  byte(value: number): this {
    this.bytes[this.at++] = value;
    return this;
  }

  unsigned(value: number): this {
    const { bytes } = this;
    let { at } = this;
    for (; value > 0x7fffffff; value = Math.floor(value / 128)) bytes[at++] = (value % 128) | 0x80;
    let rest = value | 0;
    for (; rest > 0x7f; rest >>= 7) bytes[at++] = rest | 0x80;
    bytes[at++] = rest;
    this.at = at;
    return this;
  }

  signed(value: number): this {
    const { bytes } = this;
    let { at } = this;
    for (; value !== (value | 0); value = Math.floor(value / 128)) bytes[at++] = (value & 0x7f) | 0x80;
    let rest = value | 0;
    for (; rest > 0x3f || rest < -0x40; rest >>= 7) bytes[at++] = rest | 0x80;
    bytes[at++] = rest & 0x7f;
    this.at = at;
    return this;
  }

  /** Addresses have 32 bits and ids are small, so every buffer's bases are 0. */
  pointer(value: number): this {
    return this.signed(value);
  }

  object(address: number): this {
    return this.signed(address / format.OBJECT_ALIGNMENT);
  }

  method(id: number): this {
    this.signed(id - this.lastMethod);
    this.lastMethod = id;
    return this;
  }

  text(text: string): this {
    // A zero would end it, and the rest would be read as events.
    this.at += this.encoder.encodeInto(text.replaceAll("\0", "\ufffd"), this.bytes.subarray(this.at)).written;
    return this.byte(0);
  }

  /** Hands all events so far to the output. */
  flush(): void {
    this.closeBuffer();
    const { at } = this;
    this.at = 0;
    this.bytesWritten += at;
    if (at > 0) this.sink.write(this.bytes.subarray(0, at));
  }

  private closeBuffer(): void {
    if (this.end === 0) return;
    new DataView(this.bytes.buffer).setUint32(this.start + 4, this.at - this.start - format.BUFFER_HEADER_SIZE, true);
    this.end = 0;
    this.thread = -1;
  }

  private openBuffer(thread: number, extra: number, now: number): void {
    const size = format.BUFFER_HEADER_SIZE + Math.max(bufferSize, extra);
    this.closeBuffer();
    if (this.at + size + usualEventSize > this.bytes.length) this.flush();
    if (size + usualEventSize > this.bytes.length) this.bytes = new Uint8Array(size + usualEventSize);
    if (Number.isNaN(this.origin)) this.origin = now;
    const view = new DataView(this.bytes.buffer, this.at);
    this.bytes.fill(0, this.at, this.at + format.BUFFER_HEADER_SIZE);
    this.lastTime = Math.floor((now - this.origin) * 1e6);
    view.setUint32(0, format.BUFFER_MAGIC, true);
    view.setBigUint64(8, BigInt(firstTime + this.lastTime), true);
    view.setUint32(32, thread, true);
    this.start = this.at;
    this.end = this.at + size;
    this.at += format.BUFFER_HEADER_SIZE;
    this.thread = thread;
    this.lastMethod = 0;
  }
}
