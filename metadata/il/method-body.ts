import { hex } from "../bad-image-error.ts";
import type { ByteReader } from "../byte-reader.ts";
import type { Image } from "../raw/image.ts";

export interface ExceptionClause {
  readonly kind: "catch" | "filter" | "finally" | "fault";
  readonly tryOffset: number;
  readonly tryLength: number;
  readonly handlerOffset: number;
  readonly handlerLength: number;
  /** The type caught; 0 in other kinds of clause. */
  readonly classToken: number;
  /** 0 in other kinds of clause. */
  readonly filterOffset: number;
}

export interface MethodBody {
  readonly code: Uint8Array;
  readonly maxStack: number;
  readonly initLocals: boolean;
  /** A StandAloneSig token, or 0. */
  readonly localsToken: number;
  readonly clauses: ExceptionClause[];
}

// ECMA-335 II.25.4
const Header = { FormatMask: 3, Tiny: 2, Fat: 3, MoreSections: 8, InitLocals: 0x10 } as const;
const Section = { KindMask: 0x3f, Exceptions: 1, Fat: 0x40, MoreSections: 0x80 } as const;
const clauseKinds = ["catch", "filter", "finally", undefined, "fault"] as const;

export function readMethodBody(image: Image, rva: number): MethodBody {
  const reader = image.readerAt(rva);
  const first = reader.u8();
  if ((first & Header.FormatMask) === Header.Tiny) {
    return { code: reader.bytes(first >> 2), maxStack: 8, initLocals: false, localsToken: 0, clauses: [] };
  }
  if ((first & Header.FormatMask) !== Header.Fat) reader.fail(`a method header, not ${hex(first)}`, 0);
  const headerSize = (reader.u8() >> 4) * 4;
  if (headerSize < 12) reader.fail("a method header of at least 12 bytes", 1);
  const maxStack = reader.u16();
  const codeSize = reader.u32();
  const localsToken = reader.u32();
  reader.skip(headerSize - 12);
  const code = reader.bytes(codeSize);
  const clauses: ExceptionClause[] = [];
  for (let more = (first & Header.MoreSections) !== 0; more;) {
    reader.skip(-(rva + reader.position) & 3);
    more = readSection(reader, codeSize, clauses);
  }
  return { code, maxStack, initLocals: (first & Header.InitLocals) !== 0, localsToken, clauses };
}

/** The clauses of a section that stands alone. */
export function readExceptionSection(reader: ByteReader, codeSize: number): ExceptionClause[] {
  const clauses: ExceptionClause[] = [];
  readSection(reader, codeSize, clauses);
  return clauses;
}

/** Returns whether another section follows. */
function readSection(reader: ByteReader, codeSize: number, clauses: ExceptionClause[]): boolean {
  const start = reader.position;
  const header = reader.u32();
  const fat = (header & Section.Fat) !== 0;
  const size = fat ? header >>> 8 : (header >>> 8) & 0xff;
  if ((header & Section.KindMask) === Section.Exceptions) {
    // Some compilers leave the section's own four bytes out of its size; rounding down suits both.
    const clauseSize = fat ? 24 : 12;
    const count = reader.checkCount(Math.floor(size / clauseSize), "exception clauses", clauseSize);
    for (let i = 0; i < count; i++) clauses.push(readClause(reader, fat, codeSize));
  }
  reader.position = Math.max(reader.position, start + size);
  return (header & Section.MoreSections) !== 0;
}

function readClause(reader: ByteReader, fat: boolean, codeSize: number): ExceptionClause {
  const start = reader.position;
  const flags = fat ? reader.u32() : reader.u16();
  const kind = clauseKinds[flags & 7] ?? reader.fail(`a kind of exception clause, not ${hex(flags)}`, start);
  const tryOffset = fat ? reader.u32() : reader.u16();
  const tryLength = fat ? reader.u32() : reader.u8();
  const handlerOffset = fat ? reader.u32() : reader.u16();
  const handlerLength = fat ? reader.u32() : reader.u8();
  const extra = reader.u32();
  const classToken = kind === "catch" ? extra : 0;
  const filterOffset = kind === "filter" ? extra : 0;
  if (Math.max(tryOffset + tryLength, handlerOffset + handlerLength, filterOffset) > codeSize) {
    reader.fail(`an exception clause within the ${codeSize} bytes of code`, start);
  }
  return { kind, tryOffset, tryLength, handlerOffset, handlerLength, classToken, filterOffset };
}
