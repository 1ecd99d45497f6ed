// The implicit conversions of ECMA-335 III.1.6, and the pairing of operands of III.1.5.
import type { Storage, Type } from "../../types/type.ts";
import { kindOf, type ScalarKind, wordsOf } from "../frame.ts";
import { Op } from "../op.generated.ts";
import type { Translator } from "./translator.ts";
import { Value } from "./value.ts";

const kindConversions: Record<string, number | undefined> = {
  il: Op.i_to_l,
  li: Op.l_to_i,
  fd: Op.f_to_d,
  df: Op.d_to_f,
  id: Op.i_to_d,
  ld: Op.l_to_d,
  lf: Op.l_to_f,
};

/** Converts between the kinds of register, reading integers as signed. A struct must have the registers of `to`. */
export function convertKind(t: Translator, value: Value, to: ScalarKind | Type): Value {
  if (typeof to !== "string") {
    if (value.kind === "s" && (value.type === to || wordsOf(value.type!).join() === wordsOf(to).join())) return value;
    throw t.invalid(`a value of type ${to} was expected`);
  }
  const { kind, constant } = value;
  if (kind === to) return value;
  if (kind === "i" && to === "f") return convertKind(t, convertKind(t, value, "d"), "f");
  const op = kindConversions[kind + to];
  if (op === undefined) throw t.invalid("a value on the stack is of the wrong kind");
  if (constant === undefined || value.meaning || op === Op.l_to_f) return t.out.compute(op, to, t.out.use(value));
  if (to === "i") return Value.int(Number(BigInt.asIntN(32, constant as bigint)));
  return Value.constant(
    to,
    to === "l" ? BigInt(constant) : to === "f" ? Math.fround(Number(constant)) : Number(constant),
  );
}

/** Cuts a 32-bit integer down to a smaller storage, and extends it again. */
export function narrow(t: Translator, value: Value, storage: Storage): Value {
  const shift = storage === "i8" || storage === "u8" ? 24 : storage === "i16" || storage === "u16" ? 16 : 0;
  const { range, int } = value;
  if (shift === 0 || range === storage || range === "bit" || (range === "u8" && shift === 16)) return value;
  const isSigned = storage === "i8" || storage === "i16";
  if (int !== undefined) return Value.int(isSigned ? (int << shift) >> shift : (int << shift) >>> shift);
  const { out } = t;
  const result = isSigned
    ? out.compute(shift === 24 ? Op.extend8 : Op.extend16, "i", out.use(value))
    : out.compute(Op.and_k, "i", out.use(value), -1 >>> shift);
  result.range = storage;
  return result;
}

/** As memory of `type` needs it. A store cuts small integers down by itself. */
export function forMemory(t: Translator, value: Value, type: Type): Value {
  const kind = kindOf(type);
  return convertKind(t, value, kind === "s" ? type : kind);
}

/** As a register of `type` holds it. */
export function forRegister(t: Translator, value: Value, type: Type): Value {
  return narrow(t, forMemory(t, value, type), type.storage);
}

const isFloat = ({ kind }: Value): boolean => kind === "f" || kind === "d";

/** Pops two numbers, and widens the narrower. */
export function popPair(t: Translator): { a: Value; b: Value; kind: ScalarKind } {
  const b = t.pop();
  const a = t.pop();
  if (a.kind === b.kind && a.kind !== "s") return { a, b, kind: a.kind };
  if (a.kind === "s" || b.kind === "s" || isFloat(a) !== isFloat(b)) throw t.invalid("the operands do not go together");
  const kind = isFloat(a) ? "d" : "l";
  return { a: convertKind(t, a, kind), b: convertKind(t, b, kind), kind };
}
