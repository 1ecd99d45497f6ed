// The functions of Brotli's encode.h and decode.h, under BrotliEncoder, BrotliDecoder and BrotliStream.
import type {
  BrotliDecoder,
  BrotliEncoder,
  BrotliProgress,
  BrotliState,
  HostBrotli,
} from "../../../host-compression.ts";
import { bytesAt } from "../../common/c-strings.ts";
import type { NativeTable } from "../../common/native-tables.ts";
import { refusal } from "../../common/refusals.ts";
import { NativeObjects } from "../state/native-objects.ts";
import type { NetParts } from "../state/parts.ts";

const Parameter = { Mode: 0, Quality: 1, Window: 2, SizeHint: 5 } as const;
const finish = 2;
const results: Record<BrotliState, number> = { corrupt: 0, finished: 1, "needs input": 2, "needs room": 3 };
/** A low guess: the real size depends on the window and the data. */
const coderSize = 256 << 10;

interface Encoding {
  readonly parameters: Record<number, number>;
  /** Made at the first step, since parameters cannot change after that. */
  encoder?: BrotliEncoder;
  hasFilledOutput: boolean;
}

interface Decoding {
  readonly decoder: BrotliDecoder;
  isFinished: boolean;
}

/** The addresses of the bytes left in, the next byte in, the room left, the next byte out, and the total written. */
type Cursors = [availableIn: number, nextIn: number, availableOut: number, nextOut: number, totalOut: number];

/** The size of the data in uncompressed meta-blocks. */
const maxCompressedSize = (size: number): number => (size === 0 ? 2 : size + 4 * (size >>> 14) + 6);

export function brotliFunctions(rt: NetParts): NativeTable {
  const { memory } = rt;
  const encodings = new NativeObjects<Encoding>(rt);
  const decodings = new NativeObjects<Decoding>(rt);
  let loaded: HostBrotli | undefined;
  const brotli = (): HostBrotli => (loaded ??= rt.host.loadBrotli?.()) ?? (refusal("Brotli on this host")() as never);
  const add = (address: number, count: number): void => memory.setWord(address, memory.word(address) + count);

  function buffers([availableIn, nextIn, availableOut, nextOut]: Cursors): [input: Uint8Array, output: Uint8Array] {
    return [
      bytesAt(rt, memory.word(nextIn), memory.word(availableIn)),
      bytesAt(rt, memory.word(nextOut), memory.word(availableOut)),
    ];
  }

  /** The class library does not read the total. */
  function advance([availableIn, nextIn, availableOut, nextOut]: Cursors, { read, written }: BrotliProgress): void {
    add(availableIn, -read);
    add(nextIn, read);
    add(availableOut, -written);
    add(nextOut, written);
  }

  /** Undefined if the output is too small. */
  function compress(encoder: BrotliEncoder, input: Uint8Array, output: Uint8Array): number | undefined {
    try {
      const progress = encoder.step(finish, input, output);
      const isWhole = progress && encoder.step(finish, input.subarray(progress.read), new Uint8Array(1))?.written === 0;
      return isWhole ? progress.written : undefined;
    } finally {
      encoder.close();
    }
  }

  return {
    BrotliEncoderCreateInstance() {
      brotli();
      return encodings.add({ parameters: {}, hasFilledOutput: false }, coderSize);
    },
    BrotliEncoderSetParameter(handle: number, parameter: number, value: number) {
      const { encoder, parameters } = encodings.at(handle);
      if (!encoder) parameters[parameter] = value;
      return Number(!encoder);
    },
    BrotliEncoderCompressStream(handle: number, operation: number, ...cursors: Cursors) {
      const encoding = encodings.at(handle);
      const [input, output] = buffers(cursors);
      const progress = (encoding.encoder ??= brotli().encoder(encoding.parameters)).step(operation, input, output);
      if (!progress) return 0;
      encoding.hasFilledOutput = progress.written === output.length;
      advance(cursors, progress);
      return 1;
    },
    BrotliEncoderHasMoreOutput: (handle: number) => Number(encodings.at(handle).hasFilledOutput),
    BrotliEncoderDestroyInstance: (handle: number) => encodings.remove(handle)?.encoder?.close(),
    BrotliEncoderMaxCompressedSize: maxCompressedSize,
    BrotliEncoderCompress(
      quality: number,
      window: number,
      mode: number,
      size: number,
      input: number,
      room: number,
      output: number,
    ) {
      const encoder = brotli().encoder({
        [Parameter.Mode]: mode,
        [Parameter.Quality]: quality,
        // As in Brotli, no input is the one byte that declares the smallest header.
        [Parameter.Window]: size === 0 ? 16 : window,
        [Parameter.SizeHint]: size,
      });
      const written = compress(encoder, bytesAt(rt, input, size), bytesAt(rt, output, memory.word(room)));
      memory.setWord(room, written ?? 0);
      return Number(written !== undefined);
    },

    BrotliDecoderCreateInstance: () => decodings.add({ decoder: brotli().decoder(), isFinished: false }, coderSize),
    BrotliDecoderDecompressStream(handle: number, ...cursors: Cursors) {
      const decoding = decodings.at(handle);
      const progress = decoding.decoder.step(...buffers(cursors));
      decoding.isFinished = progress.state === "finished";
      advance(cursors, progress);
      return results[progress.state];
    },
    BrotliDecoderIsFinished: (handle: number) => Number(decodings.at(handle).isFinished),
    BrotliDecoderDestroyInstance: (handle: number) => decodings.remove(handle)?.decoder.close(),
    BrotliDecoderDecompress(size: number, input: number, room: number, output: number) {
      const [source, destination] = [bytesAt(rt, input, size), bytesAt(rt, output, memory.word(room))];
      const decoder = brotli().decoder();
      const { written, state } = decoder.step(source, destination);
      decoder.close();
      memory.setWord(room, written);
      return Number(state === "finished");
    },
  };
}
