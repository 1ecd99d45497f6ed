// mono/metadata/metadata.h: tables and heaps. Each function counts rows as Mono's does, so each says from where.
// A pointer into the file is a view that starts there.
import { noContext } from "../../../interp/types/definitions.ts";
import {
  decodeMarshalDescriptor,
  formatGuid,
  type Image,
  makeToken,
  type Table,
  TableId,
  type TableName,
  tokenRow,
  tokenTable,
} from "../../../metadata/index.ts";
import { schema } from "../../../metadata/raw/schema.ts";
import { tagBits } from "../../../metadata/raw/table.ts";
import { bytes, flag, integer, type Out, out, position } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import { rangeError } from "../core/errors.ts";
import { MonoClass, type MonoImage, MonoType, reachAll } from "../core/handles.ts";
import {
  checkToken,
  metadataOf,
  moduleOf,
  type MonoTableInfo,
  tableNameOf,
  tableOf,
  tableWithId,
} from "../core/images.ts";
import { marshalSpec, type MonoMarshalSpec } from "../core/method-parts.ts";

/** A row, from its number or its token. */
function rowIn(table: Table, index: number, argument: string): number {
  const row = tokenTable(integer(index, argument)) === table.id ? tokenRow(index) : index;
  if (row === 0 || row > table.count)
    throw rangeError(`${argument} 0x${index.toString(16)} is not one of the ${table.count} ${table.name} rows`);
  return row;
}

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

function heapAt(image: Image, name: string, index: number): Uint8Array {
  const heap = image.stream(name)?.data ?? Uint8Array.of(0);
  return heap.subarray(position(index, "table_index", heap.length));
}

export const mono_metadata_string_heap = checked(
  "mono_metadata_string_heap",
  (meta: MonoImage, table_index: number): string => {
    heapAt(metadataOf(meta, "meta"), "#Strings", table_index);
    return metadataOf(meta).string(table_index);
  },
);

/** As in C, this and the next start with the length: see mono_metadata_decode_blob_size. */
export const mono_metadata_blob_heap = checked(
  "mono_metadata_blob_heap",
  (meta: MonoImage, table_index: number): Uint8Array => heapAt(metadataOf(meta, "meta"), "#Blob", table_index),
);

export const mono_metadata_user_string = checked(
  "mono_metadata_user_string",
  (meta: MonoImage, table_index: number): Uint8Array => heapAt(metadataOf(meta, "meta"), "#US", table_index),
);

/** `table_index` counts from 1. */
export const mono_metadata_guid_heap = checked(
  "mono_metadata_guid_heap",
  (meta: MonoImage, table_index: number): Uint8Array => {
    const image = metadataOf(meta, "meta");
    return image.guid(integer(table_index, "table_index", 1, (image.stream("#GUID")?.remaining ?? 0) >> 4));
  },
);

function guidText(guid: Uint8Array): string {
  if (bytes(guid, "guid").length < 16) throw rangeError(`guid must have 16 bytes, not ${guid.length}`);
  return formatGuid(guid.subarray(0, 16)).toUpperCase();
}

export const mono_guid_to_string = checked("mono_guid_to_string", guidText);
export const mono_guid_to_string_minimal = checked("mono_guid_to_string_minimal", (guid: Uint8Array): string =>
  guidText(guid).replaceAll("-", ""),
);

const tablesOf = (meta: MonoImage): Record<TableName, Table> =>
  metadataOf(meta, "meta").tables as Record<TableName, Table>;

/** Takes a token, and gives a TypeDef row from 1, like the next. */
export const mono_metadata_typedef_from_field = checked(
  "mono_metadata_typedef_from_field",
  (meta: MonoImage, table_index: number): number => {
    const { TypeDef, Field } = tablesOf(meta);
    return TypeDef.ownerOf("fieldList", rowIn(Field, table_index, "table_index"));
  },
);

export const mono_metadata_typedef_from_method = checked(
  "mono_metadata_typedef_from_method",
  (meta: MonoImage, table_index: number): number => {
    const { TypeDef, MethodDef } = tablesOf(meta);
    return TypeDef.ownerOf("methodList", rowIn(MethodDef, table_index, "table_index"));
  },
);

const typeRow = (meta: MonoImage, index: number): number => rowIn(tablesOf(meta).TypeDef, index, "table_index");

/** The token of the class that encloses a class, or 0. */
export const mono_metadata_nested_in_typedef = checked(
  "mono_metadata_nested_in_typedef",
  (meta: MonoImage, table_index: number): number => {
    const { NestedClass } = tablesOf(meta);
    const row = NestedClass.findFirst("nestedClass", typeRow(meta, table_index));
    return row && makeToken(TableId.TypeDef, NestedClass.get(row, "enclosingClass"));
  },
);

