// zlib, under DeflateStream, GZipStream, ZLibStream and ZipArchive.
import type { Z_FlushMode, Z_Strategy, ZStream } from "pako";
import type { HostZlib } from "../../../host-compression.ts";
import { bytesAt } from "../../common/c-strings.ts";
import { crc32Function } from "../../common/crc32.ts";
import type { NativeTable } from "../../common/native-tables.ts";
import { refusal } from "../../common/refusals.ts";
import { NativeObjects } from "../state/native-objects.ts";
import type { NetParts } from "../state/parts.ts";

/** The offsets in ZLibNative.ZStream. */
const Field = { nextIn: 0, nextOut: 4, state: 12, availableIn: 16, availableOut: 20 } as const;
const ok = 0;
const deflaterSize = 256 << 10;
const inflaterSize = 40 << 10;

export function zlibFunctions(rt: NetParts): NativeTable {
  const { memory } = rt;
  const streams = new NativeObjects<ZStream>(rt);
  const crc32 = crc32Function();
  let loaded: HostZlib | undefined;
  const zlib = (): HostZlib => (loaded ??= rt.host.loadZlib?.()) ?? (refusal("Deflate on this host")() as never);
  const streamOf = (struct: number): ZStream => streams.at(memory.word(struct + Field.state));

  function open(struct: number, size: number, initialize: (stream: ZStream) => number): number {
    const stream = new (zlib().ZStream)();
    const status = initialize(stream);
    if (status === ok) memory.setWord(struct + Field.state, streams.add(stream, size));
    return status;
  }

  function close(struct: number, end: (stream: ZStream) => number): number {
    const stream = streams.remove(memory.word(struct + Field.state));
    memory.setWord(struct + Field.state, 0);
    return stream ? end(stream) : ok;
  }

  function step(struct: number, work: (stream: ZStream) => number): number {
    const stream = streamOf(struct);
    const [nextIn, nextOut] = [memory.word(struct + Field.nextIn), memory.word(struct + Field.nextOut)];
    stream.input = bytesAt(rt, nextIn, (stream.avail_in = memory.word(struct + Field.availableIn)));
    const output = bytesAt(rt, nextOut, (stream.avail_out = memory.word(struct + Field.availableOut)));
    stream.output = output as Uint8Array<ArrayBuffer>;
    stream.next_in = stream.next_out = 0;
    const status = work(stream);
    memory.setWord(struct + Field.nextIn, nextIn + stream.next_in);
    memory.setWord(struct + Field.nextOut, nextOut + stream.next_out);
    memory.setWord(struct + Field.availableIn, stream.avail_in);
    memory.setWord(struct + Field.availableOut, stream.avail_out);
    return status;
  }

  return {
    CompressionNative_DeflateInit2_: (
      struct: number,
      level: number,
      method: number,
      windowBits: number,
      memoryLevel: number,
      strategy: Z_Strategy,
    ) =>
      open(struct, deflaterSize, (stream) =>
        zlib().zlibDeflateInit2(stream, level, method, windowBits, memoryLevel, strategy),
      ),
    CompressionNative_Deflate: (struct: number, flush: Z_FlushMode) =>
      step(struct, (stream) => zlib().zlibDeflate(stream, flush)),
    CompressionNative_DeflateEnd: (struct: number) => close(struct, zlib().zlibDeflateEnd),
    CompressionNative_InflateInit2_: (struct: number, windowBits: number) =>
      open(struct, inflaterSize, (stream) => zlib().zlibInflateInit2(stream, windowBits)),
    CompressionNative_InflateReset2_: (struct: number, windowBits: number) =>
      zlib().zlibInflateReset2(streamOf(struct), windowBits),
    CompressionNative_Inflate: (struct: number, flush: Z_FlushMode) =>
      step(struct, (stream) => zlib().zlibInflate(stream, flush)),
    CompressionNative_InflateEnd: (struct: number) => close(struct, zlib().zlibInflateEnd),
    // A null buffer asks zlib for the initial value.
    CompressionNative_Crc32: (crc: number, bytes: number, size: number) =>
      bytes && crc32(crc, bytesAt(rt, bytes, size)),
  };
}
