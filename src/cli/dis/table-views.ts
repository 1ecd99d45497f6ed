// The table switches. Their names, and the layout of a row where it is readable, are those of monodis.
import {
  type AnyEntity,
  type Assembly,
  type AssemblyRef,
  type Column,
  decodeConstant,
  decodeMarshalDescriptor,
  type Entities,
  type EntityKind,
  formatGuid,
  type ColumnName,
  makeToken,
  type Module,
  type Table,
  TableId,
  type TableName,
  tokenRow,
} from "../../../metadata/package.ts";
import { formatBytes } from "../../../metadata/text.ts";
import { memberWithAccessorsHeading, methodHeading, scopeOf } from "./il-members.ts";
import { lazyMap } from "./json.ts";
import { accessorKeyword, fieldKeywords, implementationKeywords, securityKeyword } from "./keywords.ts";
import { survive } from "./listing.ts";
import { hex, hexToken, identifier, printable, quoted, words } from "./quoting.ts";
import { referenceText, typeName, typeText } from "./references.ts";
import { argumentsText, constantText, nativeTypeText, permissionSetText } from "./values.ts";
import type { View } from "./view.ts";

type RowText = (module: Module, row: number) => string;

function tableView(name: TableName, text: RowText, ownerOf?: RowText): View {
  const rowsOf = (module: Module): number[] => Array.from({ length: module.image.tables[name].count }, (_, i) => i + 1);
  return {
    print(out, module) {
      const rows = rowsOf(module);
      out.line(`${name} Table (1..${rows.length})`);
      let lastOwner: string | undefined;
      for (const row of rows) {
        out.part(() => {
          const owner = ownerOf?.(module, row);
          if (owner !== lastOwner) out.line(`########## ${printable((lastOwner = owner)!)}`);
          out.line(`${row}: ${printable(text(module, row))}`);
        });
      }
    },
    describe: (module, settings) => ({
      [name]: lazyMap(rowsOf(module), (row) => {
        const token = makeToken(TableId[name], row);
        const entity = module.entity(token);
        const details = (): object => ({
          ...decodeRow(module, name, row),
          fullName: entity && "fullName" in entity ? entity.fullName : undefined,
          text: text(module, row),
        });
        return { row, token: hexToken(token), ...survive(settings, details, (error) => ({ error })) };
      }),
    }),
  };
}

/** A row's cells, with heap indexes replaced by what they point at. */
function decodeRow({ image }: Module, name: TableName, row: number): Record<string, string | number | Uint8Array> {
  const table = image.tables[name] as Table;
  const decode = ({ name, type }: Column): string | number | Uint8Array => {
    const value = table.get(row, name);
    if (type.kind === "string") return image.string(value);
    if (type.kind === "blob") return image.blob(value);
    if (type.kind === "guid") return formatGuid(image.guid(value));
    return type.kind === "coded" ? hexToken(value) : value;
  };
  // The token columns of the edit-and-continue tables must not hide the row's own.
  return Object.fromEntries(table.columns.map((c) => [c.name === "token" ? "target" : c.name, decode(c)]));
}

/** Any table, column by column. */
export function rawTableView(name: TableName): View {
  return tableView(name, (module, row) => {
    const { columns } = module.image.tables[name];
    const cellText = ([column, value]: [string, string | number | Uint8Array], index: number): string => {
      if (value instanceof Uint8Array) return `${column}=(${formatBytes(value, " ")})`;
      if (typeof value === "number" && /flags|rva|target/i.test(column)) return `${column}=0x${hex(value)}`;
      return `${column}=${columns[index].type.kind === "string" ? quoted(value as string) : value}`;
    };
    return Object.entries(decodeRow(module, name, row))
      .map(cellText)
      .join(" ");
  });
}

function entities<Kind extends EntityKind>(kind: Kind, text: (entity: Entities[Kind]) => string): View {
  const hasOwner = kind === "Field" || kind === "MethodDef";
  const ownerOf: RowText = (module, row) => module.get(kind as "Field", row).declaringType.fullName;
  return tableView(kind, (module, row) => text(module.get(kind, row)), hasOwner ? ownerOf : undefined);
}

function cells<Name extends TableName>(
  name: Name,
  text: (cells: Record<ColumnName<Name>, number>, module: Module) => string,
): View {
  return tableView(name, (module, row) => text((module.image.tables[name] as Table).row(row), module));
}

/** "Field 3 name" */
function place(entity: AnyEntity): string {
  const name = entity.kind === "TypeDef" ? entity.fullName : "name" in entity && entity.name;
  return words(entity.kind, String(tokenRow(entity.token)), name);
}

function placeOf(module: Module, token: number): string {
  return place(module.entity(token) ?? module.image.fail(`a row that exists, not ${hexToken(token)}`));
}

const typeAt = (module: Module, row: number): string => module.get("TypeDef", row).fullName;
const assemblyText = ({ fullName, flags }: Assembly | AssemblyRef): string => `${fullName} (flags=0x${hex(flags)})`;

