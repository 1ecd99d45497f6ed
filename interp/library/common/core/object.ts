import { argumentError } from "../../../errors.ts";
import { FrameCursor } from "../../../execute/frames.ts";
import type { Field } from "../../../types/field.ts";
import type { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../class-library.ts";
import { internalCalls } from "../native-tables.ts";

/** What RuntimeHelpers.EnsureSufficientExecutionStack asks to be left. */
const sufficientStack = 64 << 10;

export const object = internalCalls("System.Object", ({ objects, heap }) => ({
  MemberwiseClone: (self: number) => objects.clone(self),
  InternalGetHashCode: (self: number) => self && heap.hashCode(self),
}));

function stringHash(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

/** These deal with the fields that they can, and leave the others, boxed, to managed code. */
export const valueType = internalCalls("System.ValueType", (rt: LibraryParts) => {
  const { objects, memory, types } = rt;
  const instanceFields = new Map<Type, Field[]>();
  function fieldsOf(value: number): Field[] {
    const type = objects.typeOf(value);
    let fields = instanceFields.get(type);
    if (!fields) instanceFields.set(type, (fields = type.fields.filter((field) => !field.isStatic)));
    return fields;
  }
  const boxed = (value: number, field: Field): number => objects.box(field.type, objects.fieldAddress(value, field));
  const read = (value: number, field: Field): unknown => objects.read(objects.fieldAddress(value, field), field.type);
  const text = (value: number, field: Field): string | null => objects.readString(objects.get(value, field));
  const leave = (result: number, values: number[]): void =>
    memory.storeReference(result, values.length > 0 ? objects.vectorFrom(types.object, values) : 0);
  return {
    InternalEquals(a: number, b: number, rest: number) {
      const others: number[] = [];
      leave(rest, []);
      if (memory.word(a) !== memory.word(b)) return false;
      for (const field of fieldsOf(a)) {
        if (field.type === types.string) {
          if (read(a, field) !== read(b, field) && text(a, field) !== text(b, field)) return false;
        } else if (field.storage === "ref" || field.storage === "struct") others.push(boxed(a, field), boxed(b, field));
        else if (read(a, field) !== read(b, field) && !Object.is(read(a, field), read(b, field))) return false;
      }
      leave(rest, others);
      return others.length === 0;
    },
    InternalGetHashCode(value: number, rest: number) {
      const others: number[] = [];
      let hash = Math.imul(objects.typeOf(value).id, 0x9e3779b1);
      for (const field of fieldsOf(value)) {
        if (field.type === types.string) hash = Math.imul(hash, 31) ^ stringHash(text(value, field) ?? "");
        else if (field.storage === "i32") hash = Math.imul(hash, 31) ^ objects.get(value, field);
        else others.push(boxed(value, field));
      }
      leave(rest, others);
      return hash;
    },
  };
});

export const runtimeHelpers = internalCalls("System.Runtime.CompilerServices.RuntimeHelpers", (rt) => {
  const { objects, types } = rt;
  return {
    InitializeArray(array: number, handle: number) {
      const field = types.fields[handle];
      if (objects.holdsReferences(array)) throw argumentError("Cannot initialize array of non-primitive type", "array");
      const bytes = objects.bytesOf(array);
      const data = field?.def.initialData(field.type.size);
      if (!data) throw argumentError(`Field '${field?.name}' doesn't have an RVA`, "fldHandle");
      if (data.length < bytes.length) throw argumentError("field not large enough to fill array", "fldHandle");
      bytes.set(data.subarray(0, bytes.length));
    },
    GetObjectValue: (value: number) =>
      value !== 0 && objects.typeOf(value).storage === "struct" ? objects.clone(value) : value,
    RunClassConstructor: (handle: number) =>
      types.typeWithId(handle).isOpen ? undefined : rt.classes.initialize(types.types[handle]),
    SufficientExecutionStack: () => rt.scheduler.current.stackEnd - 4 * FrameCursor.top(rt).end > sufficientStack,
  };
});

export const runtimeImports = internalCalls("System.Runtime.RuntimeImports", ({ memory, types }) => ({
  ZeroMemory: (address: number, size: number) => memory.zero(address, size),
  Memmove: (to: number, from: number, size: number) => memory.copy(to, from, size),
  Memmove_wbarrier(to: number, from: number, count: number, handle: number) {
    const size = count * types.typeWithId(handle).size;
    memory.copy(to, from, size);
    memory.dirty(to, size);
  },
}));
