// cilvm/metadata: see docs/metadata.md. Whatever is exported here is kept for ever, so each name is spelled out.
export { BadImageError, type BadImageReason } from "./bad-image-error.ts";
export { limits } from "./limits.ts";

export type { CustomAttribute, DeclSecurity } from "./resolved/attributes.ts";
export type { Body, OperandEntity, ResolvedClause, ResolvedInstruction } from "./resolved/body.ts";
export { decodeAll, type DecodeCounts } from "./resolved/decode-all.ts";
export type { AnyEntity, Entities, EntityKind, MethodDefOrRef, TypeDefOrRef } from "./resolved/entities.ts";
export type { Constant } from "./resolved/entity.ts";
export type { FieldDef } from "./resolved/field.ts";
export { folderResolver } from "./resolved/folder-resolver.ts";
export { formatSignature, formatType } from "./resolved/format.ts";
export type { GenericParam, GenericParamConstraint } from "./resolved/generics.ts";
export type {
  Assembly,
  AssemblyFile,
  AssemblyRef,
  ExportedType,
  ManifestResource,
  ModuleRef,
} from "./resolved/manifest.ts";
export type { MemberRef, MethodSpec, StandAloneSig } from "./resolved/member-ref.ts";
export type { MethodDef, MethodImpl, Param, Parameter, PInvoke } from "./resolved/method.ts";
export { type Module, type ModuleOptions, openModule, type Resolver } from "./resolved/module.ts";
export type { Accessor, EventDef, PropertyDef } from "./resolved/property.ts";
export type { ClassLayout, InterfaceImpl, TypeDef } from "./resolved/type-def.ts";
export type { TypeRef, TypeSpec } from "./resolved/type-ref.ts";
export type { Signature, Type } from "./resolved/types.ts";

export type { ByteReader } from "./byte-reader.ts";
export { type DebugEntry, DebugType, readDebugDirectory } from "./raw/debug-directory.ts";
export { type Image, openImage } from "./raw/image.ts";
export type { Stream } from "./raw/metadata.ts";
export { type CliHeader, type DataDirectory, DirectoryId, type PeHeaders, type Section } from "./raw/pe.ts";
export type { ColumnName } from "./raw/schema.ts";
export type { Column, Table } from "./raw/table.ts";
export { formatGuid } from "./text.ts";
export { makeToken, TableId, type TableName, tokenRow, tokenTable } from "./tokens.ts";

export { ElementType } from "./element-type.ts";
export {
  AssemblyFlags,
  CallingConvention,
  CliFlags,
  EventAttributes,
  FieldAttributes,
  FileAttributes,
  GenericParamAttributes,
  ManifestResourceAttributes,
  MethodAttributes,
  MethodImplAttributes,
  MethodSemanticsAttributes,
  ParamAttributes,
  PInvokeAttributes,
  PropertyAttributes,
  TypeAttributes,
} from "./flags.ts";

export {
  type MethodSig,
  parseFieldSig,
  parseLocalsSig,
  parseMethodSig,
  parseMethodSpec,
  parsePropertySig,
  parseTypeSpec,
  signatureKind,
  type TypeSig,
} from "./signatures/signatures.ts";

export { type ConstantValue, decodeConstant } from "./blobs/constant.ts";
export {
  type AttributeArgument,
  type AttributeType,
  type AttributeValue,
  decodeCustomAttribute,
  decodePermissionSet,
  type EnumResolver,
  type NamedArgument,
  type PermissionSet,
} from "./blobs/custom-attribute.ts";
export { decodeMarshalDescriptor, type MarshalDescriptor, NativeType } from "./blobs/marshal.ts";

export { decodeInstructions, type Instruction } from "./il/instructions.ts";
export { type ExceptionClause, type MethodBody, readMethodBody } from "./il/method-body.ts";
export { type Opcode, opcodes } from "./il/opcodes.ts";

export { type AssemblyName, formatAssemblyName, parseAssemblyName } from "./names/assembly-name.ts";
export { publicKeyToken } from "./names/public-key-token.ts";
export { formatTypeName, parseTypeName, type TypeName } from "./names/type-name.ts";

export { loadSymbols, openSymbols, type ReadFile, symbolsMatch } from "./symbols/load.ts";
export { type LocalName, type SequencePoint, sequencePointAt, type Symbols } from "./symbols/symbols.ts";
