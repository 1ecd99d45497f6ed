import type { Gunzip } from "fflate";
import { BadData, Cursor, EndOfData } from "./cursor.ts";
import { BufferDecoder, type LogStatistics } from "./decoder.ts";
import { BUFFER_HEADER_SIZE } from "./format.ts";
import { type BufferHeader, LogFormatError, readBufferHeader, readLogHeader } from "./header.ts";
import type { LogVisitor } from "./visitor.ts";

/** Input is taken in pieces of this size, which bounds what one piece of gzip can expand to. */
const PIECE = 1 << 15;

/** What gzip ends with when its writer flushed it and was then killed. The inflater takes that for a proper end. */
const FLUSH_MARKER = 0x0000ffff;

/** Splits a log, plain or gzipped, into its header and buffers as its bytes arrive. It holds one buffer at a time. */
export class LogReader {
  private readonly decoder: BufferDecoder;
  private readonly cursor = new Cursor();
  private readonly warnings: string[] = [];
  private damagedBuffers = 0;
  private gunzip: Gunzip | undefined;
  /** The last four compressed bytes. */
  private tail = 0;
  private state: "start" | "header" | "buffers" | "stopped" = "start";
  /** Bytes not yet decoded, of which `held` are in use, and the place in the uncompressed log of the first. */
  private pending = new Uint8Array(4 * PIECE);
  private held = 0;
  private offset = 0;

  /** The log profiler's own reports need no `Inflater`, and loading one would slow every start of the runtime. */
  constructor(
    private readonly visitor: LogVisitor,
    private readonly Inflater?: typeof Gunzip,
  ) {
    this.decoder = new BufferDecoder(visitor);
  }

  push(chunk: Uint8Array): void {
    if (this.state === "start" && chunk.length > 0) {
      this.state = "header";
      // A log starts with 0x01, so one byte tells it from gzip.
      if (chunk[0] === 0x1f && this.Inflater) this.gunzip = new this.Inflater((data) => this.accept(data));
    }
    for (let at = 0; at < chunk.length && this.state !== "stopped"; at += PIECE) {
      const piece = chunk.subarray(at, at + PIECE);
      if (this.gunzip) this.inflate(this.gunzip, piece, false);
      else this.accept(piece);
    }
  }

  /** Decodes what a cut-off buffer holds. The warnings say what could not be read. */
  finish(): { statistics: LogStatistics; warnings: string[] } {
    const gzipUnfinished =
      this.gunzip &&
      this.state !== "stopped" &&
      (!this.inflate(this.gunzip, new Uint8Array(0), true) || this.tail === FLUSH_MARKER);
    if (this.state === "start") throw new LogFormatError("the file is empty");
    if (this.state === "header") {
      const tooShort = this.held < 4 && !this.gunzip;
      throw new LogFormatError(tooShort ? "not a log profiler file (.mlpd)" : "the log is cut off inside its header");
    }
    if (this.state === "buffers" && (this.held > 0 || gzipUnfinished)) {
      this.decodeCutOffBuffer();
      this.warnings.push(`the log is cut off at byte ${this.offset + this.held}; the report covers what it holds`);
    }
    if (this.damagedBuffers > 1) this.warnings.push(`${this.damagedBuffers} buffers are damaged in all`);
    return { statistics: this.decoder.statistics, warnings: this.warnings };
  }

  /** False if the data is bad, or ends too soon. */
  private inflate(gunzip: Gunzip, piece: Uint8Array, last: boolean): boolean {
    try {
      // The inflater keeps what it is given, and the caller may reuse its chunk.
      gunzip.push(new Uint8Array(piece), last);
      for (const byte of piece.subarray(-4)) this.tail = (this.tail << 8) | byte;
      return true;
    } catch (error) {
      // fflate's errors have numeric codes. Others come from the visitor, which runs inside `push`.
      if (!(error instanceof Error && "code" in error && typeof error.code === "number")) throw error;
      if (!last) {
        if (this.state === "header") throw new LogFormatError(`not a readable gzip file (${error.message})`);
        this.decodeCutOffBuffer();
        this.stop(`bad gzip data: ${error.message}`);
      }
      return false;
    }
  }

  private accept(data: Uint8Array): void {
    if (this.state === "stopped") return;
    if (this.held + data.length > this.pending.length) {
      const larger = new Uint8Array(2 * (this.held + data.length));
      larger.set(this.pending.subarray(0, this.held));
      this.pending = larger;
    }
    this.pending.set(data, this.held);
    this.held += data.length;

    let used = 0;
    for (let size; (size = this.decodeNext(this.pending.subarray(used, this.held))) > 0; used += size) {
      this.offset += size;
    }
    if (used > 0) this.pending.copyWithin(0, used, this.held);
    this.held -= used;
  }

  /** Decodes the header or buffer that `bytes` start with, and gives its size: 0 if it is not all there. */
  private decodeNext(bytes: Uint8Array): number {
    if (this.state === "header") return this.decodeHeader(bytes);
    const header = this.bufferHeader(bytes);
    if (header === undefined || bytes.length < BUFFER_HEADER_SIZE + header.length) return 0;
    const size = BUFFER_HEADER_SIZE + header.length;
    const failure = this.decoder.decode(header, bytes.subarray(BUFFER_HEADER_SIZE, size), this.offset);
    if (failure && this.damagedBuffers++ === 0) {
      const reason = failure.error instanceof BadData ? failure.error.message : "an event runs past its buffer";
      const at = this.offset + BUFFER_HEADER_SIZE + failure.at;
      this.warnings.push(`the log is damaged at byte ${at} (${reason}); the rest of that buffer is left out`);
    }
    return size;
  }

  private decodeHeader(bytes: Uint8Array): number {
    try {
      this.visitor.header(readLogHeader(this.cursor.reset(bytes)));
    } catch (error) {
      if (error instanceof EndOfData) return 0;
      throw error;
    }
    this.state = "buffers";
    return this.cursor.position;
  }

  private bufferHeader(bytes: Uint8Array): BufferHeader | undefined {
    if (bytes.length < BUFFER_HEADER_SIZE) return undefined;
    try {
      return readBufferHeader(this.cursor.reset(bytes));
    } catch (error) {
      if (!(error instanceof BadData)) throw error;
      this.stop(error.message);
      return undefined;
    }
  }

  private decodeCutOffBuffer(): void {
    const bytes = this.pending.subarray(0, this.held);
    const header = this.bufferHeader(bytes);
    if (header) this.decoder.decode(header, bytes.subarray(BUFFER_HEADER_SIZE), this.offset);
  }

  private stop(reason: string): void {
    if (this.state === "stopped") return;
    this.state = "stopped";
    this.warnings.push(`the log is damaged at byte ${this.offset} (${reason}); the report covers what came before`);
  }
}
