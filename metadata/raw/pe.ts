// The PE container, ECMA-335 II.25. The headers are read by hand: a parser generator costs 4 ms at every start-up,
// and cannot run where generating code is forbidden.
import { BadImageError, hex } from "../bad-image-error.ts";
import { ByteReader } from "../byte-reader.ts";

export interface DataDirectory {
  readonly rva: number;
  readonly size: number;
}

export interface Section {
  readonly name: string;
  readonly virtualSize: number;
  readonly virtualAddress: number;
  readonly rawSize: number;
  readonly rawOffset: number;
  readonly characteristics: number;
}

export interface PeHeaders {
  readonly machine: number;
  readonly timestamp: number;
  readonly characteristics: number;
  /** PE32+ rather than PE32. */
  readonly is64Bit: boolean;
  readonly entryPointRva: number;
  readonly imageBase: bigint;
  readonly sectionAlignment: number;
  readonly fileAlignment: number;
  readonly imageSize: number;
  readonly headersSize: number;
  readonly checksum: number;
  readonly subsystem: number;
  readonly dllCharacteristics: number;
  readonly stackReserve: bigint;
  /** The file offset of the first data directory. */
  readonly directoriesOffset: number;
  /** Always sixteen, indexed by `DirectoryId`; absent ones are zero. */
  readonly directories: readonly DataDirectory[];
  readonly sections: readonly Section[];
}

export interface CliHeader {
  readonly majorRuntimeVersion: number;
  readonly minorRuntimeVersion: number;
  readonly metadata: DataDirectory;
  /** `CliFlags`. */
  readonly flags: number;
  /** A MethodDef or File token, or 0; an RVA under `CliFlags.NativeEntryPoint`. */
  readonly entryPointToken: number;
  readonly resources: DataDirectory;
  readonly strongNameSignature: DataDirectory;
  readonly codeManagerTable: DataDirectory;
  readonly vtableFixups: DataDirectory;
  readonly exportAddressTableJumps: DataDirectory;
  /** Present in ReadyToRun images. */
  readonly managedNativeHeader: DataDirectory;
}

export const DirectoryId = {
  Export: 0,
  Import: 1,
  Resource: 2,
  Exception: 3,
  Certificate: 4,
  BaseRelocation: 5,
  Debug: 6,
  Architecture: 7,
  GlobalPointer: 8,
  ThreadStorage: 9,
  LoadConfig: 10,
  BoundImport: 11,
  ImportAddress: 12,
  DelayImport: 13,
  Cli: 14,
  Reserved: 15,
} as const;

const Magic = { Dos: 0x5a4d, Pe: 0x4550, Pe32: 0x10b, Pe32Plus: 0x20b } as const;

export function readPeHeaders(bytes: Uint8Array, file: string, needsCli = true): PeHeaders {
  const reader = new ByteReader(bytes, file);
  const seek = (offset: number, size: number, part: string): void => {
    if (offset + size > bytes.length) {
      throw new BadImageError(file, bytes.length, `${offset + size - bytes.length} more bytes of ${part}`, "truncated");
    }
    reader.position = offset;
  };

  if (bytes.length < 2 || reader.u16() !== Magic.Dos) throw new BadImageError(file, 0, 'the signature "MZ"', "not-pe");
  seek(0x3c, 4, "the DOS header");
  const peOffset = reader.u32();
  seek(peOffset, 24, "the PE header");
  if (reader.u32() !== Magic.Pe) throw new BadImageError(file, peOffset, 'the signature "PE"', "not-pe");
  const machine = reader.u16();
  const sectionCount = reader.u16();
  const timestamp = reader.u32();
  reader.skip(8);
  const optionalSize = reader.u16();
  const characteristics = reader.u16();

  const optionalOffset = reader.position;
  seek(optionalOffset, Math.max(optionalSize, 112), "the optional header");
  const optional = readOptionalHeader(reader, optionalOffset + optionalSize);

  seek(optionalOffset + optionalSize, sectionCount * 40, "the section table");
  const sections = Array.from({ length: sectionCount }, () => readSection(reader));
  if (needsCli && optional.directories[DirectoryId.Cli].rva === 0) {
    throw new BadImageError(file, optional.directoriesOffset + 8 * DirectoryId.Cli, "a CLI header", "native");
  }
  for (const { name, rawOffset, rawSize } of sections) {
    if (rawSize > 0) seek(rawOffset, rawSize, `section ${JSON.stringify(name)}`);
  }
  return { machine, timestamp, characteristics, ...optional, sections };
}

type OptionalHeader = Omit<PeHeaders, "machine" | "timestamp" | "characteristics" | "sections">;

function readOptionalHeader(reader: ByteReader, end: number): OptionalHeader {
  const start = reader.position;
  const magic = reader.u16();
  if (magic !== Magic.Pe32 && magic !== Magic.Pe32Plus) reader.fail(`a PE32 or PE32+ header, not ${hex(magic)}`, start);
  const is64Bit = magic === Magic.Pe32Plus;
  const at = (offset: number): ByteReader => {
    reader.position = start + offset;
    return reader;
  };
  const directoryCount = at(is64Bit ? 108 : 92).u32();
  const directoriesOffset = reader.position;
  const directories = Array.from({ length: 16 }, (_, index) =>
    index < directoryCount && reader.position + 8 <= end ? readDirectory(reader) : { rva: 0, size: 0 },
  );
  return {
    is64Bit,
    entryPointRva: at(16).u32(),
    imageBase: is64Bit ? at(24).u64() : BigInt(at(28).u32()),
    sectionAlignment: at(32).u32(),
    fileAlignment: at(36).u32(),
    imageSize: at(56).u32(),
    headersSize: at(60).u32(),
    checksum: at(64).u32(),
    subsystem: at(68).u16(),
    dllCharacteristics: at(70).u16(),
    stackReserve: is64Bit ? at(72).u64() : BigInt(at(72).u32()),
    directoriesOffset,
    directories,
  };
}

function readSection(reader: ByteReader): Section {
  const name = reader.paddedString(8);
  const virtualSize = reader.u32();
  const virtualAddress = reader.u32();
  const rawSize = reader.u32();
  const rawOffset = reader.u32();
  reader.skip(12);
  return { name, virtualSize, virtualAddress, rawSize, rawOffset, characteristics: reader.u32() };
}

function readDirectory(reader: ByteReader): DataDirectory {
  return { rva: reader.u32(), size: reader.u32() };
}

export function readCliHeader(reader: ByteReader): CliHeader {
  reader.skip(4);
  return {
    majorRuntimeVersion: reader.u16(),
    minorRuntimeVersion: reader.u16(),
    metadata: readDirectory(reader),
    flags: reader.u32(),
    entryPointToken: reader.u32(),
    resources: readDirectory(reader),
    strongNameSignature: readDirectory(reader),
    codeManagerTable: readDirectory(reader),
    vtableFixups: readDirectory(reader),
    exportAddressTableJumps: readDirectory(reader),
    managedNativeHeader: readDirectory(reader),
  };
}
