import type { HostConsole } from "../../interp/host.ts";

/** Where a program's standard streams lead. A stream that is not given stays as it was. */
export interface Streams {
  /** All of the input, or a function that gives the next part: null at the end, and undefined if there is none yet. */
  readonly stdin?: string | Uint8Array | (() => string | Uint8Array | null | undefined);
  /** Given whole characters, decoded from UTF-8. */
  readonly stdout?: (text: string) => void;
  readonly stderr?: (text: string) => void;
}

/** No input, and output that goes nowhere. */
export const nullConsole: HostConsole = { write: () => undefined, read: () => 0, isTerminal: () => false };

function reader(source: NonNullable<Streams["stdin"]>): HostConsole["read"] {
  const bytesOf = (part: string | Uint8Array): Uint8Array =>
    typeof part === "string" ? new TextEncoder().encode(part) : part;
  let pending = bytesOf(typeof source === "function" ? "" : source);
  return (bytes) => {
    if (pending.length === 0) {
      const part = typeof source === "function" ? source() : null;
      if (part === null) return 0;
      if (!part?.length) return undefined;
      pending = bytesOf(part);
    }
    const count = Math.min(bytes.length, pending.length);
    bytes.set(pending.subarray(0, count));
    pending = pending.subarray(count);
    return count;
  };
}

export function redirect(console: HostConsole, { stdin, stdout, stderr }: Streams): HostConsole {
  const [output, errors] = [stdout, stderr].map(
    (receive) => receive && { receive, decoder: new TextDecoder("utf-8", { ignoreBOM: true }) },
  );
  return {
    write(stream, bytes) {
      const sink = stream === 1 ? output : errors;
      if (!sink) return console.write(stream, bytes);
      const text = sink.decoder.decode(bytes, { stream: true });
      if (text !== "") sink.receive(text);
    },
    read: stdin === undefined ? (bytes, mayBlock) => console.read(bytes, mayBlock) : reader(stdin),
    isTerminal: (stream) => [stdin, stdout, stderr][stream] === undefined && console.isTerminal(stream),
    terminal: console.terminal,
  };
}
