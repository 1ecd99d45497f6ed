// mono/metadata/metadata.h: finding related rows. Each function counts rows as Mono's does, so each says from where.
import { noContext } from "../../../interp/types/definitions.ts";
import {
  decodeMarshalDescriptor,
  makeToken,
  type Table,
  TableId,
  type TableName,
  tokenRow,
  tokenTable,
} from "../../../metadata/index.ts";
import { tagBits } from "../../../metadata/raw/table.ts";
import { flag, integer, out, position } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import { MonoClass, type MonoImage, MonoType } from "../core/handle-kinds.ts";
import { checkToken, heapAt, metadataOf, moduleOf } from "../core/images.ts";
import { marshalSpec } from "../core/method-parts.ts";
import { rangeError } from "../core/misuse.ts";
import type { MonoMarshalSpec, Out } from "../core/types.ts";
import { reachAll } from "../core/wrapping.ts";

/** A row, from its number or its token. */
function rowIn(table: Table, index: number, argument: string): number {
  const row = tokenTable(integer(index, argument)) === table.id ? tokenRow(index) : index;
  if (row === 0 || row > table.count)
    throw rangeError(`${argument} 0x${index.toString(16)} is not one of the ${table.count} ${table.name} rows`);
  return row;
}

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
