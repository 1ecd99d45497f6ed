import { internalCalls } from "../../common/native-tables.ts";

const bits = new DataView(new ArrayBuffer(8));

/** A finite double as an integer times a power of two. */
function split(x: number): [digits: bigint, exponent: number] {
  bits.setFloat64(0, Math.abs(x));
  const biased = bits.getUint16(0) >> 4;
  const digits = BigInt.asUintN(52, bits.getBigUint64(0)) | (biased > 0 ? 1n << 52n : 0n);
  return [x < 0 ? -digits : digits, Math.max(biased, 1) - 1075];
}

/** The nearest float of `precision` bits whose last place is at least 2 to the power of `least`. Ties go to even. */
function round(digits: bigint, exponent: number, precision: number, least: number): number {
  if (digits < 0n) return -round(-digits, exponent, precision, least);
  const excess = Math.max(digits.toString(2).length - precision, least - exponent, 0);
  let kept = digits >> BigInt(excess);
  const twiceRest = (digits - (kept << BigInt(excess))) << 1n;
  const unit = 1n << BigInt(excess);
  if (twiceRest > unit || (twiceRest === unit && kept & 1n)) kept++;
  // In two steps, since the power alone may be out of range.
  const scale = exponent + excess;
  return Number(kept) * 2 ** (scale >> 1) * 2 ** (scale - (scale >> 1));
}

/** x * y + z with one rounding. Neither JavaScript nor WebAssembly has it, so the sum is made exactly. */
function fusedMultiplyAdd(x: number, y: number, z: number, precision: number, least: number): number {
  if (!Number.isFinite(x) || !Number.isFinite(y) || x === 0 || y === 0) return x * y + z;
  if (!Number.isFinite(z)) return z;
  const [[a, aScale], [b, bScale], [c, cScale]] = [x, y, z].map(split);
  const exponent = Math.min(aScale + bScale, cScale);
  const sum = ((a * b) << BigInt(aScale + bScale - exponent)) + (c << BigInt(cScale - exponent));
  return sum === 0n ? 0 : round(sum, exponent, precision, least);
}

export const netMath = [
  internalCalls("System.Math", {
    FusedMultiplyAdd: (x: number, y: number, z: number) => fusedMultiplyAdd(x, y, z, 53, -1074),
    Log2: Math.log2,
  }),
  internalCalls("System.MathF", {
    FusedMultiplyAdd: (x: number, y: number, z: number) => fusedMultiplyAdd(x, y, z, 24, -149),
    Log2: Math.log2,
  }),
];
