// Collects rows and writes the metadata of ECMA-335 II.24. What it knows of each table comes from raw/schema.ts.
//
// Rows may be added in any order. A table that has a sort key is sorted when it is written, and whatever points at its
// rows follows them. So only the tokens of the other tables are final, and fit for code and signatures.
import { type ColumnName, type ColumnType, schema, type TableSchema } from "../raw/schema.ts";
import { HeapSizes, isWide } from "../raw/table-stream.ts";
import { tagBits } from "../raw/table.ts";
import { makeToken, TableId, type TableName, tokenRow, tokenTable, userStringTag } from "../tokens.ts";
import { alignUp, ByteWriter } from "./byte-writer.ts";
import { blobHeap, stringHeap, userStringHeap } from "./heaps.ts";

/** Text for a string, bytes for a blob or GUID, a token for any index. What is left out is zero, null or empty. */
export type Row<Name extends TableName> = Partial<Record<ColumnName<Name>, Cell>>;
type Cell = number | string | Uint8Array;

const rootSignature = 0x424a5342;
const runtimeVersion = "v4.0.30319";
const guidSize = 16;

export class MetadataWriter {
  private readonly strings = stringHeap();
  private readonly blobs = blobHeap();
  private readonly userStrings = userStringHeap();
  private readonly guids = new ByteWriter();
  /** Each row has heap indexes in place of text and bytes, in the order of its columns. */
  private readonly tables = new Map<TableName, number[][]>();
  private readonly interned = new Map<string, number>();

  /** The token that the table's next row will have. */
  next(table: TableName): number {
    return makeToken(TableId[table], (this.tables.get(table)?.length ?? 0) + 1);
  }

  add<Name extends TableName>(table: Name, row: Row<Name>): number {
    return this.append(table, this.store(table, row));
  }

  /** Adds a row unless an earlier call added its like. */
  intern<Name extends TableName>(table: Name, row: Row<Name>): number {
    const cells = this.store(table, row);
    const key = `${table} ${cells}`;
    let token = this.interned.get(key);
    if (!token) this.interned.set(key, (token = this.append(table, cells)));
    return token;
  }

  /** Undefined once the heap has outgrown the 24 bits of a token. */
  userString(text: string): number | undefined {
    const offset = this.userStrings.add(text);
    return offset === tokenRow(offset) ? makeToken(userStringTag, offset) : undefined;
  }

  private append(table: TableName, cells: number[]): number {
    const token = this.next(table);
    if (!this.tables.get(table)?.push(cells)) this.tables.set(table, [cells]);
    return token;
  }

  private store(table: TableName, row: Partial<Record<string, Cell>>): number[] {
    return Object.entries<ColumnType>(schema[table].columns).map(([name, { kind }]) => {
      const cell = row[name] ?? 0;
      if (typeof cell === "number") return cell;
      if (cell.length === 0) return 0;
      if (typeof cell === "string") return this.strings.add(cell);
      return kind === "guid" ? this.guids.raw(cell).length / guidSize : this.blobs.add(cell);
    });
  }

  /** The metadata root and its streams. */
  finish(): Uint8Array {
    const heaps = { string: this.strings.data, guid: this.guids, blob: this.blobs.data };
    let heapSizes = 0;
    for (const kind of ["string", "guid", "blob"] as const) {
      if (heaps[kind].align(4).length > 0xffff) heapSizes |= HeapSizes[kind];
    }
    const streams = Object.entries({
      "#~": writeTableStream(this.tables, heapSizes),
      "#Strings": heaps.string,
      "#US": this.userStrings.data.align(4),
      "#GUID": heaps.guid,
      "#Blob": heaps.blob,
    });
    const padded = (text: string): number => alignUp(text.length + 1, 4);
    const root = new ByteWriter().u32(rootSignature).u16(1).u16(1).u32(0);
    root.u32(padded(runtimeVersion)).cString(runtimeVersion).align(4).u16(0).u16(streams.length);
    let offset = streams.reduce((size, [name]) => size + 8 + padded(name), root.length);
    for (const [name, { length }] of streams) {
      root.u32(offset).u32(length).cString(name).align(4);
      offset += length;
    }
    for (const [, stream] of streams) root.raw(stream.bytes);
    return root.bytes;
  }
}

type Rows = ReadonlyMap<TableName, readonly number[][]>;

function writeTableStream(tables: Rows, heapSizes: number): ByteWriter {
  // The tables after these belong to portable PDBs.
  const names = (Object.keys(schema) as TableName[]).filter((name) => TableId[name] < TableId.Document);
  const present = names.filter((name) => tables.has(name));
  const counts = new Array<number>(64).fill(0);
  for (const name of present) counts[TableId[name]] = tables.get(name)!.length;

  const stream = new ByteWriter().u32(0).u8(2).u8(0).u8(heapSizes).u8(1);
  for (const marked of [present, names.filter((name) => schema[name].sortKey)]) {
    const mask = marked.reduce((bits, name) => bits | (1n << BigInt(TableId[name])), 0n);
    stream.u32(Number(mask & 0xffff_ffffn)).u32(Number(mask >> 32n));
  }
  for (const name of present) stream.u32(counts[TableId[name]]);

  const order = new RowOrder(tables);
  for (const name of present) {
    const types = Object.values<ColumnType>(schema[name].columns);
    const widths = types.map((type) => (type.kind === "number" ? type.size : isWide(type, heapSizes, counts) ? 4 : 2));
    for (const row of order.sorted(name)) {
      row.forEach((cell, i) => stream.integer(widths[i], order.encode(types[i], cell)));
    }
  }
  return stream.align(4);
}

/** Where each row ends up. Sorting one table may need the order of another, but no sort keys form a cycle. */
class RowOrder {
  private readonly places = new Map<TableName, number[]>();

  constructor(private readonly tables: Rows) {}

  sorted(name: TableName): number[][] {
    const rows: number[][] = [];
    this.tables.get(name)!.forEach((row, i) => (rows[this.finalRow(name, i + 1) - 1] = row));
    return rows;
  }

  encode(type: ColumnType, cell: number): number {
    if (cell === 0) return 0;
    if (type.kind === "index" || type.kind === "list") return this.finalRow(type.table, tokenRow(cell));
    if (type.kind !== "coded") return cell;
    const tag = type.tables.findIndex((name) => name && TableId[name] === tokenTable(cell));
    if (tag < 0) throw new RangeError(`A column of ${type.tables.join("|")} cannot hold token ${cell.toString(16)}`);
    return (this.finalRow(type.tables[tag]!, tokenRow(cell)) << tagBits(type.tables)) | tag;
  }

  private finalRow(name: TableName, row: number): number {
    const { columns, sortKey }: TableSchema = schema[name];
    if (sortKey === undefined) return row;
    if (!this.places.has(name)) {
      const column = Object.keys(columns).indexOf(sortKey);
      const keys = this.tables.get(name)!.map((cells) => this.encode(columns[sortKey], cells[column]));
      const places = new Array<number>(keys.length);
      // Rows with one key keep their order, which is that of an owner's attributes, interfaces or generic parameters.
      [...keys.keys()].sort((a, b) => keys[a] - keys[b]).forEach((added, i) => (places[added] = i + 1));
      this.places.set(name, places);
    }
    return this.places.get(name)![row - 1];
  }
}
