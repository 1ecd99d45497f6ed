// Objects, arrays and types. The library would read an object's header and an array's elements where Mono has them.
import { Op } from "../../../ir/op.generated.ts";
import { integerOp } from "../../../ir/translate/arithmetic.ts";
import { compare } from "../../../ir/translate/branches.ts";
import { emitCall } from "../../../ir/translate/calls.ts";
import { cast } from "../../../ir/translate/casts.ts";
import { tryInline } from "../../../ir/translate/inlining.ts";
import type { Intrinsic } from "../../../ir/translate/parts.ts";
import { offsetAddress, read, store } from "../../../ir/translate/places.ts";
import type { Translator } from "../../../ir/translate/translator.ts";
import { Value } from "../../../ir/translate/value.ts";
import { hashShift, Offset, VTable } from "../../../memory/layout.ts";
import { Field } from "../../../types/field.ts";
import { Type } from "../../../types/type.ts";
import type { Intrinsics } from "../../common/intrinsic-table.ts";
import { copyVectors, isPlainData, word } from "../../common/intrinsics/arrays.ts";
import { ask, objectIntrinsics } from "../../common/intrinsics/objects.ts";
import { quickPath } from "../../common/intrinsics/quick-path.ts";
import { copyBytes } from "../../common/intrinsics/sequences.ts";
import { canAssign } from "../../common/reflection/type-handle.ts";

const vtableWord = (t: Translator, object: Value, offset: VTable): Value => word(t, word(t, object, 0), offset);
const isNonZero = (t: Translator, value: Value): Value => compare(t, "gtu", value, Value.int(0));
const no: Intrinsic = () => Value.int(0);

/** Whether equal values are exactly those with equal bytes. */
const isBitwiseEquatable = ({ storage, isValueType }: Type): boolean =>
  isValueType && !["struct", "f32", "f64"].includes(storage);

const isPrimitive = ({ primitive, isValueType, storage }: Type): boolean =>
  primitive !== 0 && isValueType && storage !== "struct" && storage !== "void";

/** A question about two of `typeof`, answered now. */
const relation =
  (answer: (a: Type, b: Type) => boolean): Intrinsic =>
  (_, [{ denotes: a }, { denotes: b }]) =>
    a instanceof Type && b instanceof Type && !a.isOpen && !b.isOpen ? Value.int(Number(answer(a, b))) : undefined;

const typeQuestions: Intrinsics[string] = {
  get_IsEnum: ask((type) => type.isEnum),
  get_IsPrimitive: ask(isPrimitive),
  IsAssignableTo: relation(canAssign),
  IsAssignableFrom: relation((to, from) => canAssign(from, to)),
};

/** Only a box of exactly T will do: the library's own code would also take an enum for its integer. */
const unboxNullable: Intrinsic = (t, [object], method) => {
  const args = [cast(t, object, method.owner)];
  const inlined = t.build.isOptimised ? tryInline(t, method, args) : undefined;
  return (inlined ? inlined.result : emitCall(t, method, method.signature, args)) ?? null;
};

export const netObjectIntrinsics: Intrinsics = {
  "Nullable`1": { Unbox: unboxNullable, UnboxExact: unboxNullable },
  Type: typeQuestions,
  RuntimeType: typeQuestions,
  RuntimeHelpers: {
    GetHashCode: (t, args, { owner }) =>
      args.length === 1
        ? objectIntrinsics.Object.InternalGetHashCode(t, args, owner.method("InternalGetHashCode"))
        : undefined,
    TryGetHashCode: (t, [object]) => integerOp(t, "shru", word(t, object, Offset.Sync), Value.int(hashShift)),
    GetRawData: (t, [object]) => offsetAddress(t, object, Offset.Data),
    IsBitwiseEquatable: (_, __, { methodArgs: [type] }) => Value.int(Number(isBitwiseEquatable(type))),
    ObjectHasComponentSize: (t, [object]) => isNonZero(t, vtableWord(t, object, VTable.LengthOffset)),
    ObjectHasReferences: (t, [object]) => isNonZero(t, vtableWord(t, object, VTable.References)),
    IsKnownConstant: no,
    CreateSpan(t, [{ denotes: field }], { methodArgs: [element], signature: { returnType } }) {
      if (!(field instanceof Field) || !isPlainData(field)) return undefined;
      return newSpan(
        t,
        returnType,
        Value.address(t.rt.statics.locate(field)),
        Value.int(field.type.size / element.size),
      );
    },
  },
  // Monitors are the runtime's own, so managed code never finds one in a header.
  ObjectHeader: { TryEnterFast: no, TryExitChecked: no },
  MemoryMarshal: {
    GetArrayDataReference: (t, [array], { methodArgs }) =>
      methodArgs.length > 0
        ? offsetAddress(t, array, Offset.ArrayData)
        : integerOp(t, "add", array, vtableWord(t, array, VTable.Size)),
  },
  Array: {
    GetElementSize: (t, [array]) => vtableWord(t, array, VTable.ElementSize),
    CopyImpl: quickPath((t, args, giveUpIf) => {
      giveUpIf(args[0], "eq", 0);
      giveUpIf(args[2], "eq", 0);
      copyVectors(t, args, giveUpIf);
      return null;
    }),
  },
  Buffer: {
    MemmoveInternal: (t, [to, from, size]) => copyBytes(t, to, from, size),
  },
  SpanHelpers: {
    Memmove: (t, [to, from, size]) => copyBytes(t, to, from, size),
    ClearWithoutReferences: (t, [address, size]) => clearBytes(t, address, size),
    ClearWithReferences: (t, [address, words]) => clearBytes(t, address, integerOp(t, "shl", words, Value.int(2))),
  },
  // The library's scalar paths run, and each instruction of these classes is refused.
  Vector128: { get_IsHardwareAccelerated: no },
  PackedSimd: { get_IsSupported: no },
  WasmBase: { get_IsSupported: no },
};

function clearBytes({ out }: Translator, address: Value, size: Value): null {
  out.emit(Op.fill_bytes, out.use(address), out.use(Value.int(0)), out.use(size));
  return null;
}

function newSpan(t: Translator, type: Type, address: Value, length: Value): Value {
  const span = t.addressable(type);
  store(t, Value.addressOf(span), type.field("_reference").offset, t.types.intPtr, address);
  store(t, Value.addressOf(span), type.field("_length").offset, t.types.int32, length);
  return read(t, span);
}
