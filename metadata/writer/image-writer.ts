// Writes a PE32 file with a CLI header: ECMA-335 II.25.
//
// The .text section opens with the import address table and the CLI header, whose sizes are fixed. Code and data come
// next, so their addresses are known as soon as they are added. Everything else follows when the image is finished.
import type { MethodBody } from "../il/method-body.ts";
import { type DataDirectory, DirectoryId } from "../raw/pe.ts";
import { alignUp, ByteWriter } from "./byte-writer.ts";
import { MetadataWriter } from "./metadata-writer.ts";
import { writeMethodBody } from "./method-body.ts";
import { encodeWin32Resources, type Win32Resource } from "./win32-resources.ts";

export interface ImageSettings {
  readonly kind: "library" | "console" | "window";
  readonly machine: number;
  /** `CliFlags`. */
  readonly flags: number;
  readonly entryPointToken: number;
  /** The room to leave for a strong-name signature. */
  readonly signatureSize: number;
  readonly win32Resources: readonly Win32Resource[];
}

interface Section {
  readonly name: string;
  readonly rva: number;
  readonly data: Uint8Array;
  readonly characteristics: number;
}

const imageBase = 0x40_0000;
const sectionAlignment = 0x2000;
/** All the headers fit in this too. */
const fileAlignment = 0x200;
const textRva = sectionAlignment;
const importAddressesSize = 8;
const cliHeaderSize = 72;
const peOffset = 0x80;
const optionalHeaderSize = 224;
const absent: DataDirectory = { rva: 0, size: 0 };

const SectionFlags = { Code: 0x6000_0020, Data: 0x4000_0040, Discardable: 0x0200_0000 } as const;
const FileFlags = { Executable: 0x2, Machine32Bit: 0x100, Dll: 0x2000 } as const;
const Subsystem = { Window: 2, Console: 3 } as const;
/** Relocatable, with no executable data or structured exception handlers, and aware of terminal servers. */
const dllCharacteristics = 0x8540;
const relocateWord = 0x3000;

export class ImageWriter {
  readonly metadata = new MetadataWriter();
  private readonly text = new ByteWriter().zeros(importAddressesSize + cliHeaderSize);
  private readonly resources = new ByteWriter();

  private get rva(): number {
    return textRva + this.text.length;
  }

  /** Gives its RVA, like `addData`. */
  addMethodBody(body: MethodBody): number {
    const rva = textRva + this.text.align(4).length;
    writeMethodBody(this.text, body);
    return rva;
  }

  addData(data: Uint8Array): number {
    const rva = textRva + this.text.align(8).length;
    this.text.raw(data);
    return rva;
  }

  /** Gives the offset for its ManifestResource row. */
  addResource(data: Uint8Array): number {
    const offset = this.resources.align(8).length;
    this.resources.u32(data.length).raw(data);
    return offset;
  }

  /** `metadata` takes the place of what was added to `this.metadata`, for a caller that has it encoded already. */
  finish(settings: ImageSettings, metadata = this.metadata.finish()): Uint8Array {
    const { text } = this;
    const place = (data: Uint8Array): DataDirectory =>
      data.length > 0 ? { rva: this.addData(data), size: data.length } : absent;
    const cli = new ByteWriter().u32(cliHeaderSize).u16(2).u16(5);
    writeDirectory(cli, place(metadata));
    cli.u32(settings.flags).u32(settings.entryPointToken);
    writeDirectory(cli, place(this.resources.bytes));
    writeDirectory(cli, place(new Uint8Array(settings.signatureSize)));

    const directories = new Array<DataDirectory>(16).fill(absent);
    directories[DirectoryId.ImportAddress] = { rva: textRva, size: importAddressesSize };
    directories[DirectoryId.Cli] = { rva: textRva + importAddressesSize, size: cliHeaderSize };
    directories[DirectoryId.Import] = this.addImport(settings.kind === "library" ? "_CorDllMain" : "_CorExeMain");
    // The native entry point is `jmp [address]`, placed so that the address is aligned.
    text.align(4).zeros(2);
    const stub = this.rva;
    text.u16(0x25ff).u32(imageBase + textRva);
    text.bytes.set(cli.bytes, importAddressesSize);

    const sections: Section[] = [{ name: ".text", rva: textRva, data: text.bytes, characteristics: SectionFlags.Code }];
    const addSection = (name: string, characteristics: number, encode: (rva: number) => Uint8Array): DataDirectory => {
      const rva = endOf(sections);
      const data = encode(rva);
      sections.push({ name, rva, data, characteristics });
      return { rva, size: data.length };
    };
    if (settings.win32Resources.length > 0) {
      directories[DirectoryId.Resource] = addSection(".rsrc", SectionFlags.Data, (rva) =>
        encodeWin32Resources(settings.win32Resources, rva),
      );
    }
    directories[DirectoryId.BaseRelocation] = addSection(".reloc", SectionFlags.Data | SectionFlags.Discardable, () =>
      encodeRelocation(stub + 2),
    );
    return writeFile(settings, sections, directories, stub);
  }

