// The compressors that a host lends to .NET's class library.
import type * as Pako from "pako";

/** zlib's own interface, as the package pako has it. */
export type HostZlib = Pick<
  typeof Pako,
  | "ZStream"
  | "zlibDeflateInit2"
  | "zlibDeflate"
  | "zlibDeflateEnd"
  | "zlibInflateInit2"
  | "zlibInflateReset2"
  | "zlibInflate"
  | "zlibInflateEnd"
>;

export interface HostBrotli {
  /** `parameters` go by the numbers of BrotliEncoderParameter. */
  encoder(parameters: Readonly<Record<number, number>>): BrotliEncoder;
  decoder(): BrotliDecoder;
}

/** How many bytes one step took and gave. */
export interface BrotliProgress {
  readonly read: number;
  readonly written: number;
}

export interface BrotliEncoder {
  /** `operation` is a BrotliEncoderOperation. Undefined if it fails. The bytes are only lent. */
  step(operation: number, input: Uint8Array, output: Uint8Array): BrotliProgress | undefined;
  close(): void;
}

export type BrotliState = "corrupt" | "finished" | "needs input" | "needs room";

export interface BrotliDecoder {
  /** Takes no input beyond the end of the compressed data. The bytes are only lent. */
  step(input: Uint8Array, output: Uint8Array): BrotliProgress & { readonly state: BrotliState };
  close(): void;
}
