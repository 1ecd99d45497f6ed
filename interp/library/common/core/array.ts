import { argumentError, argumentNull, ManagedError } from "../../../errors.ts";
import { Offset, VTable } from "../../../memory/layout.ts";
import { areElementsCompatible } from "../../../types/casting.ts";
import type { LibraryParts } from "../class-library.ts";
import { internalCalls } from "../native-tables.ts";
import { widensTo } from "./widening.ts";

const outOfRange = (): ManagedError => new ManagedError("System.IndexOutOfRangeException");

/** Array.SetValue, at a position in all dimensions together. */
export function setElement(
  { objects }: LibraryParts,
  self: number,
  value: number,
  at: number,
  widensToEnum: boolean,
): void {
  const element = objects.elementTypeOf(self);
  const address = objects.elementAddress(self, at);
  if (value === 0 || objects.isInstance(value, element)) return objects.unboxTo(address, element, value);
  const given = objects.typeOf(value);
  const isNumber = (type: typeof given): boolean => type.isValueType && type.storage !== "struct";
  if (
    !isNumber(given) ||
    !isNumber(element) ||
    (element.isEnum && !widensToEnum && given.underlying !== element.underlying)
  ) {
    throw new ManagedError("System.InvalidCastException");
  }
  if (!widensTo(given, element)) throw argumentError("not a widening conversion", "value");
  const number = objects.read(value + Offset.Data, given);
  objects.write(address, element, element.storage === "i64" ? number : Number(number));
}

export const array = internalCalls("System.Array", (rt) => {
  const { objects, memory, types } = rt;

  function bound(self: number, dimension: number, part: "length" | "lower"): number {
    const type = objects.typeOf(self);
    if (dimension < 0 || dimension >= type.rank) throw outOfRange();
    if (type.kind === "szarray") return part === "length" ? objects.lengthOf(self) : 0;
    return memory.word(self + Offset.ArrayData + 8 * dimension + (part === "length" ? 0 : 4));
  }

  function position(self: number, indexes: number): number {
    if (indexes === 0) throw argumentNull("indices");
    if (objects.lengthOf(indexes) !== objects.typeOf(self).rank) throw new ManagedError("System.ArgumentException");
    return objects.wordsOf(indexes).reduce((sum, index, dimension) => {
      const length = bound(self, dimension, "length");
      const at = index - bound(self, dimension, "lower");
      if (at < 0 || at >= length) throw outOfRange();
      return sum * length + at;
    }, 0);
  }

  const getValue = (self: number, at: number): number =>
    objects.box(objects.elementTypeOf(self), objects.elementAddress(self, at));

  const setValue = (self: number, value: number, at: number): void => setElement(rt, self, value, at, false);

  return {
    GetLengthInternal: (self: number, dimension: number) => bound(self, dimension, "length"),
    GetLowerBoundInternal: (self: number, dimension: number) => bound(self, dimension, "lower"),
    GetRank: (self: number) => objects.typeOf(self).rank,
    GetLength: (self: number, dimension: number) => bound(self, dimension, "length"),
    GetLowerBound: (self: number, dimension: number) => bound(self, dimension, "lower"),
    GetValue: (self: number, indexes: number) => getValue(self, position(self, indexes)),
    SetValue: (self: number, value: number, indexes: number) => setValue(self, value, position(self, indexes)),
    GetValueImpl: getValue,
    SetValueImpl: setValue,
    ClearInternal(self: number, index: number, count: number) {
      const start = objects.elementAddress(self, index);
      memory.zero(start, objects.elementAddress(self, index + count) - start);
    },
    /** Declines whatever needs checks or conversions, and managed code then copies element by element. */
    FastCopy(source: number, from: number, target: number, to: number, count: number) {
      const vtable = memory.word(target);
      if (memory.word(source) !== vtable) {
        const [a, b] = [objects.typeOf(source), objects.typeOf(target)];
        if (a.kind !== "szarray" || b.kind !== "szarray") return false;
        if (
          a.element!.storage === "ref"
            ? !areElementsCompatible(a.element!, b.element!)
            : a.element!.underlying !== b.element!.underlying
        ) {
          return false;
        }
      } else if (memory.word(vtable + VTable.Size) !== Offset.ArrayData) return false;
      if (from < 0 || to < 0 || from + count > objects.lengthOf(source) || to + count > objects.lengthOf(target))
        return false;
      const address = objects.elementAddress(target, to);
      const size = count * memory.word(vtable + VTable.ElementSize);
      memory.copy(address, objects.elementAddress(source, from), size);
      if (objects.holdsReferences(target)) memory.dirty(address, size);
      return true;
    },
    CreateInstanceImpl(elementType: number, lengthList: number, boundList: number) {
      const element = objects.typeFromObject(elementType);
      const [lengths, lowerBounds] = [objects.wordsOf(lengthList), objects.wordsOf(boundList)];
      if (lengths.length === 0) throw argumentError("Must provide at least one rank.", "lengths");
      if (lengths.some((length) => length < 0)) throw new ManagedError("System.ArgumentOutOfRangeException", "lengths");
      const isVector = lengths.length === 1 && !lowerBounds[0];
      return objects.newArray(
        isVector ? types.vectorOf(element) : types.arrayOf(element, lengths.length),
        lengths,
        lowerBounds,
      );
    },
  };
});

export const buffer = internalCalls("System.Buffer", ({ objects, memory }) => {
  /** -1 unless its elements are primitives. */
  function byteLength(array: number): number {
    const element = objects.elementTypeOf(array);
    return element.isValueType && element.storage !== "struct" ? objects.lengthOf(array) * element.size : -1;
  }
  return {
    _ByteLength: byteLength,
    InternalBlockCopy(source: number, from: number, target: number, to: number, count: number) {
      if (from + count > byteLength(source) || to + count > byteLength(target)) return false;
      memory.copy(objects.elementAddress(target, 0) + to, objects.elementAddress(source, 0) + from, count);
      return true;
    },
  };
});