  /** ECMA-335 II.25.3.1: the one function that Windows calls to start the runtime. */
  private addImport(name: string): DataDirectory {
    const { text } = this;
    const hintAndName = this.addData(new ByteWriter().u16(0).cString(name).bytes);
    const library = this.addData(new ByteWriter().cString("mscoree.dll").bytes);
    const addresses = new ByteWriter().u32(hintAndName).u32(0).bytes;
    text.bytes.set(addresses);
    // An entry of zeros ends the table.
    const table = new ByteWriter().u32(this.addData(addresses)).zeros(8).u32(library).u32(textRva).zeros(20);
    return { rva: this.addData(table.bytes), size: table.length };
  }
}

function writeDirectory(out: ByteWriter, { rva, size }: DataDirectory): void {
  out.u32(rva).u32(size);
}

function endOf(sections: readonly Section[]): number {
  const { rva, data } = sections.at(-1)!;
  return alignUp(rva + data.length, sectionAlignment);
}

/** One block: its page, its size, the entry, and padding. */
function encodeRelocation(rva: number): Uint8Array {
  const inPage = rva & 0xfff;
  const block = new ByteWriter().u32(rva - inPage).u32(12);
  return block.u16(relocateWord | inPage).u16(0).bytes;
}

/** ECMA-335 II.25.2.1 prescribes every byte: a DOS program that says it cannot be run, and where the PE header is. */
function writeDosHeader(file: ByteWriter): void {
  for (const word of [0x5a4d, 0x90, 3, 0, 4, 0, 0xffff, 0, 0xb8, 0, 0, 0, 0x40]) file.u16(word);
  file.zeros(0x3c - file.length).u32(peOffset);
  for (const word of [0x1f0e, 0x0eba, 0xb400, 0xcd09, 0xb821, 0x4c01, 0x21cd]) file.u16(word);
  file.cString("This program cannot be run in DOS mode.\r\r\n$").align(peOffset);
}

function writeFile(
  { kind, machine }: ImageSettings,
  sections: readonly Section[],
  directories: readonly DataDirectory[],
  entryPointRva: number,
): Uint8Array {
  const sizes = sections.map(({ data }) => alignUp(data.length, fileAlignment));
  const file = new ByteWriter();
  writeDosHeader(file);

  // There is no time stamp, and no symbol table.
  file.cString("PE").u8(0).u16(machine).u16(sections.length).zeros(12).u16(optionalHeaderSize);
  file.u16(FileFlags.Executable | FileFlags.Machine32Bit | (kind === "library" ? FileFlags.Dll : 0));

  // II.25.2.3.1: PE32, the linker's version, the sizes of code and of data, and their addresses.
  const dataSize = sizes.slice(1).reduce((sum, size) => sum + size);
  file.u16(0x10b).u8(6).u8(0).u32(sizes[0]).u32(dataSize).u32(0);
  file.u32(entryPointRva).u32(textRva).u32(sections[1].rva);
  // II.25.2.3.2, with the versions of the system, the image and the subsystem on the second line.
  file.u32(imageBase).u32(sectionAlignment).u32(fileAlignment);
  file.u16(4).u16(0).u16(0).u16(0).u16(4).u16(0).u32(0);
  file.u32(endOf(sections)).u32(fileAlignment).u32(0);
  file.u16(kind === "window" ? Subsystem.Window : Subsystem.Console).u16(dllCharacteristics);
  // What to reserve and to commit, of stack and of heap.
  file.u32(0x10_0000).u32(0x1000).u32(0x10_0000).u32(0x1000);
  file.u32(0).u32(directories.length);
  for (const directory of directories) writeDirectory(file, directory);

  let offset = fileAlignment;
  sections.forEach(({ name, rva, data, characteristics }, i) => {
    file.cString(name).align(8).u32(data.length).u32(rva).u32(sizes[i]).u32(offset).zeros(12).u32(characteristics);
    offset += sizes[i];
  });
  for (const { data } of sections) file.align(fileAlignment).raw(data);
  return file.align(fileAlignment).bytes;
}