/** The first NestedClass row from `start_index` on whose enclosing class is this one, counted from 1; or 0. */
export const mono_metadata_nesting_typedef = checked(
  "mono_metadata_nesting_typedef",
  (meta: MonoImage, table_index: number, start_index: number): number => {
    integer(start_index, "start_index");
    return (
      tablesOf(meta)
        .NestedClass.find("enclosingClass", typeRow(meta, table_index))
        .find((row) => row >= start_index) ?? 0
    );
  },
);

export const mono_metadata_interfaces_from_typedef = checked(
  "mono_metadata_interfaces_from_typedef",
  (meta: MonoImage, table_index: number, count?: Out<number>): MonoClass[] => {
    const token = makeToken(TableId.TypeDef, typeRow(meta, table_index));
    const { declaredInterfaces } = moduleOf(meta).resolveType(token, noContext);
    out(count, "count").value = declaredInterfaces.length;
    return reachAll(MonoClass, declaredInterfaces, meta);
  },
);

/** Gives where a run of rows starts, counted from 0, and stores where it ends. */
function run(rows: readonly number[], end: Out<number>): number {
  out(end, "end").value = rows.at(-1) ?? 0;
  return rows.length > 0 ? rows[0] - 1 : 0;
}

function mapped(
  meta: MonoImage,
  map: "EventMap" | "PropertyMap",
  column: string,
  index: number,
  end: Out<number>,
): number {
  const tables = tablesOf(meta);
  const row = tables[map].findFirst("parent", position(index, "table_index", tables.TypeDef.count) + 1);
  return run(row ? tables[map].range(row, column) : [], end);
}

function accessors(meta: MonoImage, owner: "Event" | "Property", index: number, end: Out<number>): number {
  const tables = tablesOf(meta);
  return run(
    tables.MethodSemantics.find(
      "association",
      makeToken(TableId[owner], position(index, "table_index", tables[owner].count) + 1),
    ),
    end,
  );
}

// In these four, `table_index` counts from 0, and the result and `end` are a run of rows counted from 0.
export const mono_metadata_events_from_typedef = checked(
  "mono_metadata_events_from_typedef",
  (meta: MonoImage, table_index: number, end?: Out<number>): number =>
    mapped(meta, "EventMap", "eventList", table_index, end),
);
export const mono_metadata_properties_from_typedef = checked(
  "mono_metadata_properties_from_typedef",
  (meta: MonoImage, table_index: number, end?: Out<number>): number =>
    mapped(meta, "PropertyMap", "propertyList", table_index, end),
);
export const mono_metadata_methods_from_event = checked(
  "mono_metadata_methods_from_event",
  (meta: MonoImage, table_index: number, end?: Out<number>): number => accessors(meta, "Event", table_index, end),
);
export const mono_metadata_methods_from_property = checked(
  "mono_metadata_methods_from_property",
  (meta: MonoImage, table_index: number, end?: Out<number>): number => accessors(meta, "Property", table_index, end),
);

/** Takes a token, and gives a ClassLayout row from 1, or 0. */
export const mono_metadata_packing_from_typedef = checked(
  "mono_metadata_packing_from_typedef",
  (meta: MonoImage, table_index: number, packing?: Out<number>, size?: Out<number>): number => {
    const { ClassLayout } = tablesOf(meta);
    const row = ClassLayout.findFirst("parent", typeRow(meta, table_index));
    out(packing, "packing").value = row && ClassLayout.get(row, "packingSize");
    out(size, "size").value = row && ClassLayout.get(row, "classSize");
    return row;
  },
);

/** The blob index of a field's or parameter's marshalling descriptor, or 0. */
function marshalIndex(meta: MonoImage, owner: "Field" | "Param", idx: number): number {
  const tables = tablesOf(meta);
  const row = tables.FieldMarshal.findFirst(
    "parent",
    makeToken(TableId[owner], position(idx, "idx", tables[owner].count) + 1),
  );
  return row && tables.FieldMarshal.get(row, "nativeType");
}

/** `idx` counts from 0. The result is for mono_metadata_parse_marshal_spec. */
export const mono_metadata_get_marshal_info = checked(
  "mono_metadata_get_marshal_info",
  (meta: MonoImage, idx: number, is_field: boolean): Uint8Array | null => {
    const index = marshalIndex(meta, flag(is_field, "is_field") ? "Field" : "Param", idx);
    return index ? heapAt(metadataOf(meta), "#Blob", index) : null;
  },
);

