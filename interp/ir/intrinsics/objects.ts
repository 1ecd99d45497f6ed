import { Type } from "../../types/type.ts";
import { Op } from "../op.generated.ts";
import { integerOp } from "../translate/arithmetic.ts";
import { compare } from "../translate/branches.ts";
import { callDirectly } from "../translate/calls.ts";
import { forRegister } from "../translate/coercion.ts";
import { typeConstant } from "../translate/constants.ts";
import { load, spill, store } from "../translate/places.ts";
import { kindOf } from "../frame.ts";
import { Value } from "../value.ts";
import { Offset, hashShift } from "../../memory/layout.ts";
import { initializeArray } from "./arrays.ts";
import type { Intrinsic, Intrinsics } from "./index.ts";
import { quickPath } from "./quick-path.ts";

/** A question about a `typeof`, answered now. */
const ask =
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
  RuntimeType: {
    // How each default comparer is made. Going through reflection would be much of a short program's start-up.
    CreateInstanceForAnotherGenericParameter: (t, [{ denotes: generic }, argument]) => {
      if (!(generic instanceof Type) || generic.typeArgs.length !== 1) return undefined;
      return callDirectly(t, t.rt.wrappers.instantiator(generic), [argument]);
    },
  },
  RuntimeHelpers: {
    InitializeArray: initializeArray,
    get_OffsetToStringData: () => Value.int(Offset.StringData),
    IsReferenceOrContainsReferences: (_, __, { methodArgs }) => Value.int(Number(methodArgs[0].references.length > 0)),
  },
  GC: {
    // A use that no optimisation removes.
    KeepAlive: (t, [object]) => {
      t.out.emit(Op.check_cast, t.out.use(object), t.out.use(object));
      return null;
    },
  },
  "ByReference`1": {
    ".ctor": (t, [self, target]) => {
      store(t, self, 0, t.types.intPtr, target);
      return null;
    },
    get_Value: (t, [self]) => load(t, self, 0, t.types.intPtr),
  },
  JitHelpers: {
    UnsafeCast: (_, [object]) => object,
  },
};

/** Array.UnsafeMov: the same bits as another type. */
export const unsafeMove: Intrinsic = (t, [value], { methodArgs: [from, to] }) => {
  if (kindOf(from) !== "s" && kindOf(to) !== "s") return forRegister(t, value, to);
  return load(t, spill(t, value, from), 0, to);
};
