import { BadData, type Cursor, narrow } from "./cursor.ts";
import { BUFFER_MAGIC, DATA_VERSION, FILE_MAGIC } from "./format.ts";

const OLDEST_DATA_VERSION = 16;

// Far above anything a profiler writes. They keep a damaged length from holding the rest of a file in memory.
const LONGEST_HEADER_TEXT = 1 << 20;
const LONGEST_BUFFER = 1 << 27;

/** The input is not a log, or is one that cannot be read at all. */
export class LogFormatError extends Error {
  override readonly name = "LogFormatError";
}

export interface LogHeader {
  majorVersion: number;
  minorVersion: number;
  dataVersion: number;
  pointerSize: number;
  /** Milliseconds since 1970. */
  startTime: number;
  /** Nanoseconds. */
  timerOverhead: number;
  processId: number;
  port: number;
  arguments: string;
  architecture: string;
  operatingSystem: string;
}

export interface BufferHeader {
  length: number;
  clock: bigint;
  pointerBase: number;
  objectBase: number;
  thread: number;
  methodBase: number;
}

export function readLogHeader(cursor: Cursor): LogHeader {
  if (cursor.uint32() !== FILE_MAGIC) throw new LogFormatError("not a log profiler file (.mlpd)");
  const majorVersion = cursor.byte();
  const minorVersion = cursor.byte();
  const dataVersion = cursor.byte();
  if (dataVersion < OLDEST_DATA_VERSION || dataVersion > DATA_VERSION) {
    throw new LogFormatError(
      `the log has data version ${dataVersion} (profiler ${majorVersion}.${minorVersion}); ` +
        `versions ${OLDEST_DATA_VERSION} to ${DATA_VERSION} can be read`,
    );
  }
  const pointerSize = cursor.byte();
  const startTime = narrow(cursor.uint64());
  if (majorVersion >= 3) cursor.uint64();
  const timerOverhead = cursor.uint32();
  const flags = cursor.uint32();
  if (flags !== 0) throw new LogFormatError(`the log's header has the unknown flags 0x${flags.toString(16)}`);
  const text = (): string => {
    const size = cursor.uint32();
    if (size > LONGEST_HEADER_TEXT) throw new LogFormatError("the log's header is damaged");
    return cursor.sizedText(size);
  };
  return {
    majorVersion,
    minorVersion,
    dataVersion,
    pointerSize,
    startTime,
    timerOverhead,
    processId: cursor.uint32(),
    port: cursor.uint16(),
    arguments: text(),
    architecture: text(),
    operatingSystem: text(),
  };
}

export function readBufferHeader(cursor: Cursor): BufferHeader {
  if (cursor.uint32() !== BUFFER_MAGIC) throw new BadData("no buffer starts there");
  const length = cursor.uint32();
  if (length > LONGEST_BUFFER) throw new BadData(`a buffer of ${length} bytes`);
  return {
    length,
    clock: cursor.uint64(),
    pointerBase: narrow(cursor.uint64()),
    objectBase: narrow(cursor.uint64()),
    thread: narrow(cursor.uint64()),
    methodBase: narrow(cursor.uint64()),
  };
}
