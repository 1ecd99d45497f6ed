import { BadImageError, hex, unnamedFile } from "../bad-image-error.ts";
import { ByteReader } from "../byte-reader.ts";
import { limits } from "../limits.ts";
import { Metadata, plainBytes } from "./metadata.ts";
import { type CliHeader, DirectoryId, type PeHeaders, readCliHeader, readPeHeaders, type Section } from "./pe.ts";

/** A PE file with CLI metadata. Opening one reads its headers; everything else is read when asked for. */
export class Image extends Metadata {
  readonly pe: PeHeaders;
  readonly cli: CliHeader;

  constructor(bytes: Uint8Array, file: string) {
    const pe = readPeHeaders(bytes, file);
    const cliEntry = pe.directoriesOffset + 8 * DirectoryId.Cli;
    const cliReader = readerAt(bytes, file, pe, pe.directories[DirectoryId.Cli].rva, cliEntry);
    const cli = readCliHeader(cliReader);
    const root = readerAt(bytes, file, pe, cli.metadata.rva, cliReader.baseOffset + 8);
    root.checkCount(cli.metadata.size, "bytes of metadata");
    super(bytes, file, root.baseOffset, cli.metadata.size);
    this.pe = pe;
    this.cli = cli;
  }

  rvaToOffset(rva: number): number {
    const section = sectionOf(this.file, this.pe, rva, this.pe.directoriesOffset);
    return section.rawOffset + rva - section.virtualAddress;
  }

  /** A reader from `rva` to the end of its section. */
  readerAt(rva: number): ByteReader {
    return readerAt(this.bytes, this.file, this.pe, rva, this.pe.directoriesOffset);
  }

  /** `size` bytes as a loader would map them: the end of a section that the file leaves out reads as zeros. */
  dataAt(rva: number, size: number): Uint8Array {
    const section = this.pe.sections.find(
      ({ virtualAddress, virtualSize }) => rva >= virtualAddress && rva + size <= virtualAddress + virtualSize,
    );
    const stored = section ? section.virtualAddress + section.rawSize - rva : size;
    if (stored >= size) return this.readerAt(rva).bytes(size);
    if (size > limits.zeroFilledBytes) this.fail(`at most ${limits.zeroFilledBytes} bytes of data at RVA ${hex(rva)}`);
    const data = new Uint8Array(size);
    if (stored > 0) data.set(this.readerAt(rva).bytes(stored));
    return data;
  }

  /** The content of the embedded resource at a ManifestResource row's `offset`. */
  resource(offset: number): Uint8Array {
    const { rva, size } = this.cli.resources;
    const area = this.readerAt(rva);
    const reader = new ByteReader(area.bytes(size), this.file, area.baseOffset);
    reader.skip(offset);
    return reader.bytes(reader.u32());
  }
}

/** The image keeps a view of `bytes`, which must not change afterwards. `file` is the name used in errors. */
export function openImage(bytes: Uint8Array, file: string = unnamedFile): Image {
  return new Image(plainBytes(bytes, "openImage"), file);
}

function sectionOf(file: string, pe: PeHeaders, rva: number, blamedOffset: number): Section {
  for (const section of pe.sections) {
    if (rva >= section.virtualAddress && rva - section.virtualAddress < section.rawSize) return section;
  }
  throw new BadImageError(file, blamedOffset, `a section that holds RVA ${hex(rva)}`);
}

function readerAt(bytes: Uint8Array, file: string, pe: PeHeaders, rva: number, blamedOffset: number): ByteReader {
  const section = sectionOf(file, pe, rva, blamedOffset);
  const start = section.rawOffset + rva - section.virtualAddress;
  return new ByteReader(bytes.subarray(start, section.rawOffset + section.rawSize), file, start);
}
