// Every metadata table, as data. Row sizes, cell reads and the types of column names all follow from this file.
import type { TableName } from "../tokens.ts";

export type ColumnType =
  | { readonly kind: "number"; readonly size: 1 | 2 | 4 }
  | { readonly kind: "string" | "blob" | "guid" }
  | { readonly kind: "index"; readonly table: TableName }
  /** The first of a run of rows that ends where the next row's run begins. */
  | { readonly kind: "list"; readonly table: TableName; readonly pointers?: TableName }
  | { readonly kind: "coded"; readonly tables: readonly (TableName | undefined)[] };

export interface TableSchema<Column extends string = string> {
  readonly columns: Readonly<Record<Column, ColumnType>>;
  /** The column by which the table is ordered, when the stream marks it as sorted. */
  readonly sortKey?: string;
}

function table<Column extends string>(
  columns: Record<Column, ColumnType>,
  sortKey?: NoInfer<Column>,
): TableSchema<Column> {
  return { columns, sortKey };
}

const u8: ColumnType = { kind: "number", size: 1 };
const u16: ColumnType = { kind: "number", size: 2 };
const u32: ColumnType = { kind: "number", size: 4 };
const string: ColumnType = { kind: "string" };
const blob: ColumnType = { kind: "blob" };
const guid: ColumnType = { kind: "guid" };
const index = (table: TableName): ColumnType => ({ kind: "index", table });
const list = (table: TableName, pointers?: TableName): ColumnType => ({ kind: "list", table, pointers });
const coded = (...tables: (TableName | undefined)[]): ColumnType => ({ kind: "coded", tables });

// ECMA-335 II.24.2.6
const attributeParents: TableName[] = [
  "MethodDef",
  "Field",
  "TypeRef",
  "TypeDef",
  "Param",
  "InterfaceImpl",
  "MemberRef",
  "Module",
  "DeclSecurity",
  "Property",
  "Event",
  "StandAloneSig",
  "ModuleRef",
  "TypeSpec",
  "Assembly",
  "AssemblyRef",
  "File",
  "ExportedType",
  "ManifestResource",
  "GenericParam",
  "GenericParamConstraint",
  "MethodSpec",
];
const TypeDefOrRef = coded("TypeDef", "TypeRef", "TypeSpec");
const HasConstant = coded("Field", "Param", "Property");
const HasCustomAttribute = coded(...attributeParents);
const HasFieldMarshal = coded("Field", "Param");
const HasDeclSecurity = coded("TypeDef", "MethodDef", "Assembly");
const MemberRefParent = coded("TypeDef", "TypeRef", "ModuleRef", "MethodDef", "TypeSpec");
const HasSemantics = coded("Event", "Property");
const MethodDefOrRef = coded("MethodDef", "MemberRef");
const MemberForwarded = coded("Field", "MethodDef");
const Implementation = coded("File", "AssemblyRef", "ExportedType");
const CustomAttributeType = coded(undefined, undefined, "MethodDef", "MemberRef", undefined);
const ResolutionScope = coded("Module", "ModuleRef", "AssemblyRef", "TypeRef");
const TypeOrMethodDef = coded("TypeDef", "MethodDef");
const HasCustomDebugInformation = coded(
  ...attributeParents,
  "Document",
  "LocalScope",
  "LocalVariable",
  "LocalConstant",
  "ImportScope",
);

const version = { majorVersion: u16, minorVersion: u16, buildNumber: u16, revisionNumber: u16 };
const operatingSystem = { osPlatformId: u32, osMajorVersion: u32, osMinorVersion: u32 };

