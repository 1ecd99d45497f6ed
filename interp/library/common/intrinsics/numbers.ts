import { Op } from "../../../ir/op.generated.ts";
import { convertKind } from "../../../ir/translate/coercion.ts";
import type { Intrinsic } from "../../../ir/translate/parts.ts";
import { Value } from "../../../ir/translate/value.ts";
import type { Intrinsics } from "../intrinsic-table.ts";

/** For a float, these give the same result through a double. */
const exactly =
  (op: number): Intrinsic =>
  (t, [x, extra]) => {
    if (extra || (x.kind !== "d" && x.kind !== "f")) return undefined;
    return convertKind(t, t.out.compute(op, "d", t.out.use(convertKind(t, x, "d"))), x.kind);
  };

const binary =
  (op: number): Intrinsic =>
  (t, [x, y]) =>
    t.out.compute(op, "d", t.out.use(x), t.out.use(y));

const reinterpret =
  (op: number): Intrinsic =>
  (t, [x], { signature }) =>
    t.out.compute(op, signature.returnType, t.out.use(x));

const shared = {
  Sqrt: exactly(Op.sqrt_d),
  Abs: exactly(Op.abs_d),
  Floor: exactly(Op.floor_d),
  Ceiling: exactly(Op.ceil_d),
  Truncate: exactly(Op.trunc_d),
};

export const numberIntrinsics: Intrinsics = {
  Math: {
    ...shared,
    Sin: exactly(Op.sin_d),
    Cos: exactly(Op.cos_d),
    Tan: exactly(Op.tan_d),
    Exp: exactly(Op.exp_d),
    Log: exactly(Op.log_d),
    Log10: exactly(Op.log10_d),
    Asin: exactly(Op.asin_d),
    Acos: exactly(Op.acos_d),
    Atan: exactly(Op.atan_d),
    Round: exactly(Op.round_d),
    Atan2: binary(Op.atan2_d),
    Pow: binary(Op.pow_d),
  },
  MathF: shared,
  BitConverter: {
    DoubleToInt64Bits: reinterpret(Op.d_to_bits),
    Int64BitsToDouble: reinterpret(Op.bits_to_d),
    SingleToInt32Bits: reinterpret(Op.f_to_bits),
    Int32BitsToSingle: reinterpret(Op.bits_to_f),
  },
  IntPtr: { get_Size: () => Value.int(4) },
  Vector: { get_IsHardwareAccelerated: () => Value.int(0) },
};
