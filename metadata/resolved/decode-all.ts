import { hex } from "../bad-image-error.ts";
import { decodeConstant } from "../blobs/constant.ts";
import { decodeMarshalDescriptor } from "../blobs/marshal.ts";
import type { Image } from "../raw/image.ts";
import type { Column, Table } from "../raw/table.ts";
import { TableId, tokenRow, tokenTable } from "../tokens.ts";
import type { Entities, EntityKind } from "./entities.ts";
import type { Module } from "./module.ts";

export interface DecodeCounts {
  rows: number;
  signatures: number;
  attributes: number;
  bodies: number;
  instructions: number;
}

/** What to ask of each entity, beyond its own cells, so that all that hangs on it is decoded. */
const reads: { readonly [Kind in EntityKind]?: (entity: Entities[Kind]) => unknown } = {
  Assembly: (assembly) => assembly.identity,
  AssemblyRef: (assembly) => assembly.identity,
  TypeRef: (type) => type.fullName,
  TypeDef: (type) => [type.fullName, type.fields, type.methods, type.properties, type.events, type.nestedTypes],
  TypeSpec: (spec) => spec.type,
  ExportedType: (type) => type.fullName,
  InterfaceImpl: (impl) => impl.interface,
  Field: (field) => [field.name, field.declaringType, field.type, field.initialValue],
  MethodDef: (method) => [method.name, method.declaringType, method.parameters],
  Property: (property) => [property.name, property.declaringType, property.signature],
  Event: (event) => [event.name, event.declaringType],
  MethodImpl: (impl) => [impl.body, impl.declaration],
  MemberRef: (member) => [member.name, member.parent, member.signature ?? member.type],
  MethodSpec: (spec) => [spec.signature, spec.typeArguments],
  StandAloneSig: (row) => row.locals ?? row.signature ?? row.type,
  GenericParam: (param) => [param.name, param.owner],
  GenericParamConstraint: (constraint) => constraint.type,
  CustomAttribute: (attribute) => [attribute.parent, attribute.readValue()],
  DeclSecurity: (security) => [security.parent, security.readValue()],
  ManifestResource: (resource) => [resource.name, resource.data],
};

const signatureTables = [
  "Field",
  "MethodDef",
  "Property",
  "MemberRef",
  "MethodSpec",
  "StandAloneSig",
  "TypeSpec",
] as const;

/** Decodes every row, signature, constant, attribute and body, and throws a `BadImageError` at the first fault. */
export function decodeAll(module: Module): DecodeCounts {
  const { image } = module;
  const { tables } = image;
  const byId: Table[] = [];
  for (const table of Object.values(tables) as Table[]) byId[table.id] = table;
  const counts = { rows: 0, signatures: 0, attributes: 0, bodies: 0, instructions: 0 };

  byId.forEach((table) => {
    for (const column of table.columns) checkColumn(image, table, column, byId);
    counts.rows += table.count;
  });
  void [module.name, module.entryPoint];
  for (const [kind, read] of Object.entries(reads)) {
    module.all(kind as EntityKind).forEach(read as (entity: unknown) => void);
  }
  for (let row = 1; row <= tables.Constant.count; row++) {
    decodeConstant(tables.Constant.get(row, "type"), image.blob(tables.Constant.get(row, "value")), image);
  }
  for (let row = 1; row <= tables.FieldMarshal.count; row++) {
    decodeMarshalDescriptor(image.blob(tables.FieldMarshal.get(row, "nativeType")), image);
  }
  module.all("MethodDef").forEach((method) => {
    const body = method.readBody();
    if (!body) return;
    counts.bodies++;
    counts.instructions += body.instructions.length;
  });
  counts.signatures = signatureTables.reduce((sum, name) => sum + tables[name].count, 0);
  counts.attributes = tables.CustomAttribute.count + tables.DeclSecurity.count;
  return counts;
}

/** Checks that each cell points at something that exists. Lists are checked when they are walked. */
function checkColumn(image: Image, table: Table, { name, type }: Column, byId: Table[]): void {
  if (type.kind === "number" || type.kind === "list") return;
  const isHeap = type.kind === "string" || type.kind === "blob";
  const heapSize = isHeap ? (image.stream(type.kind === "string" ? "#Strings" : "#Blob")?.remaining ?? 0) : 0;
  for (let row = 1; row <= table.count; row++) {
    const value = table.get(row, name);
    if (type.kind === "guid") image.guid(value);
    else if (type.kind === "index") {
      const { count } = byId[TableId[type.table]];
      if (value < 1 || value > count) table.fail(row, name, `one of the ${count} ${type.table} rows, not ${value}`);
    } else if (value === 0) continue;
    else if (type.kind === "coded") {
      const exists = tokenRow(value) <= byId[tokenTable(value)].count;
      if (!exists) table.fail(row, name, `a row that exists, not ${hex(value, 8)}`);
    } else if (value >= heapSize) table.fail(row, name, `an index within the ${type.kind} heap, not ${hex(value)}`);
  }
}
