import { inflateSync } from "fflate";
import { BadImageError, unnamedFile } from "../bad-image-error.ts";
import { ByteReader, readerFor } from "../byte-reader.ts";
import { limits } from "../limits.ts";
import { type DebugEntry, DebugType, readDebugDirectory } from "../raw/debug-directory.ts";
import type { Image } from "../raw/image.ts";
import { plainBytes } from "../raw/metadata.ts";
import { formatBytes } from "../text.ts";
import { Mdb, mdbMagic } from "./mdb.ts";
import { PortablePdb } from "./portable-pdb.ts";
import type { Symbols } from "./symbols.ts";

/** Gives a file's content, or undefined if there is no such file. */
export type ReadFile = (path: string) => Uint8Array | undefined;

const Magic = { Metadata: 0x424a5342, CodeView: 0x53445352, EmbeddedPdb: 0x4244504d } as const;
const largestDeflateRatio = 1032;

/** Opens a portable PDB or an .mdb file, whichever `bytes` holds. */
export function openSymbols(bytes: Uint8Array, file: string = unnamedFile): Symbols {
  bytes = plainBytes(bytes, "openSymbols");
  if (isPortablePdb(bytes)) return new PortablePdb(bytes, file);
  if (bytes.length >= 8 && new ByteReader(bytes).u64() === mdbMagic) return new Mdb(bytes, file);
  throw new BadImageError(file, 0, "a portable PDB or a Mono symbol file (Windows PDBs are not supported)");
}

/** Whether the symbols were written by the build that wrote the image. */
export function symbolsMatch(symbols: Symbols, image: Image): boolean {
  const guids =
    symbols.format === "mdb"
      ? [image.guid(image.tables.Module.get(1, "mvid"))]
      : readDebugDirectory(image).flatMap((entry) => codeViewGuid(entry, image) ?? []);
  return guids.some((guid) => formatBytes(guid) === formatBytes(symbols.guid));
}

/**
 * The symbols of an image: its embedded PDB, else, if `readFile` is given, NAME.pdb or NAME.EXT.mdb beside
 * `image.file`. Files left by another build, and Windows PDBs, are passed over.
 */
export function loadSymbols(image: Image, readFile: ReadFile = () => undefined): Symbols | undefined {
  const embedded = readDebugDirectory(image).find((entry) => entry.type === DebugType.EmbeddedPdb);
  if (embedded) return new PortablePdb(inflatePdb(embedded, image), `${image.file} (embedded PDB)`);
  const pdb = `${image.file.replace(/\.[^./\\]*$/, "")}.pdb`;
  for (const path of [pdb, `${image.file}.mdb`]) {
    const bytes = readFile(path);
    if (!bytes || (path === pdb && !isPortablePdb(bytes))) continue;
    const symbols = openSymbols(bytes, path);
    if (symbolsMatch(symbols, image)) return symbols;
  }
  return undefined;
}

function isPortablePdb(bytes: Uint8Array): boolean {
  return bytes.length >= 4 && new ByteReader(bytes).u32() === Magic.Metadata;
}

function codeViewGuid({ type, data }: DebugEntry, image: Image): Uint8Array | undefined {
  const reader = readerFor(data, image);
  return type === DebugType.CodeView && reader.u32() === Magic.CodeView ? reader.bytes(16) : undefined;
}

function inflatePdb({ data }: DebugEntry, image: Image): Uint8Array {
  const reader: ByteReader = readerFor(data, image);
  if (reader.u32() !== Magic.EmbeddedPdb) reader.fail('the signature "MPDB"', 0);
  const size = reader.u32();
  const largest = Math.min(limits.embeddedPdbBytes, reader.remaining * largestDeflateRatio);
  if (size > largest) reader.fail(`an embedded PDB of at most ${largest} bytes, not ${size}`, 4);
  let bytes: Uint8Array;
  try {
    bytes = inflateSync(data.subarray(reader.position), { out: new Uint8Array(size) });
  } catch {
    reader.fail("DEFLATE data");
  }
  if (bytes.length !== size) reader.fail(`DEFLATE data for ${size} bytes`);
  return bytes;
}
