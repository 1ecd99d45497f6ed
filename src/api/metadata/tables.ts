// mono/metadata/metadata.h: reading rows. A pointer into the file is a view that starts there.
import { type Image, type Table, TableId, type TableName, tokenRow, tokenTable } from "../../../metadata/index.ts";
import { schema } from "../../../metadata/raw/schema.ts";
import { integer, out, position } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import type { MonoImage, MonoTableInfo } from "../core/handle-kinds.ts";
import { metadataOf, tableNameOf, tableOf, tableWithId } from "../core/images.ts";
import type { Out } from "../core/types.ts";

function rowBytes(image: Image, table: Table, row: number): Uint8Array {
  return image.bytes.subarray(table.offset + (row - 1) * table.rowSize, table.offset + table.count * table.rowSize);
}

/** The values as they are stored, with coded indexes not decoded. */
function storedRow(image: Image, table: Table, idx: number): number[] {
  const data = rowBytes(image, table, position(idx, "idx", table.count) + 1);
  return table.columns.map(({ offset, width }) =>
    data.subarray(offset, offset + width).reduceRight((value, byte) => value * 256 + byte, 0),
  );
}

const cell = (row: readonly number[], col: number): number => row[position(col, "col", row.length)];

/** `idx` counts from 0, in this and the next three. */
export const mono_metadata_decode_row = checked("mono_metadata_decode_row", (t: MonoTableInfo, idx: number): number[] =>
  storedRow(tableOf(t).image, tableOf(t).table, idx),
);

export const mono_metadata_decode_row_col = checked(
  "mono_metadata_decode_row_col",
  (t: MonoTableInfo, idx: number, col: number): number => cell(storedRow(tableOf(t).image, tableOf(t).table, idx), col),
);

/** The row that a pointer table puts at a place, counted from 1. */
function translate(image: Image, id: number, place: number): number {
  const name = `${tableNameOf(id, "table").replace("MethodDef", "Method")}Ptr`;
  const pointers = name in TableId ? (image.tables[name as TableName] as Table) : undefined;
  return pointers?.count
    ? pointers.get(integer(place, "idx", 1, pointers.count), pointers.columns[0].name)
    : integer(place, "idx");
}

function tableRow(image: MonoImage, table: number, idx: number): number[] {
  const metadata = metadataOf(image);
  return storedRow(
    metadata,
    tableWithId(metadata, table, "table"),
    translate(metadata, table, integer(idx, "idx") + 1) - 1,
  );
}

export const mono_metadata_decode_table_row = checked("mono_metadata_decode_table_row", tableRow);

export const mono_metadata_decode_table_row_col = checked(
  "mono_metadata_decode_table_row_col",
  (image: MonoImage, table: number, idx: number, col: number): number => cell(tableRow(image, table, idx), col),
);

export const mono_metadata_translate_token_index = checked(
  "mono_metadata_translate_token_index",
  (image: MonoImage, table: number, idx: number): number => translate(metadataOf(image), table, idx),
);

/** The size of a row. The bit field has the number of columns in its top byte, and each one's size less one in two bits. */
export const mono_metadata_compute_size = checked(
  "mono_metadata_compute_size",
  (meta: MonoImage, tableindex: number, result_bitfield?: Out<number>): number => {
    const { columns, rowSize } = tableWithId(metadataOf(meta, "meta"), tableindex, "tableindex");
    out(result_bitfield, "result_bitfield").value = columns.reduce(
      (bits, { width }, i) => bits | ((width - 1) << (2 * i)),
      columns.length << 24,
    );
    return rowSize;
  },
);

function locate(meta: MonoImage, id: number, row: number, argument: string): Uint8Array | null {
  const image = metadataOf(meta, "meta");
  const table = tableWithId(image, id, "table");
  return integer(row, argument, 0, table.count) === 0 ? null : rowBytes(image, table, row);
}

/** `idx` counts from 1. */
export const mono_metadata_locate = checked(
  "mono_metadata_locate",
  (meta: MonoImage, table: number, idx: number): Uint8Array | null => locate(meta, table, idx, "idx"),
);

export const mono_metadata_locate_token = checked(
  "mono_metadata_locate_token",
  (meta: MonoImage, token: number): Uint8Array | null =>
    locate(meta, tokenTable(integer(token, "token")), tokenRow(token), "the row of token"),
);

export const mono_meta_table_name = checked("mono_meta_table_name", (table: number): string =>
  tableNameOf(table, "table").replace(/^MethodDef$/, "Method"),
);

/** A table's columns. `kind` is "number", "string", "blob", "guid", "index", "list" or "coded". */
export const mono_metadata_get_table = checked(
  "mono_metadata_get_table",
  (table: number): { name: string; kind: string }[] =>
    Object.entries(schema[tableNameOf(table, "table")].columns).map(([name, { kind }]) => ({ name, kind })),
);
