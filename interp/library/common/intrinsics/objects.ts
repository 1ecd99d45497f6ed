import { Op } from "../../../ir/op.generated.ts";
import { integerOp } from "../../../ir/translate/arithmetic.ts";
import { compare } from "../../../ir/translate/branches.ts";
import { typeConstant } from "../../../ir/translate/constants.ts";
import type { Intrinsic } from "../../../ir/translate/parts.ts";
import { load } from "../../../ir/translate/places.ts";
import { Value } from "../../../ir/translate/value.ts";
import { hashShift, Offset } from "../../../memory/layout.ts";
import { Type } from "../../../types/type.ts";
import type { Intrinsics } from "../intrinsic-table.ts";
import { initializeArray } from "./arrays.ts";
import { quickPath } from "./quick-path.ts";

/** A question about a `typeof`, answered now. */
export const ask =
  (answer: (type: Type) => boolean): Intrinsic =>
  (_, [{ denotes }]) =>
    denotes instanceof Type ? Value.int(Number(answer(denotes))) : undefined;

/** Runtime types are equal only if identical, whatever the other operand is. */
const compareTypes =
  (isEqual: boolean): Intrinsic =>
  (t, [a, b]) => {
    const isRuntimeType = ({ exact, type }: Value): boolean => exact && type?.name === "RuntimeType";
    if (!isRuntimeType(a) && !isRuntimeType(b)) return undefined;
    const same = compare(t, "eq", a, b);
    return isEqual ? same : compare(t, "eq", same, Value.int(0));
  };

export const objectIntrinsics: Intrinsics = {
  Object: {
    ".ctor": () => null,
    InternalGetHashCode: quickPath((t, [object], giveUpIf) => {
      giveUpIf(object, "eq", 0);
      const hash = integerOp(t, "shru", load(t, object, Offset.Sync, t.types.int32), Value.int(hashShift));
      giveUpIf(hash, "eq", 0);
      return hash;
    }),
    GetType: (t, [object]) => {
      if (object.exact) return typeConstant(t, object.type!);
      return t.out.compute(Op.type_of, "i", t.out.use(object)).exactly(t.types.core("System.RuntimeType"));
    },
  },
  Type: {
    op_Equality: compareTypes(true),
    op_Inequality: compareTypes(false),
    get_IsValueType: ask((type) => type.isValueType),
  },
  RuntimeHelpers: {
    InitializeArray: initializeArray,
    get_OffsetToStringData: () => Value.int(Offset.StringData),
    IsReferenceOrContainsReferences: (_, __, { methodArgs }) => Value.int(Number(methodArgs[0].references.length > 0)),
  },
  GC: {
    // A use that no optimisation removes.
    KeepAlive: (t, [object]) => {
      t.out.emit(Op.check_cast, t.out.use(object), t.out.use(object), 0);
      return null;
    },
  },
};
