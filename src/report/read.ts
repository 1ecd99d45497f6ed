import { Gunzip } from "fflate";
import { LogReader } from "./log/reader.ts";
import type { LogVisitor } from "./log/visitor.ts";
import { ProfileBuilder, type ProfileOptions } from "./model/builder.ts";
import type { Profile } from "./model/profile.ts";

/** A log's bytes, plain or gzipped: all at once, or in chunks from a stream. */
export type LogSource = Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/**
 * Reads a log. What is not a log, or has an unknown version, is a LogFormatError. A log that is cut off or damaged
 * gives what it holds, with `warnings`.
 */
export function readProfile(source: LogSource, options: ProfileOptions = {}): Promise<Profile> {
  const builder = new ProfileBuilder(options);
  return readInto(builder, builder, source);
}

/** `visitor` is the builder, or passes every event on to it. */
export async function readInto(builder: ProfileBuilder, visitor: LogVisitor, source: LogSource): Promise<Profile> {
  const reader = new LogReader(visitor, Gunzip);
  for await (const chunk of source instanceof Uint8Array ? [source] : source) {
    if (!(chunk instanceof Uint8Array)) {
      throw new TypeError(
        "readProfile: source must be a Uint8Array or a stream of them, such as createReadStream(path)",
      );
    }
    reader.push(chunk);
  }
  const { statistics, warnings } = reader.finish();
  return builder.finish(statistics, warnings);
}
