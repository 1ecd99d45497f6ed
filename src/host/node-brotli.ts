// Node's Brotli, a step at a time. Its documented interface is either asynchronous or takes all the data at once, so
// this drives the handle under a stream, as Node's own synchronous functions do.
import { createRequire } from "node:module";
import type * as Zlib from "node:zlib";
import type { BrotliDecoder, BrotliEncoder, BrotliState, HostBrotli } from "../../interp/host-compression.ts";

type Range = [bytes: Uint8Array, offset: number, size: number];

interface StreamInternals {
  readonly _handle: { writeSync(operation: number, ...ranges: [...Range, ...Range]): void; onerror(): void };
  /** What the last step left of the output and of the input. */
  readonly _writeState: Uint32Array;
}

const Operation = { Process: 0, Finish: 2 } as const;

/** An encoder and a decoder have the same handle. */
function stepper(stream: Zlib.BrotliCompress | Zlib.BrotliDecompress): BrotliEncoder {
  const { _handle: handle, _writeState: left } = stream as unknown as StreamInternals;
  let hasFailed = false;
  // Node's own handler would destroy the stream.
  handle.onerror = () => void (hasFailed = true);
  return {
    step(operation, input, output) {
      hasFailed = false;
      handle.writeSync(operation, input, 0, input.length, output, 0, output.length);
      return hasFailed ? undefined : { read: input.length - left[1], written: output.length - left[0] };
    },
    close: () => stream.close(),
  };
}

/** The handle does not tell why it stopped, so each step is followed by a try for one more byte. */
function decoder(stream: Zlib.BrotliDecompress): BrotliDecoder {
  const { step, close } = stepper(stream);
  const ahead = new Uint8Array(1);
  const nothing = ahead.subarray(0, 0);
  let state: BrotliState = "needs input";

  function lookAhead(): BrotliState {
    const progress = step(Operation.Process, nothing, ahead);
    if (!progress) return "corrupt";
    if (progress.written > 0) return "needs room";
    // Being told to finish is an error for a decoder that lacks input, but does not change it.
    return step(Operation.Finish, nothing, ahead) ? "finished" : "needs input";
  }

  return {
    step(input, output) {
      const held = Number(state === "needs room");
      if (state === "corrupt" || state === "finished" || output.length < held) return { read: 0, written: 0, state };
      if (held) output[0] = ahead[0];
      const progress = step(Operation.Process, input, output.subarray(held));
      state = progress ? lookAhead() : "corrupt";
      return { read: progress?.read ?? 0, written: held + (progress?.written ?? 0), state };
    },
    close,
  };
}

export function nodeBrotli(): HostBrotli {
  const zlib: typeof Zlib = createRequire(import.meta.url)("node:zlib");
  return {
    encoder: (params) => stepper(zlib.createBrotliCompress({ params })),
    decoder: () => decoder(zlib.createBrotliDecompress()),
  };
}
