// Objects for the values that metadata attaches to fields, parameters and properties.
import { NativeType, parseTypeName } from "../../../../metadata/index.ts";
import { ManagedError } from "../../../errors.ts";
import { marshalOf, type Row } from "../../../types/annotations.ts";
import type { Constant, CustomModifier, Module } from "../../../types/definitions.ts";
import type { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../class-library.ts";
import { findNamedType } from "./values/type-names.ts";

/** Boxed as `declared` if that is an enum, and otherwise as the type that it is stored as. */
export function boxConstant({ objects, types }: LibraryParts, { element, value }: Constant, declared?: Type): number {
  if (value === null || typeof value === "string") return objects.reference(value);
  const type = declared?.isEnum && !declared.isOpen ? declared : types.primitive(element);
  return objects.boxValue(type, type.storage === "i64" ? value : Number(value));
}

/** A Type[], or null if there are none. */
export function modifierTypes(rt: LibraryParts, modifiers: readonly CustomModifier[], optional: boolean): number {
  const types = modifiers.filter(({ required }) => required !== optional).map(({ type }) => type);
  // Reflection gives them in the reverse of their order in the signature.
  return types.length > 0 ? rt.library.mirrors.types(types.reverse()) : 0;
}

/** A MarshalAsAttribute, or null. */
export function marshalAttribute(rt: LibraryParts, module: Module, def: Row | undefined): number {
  const { objects } = rt;
  const given = def && marshalOf(module, def);
  if (!given) return 0;
  const isArray = given.nativeType === NativeType.LPArray;
  const marshaller = given.marshalType ? findMarshaller(rt, module, given.marshalType) : undefined;
  const type = rt.types.core("System.Runtime.InteropServices.MarshalAsAttribute");
  // The libraries name the field behind the property Value differently.
  const value = type.findField("utype") ?? type.field("<Value>k__BackingField");
  return objects.assign(objects.newObject(type), {
    [value.name]: given.nativeType,
    ArraySubType: given.arraySubType ?? (isArray ? NativeType.Max : 0),
    SizeConst: given.sizeConst ?? 0,
    SizeParamIndex: given.sizeParamIndex ?? 0,
    SafeArraySubType: given.safeArraySubType ?? 0,
    IidParameterIndex: given.iidParameterIndex ?? 0,
    MarshalType: given.marshalType,
    MarshalTypeRef: marshaller && objects.typeObject(marshaller),
    MarshalCookie: given.marshalCookie,
  });
}

/** A marshaller that cannot be found matters only to a call that needs it. */
function findMarshaller(rt: LibraryParts, module: Module, name: string): Type | undefined {
  try {
    return findNamedType(rt, parseTypeName(name), { scopes: [module.assembly, rt.types.corlib] });
  } catch (error) {
    if (error instanceof ManagedError || error instanceof SyntaxError) return undefined;
    throw error;
  }
}
