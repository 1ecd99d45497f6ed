// Custom attribute values, ECMA-335 II.23.3. A blob does not hold the size of its enums, so the caller must supply it.
import { hex } from "../bad-image-error.ts";
import { type ByteReader, type Origin, readerFor } from "../byte-reader.ts";
import { ElementType } from "../element-type.ts";
import { limits } from "../limits.ts";
import type { TypeSig } from "../signatures/signatures.ts";
import { decodeUtf16 } from "../text.ts";
import { type ConstantValue, readPrimitive } from "./constant.ts";

export type AttributeType =
  /** `element` runs from `ElementType.Boolean` to `ElementType.String`. */
  | { readonly kind: "primitive"; readonly element: number }
  /** `type` is a token from the constructor's signature, or a type name from the blob. */
  | { readonly kind: "enum"; readonly type: number | string; readonly element: number }
  | { readonly kind: "array"; readonly element: AttributeType }
  /** `System.Type`, whose value is a type name or null. */
  | { readonly kind: "type" }
  /** Only as the element of an array: a single value has the type of what was boxed. */
  | { readonly kind: "object" };

export interface AttributeArgument {
  readonly type: AttributeType;
  /** Whether the parameter, member or array element that takes the value is an `object`. */
  readonly boxed: boolean;
  readonly value: ConstantValue | AttributeArgument[];
}

export interface NamedArgument extends AttributeArgument {
  readonly member: "field" | "property";
  readonly name: string;
}

export interface AttributeValue {
  readonly fixed: AttributeArgument[];
  readonly named: NamedArgument[];
}

/** Gives the `ElementType` under an enum, which is named by a TypeDef or TypeRef token or by a type name. */
export type EnumResolver = (type: number | string) => number;

/** A DeclSecurity blob: attributes since .NET 2.0, XML before. */
export type PermissionSet =
  | { readonly kind: "attributes"; readonly attributes: { readonly type: string; readonly named: NamedArgument[] }[] }
  | { readonly kind: "xml"; readonly xml: string };

const Marker = { Prolog: 1, Field: 0x53, Property: 0x54, NullArray: 0xffffffff, PermissionSet: 0x2e } as const;

/** `params` are the constructor's parameter types, with the arguments of a generic attribute already put in. */
export function decodeCustomAttribute(
  blob: Uint8Array,
  params: readonly TypeSig[],
  enumType: EnumResolver,
  origin?: Origin,
): AttributeValue {
  return readCustomAttribute(readerFor(blob, origin), params, enumType, () => false);
}

/** Once `mustFit` says so, the value has to fill the blob exactly: that is the evidence for a guessed enum. */
export function readCustomAttribute(
  reader: ByteReader,
  params: readonly TypeSig[],
  enumType: EnumResolver,
  mustFit: () => boolean,
): AttributeValue {
  if (reader.remaining === 0 && params.length === 0) return { fixed: [], named: [] };
  if (reader.u16() !== Marker.Prolog) reader.fail("the prolog of a custom attribute", 0);
  const fixed = params.map((param) => readArgument(reader, parameterType(reader, param, enumType), enumType, 0));
  // Some compilers leave out a count of zero.
  const named = readNamedArguments(reader, reader.remaining === 0 && !mustFit() ? 0 : reader.u16(), enumType);
  if (reader.remaining > 0 && mustFit()) reader.fail("the end of a custom attribute");
  return { fixed, named };
}

/** ECMA-335 II.22.11 */
export function decodePermissionSet(blob: Uint8Array, enumType: EnumResolver, origin?: Origin): PermissionSet {
  if (blob[0] !== Marker.PermissionSet) return { kind: "xml", xml: decodeUtf16(blob) };
  const reader = readerFor(blob, origin);
  reader.skip(1);
  const attributes = Array.from({ length: reader.checkCount(reader.compressed(), "security attributes", 3) }, () => {
    const type = readName(reader, "a type");
    const body = readerFor(reader.bytes(reader.compressed()), origin);
    const named = readNamedArguments(body, body.compressed(), enumType);
    if (body.remaining > 0) body.fail("the end of a security attribute");
    return { type, named };
  });
  return { kind: "attributes", attributes };
}

function readNamedArguments(reader: ByteReader, count: number, enumType: EnumResolver): NamedArgument[] {
  reader.checkCount(count, "named arguments", 4);
  const named: NamedArgument[] = [];
  for (let i = 0; i < count; i++) {
    const marker = reader.u8();
    if (marker !== Marker.Field && marker !== Marker.Property) {
      reader.fail(`a named field or property, not ${hex(marker)}`, reader.position - 1);
    }
    const member = marker === Marker.Field ? "field" : "property";
    const declared = readType(reader, enumType);
    const name = readName(reader, `a ${member}`);
    named.push({ member, name, ...readArgument(reader, declared, enumType, 0) });
  }
  return named;
}

function readName(reader: ByteReader, owner: string): string {
  return reader.serString() ?? reader.fail(`the name of ${owner}`, reader.position - 1);
}

function isPrimitive(element: number): boolean {
  return element >= ElementType.Boolean && element <= ElementType.String;
}

function parameterType(reader: ByteReader, type: TypeSig, enumType: EnumResolver, inArray = false): AttributeType {
  while (type.kind === "modified") type = type.element;
  if (type.kind === "primitive" && isPrimitive(type.element)) return type;
  if (type.kind === "primitive" && type.element === ElementType.Object) return { kind: "object" };
  if (type.kind === "named" || type.kind === "generic") {
    return type.valueType ? { kind: "enum", type: type.token, element: enumType(type.token) } : { kind: "type" };
  }
  if (type.kind === "szarray" && !inArray) {
    return { kind: "array", element: parameterType(reader, type.element, enumType, true) };
  }
  return reader.fail("a constructor whose parameters a custom attribute can hold");
}

function readType(reader: ByteReader, enumType: EnumResolver, inArray = false): AttributeType {
  const code = reader.u8();
  if (isPrimitive(code)) return { kind: "primitive", element: code };
  if (code === ElementType.Type) return { kind: "type" };
  if (code === ElementType.Boxed) return { kind: "object" };
  if (code === ElementType.SzArray && !inArray) return { kind: "array", element: readType(reader, enumType, true) };
  if (code !== ElementType.Enum)
    reader.fail(`the type of an attribute argument, not ${hex(code)}`, reader.position - 1);
  const type = readName(reader, "an enum");
  return { kind: "enum", type, element: enumType(type) };
}

function readArgument(
  reader: ByteReader,
  declared: AttributeType,
  enumType: EnumResolver,
  depth: number,
): AttributeArgument {
  if (depth >= limits.nesting) reader.fail(`an attribute value nested at most ${limits.nesting} deep`);
  const boxed = declared.kind === "object";
  const type = boxed ? readType(reader, enumType) : declared;
  if (type.kind === "object") return reader.fail("the type of a boxed value", reader.position - 1);
  if (type.kind === "type" || type.element === ElementType.String) return { type, boxed, value: reader.serString() };
  if (type.kind !== "array") return { type, boxed, value: readPrimitive(reader, type.element) };
  const length = reader.u32();
  if (length === Marker.NullArray) return { type, boxed, value: null };
  reader.checkCount(length, "array elements");
  return { type, boxed, value: Array.from({ length }, () => readArgument(reader, type.element, enumType, depth + 1)) };
}