/** ECMA-335 II.22, then the Portable PDB format 1.0. In the order of `TableId`. */
export const schema = {
  Module: table({ generation: u16, name: string, mvid: guid, encId: guid, encBaseId: guid }),
  TypeRef: table({ resolutionScope: ResolutionScope, name: string, namespace: string }),
  TypeDef: table({
    flags: u32,
    name: string,
    namespace: string,
    extends: TypeDefOrRef,
    fieldList: list("Field", "FieldPtr"),
    methodList: list("MethodDef", "MethodPtr"),
  }),
  FieldPtr: table({ field: index("Field") }),
  Field: table({ flags: u16, name: string, signature: blob }),
  MethodPtr: table({ method: index("MethodDef") }),
  MethodDef: table({
    rva: u32,
    implFlags: u16,
    flags: u16,
    name: string,
    signature: blob,
    paramList: list("Param", "ParamPtr"),
  }),
  ParamPtr: table({ param: index("Param") }),
  Param: table({ flags: u16, sequence: u16, name: string }),
  InterfaceImpl: table({ class: index("TypeDef"), interface: TypeDefOrRef }, "class"),
  MemberRef: table({ class: MemberRefParent, name: string, signature: blob }),
  Constant: table({ type: u8, padding: u8, parent: HasConstant, value: blob }, "parent"),
  CustomAttribute: table({ parent: HasCustomAttribute, type: CustomAttributeType, value: blob }, "parent"),
  FieldMarshal: table({ parent: HasFieldMarshal, nativeType: blob }, "parent"),
  DeclSecurity: table({ action: u16, parent: HasDeclSecurity, permissionSet: blob }, "parent"),
  ClassLayout: table({ packingSize: u16, classSize: u32, parent: index("TypeDef") }, "parent"),
  FieldLayout: table({ offset: u32, field: index("Field") }, "field"),
  StandAloneSig: table({ signature: blob }),
  EventMap: table({ parent: index("TypeDef"), eventList: list("Event", "EventPtr") }),
  EventPtr: table({ event: index("Event") }),
  Event: table({ eventFlags: u16, name: string, eventType: TypeDefOrRef }),
  PropertyMap: table({ parent: index("TypeDef"), propertyList: list("Property", "PropertyPtr") }),
  PropertyPtr: table({ property: index("Property") }),
  Property: table({ flags: u16, name: string, signature: blob }),
  MethodSemantics: table({ semantics: u16, method: index("MethodDef"), association: HasSemantics }, "association"),
  MethodImpl: table(
    { class: index("TypeDef"), methodBody: MethodDefOrRef, methodDeclaration: MethodDefOrRef },
    "class",
  ),
  ModuleRef: table({ name: string }),
  TypeSpec: table({ signature: blob }),
  ImplMap: table(
    { mappingFlags: u16, memberForwarded: MemberForwarded, importName: string, importScope: index("ModuleRef") },
    "memberForwarded",
  ),
  FieldRVA: table({ rva: u32, field: index("Field") }, "field"),
  EncLog: table({ token: u32, funcCode: u32 }),
  EncMap: table({ token: u32 }),
  Assembly: table({ hashAlgId: u32, ...version, flags: u32, publicKey: blob, name: string, culture: string }),
  AssemblyProcessor: table({ processor: u32 }),
  AssemblyOS: table(operatingSystem),
  AssemblyRef: table({
    ...version,
    flags: u32,
    publicKeyOrToken: blob,
    name: string,
    culture: string,
    hashValue: blob,
  }),
  AssemblyRefProcessor: table({ processor: u32, assemblyRef: index("AssemblyRef") }),
  AssemblyRefOS: table({ ...operatingSystem, assemblyRef: index("AssemblyRef") }),
  File: table({ flags: u32, name: string, hashValue: blob }),
  ExportedType: table({ flags: u32, typeDefId: u32, name: string, namespace: string, implementation: Implementation }),
  ManifestResource: table({ offset: u32, flags: u32, name: string, implementation: Implementation }),
  NestedClass: table({ nestedClass: index("TypeDef"), enclosingClass: index("TypeDef") }, "nestedClass"),
  GenericParam: table({ number: u16, flags: u16, owner: TypeOrMethodDef, name: string }, "owner"),
  MethodSpec: table({ method: MethodDefOrRef, instantiation: blob }),
  GenericParamConstraint: table({ owner: index("GenericParam"), constraint: TypeDefOrRef }, "owner"),

  Document: table({ name: blob, hashAlgorithm: guid, hash: blob, language: guid }),
  MethodDebugInformation: table({ document: index("Document"), sequencePoints: blob }),
  LocalScope: table(
    {
      method: index("MethodDef"),
      importScope: index("ImportScope"),
      variableList: list("LocalVariable"),
      constantList: list("LocalConstant"),
      startOffset: u32,
      length: u32,
    },
    "method",
  ),
  LocalVariable: table({ attributes: u16, index: u16, name: string }),
  LocalConstant: table({ name: string, signature: blob }),
  ImportScope: table({ parent: index("ImportScope"), imports: blob }),
  StateMachineMethod: table(
    { moveNextMethod: index("MethodDef"), kickoffMethod: index("MethodDef") },
    "moveNextMethod",
  ),
  CustomDebugInformation: table({ parent: HasCustomDebugInformation, kind: guid, value: blob }, "parent"),
} satisfies Record<TableName, TableSchema>;

export type ColumnName<Name extends TableName> = keyof (typeof schema)[Name]["columns"] & string;
