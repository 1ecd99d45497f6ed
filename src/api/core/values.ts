// Values as host code gives and gets them: the table in docs/embedding.md.
import { Offset } from "../../../interp/memory/layout.ts";
import type { RawValue } from "../../../interp/objects/objects.ts";
import { nullableFields } from "../../../interp/types/library.ts";
import type { Type } from "../../../interp/types/type.ts";
import { ElementType } from "../../../metadata/index.ts";
import { flag, integer } from "./arguments.ts";
import { mismatch, rangeError, typeError } from "./misuse.ts";
import { MonoObject } from "./mono-object.ts";
import { addressOf, boxed, boxedValue, instanceAddress, objectType, rooted } from "./objects.ts";
import type { Session } from "./session.ts";
import type { LongLike, MonoValue } from "./types.ts";

/** `rooted` or `borrowed`. */
type Wrapper = (session: Session, address: number) => MonoObject | null;

/** Converts what `Objects.read` gives. A struct is copied into a new box. */
export function toHost(session: Session, type: Type, raw: RawValue, wrapper: Wrapper = rooted): MonoValue {
  const { storage } = type;
  if (storage === "ref") return wrapper(session, raw as number);
  if (storage !== "struct") return raw;
  const { objects, memory } = session.rt;
  const held = type.nullableOf;
  if (!held) return wrapper(session, session.unrestricted.objects.box(type, raw as number));
  if (memory.u8[(raw as number) + nullableFields(type).hasValue.offset] === 0) return null;
  return toHost(session, held, objects.read((raw as number) + nullableFields(type).value.offset, held), wrapper);
}

/** The value at an address. */
export function readValue(session: Session, address: number, type: Type, wrapper: Wrapper = rooted): MonoValue {
  return toHost(session, type, session.rt.objects.read(address, type), wrapper);
}

/** Like `toHost`, but as an object: what the `box` instruction would make. */
export function toObject(session: Session, type: Type, raw: RawValue): MonoObject | null {
  const value = toHost(session, type, raw);
  if (typeof value === "object") return value;
  return boxed(session, type.nullableOf ?? (type.isValueType ? type : session.rt.types.intPtr), value);
}

/** Checks a value, and converts it to what `Objects.write` takes. Addresses in it hold until managed code next runs. */
export function fromHost(session: Session, type: Type, value: unknown, argument: string): RawValue {
  if (type.primitive === ElementType.I4 && typeof value === "number" && value === (value | 0)) return value;
  const { storage } = type;
  if (storage === "ref") return referenceFrom(session, type, value, argument);
  if (storage === "struct") return structFrom(session, type, value, argument);
  if (value instanceof MonoObject) {
    const actual = objectType(value, argument, session);
    if (actual.underlying !== type.underlying) throw typeError(`${argument} must be a ${type}, not a ${actual}`);
    return boxedValue(value, actual);
  }
  const primitive = type.primitive || type.underlying.primitive;
  switch (storage) {
    case "i32":
      if (primitive === ElementType.I4) return integer(value, argument, -0x80000000, 0x7fffffff);
      if (primitive === ElementType.U4) return integer(value, argument);
      return pointerFrom(value, argument);
    case "u8":
      return primitive === ElementType.Boolean ? flag(value, argument) : integer(value, argument, 0, 0xff);
    case "i8":
      return integer(value, argument, -0x80, 0x7f);
    case "i16":
      return integer(value, argument, -0x8000, 0x7fff);
    case "u16":
      return integer(value, argument, 0, 0xffff);
    case "i64":
      return longFrom(value, argument, primitive === ElementType.U8);
    case "void":
      throw typeError(`${argument} cannot be of type void`);
    default:
      if (typeof value !== "number") throw mismatch(argument, "a number", value);
      return storage === "f32" ? Math.fround(value) : value;
  }
}

export function writeValue(session: Session, address: number, type: Type, value: unknown, argument: string): void {
  session.unrestricted.objects.write(address, type, fromHost(session, type, value, argument));
}

function referenceFrom(session: Session, type: Type, value: unknown, argument: string): number {
  if (value === null) return 0;
  if (value instanceof MonoObject) return instanceAddress(value, type, argument, session);
  const { objects, types, vtables } = session.unrestricted;
  if (typeof value === "string" && (type === types.string || vtables.isInstance(vtables.of(types.string), type)))
    return objects.newString(value);
  throw mismatch(argument, `a ${type} or null`, value);
}

function structFrom(session: Session, type: Type, value: unknown, argument: string): number {
  const held = type.nullableOf;
  if (held) {
    const { objects } = session.unrestricted;
    const inner = value === null ? undefined : fromHost(session, held, value, argument);
    const nullable = inner === undefined ? objects.newObject(type) : objects.newNullable(type, inner);
    return nullable + Offset.Data;
  }
  if (!(value instanceof MonoObject)) throw mismatch(argument, `a boxed ${type}`, value);
  const actual = objectType(value, argument, session);
  if (actual !== type) throw typeError(`${argument} must be a ${type}, not a ${actual}`);
  return addressOf(value) + Offset.Data;
}

function pointerFrom(value: unknown, argument: string): number {
  if (value === null) return 0;
  return integer(typeof value === "bigint" ? Number(value) : value, argument, -0x80000000) | 0;
}

export function isLong(value: unknown): value is LongLike {
  return typeof value === "object" && value !== null && "__isLong__" in value;
}

function longFrom(value: unknown, argument: string, isUnsigned: boolean): bigint {
  let whole: bigint;
  if (typeof value === "bigint") whole = value;
  else if (typeof value === "number")
    whole = BigInt(integer(value, argument, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER));
  else if (isLong(value))
    whole = (BigInt(value.unsigned ? value.high >>> 0 : value.high) << 32n) + BigInt(value.low >>> 0);
  else throw mismatch(argument, "a bigint, a Long or a safe integer", value);
  if (whole !== (isUnsigned ? BigInt.asUintN(64, whole) : BigInt.asIntN(64, whole)))
    throw rangeError(`${argument} must fit in ${isUnsigned ? "an unsigned" : "a signed"} 64-bit integer, not ${whole}`);
  return whole;
}
