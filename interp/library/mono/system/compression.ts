// The zlib streams under DeflateStream and GZipStream. Data moves through two static methods of the class library.
import { call, construct, type Steps } from "../../../execute/steps.ts";
import type { Method } from "../../../types/method.ts";
import { bytesAt } from "../../common/c-strings.ts";
import { nativeLibrary } from "../../common/native-tables.ts";
import { CorruptData, Inflater } from "./inflater.ts";

const compress = 1;
const bufferSize = 4096;
const Status = { Ok: 0, DataError: -3, BadArgument: -10, IoError: -11 } as const;

interface ZStream {
  /** Reads from, or writes to, the stream underneath: (buffer, length, context). */
  readonly transfer: Method;
  readonly context: number;
  readonly buffer: number;
  /** What has been produced and not yet passed on. */
  readonly output: Uint8Array[];
  inflater?: Inflater;
  deflater?: { push(bytes: Uint8Array, isLast?: boolean): void; flush(sync?: boolean): void };
  /** As in Mono, a stream that is given nothing writes nothing. */
  hasInput: boolean;
}

export const compression = nativeLibrary("MonoPosixHelper", (rt) => {
  const streams = new Map<number, ZStream>();
  let lastHandle = 0;
  const streamOf = (safeHandle: number): ZStream | undefined => streams.get(rt.objects.get(safeHandle, "handle"));

  function* drain({ output, transfer, buffer, context }: ZStream): Steps<number> {
    for (const bytes of output.splice(0)) {
      for (let at = 0; at < bytes.length; at += bufferSize) {
        const part = bytes.subarray(at, at + bufferSize);
        rt.memory.u8.set(part, buffer);
        if ((yield* call(transfer, buffer, part.length, context)) < 0) return Status.IoError;
      }
    }
    return Status.Ok;
  }

  return {
    CreateZStream(mode: number, isGzip: boolean, _feeder: number, context: number) {
      const { owner, signature } = rt.natives.current;
      const { Deflate, Gzip, Inflate } = rt.host.loadCompression();
      const output: Uint8Array[] = [];
      const collect = (bytes: Uint8Array): void => void (bytes.length > 0 && output.push(bytes));
      const transfer = owner.method(mode === compress ? "UnmanagedWrite" : "UnmanagedRead", 3);
      const stream: ZStream = { transfer, context, output, buffer: rt.raw.allocate(bufferSize), hasInput: false };
      if (mode === compress) stream.deflater = isGzip ? new Gzip({ mtime: 0 }, collect) : new Deflate(collect);
      else stream.inflater = new Inflater(Inflate, isGzip, collect);
      streams.set(++lastHandle, stream);
      return construct(rt, signature.returnType.method(".ctor", 1), lastHandle);
    },
    *ReadZStream(handle: number, address: number, size: number) {
      const stream = streamOf(handle);
      if (!stream?.inflater) return Status.BadArgument;
      const { output, inflater, buffer } = stream;
      let filled = 0;
      // As in Mono, a read is short only at the end.
      while (filled < size) {
        if (output.length > 0) {
          const part = output[0].subarray(0, size - filled);
          bytesAt(rt, address + filled, part.length).set(part);
          filled += part.length;
          if (part.length === output[0].length) output.shift();
          else output[0] = output[0].subarray(part.length);
          continue;
        }
        const count = inflater.isFinished ? 0 : yield* call(stream.transfer, buffer, bufferSize, stream.context);
        if (count < 0) return Status.IoError;
        if (count === 0) break;
        try {
          inflater.push(bytesAt(rt, buffer, count).slice());
        } catch (error) {
          if (error instanceof CorruptData) return Status.DataError;
          throw error;
        }
      }
      return filled;
    },
    *WriteZStream(handle: number, address: number, size: number) {
      const stream = streamOf(handle);
      if (!stream?.deflater) return Status.BadArgument;
      stream.hasInput ||= size > 0;
      stream.deflater.push(bytesAt(rt, address, size).slice());
      return (yield* drain(stream)) || size;
    },
    Flush(handle: number) {
      const stream = streamOf(handle);
      if (!stream?.deflater || !stream.hasInput) return Status.Ok;
      stream.deflater.flush(true);
      return drain(stream);
    },
    *CloseZStream(handle: number) {
      const stream = streams.get(handle);
      if (!stream) return Status.BadArgument;
      streams.delete(handle);
      try {
        if (!stream.deflater || !stream.hasInput) return Status.Ok;
        stream.deflater.push(new Uint8Array(0), true);
        return yield* drain(stream);
      } finally {
        rt.raw.free(stream.buffer);
      }
    },
  };
});
