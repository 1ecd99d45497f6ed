// Managed values as ordinary JavaScript ones: strings, arrays, objects and functions. P/Invokes and the high-level API
// both use these. No conversion runs managed code, so addresses hold throughout.
import { Offset } from "../../../../interp/memory/layout.ts";
import type { RawValue } from "../../../../interp/objects/objects.ts";
import { constantOf } from "../../../../interp/types/annotations.ts";
import { isAssignable } from "../../../../interp/types/casting.ts";
import type { Field } from "../../../../interp/types/field.ts";
import { nullableFields } from "../../../../interp/types/library.ts";
import type { Type } from "../../../../interp/types/type.ts";
import { ElementType } from "../../../../metadata/index.ts";
import { mismatch, rangeError, typeError } from "../misuse.ts";
import { MonoObject } from "../mono-object.ts";
import type { Session } from "../session.ts";
import { fromHost, isLong } from "../values.ts";
import { isDecimal, isDecimalSource, newDecimal } from "./decimals.ts";

/** What differs between the users of these conversions. */
export interface Dialect {
  readonly session: Session;
  /** An object that is no string, vector or box. */
  object(address: number, type: Type): unknown;
  struct(address: number, type: Type): unknown;
  /** The handle behind a value that `object` or `struct` gave. */
  handleOf(value: unknown): MonoObject | undefined;
  /** The address of a delegate that calls the function. */
  delegate(type: Type, callee: (...args: never[]) => unknown): number;
}

const typedArrays = new Map<number, { new (buffer: ArrayBuffer): ArrayBufferView & ArrayLike<unknown> }>([
  [ElementType.U1, Uint8Array],
  [ElementType.I1, Int8Array],
  [ElementType.I2, Int16Array],
  [ElementType.U2, Uint16Array],
  [ElementType.I4, Int32Array],
  [ElementType.U4, Uint32Array],
  [ElementType.I8, BigInt64Array],
  [ElementType.U8, BigUint64Array],
  [ElementType.R4, Float32Array],
  [ElementType.R8, Float64Array],
]);

/** Arrays may contain themselves. */
const maxDepth = 64;

export const instanceFields = (type: Type): Field[] => [
  ...(type.depth > 0 ? instanceFields(type.parent!) : []),
  ...type.fields.filter((field) => !field.isStatic),
];

/** Converts what `Objects.read` gives. A vector is copied: into a typed array if its elements are numbers. */
export function toPlain(dialect: Dialect, type: Type, raw: RawValue, depth = 0): unknown {
  const { objects, memory, types } = dialect.session.rt;
  const address = raw as number;
  if (type.nullableOf) {
    if (memory.u8[address + nullableFields(type).hasValue.offset] === 0) return null;
    return readPlain(dialect, address + nullableFields(type).value.offset, type.nullableOf, depth);
  }
  if (type.storage === "struct") return dialect.struct(address, type);
  if (type.storage !== "ref") return raw;
  if (address === 0) return null;
  const actual = objects.typeOf(address);
  if (actual === types.string) return objects.readString(address);
  if (actual.isValueType) return readPlain(dialect, address + Offset.Data, actual, depth);
  if (actual.kind !== "szarray") return dialect.object(address, actual);
  const TypedArray = typedArrays.get(actual.element!.primitive);
  if (TypedArray) return new TypedArray(objects.bytesOf(address).slice().buffer);
  if (depth > maxDepth) throw rangeError(`a ${actual} is nested over ${maxDepth} deep`);
  return Array.from({ length: objects.lengthOf(address) }, (_, i) =>
    readPlain(dialect, objects.elementAddress(address, i), actual.element!, depth + 1),
  );
}

export function readPlain(dialect: Dialect, address: number, type: Type, depth = 0): unknown {
  return toPlain(dialect, type, dialect.session.rt.objects.read(address, type), depth);
}

export function writePlain(dialect: Dialect, address: number, type: Type, value: unknown, argument: string): void {
  dialect.session.rt.objects.write(address, type, fromPlain(dialect, type, value, argument));
}

export const isSequence = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  (value as object | null | undefined)?.constructor === Object;

