// Managed objects as native code sees them: by address, with 0 for null. An address holds until managed code next runs.
import { ElementType } from "../../metadata/index.ts";
import { ManagedError, outOfMemory, spoiled } from "../errors.ts";
import { Generation, type Heap } from "../memory/heap.ts";
import { Offset, References, VTable } from "../memory/layout.ts";
import type { Memory } from "../memory/memory.ts";
import { objectSize } from "../memory/object-shape.ts";
import type { Field } from "../types/field.ts";
import { nullableFields } from "../types/library.ts";
import type { Type } from "../types/type.ts";
import type { ObjectParts } from "./parts.ts";
import { dataOffset } from "./vtables.ts";

/** What `read` gives: a 64-bit integer is a bigint, a Boolean a boolean, and an object or a struct its address. */
export type RawValue = number | bigint | boolean;

export class Objects {
  private readonly memory: Memory;
  private readonly heap: Heap;
  private readonly interned = new Map<string, number>();

  constructor(private readonly rt: ObjectParts) {
    this.memory = rt.memory;
    this.heap = rt.heap;
  }

  typeOf(object: number): Type {
    return this.rt.vtables.typeOf(this.memory.word(object));
  }

  isInstance(object: number, type: Type): boolean {
    return object !== 0 && this.rt.vtables.isInstance(this.memory.word(object), type);
  }

  sizeOf(object: number): number {
    return objectSize(this.memory.i32, object);
  }

  /** Runs no constructor. `type` may be the full name of a class of the core library. */
  newObject(type: Type | string, born = Generation.Young): number {
    const { vtables, types } = this.rt;
    const actual = typeof type === "string" ? types.core(type) : type;
    const object = this.heap.newObject(vtables.of(actual), born);
    if (vtables.finalizerOf(actual)) this.heap.lifetimes.registerFinalizer(object);
    return object;
  }

  /** An object that never moves or dies. */
  newPermanent(type: Type | string): number {
    const object = this.newObject(type, Generation.Old);
    this.heap.permanent.push(object);
    return object;
  }

  clone(object: number): number {
    const { memory, heap } = this;
    const vtable = memory.word(object);
    const lengthOffset = memory.word(vtable + VTable.LengthOffset);
    const copy = lengthOffset
      ? heap.newSequence(vtable, memory.word(object + lengthOffset), Generation.Young, false)
      : this.newObject(this.typeOf(object));
    memory.copy(copy + Offset.Data, object + Offset.Data, this.sizeOf(object) - Offset.Data);
    return lengthOffset ? heap.announce(copy) : copy;
  }

  /** The value at an address. */
  read(address: number, type: Type): RawValue {
    const { view } = this.memory;
    switch (type.storage) {
      case "i8":
        return view.getInt8(address);
      case "u8":
        return type.primitive === ElementType.Boolean ? view.getUint8(address) !== 0 : view.getUint8(address);
      case "i16":
        return view.getInt16(address, true);
      case "u16":
        return view.getUint16(address, true);
      case "i64":
        return type.underlying.primitive === ElementType.U8
          ? view.getBigUint64(address, true)
          : view.getBigInt64(address, true);
      case "f32":
        return view.getFloat32(address, true);
      case "f64":
        return view.getFloat64(address, true);
      case "struct":
        return address;
      default:
        return type.underlying.primitive === ElementType.U4
          ? view.getUint32(address, true)
          : view.getInt32(address, true);
    }
  }

  /** Takes what `read` gives; also a string, null or undefined for a reference, and an array of words for a struct. */
  write(address: number, type: Type, value: unknown): void {
    const { memory } = this;
    const { view } = memory;
    switch (type.storage) {
      case "void":
        return;
      case "i8":
      case "u8":
        return view.setInt8(address, Number(value));
      case "i16":
      case "u16":
        return view.setInt16(address, Number(value), true);
      case "i32":
        return view.setInt32(address, Number(value), true);
      case "i64":
        return view.setBigInt64(address, BigInt(value as RawValue), true);
      case "f32":
        return view.setFloat32(address, value as number, true);
      case "f64":
        return view.setFloat64(address, value as number, true);
      case "ref":
        return memory.storeReference(address, this.reference(value));
      case "struct":
        if (Array.isArray(value)) value.forEach((word: number, i) => view.setInt32(address + 4 * i, word, true));
        else memory.copy(address, value as number, type.size);
        if (type.references.length > 0) memory.dirty(address, type.size);
    }
  }

