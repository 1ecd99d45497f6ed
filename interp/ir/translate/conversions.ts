import type { Storage } from "../../types/type.ts";
import { Op } from "../op.generated.ts";
import { convertKind, narrow } from "./coercion.ts";
import type { Handlers, Translator } from "./translator.ts";
import { Value } from "./value.ts";

interface Target {
  readonly storage: Storage;
  readonly bits: number;
  readonly isSigned: boolean;
}

const target = (storage: Storage, bits: number, isSigned: boolean): Target => ({ storage, bits, isSigned });

const targets: Record<string, Target> = {
  i1: target("i8", 8, true),
  u1: target("u8", 8, false),
  i2: target("i16", 16, true),
  u2: target("u16", 16, false),
  i4: target("i32", 32, true),
  u4: target("i32", 32, false),
  i: target("i32", 32, true),
  u: target("i32", 32, false),
  i8: target("i64", 64, true),
  u8: target("i64", 64, false),
};

function zeroExtend(t: Translator, value: Value): Value {
  return value.int === undefined
    ? t.out.compute(Op.u_to_l, "l", t.out.use(value))
    : Value.constant("l", BigInt(value.int >>> 0));
}

/** As in .NET, a smaller integer is cut from the nearest 32-bit one. */
function saturate({ out }: Translator, source: number, bits: number, isSigned: boolean): Value {
  if (bits === 64) return out.compute(isSigned ? Op.d_to_l_saturated : Op.d_to_ul_saturated, "l", source);
  return out.compute(isSigned || bits < 32 ? Op.d_to_i_saturated : Op.d_to_u_saturated, "i", source);
}

function toInteger(t: Translator, value: Value, { storage, bits, isSigned }: Target, extendsSign = isSigned): Value {
  const { out } = t;
  let integer = value;
  if (value.kind === "f" || value.kind === "d") {
    const source = out.use(convertKind(t, value, "d"));
    if (t.rt.library.saturatesCasts) integer = saturate(t, source, bits, isSigned);
    else if (bits < 32 || (bits === 32 && isSigned)) integer = out.compute(Op.d_to_i, "i", source);
    else integer = out.compute(bits === 64 && !isSigned ? Op.d_to_ul : Op.d_to_l, "l", source);
  }
  if (bits < 64) return narrow(t, convertKind(t, integer, "i"), storage);
  return integer.kind === "i" && !extendsSign ? zeroExtend(t, integer) : convertKind(t, integer, "l");
}

function checkRange(t: Translator, value: Value, { bits, isSigned }: Target, fromUnsigned: boolean): void {
  const { out } = t;
  const high = (1n << BigInt(isSigned ? bits - 1 : bits)) - 1n;
  const low = isSigned ? -high - 1n : 0n;
  if (value.kind === "f" || value.kind === "d") {
    // The double just below -2^63 is 2048 less.
    const below = Number(low) - (bits === 64 && isSigned ? 2048 : 1);
    const [above, under] = [below, Number(high + 1n)].map((bound) => out.use(Value.constant("d", bound)));
    return out.emit(Op.check_range_d, out.use(convertKind(t, value, "d")), above, under);
  }
  if (value.kind === "s") throw t.invalid("a number was expected");
  const sourceBits = value.kind === "l" ? 64 : 32;
  const sourceHigh = (1n << BigInt(sourceBits - 1)) - 1n;
  const alwaysFits = fromUnsigned ? high > 2n * sourceHigh : isSigned && bits >= sourceBits;
  if (alwaysFits) return;
  // Past here an unsigned source fits only if it is also positive when read as signed.
  const from = fromUnsigned ? 0n : low;
  const to = high < sourceHigh ? high : sourceHigh;
  if (value.kind === "i") out.emit(Op.check_range_i, out.use(value), Number(from), Number(to));
  else out.emit(Op.check_range_l, out.use(value), out.use(Value.constant("l", from)), out.use(Value.constant("l", to)));
}

export const conversions: Handlers = {
  "conv.r4": (t) => t.push(convertKind(t, t.pop(), "f")),
  "conv.r8": (t) => t.push(convertKind(t, t.pop(), "d")),
  "conv.r.un": (t) => {
    const value = t.pop();
    if (value.kind !== "i" && value.kind !== "l") return t.push(convertKind(t, value, "d"));
    t.push(t.out.compute(value.kind === "i" ? Op.u_to_d : Op.ul_to_d, "d", t.out.use(value)));
  },
};

for (const [name, to] of Object.entries(targets)) {
  conversions[`conv.${name}`] = (t) => t.push(toInteger(t, t.pop(), to));
  for (const fromUnsigned of [false, true]) {
    conversions[`conv.ovf.${name}${fromUnsigned ? ".un" : ""}`] = (t) => {
      const value = t.pop();
      checkRange(t, value, to, fromUnsigned);
      t.push(toInteger(t, value, to, !fromUnsigned));
    };
  }
}
