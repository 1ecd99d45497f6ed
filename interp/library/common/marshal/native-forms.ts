// How a managed value looks in unmanaged memory: ECMA-335 II.15.5.4 and .NET's default marshalling of fields.
// Pointers have 4 bytes, and each number is aligned to its size, as in 32-bit WebAssembly. "ANSI" text is UTF-8.
import { ElementType, type MarshalDescriptor, NativeType } from "../../../../metadata/index.ts";
import { argumentError, ManagedError } from "../../../errors.ts";
import type { Type } from "../../../types/type.ts";
import * as text from "../c-strings.ts";
import type { LibraryParts } from "../class-library.ts";

/** `managed` is the address of a variable, field or element. No method runs managed code or checks `native`. */
export interface NativeForm {
  readonly size: number;
  readonly alignment: number;
  /** Whether both forms are the same bytes. */
  readonly isBlittable: boolean;
  toNative(native: number, managed: number): void;
  fromNative(native: number, managed: number): void;
  /** Frees what `toNative` allocated. */
  destroy?(native: number): void;
}

/** The layout of a struct or class's own fields. For a class, `managed` is the object's address. */
export type LayoutFinder = (type: Type) => NativeForm;

const booleanSizes: Readonly<Record<number, number>> = {
  [NativeType.I1]: 1,
  [NativeType.U1]: 1,
  [NativeType.I2]: 2,
  [NativeType.U2]: 2,
  [NativeType.VariantBool]: 2,
};

/** 1899-12-30, from which an OLE Automation date counts days. */
const oleEpochTicks = 599_264_352_000_000_000n;
const millisecondsPerDay = 86_400_000;
const variantSize = 16;

const directiveError = (message: string): ManagedError =>
  new ManagedError("System.Runtime.InteropServices.MarshalDirectiveException", message);

export function blittableForm({ memory }: LibraryParts, size: number, alignment: number): NativeForm {
  return {
    size,
    alignment,
    isBlittable: true,
    toNative: (native, managed) => memory.u8.copyWithin(native, managed, managed + size),
    fromNative: (native, managed) => memory.u8.copyWithin(managed, native, native + size),
  };
}

function booleanForm({ memory }: LibraryParts, nativeType = 0): NativeForm {
  const size = booleanSizes[nativeType] ?? 4;
  return {
    size,
    alignment: size,
    isBlittable: false,
    toNative(native, managed) {
      const isTrue = memory.u8[managed] !== 0;
      memory.u8.fill(isTrue && nativeType === NativeType.VariantBool ? 0xff : 0, native, native + size);
      memory.u8[native] |= Number(isTrue);
    },
    fromNative: (native, managed) => (memory.u8[managed] = Number(memory.bytes(native, size).some(Boolean))),
  };
}

function narrowCharForm({ memory }: LibraryParts): NativeForm {
  return {
    size: 1,
    alignment: 1,
    isBlittable: false,
    toNative: (native, managed) => (memory.u8[native] = memory.u8[managed]),
    fromNative: (native, managed) => memory.view.setUint16(managed, memory.u8[native], true),
  };
}

function dateForm({ memory: { view } }: LibraryParts): NativeForm {
  return {
    size: 8,
    alignment: 8,
    isBlittable: false,
    // Before the epoch the day is negative, but the time of day still counts away from zero.
    toNative(native, managed) {
      const ticks = BigInt.asUintN(62, view.getBigInt64(managed, true));
      const days = ticks === 0n ? 0 : Number((ticks - oleEpochTicks) / 10_000n) / millisecondsPerDay;
      view.setFloat64(native, days < 0 ? 2 * Math.floor(days) - days : days, true);
    },
    fromNative(native, managed) {
      const date = view.getFloat64(native, true);
      if (!(date > -657_435 && date < 2_958_466)) throw argumentError("Not a legal OleAut date.");
      const milliseconds = Math.round((Math.trunc(date) + Math.abs(date % 1)) * millisecondsPerDay);
      view.setBigInt64(managed, oleEpochTicks + 10_000n * BigInt(milliseconds), true);
    },
  };
}

