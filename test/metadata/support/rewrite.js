// Edits of compiled assemblies, for the files that no compiler at hand will write.
import { decodeInstructions, openImage, readMethodBody, TableId, tokenRow, tokenTable } from "cilvm/metadata";

/** What a cell holds for a value that `Table.get` gives. */
function storedForm({ type }, value) {
  if (type.kind !== "coded" || value === 0) return value;
  const tag = type.tables.findIndex((name) => TableId[name] === tokenTable(value));
  return tokenRow(value) * 2 ** Math.ceil(Math.log2(type.tables.length)) + tag;
}

/** Changes one cell of an image whose bytes are the caller's own, and gives the cell's file offset. */
export function setCell(image, tableName, row, columnName, value) {
  const table = image.tables[tableName];
  const column = table.columns.find(({ name }) => name === columnName);
  const offset = table.offset + (row - 1) * table.rowSize + column.offset;
  bufferOf(image.bytes).writeUIntLE(storedForm(column, value), offset, column.width);
  return offset;
}

const bufferOf = (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
const pointerTables = {
  Field: "FieldPtr",
  MethodDef: "MethodPtr",
  Param: "ParamPtr",
  Event: "EventPtr",
  Property: "PropertyPtr",
};
const pointed = new Set(Object.keys(pointerTables).map((name) => TableId[name]));
const align = (size, unit) => Math.ceil(size / unit) * unit;
const padded = (bytes) => Buffer.concat([bytes], align(bytes.length, 4));

function integer(value, width) {
  const bytes = Buffer.alloc(width);
  bytes.writeUIntLE(value, 0, width);
  return bytes;
}

/**
 * The same small assembly with a `#-` stream, as edit-and-continue leaves it. Fields, methods, parameters, events and
 * properties are stored last to first, so that only the pointer tables give their owners and order.
 */
export function uncompressedTwin(original) {
  const image = openImage(Uint8Array.from(original));
  const file = bufferOf(image.bytes);
  const byId = new Map(Object.values(image.tables).map((table) => [table.id, table]));
  const movedRow = (id, row) => (pointed.has(id) && row !== 0 ? byId.get(id).count + 1 - row : row);
  const movedToken = (token) => token - tokenRow(token) + movedRow(tokenTable(token), tokenRow(token));

  const rowsOf = (table) => {
    const target = Object.keys(pointerTables).find((name) => pointerTables[name] === table.name);
    return Array.from({ length: (target ? image.tables[target] : table).count }, (_, index) => {
      if (target) return integer(movedRow(TableId[target], index + 1), 2);
      const cells = table.columns.map((column) => {
        const { kind, table: indexed } = column.type;
        const value = table.get(movedRow(table.id, index + 1), column.name);
        const moved =
          kind === "coded" ? movedToken(value) : kind === "index" ? movedRow(TableId[indexed], value) : value;
        return integer(storedForm(column, moved), column.width);
      });
      return Buffer.concat(cells);
    });
  };
  const rows = new Map([...byId].map(([id, table]) => [id, rowsOf(table)]));
  reverseParamLists(image, rows);
  sortTables(image, rows);

  for (const rva of new Set(rows.get(TableId.MethodDef).map((row) => row.readUInt32LE(0)))) {
    if (rva === 0) continue;
    const { code } = readMethodBody(image, rva);
    for (const { opcode, operand, next } of decodeInstructions(code)) {
      if (/method|field|token/.test(opcode.operand)) bufferOf(code).writeUInt32LE(movedToken(operand), next - 4);
    }
  }
  const cliHeader = image.rvaToOffset(image.pe.directories[14].rva);
  file.writeUInt32LE(movedToken(image.cli.entryPointToken), cliHeader + 20);
  return appendMetadata(image, cliHeader, metadataRoot(image, tableStream(image, rows)));
}

/** Sorts what .NET's reader wants sorted even in a `#-` stream. CustomAttribute is left out of order. */
function sortTables(image, rows) {
  const sort = (name, key) => {
    const { offset } = image.tables[name].columns.find((column) => column.name === key);
    return rows.get(TableId[name]).sort((a, b) => a.readUInt16LE(offset) - b.readUInt16LE(offset));
  };
  const unsorted = [...rows.get(TableId.GenericParam)];
  const sorted = sort("GenericParam", "owner");
  for (const constraint of rows.get(TableId.GenericParamConstraint)) {
    constraint.writeUInt16LE(sorted.indexOf(unsorted[constraint.readUInt16LE(0) - 1]) + 1, 0);
  }
  sort("GenericParamConstraint", "owner");
  sort("Constant", "parent");
  sort("FieldMarshal", "parent");
  sort("FieldLayout", "field");
  sort("MethodSemantics", "association");
}

/** A list ends where the next stored row's begins, so ParamPtr must follow the methods' new order. */
function reverseParamLists(image, rows) {
  const { MethodDef, Param } = image.tables;
  const { offset } = MethodDef.columns.find(({ name }) => name === "paramList");
  const pointers = [];
  rows.get(TableId.MethodDef).forEach((row, index) => {
    row.writeUInt16LE(pointers.length + 1, offset);
    const params = MethodDef.range(MethodDef.count - index, "paramList");
    pointers.push(...params.map((param) => integer(Param.count + 1 - param, 2)));
  });
  rows.set(TableId.ParamPtr, pointers);
}

// ECMA-335 II.24.2.6. No table is marked as sorted.
function tableStream(image, rows) {
  const present = [...rows].filter(([, list]) => list.length > 0);
  const header = Buffer.alloc(24);
  header.set([2, 0, image.tableStream.heapSizes, 1], 4);
  header.writeBigUInt64LE(
    present.reduce((mask, [id]) => mask | (1n << BigInt(id)), 0n),
    8,
  );
  return Buffer.concat([
    header,
    ...present.map(([, list]) => integer(list.length, 4)),
    ...present.flatMap(([, list]) => list),
  ]);
}

// ECMA-335 II.24.2.1
function metadataRoot(image, tables) {
  const text = (string) => padded(Buffer.from(`${string}\0`));
  const streams = image.streams.map(({ name }) =>
    name === "#~" ? [text("#-"), padded(tables)] : [text(name), padded(image.stream(name).data)],
  );
  const version = text(image.runtimeVersion);
  const start = [Buffer.from("BSJB"), integer(0x10001, 4), integer(0, 4), integer(version.length, 4), version];
  start.push(integer(0, 2), integer(streams.length, 2));
  let offset = streams.reduce((size, [name]) => size + 8 + name.length, Buffer.concat(start).length);
  const headers = streams.flatMap(([name, data]) => [
    integer((offset += data.length) - data.length, 4),
    integer(data.length, 4),
    name,
  ]);
  return Buffer.concat([...start, ...headers, ...streams.map(([, data]) => data)]);
}

/** Puts the metadata at the end of the last section, and points the CLI header at it. */
function appendMetadata({ bytes, pe }, cliHeader, metadata) {
  const last = pe.sections.at(-1);
  const size = align(last.rawSize + metadata.length, pe.fileAlignment);
  const file = Buffer.concat([bytes.subarray(0, last.rawOffset + last.rawSize), metadata], last.rawOffset + size);
  const sectionHeader = pe.directoriesOffset + 16 * 8 + 40 * (pe.sections.length - 1);
  file.writeUInt32LE(size, sectionHeader + 8);
  file.writeUInt32LE(size, sectionHeader + 16);
  file.writeUInt32LE(align(last.virtualAddress + size, pe.sectionAlignment), file.readUInt32LE(0x3c) + 24 + 56);
  file.writeUInt32LE(last.virtualAddress + last.rawSize, cliHeader + 8);
  file.writeUInt32LE(metadata.length, cliHeader + 12);
  return file;
}
