// Mono's symbol format, version 50: a header of table offsets, fixed-size tables of sources and methods, and for each
// method a line program modelled on DWARF's.
import { hex } from "../bad-image-error.ts";
import { ByteReader } from "../byte-reader.ts";
import type { LocalName, SequencePoint, Symbols } from "./symbols.ts";

export const mdbMagic = 0x45e82623fd7fa614n;
const majorVersion = 50;
const Offset = { Sources: 56, Methods: 68, LineProgram: 96 } as const;
const EntrySize = { Source: 8, Method: 12 } as const;
const MethodFlags = { Columns: 2, Ends: 4 } as const;
const Op = { Extended: 0, Copy: 1, AdvanceOffset: 2, AdvanceLine: 3, SetFile: 4, LongStep: 8 } as const;
const ExtendedOp = { End: 1, ToggleHidden: 0x40 } as const;
const noEnd = 0xffffff;

interface MethodEntry {
  readonly lines: number;
  readonly locals: number;
  readonly blocks: number;
  readonly flags: number;
}

interface Extent {
  readonly count: number;
  readonly offset: number;
}

type Point = { -readonly [Key in keyof SequencePoint]: SequencePoint[Key] };

export class Mdb implements Symbols {
  readonly format = "mdb";
  readonly guid: Uint8Array;
  private readonly sources: Extent;
  private readonly methods: Extent;
  private readonly lineBase: number;
  private readonly lineRange: number;
  private readonly opcodeBase: number;
  private readonly paths = new Map<number, string>();

  constructor(
    private readonly bytes: Uint8Array,
    readonly file: string,
  ) {
    const header = this.at(0);
    if (header.u64() !== mdbMagic) header.fail("the signature of a Mono symbol file", 0);
    const version = header.u32();
    if (version !== majorVersion) header.fail(`symbol file version ${majorVersion}, not ${version}`, 8);
    header.skip(4);
    this.guid = header.bytes(16);
    this.sources = this.extent(Offset.Sources, "source files", EntrySize.Source);
    this.methods = this.extent(Offset.Methods, "methods", EntrySize.Method);
    const program = this.at(Offset.LineProgram);
    this.lineBase = program.i32();
    this.lineRange = program.u32();
    this.opcodeBase = program.u32();
    if (this.lineRange === 0) program.fail("a line range above 0", Offset.LineProgram + 4);
  }

  documents(): string[] {
    return Array.from({ length: this.sources.count }, (_, index) => this.path(index + 1));
  }

  sequencePoints(methodToken: number): SequencePoint[] {
    const method = this.method(methodToken);
    if (!method?.lines) return [];
    const reader = this.at(method.lines);
    const points = this.runLineProgram(reader);
    if (method.flags & MethodFlags.Columns) {
      for (const point of points) point.column = Math.max(leb128(reader), 0);
    }
    if (method.flags & MethodFlags.Ends) {
      for (const point of points) {
        const lines = leb128(reader);
        if (lines === noEnd) continue;
        point.endLine = point.line + lines;
        point.endColumn = Math.max(leb128(reader), 0);
      }
    }
    return points;
  }

  locals(methodToken: number): LocalName[] {
    const method = this.method(methodToken);
    if (!method?.locals) return [];
    const blocks = method.blocks ? readList(this.at(method.blocks), "code blocks", readBlock) : [];
    return readList(this.at(method.locals), "local variables", (reader) => {
      const index = leb128(reader);
      const name = reader.utf8(leb128(reader));
      return { index, name, ...(blocks[leb128(reader) - 1] ?? { startOffset: 0, endOffset: Infinity }) };
    });
  }

  private at(offset: number): ByteReader {
    const reader = new ByteReader(this.bytes, this.file);
    reader.skip(offset);
    return reader;
  }

  private extent(headerOffset: number, items: string, size: number): Extent {
    const header = this.at(headerOffset);
    const [count, offset] = [header.u32(), header.u32()];
    return { count: this.at(offset).checkCount(count, items, size), offset };
  }

  private path(index: number): string {
    let path = this.paths.get(index);
    if (path !== undefined) return path;
    const { count, offset } = this.sources;
    if (index < 1 || index > count) this.at(offset).fail(`one of the ${count} source files, not ${index}`);
    const reader = this.at(this.at(offset + (index - 1) * EntrySize.Source + 4).u32());
    path = reader.utf8(leb128(reader));
    this.paths.set(index, path);
    return path;
  }

  /** The method table is sorted by token. */
  private method(token: number): MethodEntry | undefined {
    for (let low = 0, high = this.methods.count; low < high;) {
      const middle = (low + high) >>> 1;
      const entry = this.at(this.methods.offset + middle * EntrySize.Method);
      const found = entry.u32();
      if (found < token) low = middle + 1;
      else if (found > token) high = middle;
      else {
        const data = this.at(entry.u32());
        // Left out: the compile unit, namespace, scope variables and real name.
        const [, locals, , blocks, , , flags] = Array.from({ length: 7 }, () => leb128(data));
        return { lines: entry.u32(), locals, blocks, flags };
      }
    }
    return undefined;
  }

  private runLineProgram(reader: ByteReader): Point[] {
    const { lineBase, lineRange, opcodeBase } = this;
    const points: Point[] = [];
    let [offset, line, source, hidden] = [0, 1, 1, false];
    const emit = (): void => {
      points.push({ offset, file: this.path(source), line, column: 0, endLine: 0, endColumn: 0, hidden });
    };
    for (;;) {
      const op = reader.u8();
      if (op === Op.Extended) {
        const [extended] = reader.bytes(reader.u8());
        if (extended === ExtendedOp.End) return points;
        if (extended === ExtendedOp.ToggleHidden) hidden = !hidden;
      } else if (op >= opcodeBase) {
        offset += Math.floor((op - opcodeBase) / lineRange);
        line += lineBase + ((op - opcodeBase) % lineRange);
        emit();
      } else if (op === Op.Copy) emit();
      else if (op === Op.AdvanceOffset) offset += leb128(reader);
      else if (op === Op.AdvanceLine) line += leb128(reader);
      else if (op === Op.SetFile) source = leb128(reader);
      else if (op === Op.LongStep) offset += Math.floor((255 - opcodeBase) / lineRange);
      else reader.fail(`a line number opcode, not ${hex(op)}`, reader.position - 1);
    }
  }
}

/** Seven bits a byte, low bits first. A negative number is written as its 32 bits. */
function leb128(reader: ByteReader): number {
  let value = 0;
  for (let shift = 0; shift < 35; shift += 7) {
    const byte = reader.u8();
    value |= (byte & 0x7f) << shift;
    if (byte < 0x80) return value;
  }
  return reader.fail("an integer of at most five bytes", reader.position - 5);
}

function readList<Item>(reader: ByteReader, items: string, read: (reader: ByteReader) => Item): Item[] {
  return Array.from({ length: reader.checkCount(leb128(reader), items, 3) }, () => read(reader));
}

function readBlock(reader: ByteReader): { startOffset: number; endOffset: number } {
  const [kind, , startOffset, endOffset] = Array.from({ length: 4 }, () => leb128(reader));
  const hasExtension = (kind & 0x40) !== 0;
  if (hasExtension) reader.skip(reader.u16());
  return { startOffset, endOffset };
}
