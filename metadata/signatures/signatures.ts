// The signature blobs of ECMA-335 II.23.2, as plain data. Each parser takes an optional origin, which gives its
// errors a file and an offset.
import { hex } from "../bad-image-error.ts";
import { type ByteReader, type Origin, readerFor } from "../byte-reader.ts";
import { ElementType } from "../element-type.ts";
import { CallingConvention } from "../flags.ts";
import { limits } from "../limits.ts";
import { makeToken, TableId } from "../tokens.ts";

export type TypeSig =
  | { readonly kind: "primitive"; readonly element: number }
  | { readonly kind: "named"; readonly token: number; readonly valueType: boolean }
  | { readonly kind: "generic"; readonly token: number; readonly valueType: boolean; readonly args: TypeSig[] }
  | { readonly kind: "var" | "mvar"; readonly index: number }
  | { readonly kind: "szarray" | "ptr" | "byref" | "pinned"; readonly element: TypeSig }
  | {
      readonly kind: "array";
      readonly element: TypeSig;
      readonly rank: number;
      readonly sizes: number[];
      readonly lowerBounds: number[];
    }
  | { readonly kind: "fnptr"; readonly method: MethodSig }
  | { readonly kind: "modified"; readonly required: boolean; readonly modifier: number; readonly element: TypeSig };

export interface MethodSig {
  readonly hasThis: boolean;
  readonly explicitThis: boolean;
  /** A `CallingConvention`. */
  readonly callingConvention: number;
  readonly genericArity: number;
  readonly returnType: TypeSig;
  readonly params: TypeSig[];
  /** The index of the first vararg parameter, or -1. */
  readonly sentinel: number;
}

const Header = { KindMask: 0x0f, Generic: 0x10, HasThis: 0x20, ExplicitThis: 0x40 } as const;

/** Shared by every signature, and indexed by element type. */
const primitives = /* @__PURE__ */ Array.from({ length: 0x1d }, (_, element): TypeSig | undefined => {
  const { Void, String, TypedByRef, I, U, Object: ObjectType } = ElementType;
  const others: number[] = [TypedByRef, I, U, ObjectType];
  const primitive = (element >= Void && element <= String) || others.includes(element);
  return primitive ? Object.freeze({ kind: "primitive", element }) : undefined;
});

export function parseMethodSig(blob: Uint8Array, origin?: Origin): MethodSig {
  return readMethod(readerFor(blob, origin), 0);
}

export function parseFieldSig(blob: Uint8Array, origin?: Origin): TypeSig {
  const reader = readerFor(blob, origin);
  readHeader(reader, CallingConvention.Field, "field");
  return readType(reader, 0);
}

export function parsePropertySig(blob: Uint8Array, origin?: Origin): MethodSig {
  const reader = readerFor(blob, origin);
  return readParameters(reader, readHeader(reader, CallingConvention.Property, "property"), 0);
}

export function parseLocalsSig(blob: Uint8Array, origin?: Origin): TypeSig[] {
  const reader = readerFor(blob, origin);
  readHeader(reader, CallingConvention.Locals, "local variable");
  return readTypes(reader, "local variables", 0);
}

export function parseTypeSpec(blob: Uint8Array, origin?: Origin): TypeSig {
  return readType(readerFor(blob, origin), 0);
}

export function parseMethodSpec(blob: Uint8Array, origin?: Origin): TypeSig[] {
  const reader = readerFor(blob, origin);
  readHeader(reader, CallingConvention.MethodSpec, "method instantiation");
  return readTypes(reader, "type arguments", 0);
}

/** What a MemberRef or StandAloneSig blob holds, judged by its first byte. */
export function signatureKind(blob: Uint8Array): "field" | "locals" | "method" {
  const kind = blob[0] & Header.KindMask;
  return kind === CallingConvention.Field ? "field" : kind === CallingConvention.Locals ? "locals" : "method";
}

function readHeader(reader: ByteReader, kind: number, description: string): number {
  const header = reader.u8();
  if ((header & Header.KindMask) !== kind) reader.fail(`a ${description} signature, not ${hex(header)}`, 0);
  return header;
}

export function readMethod(reader: ByteReader, depth: number): MethodSig {
  const header = reader.u8();
  const kind = header & Header.KindMask;
  if (kind > CallingConvention.VarArg && kind !== CallingConvention.Unmanaged) {
    reader.fail(`a method signature, not ${hex(header)}`, reader.position - 1);
  }
  return readParameters(reader, header, depth);
}

