// A table's bytes are checked against its stream once, when it is made. After that a cell read checks only its row.
import { BadImageError, hex } from "../bad-image-error.ts";
import type { ByteReader } from "../byte-reader.ts";
import { limits } from "../limits.ts";
import { TableId, type TableName, tokenRow, tokenTable } from "../tokens.ts";
import { type ColumnType, schema, type TableSchema } from "./schema.ts";

export interface Column {
  readonly name: string;
  readonly type: ColumnType;
  /** From the start of the row. */
  readonly offset: number;
  readonly width: number;
}

interface Cells extends Column {
  /** For a coded index, the table of each tag; -1 for an unused tag. */
  readonly tagTables: readonly number[] | undefined;
  readonly tagBits: number;
  /** Built on first use: rows by stored value. */
  rowsByValue: Map<number, number[]> | undefined;
  /** Built on first use: what each null list start stands for. */
  filledStarts: Uint32Array | undefined;
  /** The last answer of `ownerOf`, and its run. Neighbours tend to be asked about together. */
  lastOwner: { readonly row: number; readonly start: number; readonly end: number } | undefined;
}

export function tagBits(tables: readonly unknown[]): number {
  return 32 - Math.clz32(tables.length - 1);
}

/** Rows are numbered from 1. A row that the table lacks is a `BadImageError`, since row numbers come from the file. */
export class Table<Name extends string = string> {
  readonly id: number;
  readonly rowSize: number;
  /** The file offset of row 1. */
  readonly offset: number;
  readonly columns: readonly Column[];
  private readonly cells: Record<string, Cells | undefined> = Object.create(null);
  private readonly sortKey: string | undefined;
  private readonly data: Uint8Array;
  private readonly file: string;

  /** Takes its rows from `stream`, and leaves that at the next table. */
  constructor(
    readonly name: TableName,
    readonly count: number,
    sorted: boolean,
    widthOf: (type: ColumnType) => number,
    stream: ByteReader,
    private readonly siblings: Readonly<Record<string, Table>>,
  ) {
    const { columns, sortKey }: TableSchema = schema[name];
    let offset = 0;
    this.columns = Object.keys(columns).map((name) => {
      const type = columns[name];
      const width = widthOf(type);
      const tagTables = type.kind === "coded" ? type.tables.map((table) => (table ? TableId[table] : -1)) : undefined;
      const bits = tagTables ? tagBits(tagTables) : 0;
      this.cells[name] = {
        name,
        type,
        offset,
        width,
        tagTables,
        tagBits: bits,
        rowsByValue: undefined,
        filledStarts: undefined,
        lastOwner: undefined,
      };
      offset += width;
      return { name, type, offset: offset - width, width };
    });
    this.id = TableId[name];
    this.rowSize = offset;
    this.sortKey = sorted ? sortKey : undefined;
    this.file = stream.file;
    this.offset = stream.baseOffset + stream.position;
    this.data = stream.bytes(stream.checkCount(count, `${name} rows`, offset) * offset);
  }

  /** A number, a heap index, a row for a simple index, or a token for a coded index (0 when null). */
  get(row: number, column: Name): number {
    const cells = this.cells[column] ?? this.cellsOf(column);
    const stored = this.stored(row, cells);
    if (cells.tagTables === undefined) return stored;
    const target = stored >>> cells.tagBits;
    if (target === 0) return 0;
    const table = cells.tagTables[stored & ((1 << cells.tagBits) - 1)] ?? -1;
    if (table < 0 || target > limits.rows) this.fail(row, column, `a coded index, not ${hex(stored)}`);
    return (table << 24) | target;
  }

  row(row: number): Record<Name, number> {
    const values: Record<string, number> = {};
    for (const { name } of this.columns) values[name] = this.get(row, name as Name);
    return values;
  }

  /** The rows that a list column gives to `row`, through the pointer table if there is one. */
  range(row: number, column: Name): number[] {
    const cells = this.cellsOf(column);
    const { target, pointers } = this.listTables(cells);
    const limit = (pointers ?? target).count + 1;
    const start = this.listStart(row, cells, limit);
    const end = row === this.count ? limit : this.listStart(row + 1, cells, limit);
    if (start > end || end > limit) {
      this.fail(row, column, `a run within the ${limit - 1} ${target.name} rows, not ${start} to ${end - 1}`);
    }
    const rows: number[] = [];
    for (let at = start; at < end; at++) rows.push(pointers ? pointers.get(at, pointers.columns[0].name) : at);
    return rows;
  }