  /** An address, or a new string for a JavaScript one. */
  reference(value: unknown): number {
    return typeof value === "string" ? this.newString(value) : ((value as number | null | undefined) ?? 0);
  }

  /** A boxed value's fields are found too. */
  fieldAddress(object: number, field: Field | string): number {
    const { offset, owner } = this.fieldOf(object, field);
    return object + offset + (owner.isValueType ? Offset.Data : 0);
  }

  private fieldOf(object: number, field: Field | string): Field {
    return typeof field === "string" ? this.typeOf(object).field(field) : field;
  }

  /** For a field of one word or less, or a struct field's address. Use `read` for others. */
  get(object: number, name: Field | string): number {
    const field = this.fieldOf(object, name);
    const address = this.fieldAddress(object, field);
    return field.storage === "ref" ? this.memory.word(address) : Number(this.read(address, field.type));
  }

  set(object: number, name: Field | string, value: unknown): void {
    const field = this.fieldOf(object, name);
    this.write(this.fieldAddress(object, field), field.storage === "ref" ? this.rt.types.object : field.type, value);
  }

  /** Sets fields by name, and returns the object. */
  assign(object: number, values: Readonly<Record<string, unknown>>): number {
    for (const name in values) this.set(object, name, values[name]);
    return object;
  }

  /** As the `box` instruction does: a reference is itself, and a Nullable is null or its value. */
  box(type: Type, address: number): number {
    if (type.storage === "ref") return this.memory.word(address);
    const held = type.nullableOf;
    if (held) {
      const { hasValue, value } = nullableFields(type);
      return this.memory.u8[address + hasValue.offset] ? this.box(held, address + value.offset) : 0;
    }
    const object = this.newObject(type.isValueType ? type : this.rt.types.intPtr);
    this.memory.copy(object + Offset.Data, address, type.size);
    return object;
  }

  /** Boxes what `write` takes. */
  boxValue(type: Type, value: unknown): number {
    const object = this.newObject(type);
    this.write(object + Offset.Data, type, value);
    return object;
  }

  /** An object with the fields of a Nullable<T> that holds what `write` takes. No box looks like it, so it only lends them. */
  newNullable(type: Type, held: unknown): number {
    const object = this.newObject(type);
    const { hasValue, value } = nullableFields(type);
    this.set(object, hasValue, true);
    this.set(object, value, held);
    return object;
  }

  /** The opposite of `box`, without any check of the object's type. Null gives a value type's default. */
  unboxTo(address: number, type: Type, object: number): void {
    const { memory } = this;
    if (type.storage === "ref") return memory.storeReference(address, object);
    const held = type.nullableOf;
    if (object === 0 || held) memory.zero(address, type.size);
    if (object === 0) return;
    if (held) {
      const { hasValue, value } = nullableFields(type);
      memory.u8[address + hasValue.offset] = 1;
      return this.unboxTo(address + value.offset, held, object);
    }
    memory.copy(address, object + Offset.Data, type.size);
    if (type.references.length > 0) memory.dirty(address, type.size);
  }

  newString(text: string, born = Generation.Young): number {
    const string = this.heap.newSequence(this.rt.vtables.of(this.rt.types.string), text.length, born, false);
    const { u16 } = this.memory;
    const first = (string + Offset.StringData) >> 1;
    for (let i = 0; i < text.length; i++) u16[first + i] = text.charCodeAt(i);
    return this.heap.announce(string);
  }

  readString(string: number): string | null {
    return string === 0
      ? null
      : this.readChars(string + Offset.StringData, this.memory.word(string + Offset.StringLength));
  }

  /** UTF-16 code units at an even address. Without a length, up to a zero. */
  readChars(address: number, length?: number): string {
    const { u16 } = this.memory;
    const first = address >> 1;
    const end = length === undefined ? u16.indexOf(0, first) : first + length;
    let text = "";
    if (end - first < 16) for (let at = first; at < end; at++) text += String.fromCharCode(u16[at]);
    else {
      for (let at = first; at < end; at += 4096) {
        text += String.fromCharCode.apply(null, u16.subarray(at, Math.min(at + 4096, end)) as unknown as number[]);
      }
    }
    return text;
  }