function readParameters(reader: ByteReader, header: number, depth: number): MethodSig {
  const genericArity = header & Header.Generic ? reader.compressed() : 0;
  if (genericArity > limits.genericArity) reader.fail(`at most ${limits.genericArity} generic parameters`);
  const count = reader.checkCount(reader.compressed(), "parameters");
  const returnType = readType(reader, depth);
  const params: TypeSig[] = [];
  let sentinel = -1;
  for (let i = 0; i < count; i++) {
    if (sentinel < 0 && reader.peek() === ElementType.Sentinel) {
      reader.position++;
      sentinel = i;
    }
    params.push(readType(reader, depth));
  }
  return {
    hasThis: (header & Header.HasThis) !== 0,
    explicitThis: (header & Header.ExplicitThis) !== 0,
    callingConvention: header & Header.KindMask,
    genericArity,
    returnType,
    params,
    sentinel,
  };
}

function readTypes(reader: ByteReader, items: string, depth: number): TypeSig[] {
  const count = reader.checkCount(reader.compressed(), items);
  const types: TypeSig[] = [];
  for (let i = 0; i < count; i++) types.push(readType(reader, depth));
  return types;
}

export function readType(reader: ByteReader, depth: number): TypeSig {
  const code = reader.u8();
  const primitive = code < primitives.length ? primitives[code] : undefined;
  if (primitive) return primitive;
  if (depth++ >= limits.nesting) reader.fail(`a signature nested at most ${limits.nesting} deep`);
  switch (code) {
    case ElementType.Class:
    case ElementType.ValueType:
      return { kind: "named", token: readTypeToken(reader), valueType: code === ElementType.ValueType };
    case ElementType.GenericInst:
      return readGenericInstance(reader, depth);
    case ElementType.Var:
      return { kind: "var", index: reader.compressed() };
    case ElementType.MVar:
      return { kind: "mvar", index: reader.compressed() };
    case ElementType.SzArray:
      return { kind: "szarray", element: readType(reader, depth) };
    case ElementType.ByRef:
      return { kind: "byref", element: readType(reader, depth) };
    case ElementType.Ptr:
      return { kind: "ptr", element: readType(reader, depth) };
    case ElementType.Pinned:
      return { kind: "pinned", element: readType(reader, depth) };
    case ElementType.Array:
      return readArray(reader, depth);
    case ElementType.FnPtr:
      return { kind: "fnptr", method: readMethod(reader, depth) };
    case ElementType.CModReqd:
    case ElementType.CModOpt: {
      const modifier = readTypeToken(reader);
      return { kind: "modified", required: code === ElementType.CModReqd, modifier, element: readType(reader, depth) };
    }
    default:
      return reader.fail(`an element type, not ${hex(code)}`, reader.position - 1);
  }
}

function readGenericInstance(reader: ByteReader, depth: number): TypeSig {
  const code = reader.u8();
  if (code !== ElementType.Class && code !== ElementType.ValueType) {
    reader.fail(`a generic class or value type, not ${hex(code)}`, reader.position - 1);
  }
  const token = readTypeToken(reader);
  const args = readTypes(reader, "type arguments", depth);
  return { kind: "generic", token, valueType: code === ElementType.ValueType, args };
}

export function readArray(reader: ByteReader, depth: number): TypeSig {
  const element = readType(reader, depth);
  const rank = reader.compressed();
  if (rank < 1 || rank > limits.arrayRank) reader.fail(`an array rank from 1 to ${limits.arrayRank}, not ${rank}`);
  const perDimension = (read: () => number): number[] => {
    const length = reader.compressed();
    if (length > rank) reader.fail(`at most ${rank} array bounds, not ${length}`);
    return Array.from({ length }, read);
  };
  const sizes = perDimension(() => reader.compressed());
  const lowerBounds = perDimension(() => reader.compressedSigned());
  return { kind: "array", element, rank, sizes, lowerBounds };
}

// ECMA-335 II.23.2.8
export function readTypeToken(reader: ByteReader): number {
  const start = reader.position;
  const coded = reader.compressed();
  const tag = coded & 3;
  const row = coded >> 2;
  if (tag === 3 || row === 0 || row > limits.rows) reader.fail("a TypeDef, TypeRef or TypeSpec", start);
  return makeToken(tag === 0 ? TableId.TypeDef : tag === 1 ? TableId.TypeRef : TableId.TypeSpec, row);
}