/** A reference that becomes one word. */
export function wordForm(
  { memory, objects }: LibraryParts,
  toWord: (object: number) => number,
  fromWord: (word: number) => number | string | null,
  free?: (word: number) => void,
): NativeForm {
  const { view } = memory;
  return {
    size: 4,
    alignment: 4,
    isBlittable: false,
    toNative: (native, managed) => view.setInt32(native, toWord(memory.word(managed)), true),
    fromNative: (native, managed) =>
      memory.storeReference(managed, objects.reference(fromWord(view.getInt32(native, true)))),
    destroy: free && ((native) => free(view.getInt32(native, true))),
  };
}

/** How text is kept in a block of its own. */
export interface TextEncoding {
  allocate(text: string | null): number;
  read(address: number): string | null;
  free(address: number): void;
}

export function textEncoding(rt: LibraryParts, nativeType: number | undefined, isWide: boolean): TextEncoding {
  const isBstr = nativeType === NativeType.BStr || nativeType === NativeType.TBStr;
  const isUtf16 = nativeType === undefined ? isWide : nativeType === NativeType.LPWStr;
  const [allocate, read] = isBstr
    ? [text.allocateBstr, text.readBstr]
    : isUtf16
      ? [text.allocateUtf16, text.readUtf16]
      : [text.allocateUtf8, text.readUtf8];
  return {
    allocate: (value) => allocate(rt, value),
    read: (address) => read(rt, address),
    free: (address) => (isBstr ? text.freeBstr(rt, address) : rt.raw.free(address)),
  };
}

function stringForm(rt: LibraryParts, nativeType: number | undefined, isWide: boolean): NativeForm {
  const { allocate, read, free } = textEncoding(rt, nativeType, isWide);
  return wordForm(rt, (string) => allocate(rt.objects.readString(string)), read, free);
}

/** A string is cut to leave room for its terminator. Mono cuts a narrow one on the way back too, to `bytesRead`. */
export function inlineStringForm(rt: LibraryParts, length: number, isWide: boolean, bytesRead?: number): NativeForm {
  const { memory, objects } = rt;
  const unit = isWide ? 2 : 1;
  const room = Math.max(length - 1, 0);
  return {
    size: unit * length,
    alignment: unit,
    isBlittable: false,
    toNative(native, managed) {
      const value = objects.readString(memory.word(managed)) ?? "";
      memory.zero(native, unit * length);
      if (isWide) text.writeUtf16(rt, native, value.slice(0, room));
      else memory.u8.set(text.encodeUtf8(value).subarray(0, room), native);
    },
    fromNative(native, managed) {
      const value = (isWide ? text.readUtf16(rt, native, length) : text.readUtf8(rt, native, bytesRead ?? room))!;
      memory.storeReference(managed, objects.newString(value.split("\0")[0]));
    },
  };
}

function inlineArrayForm(
  { memory, objects }: LibraryParts,
  type: Type,
  element: NativeForm,
  length: number,
): NativeForm {
  return {
    size: element.size * length,
    alignment: element.alignment,
    isBlittable: false,
    toNative(native, managed) {
      const array = memory.word(managed);
      if (array === 0) return memory.zero(native, element.size * length);
      if (objects.lengthOf(array) < length) {
        throw argumentError(
          "Type could not be marshaled because the length of an embedded array instance does not match the declared length in the layout.",
        );
      }
      for (let i = 0; i < length; i++) element.toNative(native + i * element.size, objects.elementAddress(array, i));
    },
    fromNative(native, managed) {
      if (type.kind !== "szarray") throw directiveError(`A field of type ${type} has no bounds to be read back with.`);
      const array = objects.newVector(type.element!, length);
      for (let i = 0; i < length; i++) element.fromNative(native + i * element.size, objects.elementAddress(array, i));
      memory.storeReference(managed, array);
    },
    destroy(native) {
      for (let i = 0; element.destroy && i < length; i++) element.destroy(native + i * element.size);
    },
  };
}