  /** The row whose list holds `targetRow`, or 0. */
  ownerOf(column: Name, targetRow: number): number {
    const cells = this.cellsOf(column);
    const { target, pointers } = this.listTables(cells);
    const limit = (pointers ?? target).count + 1;
    const position = pointers ? pointers.findFirst(pointers.columns[0].name, targetRow) : targetRow;
    if (position < 1 || position >= limit) return 0;
    const last = cells.lastOwner;
    if (last && position >= last.start && position < last.end) return last.row;
    const owner = { row: 0, start: 1, end: limit };
    for (let high = this.count; owner.row < high;) {
      const middle = (owner.row + high + 1) >>> 1;
      const start = this.listStart(middle, cells, limit);
      // Narrowing the run at every step keeps it to the positions that this search would treat alike.
      if (start <= position) {
        owner.row = middle;
        owner.start = Math.max(owner.start, start);
      } else {
        high = middle - 1;
        owner.end = Math.min(owner.end, start);
      }
    }
    cells.lastOwner = owner;
    return owner.row;
  }

  /** The rows for which `get` gives `value`, in order. */
  find(column: Name, value: number): number[] {
    const cells = this.cellsOf(column);
    const wanted = encode(cells, value);
    if (column !== this.sortKey) return this.indexOf(cells).get(wanted)?.slice() ?? [];
    const rows: number[] = [];
    for (let row = this.lowerBound(cells, wanted); row <= this.count && this.key(row, cells) === wanted; row++) {
      rows.push(row);
    }
    return rows;
  }

  /** The first row that `find` would give, or 0. */
  findFirst(column: Name, value: number): number {
    const cells = this.cellsOf(column);
    const wanted = encode(cells, value);
    if (column !== this.sortKey) return this.indexOf(cells).get(wanted)?.[0] ?? 0;
    const row = this.lowerBound(cells, wanted);
    return row <= this.count && this.key(row, cells) === wanted ? row : 0;
  }

  /** @internal Throws a `BadImageError` about one cell. */
  fail(row: number, column: Name, expected: string): never {
    const offset = this.offset + (row - 1) * this.rowSize + this.cellsOf(column).offset;
    throw new BadImageError(this.file, offset, `${expected} (${this.name} row ${row}, ${column})`);
  }

  /** @internal Returns `row` if the table has it. */
  checkRow(row: number): number {
    if (row >= 1 && row <= this.count && (row | 0) === row) return row;
    throw new BadImageError(this.file, this.offset, `one of the ${this.count} ${this.name} rows, not row ${row}`);
  }

  private cellsOf(column: string): Cells {
    const cells = this.cells[column];
    if (cells === undefined) throw new RangeError(`The ${this.name} table has no column "${column}"`);
    return cells;
  }

  private stored(row: number, { offset, width }: Cells): number {
    const { data } = this;
    if (!(row >= 1 && row <= this.count && (row | 0) === row)) this.checkRow(row);
    const at = (row - 1) * this.rowSize + offset;
    if (width === 2) return data[at] | (data[at + 1] << 8);
    if (width === 1) return data[at];
    return (data[at] | (data[at + 1] << 8) | (data[at + 2] << 16) | (data[at + 3] << 24)) >>> 0;
  }

  /** The stored value, with every spelling of a null coded index as 0. */
  private key(row: number, cells: Cells): number {
    const stored = this.stored(row, cells);
    return stored >>> cells.tagBits === 0 ? 0 : stored;
  }

  private lowerBound(cells: Cells, wanted: number): number {
    let low = 1;
    for (let high = this.count + 1; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.key(middle, cells) < wanted) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private indexOf(cells: Cells): Map<number, number[]> {
    if (cells.rowsByValue) return cells.rowsByValue;
    const index = new Map<number, number[]>();
    for (let row = 1; row <= this.count; row++) {
      const key = this.key(row, cells);
      const rows = index.get(key);
      if (rows) rows.push(row);
      else index.set(key, [row]);
    }
    return (cells.rowsByValue = index);
  }

  private listTables({ name, type }: Cells): { target: Table; pointers: Table | undefined } {
    if (type.kind !== "list") throw new RangeError(`${this.name}.${name} is not a list column`);
    const pointers = type.pointers && this.siblings[type.pointers];
    return { target: this.siblings[type.table], pointers: pointers?.count ? pointers : undefined };
  }

  /**
   * A start of 0 is an empty list, which begins where the next one does. It is also what compilers write for "past the
   * end" of a table of exactly 65,535 rows, since 65,536 does not fit the two-byte column.
   */
  private listStart(row: number, cells: Cells, limit: number): number {
    const start = this.stored(row, cells);
    if (start !== 0) return start;
    if (!cells.filledStarts) {
      cells.filledStarts = new Uint32Array(this.count + 1);
      for (let at = this.count, next = limit; at >= 1; at--) {
        cells.filledStarts[at] = next = this.stored(at, cells) || next;
      }
    }
    return cells.filledStarts[row];
  }
}

/** The stored form of a value that `get` returns; -1 for a token that the column cannot hold. */
function encode({ tagTables, tagBits }: Cells, value: number): number {
  if (tagTables === undefined || value === 0) return value;
  const tag = tagTables.indexOf(tokenTable(value));
  return tag < 0 ? -1 : (tokenRow(value) << tagBits) | tag;
}
