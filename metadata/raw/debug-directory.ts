import type { Image } from "./image.ts";
import { DirectoryId } from "./pe.ts";
import { ByteReader } from "../byte-reader.ts";

export const DebugType = { CodeView: 2, Reproducible: 16, EmbeddedPdb: 17, PdbChecksum: 19 } as const;

/** An entry of the PE debug directory. */
export interface DebugEntry {
  /** A `DebugType`. */
  readonly type: number;
  readonly timestamp: number;
  readonly majorVersion: number;
  readonly minorVersion: number;
  /** A view into the file. */
  readonly data: Uint8Array;
}

const entrySize = 28;

export function readDebugDirectory(image: Image): DebugEntry[] {
  const { rva, size } = image.pe.directories[DirectoryId.Debug];
  if (rva === 0 || size === 0) return [];
  const reader = image.readerAt(rva);
  const length = reader.checkCount(Math.floor(size / entrySize), "debug directory entries", entrySize);
  return Array.from({ length }, () => {
    reader.skip(4);
    const header = { timestamp: reader.u32(), majorVersion: reader.u16(), minorVersion: reader.u16() };
    const type = reader.u32();
    const dataSize = reader.u32();
    reader.skip(4);
    const file = new ByteReader(image.bytes, image.file);
    file.skip(reader.u32());
    return { type, ...header, data: file.bytes(dataSize) };
  });
}
