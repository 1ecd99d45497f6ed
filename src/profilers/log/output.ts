// What becomes of a log's bytes: written as they are, compressed, or turned into a report.
import type { ProfilerHost } from "../../api/index.ts";
import { LogReader } from "../../report/log/reader.ts";
import { ProfileBuilder } from "../../report/model/builder.ts";
import { formatText } from "../../report/text/reports.ts";
import { Destination, type Sink } from "../destination.ts";
import type { LogOptions } from "./options.ts";

/** Each piece is a gzip member of its own, so the file is whole after every write. */
function compressor(host: ProfilerHost): (bytes: Uint8Array) => Uint8Array {
  const { Gzip } = host.loadCompression();
  return (bytes) => {
    const pieces: Uint8Array[] = [];
    new Gzip({ level: 1, mtime: 0 }, (piece) => pieces.push(piece)).push(bytes, true);
    const member = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
    pieces.reduce((at, piece) => (member.set(piece, at), at + piece.length), 0);
    return member;
  };
}

function reportSink(header: Uint8Array, finish: (text: Uint8Array) => void): Sink {
  const builder = new ProfileBuilder({ stacks: false });
  const reader = new LogReader(builder);
  reader.push(header);
  return {
    write: (bytes) => reader.push(bytes),
    close() {
      const { statistics, warnings } = reader.finish();
      finish(new TextEncoder().encode(formatText(builder.finish(statistics, warnings))));
    },
  };
}

export function openLog(host: ProfilerHost, { switches, output }: LogOptions, header: Uint8Array): Sink {
  const isReport = switches.has("report");
  const isZipped = switches.has("zip") && !(isReport && output === undefined);
  const encode = isZipped ? compressor(host) : (bytes: Uint8Array) => bytes;
  if (isReport) {
    const destination = new Destination(host, output ?? "-");
    return reportSink(header, (text) => {
      destination.write(encode(text));
      destination.close();
    });
  }
  const destination = new Destination(host, output ?? "output.mlpd", encode(header));
  return { write: (bytes) => destination.write(encode(bytes)), close: () => destination.close() };
}
