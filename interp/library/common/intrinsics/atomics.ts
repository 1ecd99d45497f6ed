// Threads change only at calls and loops, so straight-line code is atomic as it stands.
import { Op } from "../../../ir/op.generated.ts";
import { integerOp } from "../../../ir/translate/arithmetic.ts";
import { compare } from "../../../ir/translate/branches.ts";
import { convertKind } from "../../../ir/translate/coercion.ts";
import { Label } from "../../../ir/translate/emitter.ts";
import type { Intrinsic } from "../../../ir/translate/parts.ts";
import { load, store } from "../../../ir/translate/places.ts";
import type { Translator } from "../../../ir/translate/translator.ts";
import { Value } from "../../../ir/translate/value.ts";
import type { Type } from "../../../types/type.ts";
import type { Intrinsics } from "../intrinsic-table.ts";

const heldType = ({ signature }: Parameters<Intrinsic>[2]): Type => signature.params[0].element!;

const add =
  (step?: number): Intrinsic =>
  (t, [location, given], method) => {
    const { out } = t;
    const type = heldType(method);
    const old = load(t, location, 0, type);
    const amount = step === undefined ? given : Value.int(step);
    const sum =
      old.kind === "i"
        ? integerOp(t, "add", old, amount)
        : out.compute(Op.add_l, "l", old.word, out.use(convertKind(t, amount, "l")));
    out.share();
    store(t, location, 0, type, sum);
    return sum;
  };

/** Floats are compared by their bits. */
function bitsOf(t: Translator, value: Value): Value {
  if (value.kind === "f") return t.out.compute(Op.f_to_bits, "i", t.out.use(value));
  return value.kind === "d" ? t.out.compute(Op.d_to_bits, "l", t.out.use(value)) : value;
}

const compareExchange: Intrinsic = (t, [location, given, expected, extra], method) => {
  const { out } = t;
  const type = heldType(method);
  if (type.storage === "struct") return undefined;
  const { params } = method.signature;
  const isIndirect = params[1].kind === "byref";
  const [value, comparand] = [given, expected].map((operand) => (isIndirect ? load(t, operand, 0, type) : operand));
  const old = load(t, location, 0, type);
  const isEqual = compare(t, "eq", bitsOf(t, old), bitsOf(t, comparand));
  const done = new Label();
  out.branch(Op.if_eq_k, done, out.use(isEqual), 0);
  store(t, location, 0, type, value);
  out.bind(done);
  if (extra) store(t, extra, 0, params[3].element!, isIndirect ? old : isEqual);
  return isIndirect ? null : old;
};

const exchange: Intrinsic = (t, [location, given, result], method) => {
  const type = heldType(method);
  if (type.storage === "struct") return undefined;
  const value = result ? load(t, given, 0, type) : given;
  const old = load(t, location, 0, type);
  store(t, location, 0, type, value);
  if (result) store(t, result, 0, type, old);
  return result ? null : old;
};

const read: Intrinsic = (t, [location], method) => load(t, location, 0, heldType(method));

const write: Intrinsic = (t, [location, value], method) => {
  store(t, location, 0, heldType(method), value);
  return null;
};

const nothing: Intrinsic = () => null;

export const atomicIntrinsics: Intrinsics = {
  Interlocked: {
    Increment: add(1),
    Decrement: add(-1),
    Add: add(),
    CompareExchange: compareExchange,
    Exchange: exchange,
    Read: read,
    MemoryBarrier: nothing,
    MemoryBarrierProcessWide: nothing,
  },
  Volatile: { Read: read, Write: write, ReadBarrier: nothing, WriteBarrier: nothing },
  Thread: { VolatileRead: read, VolatileWrite: write, MemoryBarrier: nothing },
};