/** A field whose class has a layout holds that class's fields in place. */
function inlineObjectForm({ memory, objects }: LibraryParts, type: Type, layout: NativeForm): NativeForm {
  return {
    ...layout,
    isBlittable: false,
    toNative(native, managed) {
      if (memory.word(managed) === 0) memory.zero(native, layout.size);
      else layout.toNative(native, memory.word(managed));
    },
    fromNative(native, managed) {
      const object = objects.newObject(type);
      layout.fromNative(native, object);
      memory.storeReference(managed, object);
    },
  };
}

function handleForm(rt: LibraryParts): NativeForm {
  const handleOf = (object: number): number => {
    if (object === 0) throw new ManagedError("System.ArgumentNullException", null, "SafeHandle cannot be null.");
    return rt.objects.get(object, "handle");
  };
  // A handle cannot be made from unmanaged memory, so the field is left as it is.
  return { ...wordForm(rt, handleOf, () => 0), fromNative: () => undefined };
}

/** `isWide` says that text is UTF-16 unless the descriptor says otherwise. */
export function formOf(
  rt: LibraryParts,
  layoutOf: LayoutFinder,
  type: Type,
  given: MarshalDescriptor | undefined,
  isWide: boolean,
): NativeForm {
  const { types } = rt;
  const nativeType = given?.nativeType;
  if (type.primitive === ElementType.Boolean) return booleanForm(rt, nativeType);
  if (type.primitive === ElementType.Char && (nativeType ? booleanSizes[nativeType] === 1 : !isWide))
    return narrowCharForm(rt);
  if (type === types.core("System.DateTime")) return dateForm(rt);
  if (type.storage === "struct") return layoutOf(type);
  if (type.storage !== "ref") return blittableForm(rt, type.size, type.size);
  if (type === types.string)
    return nativeType === NativeType.ByValTStr
      ? inlineStringForm(rt, given!.sizeConst ?? 0, isWide)
      : stringForm(rt, nativeType, isWide);
  if (type.rank > 0 && nativeType === NativeType.ByValArray) {
    const { arraySubType = NativeType.Max, sizeConst = 1 } = given!;
    const subtype = arraySubType === NativeType.Max ? undefined : { nativeType: arraySubType };
    return inlineArrayForm(rt, type, formOf(rt, layoutOf, type.element!, subtype, isWide), sizeConst);
  }
  if (type.isDelegate || type === types.multicastDelegate || type === types.multicastDelegate.parent) {
    const pointers = rt.library.functionPointers;
    return wordForm(
      rt,
      (delegate) => pointers.pointerTo(delegate),
      (pointer) => pointers.delegateFor(pointer, type),
    );
  }
  if (
    ["SafeHandle", "CriticalHandle"].some((name) => type.extends(types.core(`System.Runtime.InteropServices.${name}`)))
  )
    return handleForm(rt);
  if (type.rank === 0 && type !== types.object && !type.isInterface) return inlineObjectForm(rt, type, layoutOf(type));
  // COM's interfaces, variants and arrays: they have a size, but only null can cross.
  const onlyNull = (value: number): number => {
    if (value === 0) return 0;
    throw directiveError(`cilvm cannot marshal a field of type ${type}.`);
  };
  const noLength = (): never => {
    throw directiveError(`Structure field of type ${type.name} can't be marshalled as LPArray`);
  };
  const isPointer = type.rank > 0 && nativeType !== NativeType.SafeArray;
  const form = wordForm(rt, onlyNull, isPointer ? noLength : onlyNull);
  return nativeType === NativeType.Struct ? { ...form, size: variantSize, alignment: 8 } : form;
}