export const tableViews: Readonly<Record<string, View>> = {
  assembly: entities("Assembly", assemblyText),
  assemblyref: entities("AssemblyRef", assemblyText),
  classlayout: cells(
    "ClassLayout",
    (row, module) => `PackingSize=${row.packingSize}  ClassSize=${row.classSize}  Parent=${typeAt(module, row.parent)}`,
  ),
  constant: cells("Constant", ({ parent, type, value }, module) => {
    const constant = { type, value: decodeConstant(type, module.image.blob(value), module.image) };
    return `${placeOf(module, parent)} = ${constantText(constant)}`;
  }),
  customattr: entities(
    "CustomAttribute",
    (row) => `${place(row.parent)}: ${typeName(row.type)}${argumentsText(row.readValue())}`,
  ),
  declsec: entities(
    "DeclSecurity",
    (row) => `${securityKeyword(row.action)} on ${place(row.parent)}: ${permissionSetText(row.readValue())}`,
  ),
  event: entities("Event", memberWithAccessorsHeading),
  eventptr: rawTableView("EventPtr"),
  exported: entities("ExportedType", (row) => `${row.fullName} is in ${place(row.scope)}, flags=0x${hex(row.flags)}`),
  fieldptr: rawTableView("FieldPtr"),
  fieldrva: cells("FieldRVA", ({ field, rva }) => `Field ${field}: ${hex(rva)}`),
  fields: entities(
    "Field",
    (field) => `${typeText(field.type, scopeOf(field))} ${field.name}: ${fieldKeywords(field.flags)}`,
  ),
  file: entities("File", (file) => words(file.name, !file.hasMetadata && "nometadata", `[${formatBytes(file.hash)}]`)),
  genericpar: entities(
    "GenericParam",
    (row) => `${row.index}, flags=${row.flags}, owner=${place(row.owner)}: ${row.name}`,
  ),
  implmap: cells("ImplMap", ({ memberForwarded, mappingFlags, importName, importScope }, module) => {
    const target = `${module.image.string(importName)} ${module.get("ModuleRef", importScope).name}`;
    return `${placeOf(module, memberForwarded)} ${mappingFlags} (${target})`;
  }),
  interface: entities("InterfaceImpl", (row) => `${row.declaringType.fullName} implements ${typeName(row.interface)}`),
  manifest: entities("ManifestResource", ({ isPublic, name, offset, scope }) => {
    const home = scope ? place(scope) : "current module";
    return `${isPublic ? "public" : "private"} '${name}' at offset ${offset} in ${home}`;
  }),
  marshal: cells("FieldMarshal", ({ parent, nativeType }, module) => {
    const descriptor = decodeMarshalDescriptor(module.image.blob(nativeType), module.image);
    return `${placeOf(module, parent)}: ${nativeTypeText(descriptor)}`;
  }),
  memberref: entities("MemberRef", referenceText),
  method: entities(
    "MethodDef",
    (method) => `${methodHeading(method, scopeOf(method))} ${implementationKeywords(method.implFlags)}`,
  ),
  methodimpl: entities("MethodImpl", (row) => `${referenceText(row.body)} overrides ${referenceText(row.declaration)}`),
  methodptr: rawTableView("MethodPtr"),
  methodsem: cells("MethodSemantics", ({ semantics, method, association }, module) => {
    const accessor = place(module.get("MethodDef", method));
    return `${accessorKeyword(semantics)} ${accessor} of ${placeOf(module, association)}`;
  }),
  methodspec: entities("MethodSpec", referenceText),
  module: cells(
    "Module",
    ({ name, mvid }, { image }) => `${image.string(name)} ${mvid} {${formatGuid(image.guid(mvid)).toUpperCase()}}`,
  ),
  moduleref: entities("ModuleRef", ({ name }) => name),
  nested: cells(
    "NestedClass",
    ({ nestedClass: inner, enclosingClass: outer }, module) =>
      `${inner} ${outer}: ${typeAt(module, inner)} in ${typeAt(module, outer)}`,
  ),
  param: entities("Param", ({ flags, sequence, name }) => `0x${hex(flags, 4)} ${sequence} ${name}`),
  paramptr: rawTableView("ParamPtr"),
  parconst: entities(
    "GenericParamConstraint",
    ({ owner, type }) => `gen-par=${owner.row} ${identifier(owner.name)}, Constraint=${typeName(type)}`,
  ),
  property: entities("Property", memberWithAccessorsHeading),
  propertymap: cells(
    "PropertyMap",
    (row, module) => `${typeAt(module, row.parent)} (${row.parent}) ${row.propertyList}`,
  ),
  propertyptr: rawTableView("PropertyPtr"),
  standalonesig: entities("StandAloneSig", referenceText),
  typedef: entities("TypeDef", ({ module, row, fullName, flags, baseType }) => {
    const { fieldList, methodList } = module.image.tables.TypeDef.row(row);
    const base = baseType ? typeName(baseType) : "none";
    return `${fullName} (flist=${fieldList}, mlist=${methodList}, flags=0x${hex(flags)}, extends=${base})`;
  }),
  typeref: entities("TypeRef", typeName),
  typespec: entities("TypeSpec", typeName),
};
