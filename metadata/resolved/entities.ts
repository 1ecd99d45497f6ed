import { CustomAttribute, DeclSecurity } from "./attributes.ts";
import { FieldDef } from "./field.ts";
import { GenericParam, GenericParamConstraint } from "./generics.ts";
import { Assembly, AssemblyFile, AssemblyRef, ExportedType, ManifestResource, ModuleRef } from "./manifest.ts";
import { MemberRef, MethodSpec, StandAloneSig } from "./member-ref.ts";
import { MethodDef, MethodImpl, Param } from "./method.ts";
import type { Module } from "./module.ts";
import { EventDef, PropertyDef } from "./property.ts";
import { InterfaceImpl, TypeDef } from "./type-def.ts";
import { TypeRef, TypeSpec } from "./type-ref.ts";

/** The class for each table whose rows are things. The other tables hold facts about them, and appear as properties. */
export const entityClasses = {
  TypeRef,
  TypeDef,
  Field: FieldDef,
  MethodDef,
  Param,
  InterfaceImpl,
  MemberRef,
  CustomAttribute,
  DeclSecurity,
  StandAloneSig,
  Event: EventDef,
  Property: PropertyDef,
  MethodImpl,
  ModuleRef,
  TypeSpec,
  Assembly,
  AssemblyRef,
  File: AssemblyFile,
  ExportedType,
  ManifestResource,
  GenericParam,
  MethodSpec,
  GenericParamConstraint,
} satisfies Record<EntityKind, unknown>;

export interface Entities {
  TypeRef: TypeRef;
  TypeDef: TypeDef;
  Field: FieldDef;
  MethodDef: MethodDef;
  Param: Param;
  InterfaceImpl: InterfaceImpl;
  MemberRef: MemberRef;
  CustomAttribute: CustomAttribute;
  DeclSecurity: DeclSecurity;
  StandAloneSig: StandAloneSig;
  Event: EventDef;
  Property: PropertyDef;
  MethodImpl: MethodImpl;
  ModuleRef: ModuleRef;
  TypeSpec: TypeSpec;
  Assembly: Assembly;
  AssemblyRef: AssemblyRef;
  File: AssemblyFile;
  ExportedType: ExportedType;
  ManifestResource: ManifestResource;
  GenericParam: GenericParam;
  MethodSpec: MethodSpec;
  GenericParamConstraint: GenericParamConstraint;
}

export type EntityKind = keyof Entities;

/** Whatever a token can name. Tell them apart by `kind`. */
export type AnyEntity = Entities[EntityKind] | Module;

export type TypeDefOrRef = TypeDef | TypeRef | TypeSpec;
export type MethodDefOrRef = MethodDef | MemberRef;
