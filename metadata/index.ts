// What the virtual machine imports: the raw level, which is all that it needs in order to start. The bundler loads
// whatever this file reaches, used or not, so symbols and the resolved level are left out. The public entry is package.ts.
export { BadImageError, type BadImageReason } from "./bad-image-error.ts";
export { ByteReader, type Origin } from "./byte-reader.ts";
export { ElementType } from "./element-type.ts";
export * from "./flags.ts";
export { limits } from "./limits.ts";
export { formatGuid } from "./text.ts";
export { makeToken, TableId, type TableName, tokenRow, tokenTable, userStringTag } from "./tokens.ts";

export { type Image, openImage } from "./raw/image.ts";
export type { Metadata, Stream } from "./raw/metadata.ts";
export { type CliHeader, type DataDirectory, DirectoryId, type PeHeaders, type Section } from "./raw/pe.ts";
export type { ColumnName, ColumnType } from "./raw/schema.ts";
export type { Column, Table } from "./raw/table.ts";
export type { Tables, TableStreamHeader } from "./raw/table-stream.ts";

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

export { decodeInstructions, type Instruction } from "./il/instructions.ts";
export { type ExceptionClause, type MethodBody, readMethodBody } from "./il/method-body.ts";
export { type Flow, type Opcode, type OpcodeName, opcodes, type OperandKind } from "./il/opcodes.ts";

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
export * from "./blobs/marshal.ts";

export { type AssemblyName, formatAssemblyName, parseAssemblyName, readAssemblyName } from "./names/assembly-name.ts";
export { publicKeyToken } from "./names/public-key-token.ts";
export * from "./names/type-name.ts";
