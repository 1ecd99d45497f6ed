// The entry point `cilvm/metadata`.
export * from "./index.ts";
export { type DebugEntry, DebugType, readDebugDirectory } from "./raw/debug-directory.ts";
export { openSymbols, type ReadFile, symbolsMatch } from "./symbols/load.ts";
export { loadSymbols } from "./symbols/inflate.ts";
export * from "./symbols/symbols.ts";

export type { CustomAttribute, DeclSecurity } from "./resolved/attributes.ts";
export type { Body, OperandEntity, ResolvedClause, ResolvedInstruction } from "./resolved/body.ts";
export { decodeAll, type DecodeCounts } from "./resolved/decode-all.ts";
export type { AnyEntity, Entities, EntityKind, MethodDefOrRef, TypeDefOrRef } from "./resolved/entities.ts";
export type { Constant } from "./resolved/entity.ts";
export type { Inferred } from "./resolved/enum-sizes.ts";
export type { FieldDef } from "./resolved/field.ts";
export { folderResolver } from "./resolved/folder-resolver.ts";
export { formatSignature, formatType } from "./resolved/format.ts";
export type { GenericParam, GenericParamConstraint } from "./resolved/generics.ts";
export type * from "./resolved/manifest.ts";
export type * from "./resolved/member-ref.ts";
export type * from "./resolved/method.ts";
export { type Module, type ModuleOptions, openModule, type Resolver } from "./resolved/module.ts";
export type * from "./resolved/property.ts";
export type * from "./resolved/type-def.ts";
export type * from "./resolved/type-ref.ts";
export type { Signature, Type } from "./resolved/types.ts";