/** The type that a JavaScript value has where any object would do. */
export function naturalType({ rt: { types } }: Session, value: unknown): Type | undefined {
  if (typeof value === "number") return Object.is(value, value | 0) ? types.int32 : types.primitive(ElementType.R8);
  if (typeof value === "bigint" || isLong(value)) return types.primitive(ElementType.I8);
  if (typeof value === "boolean") return types.primitive(ElementType.Boolean);
  if (typeof value === "string") return types.string;
  if (Array.isArray(value)) return types.vectorOf(types.object);
  const element = [...typedArrays].find(([, TypedArray]) => value instanceof TypedArray)?.[0];
  return element === undefined ? undefined : types.vectorOf(types.primitive(element));
}

/** The vector that a JavaScript array becomes in order to be a `type`. */
export function vectorTypeFor(session: Session, type: Type, value: unknown): Type | undefined {
  if (type.kind === "szarray") return type;
  const vector =
    type.isInterface && type.typeArgs.length === 1
      ? type.system.vectorOf(type.typeArgs[0])
      : naturalType(session, value);
  return vector && isAssignable(vector, type) ? vector : undefined;
}

/** Checks a value, and converts it to what `Objects.write` takes. */
export function fromPlain(dialect: Dialect, type: Type, given: unknown, argument: string): RawValue {
  const { session } = dialect;
  const { objects } = session.unrestricted;
  const value = dialect.handleOf(given) ?? given ?? null;
  if (value === null || value instanceof MonoObject) return fromHost(session, type, value, argument);
  if (type.nullableOf) {
    const held = fromPlain(dialect, type.nullableOf, value, argument);
    return objects.newNullable(type, held) + Offset.Data;
  }
  if (type.storage === "struct" && isRecord(value))
    return writeFields(dialect, objects.newObject(type), value, argument) + Offset.Data;
  if (isDecimalSource(value) && isDecimal(type)) return newDecimal(session, type, value, argument) + Offset.Data;
  if (type.storage !== "ref") return scalarFrom(session, type, value, argument);
  if (typeof value === "function" && type.isDelegate) return dialect.delegate(type, value as () => unknown);
  const vector = isSequence(value) ? vectorTypeFor(session, type, value) : undefined;
  if (vector)
    return writeElements(
      dialect,
      objects.newVector(vector.element!, (value as unknown[]).length),
      value as unknown[],
      argument,
    );
  const natural = naturalType(session, value);
  if (!natural?.isValueType || !isAssignable(natural, type)) return fromHost(session, type, value, argument);
  return objects.boxValue(natural, fromHost(session, natural, value, argument));
}

/** Like `fromHost`, but a string may be a character or the name of an enum's member. */
export function scalarFrom(session: Session, type: Type, value: unknown, argument: string): RawValue {
  if (typeof value === "string" && type.primitive === ElementType.Char && value.length === 1)
    return value.charCodeAt(0);
  if (typeof value !== "string" || !type.isEnum) return fromHost(session, type, value, argument);
  const members = type.fields.filter(({ isLiteral }) => isLiteral);
  const member = members.find(({ name }) => name === value);
  if (!member) throw mismatch(argument, `a number or one of ${members.map(({ name }) => name).join(", ")}`, value);
  return fromHost(session, type, constantOf(type.module, member.def)!.value, argument);
}

export function writeElements(dialect: Dialect, vector: number, values: ArrayLike<unknown>, argument: string): number {
  const { objects } = dialect.session.rt;
  const element = objects.elementTypeOf(vector);
  const TypedArray = typedArrays.get(element.primitive);
  if (values.length !== objects.lengthOf(vector))
    throw mismatch(`the length of ${argument}`, `${objects.lengthOf(vector)}`, values.length);
  if (TypedArray && values instanceof TypedArray)
    objects.bytesOf(vector).set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength));
  else
    for (let i = 0; i < values.length; i++)
      writePlain(dialect, objects.elementAddress(vector, i), element, values[i], `${argument}[${i}]`);
  return vector;
}

/** Sets the fields of an object or a box by name. */
export function writeFields(
  dialect: Dialect,
  object: number,
  values: Record<string, unknown>,
  argument: string,
): number {
  const { objects } = dialect.session.rt;
  const type = objects.typeOf(object);
  for (const [name, value] of Object.entries(values)) {
    const field = type.findField(name) ?? type.findField(`<${name}>k__BackingField`);
    if (!field || field.isStatic) throw typeError(`${argument} has "${name}", which is not a field of ${type}`);
    writePlain(dialect, objects.fieldAddress(object, field), field.type, value, `${argument}.${name}`);
  }
  return object;
}
