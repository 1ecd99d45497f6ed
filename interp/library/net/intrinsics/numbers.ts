// Counting bits, and conversions whose bodies call themselves.
import { Op } from "../../../ir/op.generated.ts";
import { integerOp } from "../../../ir/translate/arithmetic.ts";
import { callDirectly } from "../../../ir/translate/calls.ts";
import { convertKind } from "../../../ir/translate/coercion.ts";
import type { Intrinsic } from "../../../ir/translate/parts.ts";
import type { Translator } from "../../../ir/translate/translator.ts";
import { Value } from "../../../ir/translate/value.ts";
import type { Intrinsics } from "../../common/intrinsic-table.ts";
import { add, multiply } from "../../common/intrinsics/arrays.ts";

/** `wide` gets the counts of the two halves. */
const countingBits =
  (op: number, wide: (t: Translator, low: Value, high: Value) => Value): Intrinsic =>
  (t, [bits]) => {
    const { out } = t;
    const count = (value: Value): Value => out.compute(op, "i", out.use(value));
    if (bits.kind === "i") return count(bits);
    const upper = out.compute(Op.shru_l, "l", out.use(bits), out.use(Value.int(32)));
    return wide(t, count(convertKind(t, bits, "i")), count(convertKind(t, upper, "i")));
  };

/** The count of the half where counting starts, and that of the other only if the first is all zeros. */
function zerosOfBoth(t: Translator, first: Value, second: Value): Value {
  return add(t, first, multiply(t, second, integerOp(t, "shru", first, Value.int(5))));
}

/** Any result will do for a value out of range, so it is that of the conversion which saturates. */
const toInteger: Intrinsic = (t, args, { owner, methodArgs }) =>
  callDirectly(t, owner.method("ConvertToInteger").instantiate(methodArgs), args);

export const netNumberIntrinsics: Intrinsics = {
  BitOperations: {
    LeadingZeroCount: countingBits(Op.leading_zeros, (t, low, high) => zerosOfBoth(t, high, low)),
    TrailingZeroCount: countingBits(Op.trailing_zeros, zerosOfBoth),
    PopCount: countingBits(Op.count_ones, add),
  },
  Double: { ConvertToIntegerNative: toInteger },
  Single: { ConvertToIntegerNative: toInteger },
};