  /** The interned string with this text. It never moves or dies. */
  literal(text: string): number {
    return this.findInterned(text) || this.intern(text, this.newString(text, Generation.Old));
  }

  findInterned(text: string): number {
    return this.interned.get(text) ?? 0;
  }

  /** `string` must be old, or pinned for ever. */
  intern(text: string, string: number): number {
    this.interned.set(text, string);
    this.heap.permanent.push(string);
    return string;
  }

  newVector(element: Type, length: number): number {
    if (length < 0) throw new ManagedError("System.OverflowException");
    return this.heap.newSequence(this.rt.vtables.of(this.rt.types.vectorOf(element)), length);
  }

  /** A vector of what `write` takes. */
  vectorFrom(element: Type | string, values: readonly unknown[]): number {
    const type = typeof element === "string" ? this.rt.types.core(element) : element;
    const vector = this.newVector(type, values.length);
    values.forEach((value, i) => this.write(vector + Offset.ArrayData + i * type.size, type, value));
    return vector;
  }

  newBytes(bytes: Uint8Array): number {
    const vector = this.newVector(this.rt.types.primitive(ElementType.U1), bytes.length);
    this.memory.u8.set(bytes, vector + Offset.ArrayData);
    return vector;
  }

  /** An array of any rank. */
  newArray(type: Type, lengths: readonly number[], lowerBounds: readonly number[] = []): number {
    if (type.kind === "szarray") return this.newVector(type.element!, lengths[0]);
    if (lengths.some((length) => length < 0)) throw new ManagedError("System.OverflowException");
    const count = lengths.reduce((product, length) => product * length, 1);
    if (count > 0x7fffffff) throw outOfMemory();
    const array = this.heap.newSequence(this.rt.vtables.of(type), count, Generation.Young, false);
    lengths.forEach((length, i) =>
      this.memory.i32.set([length, lowerBounds[i] ?? 0], (array + Offset.ArrayData + 8 * i) >> 2),
    );
    return this.heap.announce(array);
  }

  /** Of all dimensions together. */
  lengthOf(array: number): number {
    return this.memory.word(array + Offset.ArrayLength);
  }

  elementAddress(array: number, index: number): number {
    const vtable = this.memory.word(array);
    return array + this.memory.word(vtable + VTable.Size) + index * this.memory.word(vtable + VTable.ElementSize);
  }

  holdsReferences(object: number): boolean {
    return this.memory.word(this.memory.word(object) + VTable.References) !== References.None;
  }

  /** The elements of an array of references or 32-bit integers; none for null. */
  wordsOf(array: number): number[] {
    if (array === 0) return [];
    const first = this.elementAddress(array, 0) >> 2;
    // A view and `Array.from` would take ten times as long for a few elements.
    const words: number[] = [];
    for (let at = first, end = first + this.lengthOf(array); at < end; at++) words.push(this.memory.i32[at]);
    return words;
  }

  /** A view of all of an array's elements. */
  bytesOf(array: number): Uint8Array {
    const { size } = this.elementTypeOf(array);
    return this.memory.bytes(array + dataOffset(this.typeOf(array)), this.lengthOf(array) * size);
  }

  /** Unverifiable code can pass any object as an array. */
  elementTypeOf(array: number): Type {
    return this.typeOf(array).element ?? spoiled("an array");
  }

  /** The System.Type for a type. It never moves or dies. */
  typeObject(type: Type): number {
    if (type.object === 0) {
      type.object = this.newPermanent(this.rt.types.known.runtimeType);
      this.memory.setWord(type.object + this.typeHandleOffset, type.id);
    }
    return type.object;
  }

  /** The type that one of those objects stands for. */
  typeFromObject(object: number): Type {
    return this.rt.types.typeWithId(this.memory.word(object + this.typeHandleOffset));
  }

  private knownHandleOffset = 0;

  private get typeHandleOffset(): number {
    return (this.knownHandleOffset ||= this.rt.types.known.typeHandle.offset);
  }
}