/** `table_index` counts from 0. A field without an explicit offset has -1, and one without data RVA 0. */
export const mono_metadata_field_info = checked(
  "mono_metadata_field_info",
  (
    meta: MonoImage,
    table_index: number,
    offset?: Out<number>,
    rva?: Out<number>,
    marshal_spec?: Out<MonoMarshalSpec>,
  ): { offset: number; rva: number; marshal_spec: MonoMarshalSpec | null } => {
    const { Field, FieldLayout, FieldRVA } = tablesOf(meta);
    const field = position(table_index, "table_index", Field.count) + 1;
    const [layout, data, blob] = [
      FieldLayout.findFirst("field", field),
      FieldRVA.findFirst("field", field),
      marshalIndex(meta, "Field", table_index),
    ];
    return {
      offset: (out(offset, "offset").value = layout ? FieldLayout.get(layout, "offset") : -1),
      rva: (out(rva, "rva").value = data && FieldRVA.get(data, "rva")),
      marshal_spec: (out(marshal_spec, "marshal_spec").value = blob
        ? marshalSpec(decodeMarshalDescriptor(metadataOf(meta).blob(blob)))
        : null),
    };
  },
);

/** The first row of a table whose parent is a coded index, counted from 1; or 0. */
function firstWithParent(table: Table, coded: number, argument: string): number {
  const { type } = table.columns.find(({ name }) => name === "parent")!;
  const targets = type.kind === "coded" ? type.tables : [];
  const bits = tagBits(targets);
  const target = targets[integer(coded, argument) & ((1 << bits) - 1)];
  return target && coded >>> bits <= 0xffffff
    ? table.findFirst("parent", makeToken(TableId[target], coded >>> bits))
    : 0;
}

/** Takes a HasCustomAttribute coded index, and gives a row from 1, or 0. */
export const mono_metadata_custom_attrs_from_index = checked(
  "mono_metadata_custom_attrs_from_index",
  (meta: MonoImage, cattr_index: number): number =>
    firstWithParent(tablesOf(meta).CustomAttribute, cattr_index, "cattr_index"),
);

/** Takes a HasDeclSecurity coded index, and gives a row from 0, or -1. */
export const mono_metadata_declsec_from_index = checked(
  "mono_metadata_declsec_from_index",
  (meta: MonoImage, idx: number): number => firstWithParent(tablesOf(meta).DeclSecurity, idx, "idx") - 1,
);

/** `method_idx` counts from 0. It gives an ImplMap row from 1, or 0. */
export const mono_metadata_implmap_from_method = checked(
  "mono_metadata_implmap_from_method",
  (meta: MonoImage, method_idx: number): number => {
    const { ImplMap, MethodDef } = tablesOf(meta);
    return ImplMap.findFirst(
      "memberForwarded",
      makeToken(TableId.MethodDef, position(method_idx, "method_idx", MethodDef.count) + 1),
    );
  },
);

/** A Constant row from 1, or 0. The search needs no hint. */
export const mono_metadata_get_constant_index = checked(
  "mono_metadata_get_constant_index",
  (meta: MonoImage, token: number, _hint?: number): number =>
    tablesOf(meta).Constant.findFirst(
      "parent",
      checkToken(metadataOf(meta), token, "token", ["Field", "Param", "Property"]),
    ),
);

const genericOwner = (image: MonoImage, token: number): number =>
  checkToken(metadataOf(image), token, "token", ["TypeDef", "MethodDef"]);

export const mono_metadata_has_generic_params = checked(
  "mono_metadata_has_generic_params",
  (image: MonoImage, token: number): boolean =>
    metadataOf(image).tables.GenericParam.findFirst("owner", genericOwner(image, token)) !== 0,
);

/** The generic parameters of a class or a method, or null if it has none. */
export const mono_metadata_load_generic_params = checked(
  "mono_metadata_load_generic_params",
  (image: MonoImage, token: number): MonoType[] | null => {
    const module = moduleOf(image);
    const isType = tokenTable(genericOwner(image, token)) === TableId.TypeDef;
    const parameters = isType
      ? module.resolveType(token, noContext).typeArgs
      : module.resolveMethod(token, noContext).methodArgs;
    return parameters.length > 0 ? reachAll(MonoType, parameters, image) : null;
  },
);

/** The token for a TypeDefOrRef coded index. */
export const mono_metadata_token_from_dor = checked("mono_metadata_token_from_dor", (dor_index: number): number => {
  const table = [TableId.TypeDef, TableId.TypeRef, TableId.TypeSpec][integer(dor_index, "dor_index", 0, 0x3ffffff) & 3];
  if (table === undefined) throw rangeError(`dor_index ${dor_index} has the tag 3, which names no table`);
  return makeToken(table, dor_index >>> 2);
});
