// The #~ and #- streams, ECMA-335 II.24.2.6: row counts decide the width of each column, and so where each table lies.
import { hex } from "../bad-image-error.ts";
import type { ByteReader } from "../byte-reader.ts";
import { limits } from "../limits.ts";
import { TableId, type TableName } from "../tokens.ts";
import { type ColumnName, type ColumnType, schema } from "./schema.ts";
import { Table, tagBits } from "./table.ts";

export type Tables = { readonly [Name in TableName]: Table<ColumnName<Name>> };

export interface TableStreamHeader {
  readonly majorVersion: number;
  readonly minorVersion: number;
  readonly heapSizes: number;
  /** Bit n stands for table n. */
  readonly valid: bigint;
  readonly sorted: bigint;
}

interface Options {
  /** #~ rather than #-, whose claims of order are not trusted. */
  readonly compressed: boolean;
  /** A #JTD stream makes every index four bytes wide. */
  readonly wideIndexes: boolean;
  /** The #Pdb stream, which holds the row counts of the assembly that a PDB describes. */
  readonly pdb: ByteReader | undefined;
}

export const HeapSizes = { string: 1, guid: 2, blob: 4, extraData: 0x40 } as const;

export function readTableStream(reader: ByteReader, options: Options): { header: TableStreamHeader; tables: Tables } {
  reader.skip(4);
  const majorVersion = reader.u8();
  const minorVersion = reader.u8();
  const heapSizes = reader.u8();
  reader.skip(1);
  const valid = reader.u64();
  const sorted = reader.u64();
  const counts = readRowCounts(reader, valid);
  if (heapSizes & HeapSizes.extraData) reader.skip(4);

  const indexed = options.pdb ? withExternalCounts(counts, options.pdb) : counts;
  const widthOf = (type: ColumnType): number => {
    if (type.kind === "number") return type.size;
    return options.wideIndexes || isWide(type, heapSizes, indexed) ? 4 : 2;
  };

  const tables: Record<string, Table> = {};
  for (const name of Object.keys(schema) as TableName[]) {
    const id = TableId[name];
    const isSorted = options.compressed && hasBit(sorted, id);
    tables[name] = new Table(name, counts[id], isSorted, widthOf, reader, tables);
  }
  return { header: { majorVersion, minorVersion, heapSizes, valid, sorted }, tables: tables as Tables };
}

function hasBit(mask: bigint, bit: number): boolean {
  return ((mask >> BigInt(bit)) & 1n) !== 0n;
}

function readRowCounts(reader: ByteReader, present: bigint): number[] {
  return Array.from({ length: 64 }, (_, id) => {
    if (!hasBit(present, id)) return 0;
    const start = reader.position;
    const count = reader.u32();
    const known =
      id <= TableId.GenericParamConstraint || (id >= TableId.Document && id <= TableId.CustomDebugInformation);
    if (!known && count > 0) reader.fail(`rows of a known table, not of table ${hex(id)}`, start);
    if (count > limits.rows) reader.fail(`at most ${limits.rows} rows in table ${hex(id)}, not ${count}`, start);
    return count;
  });
}

function withExternalCounts(counts: number[], pdb: ByteReader): number[] {
  pdb.skip(24);
  return readRowCounts(pdb, pdb.u64()).map((external, id) => Math.max(external, counts[id]));
}

export function isWide(type: Exclude<ColumnType, { kind: "number" }>, heapSizes: number, counts: number[]): boolean {
  switch (type.kind) {
    case "index":
      return counts[TableId[type.table]] > 0xffff;
    case "list":
      return counts[TableId[type.table]] > 0xffff || (!!type.pointers && counts[TableId[type.pointers]] > 0xffff);
    case "coded": {
      const largest = 0xffff >> tagBits(type.tables);
      return type.tables.some((name) => name !== undefined && counts[TableId[name]] > largest);
    }
    default:
      return (heapSizes & HeapSizes[type.kind]) !== 0;
  }
}
