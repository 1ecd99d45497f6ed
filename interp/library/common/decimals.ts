// A System.Decimal is four words: its flags, and then the high, low and middle words of its digits.
import { Offset } from "../../memory/layout.ts";
import type { Memory } from "../../memory/memory.ts";

const [flagsAt, highAt, lowAt] = [0, 4, 8].map((offset) => Offset.Data + offset);
const signBit = 0x80000000;

export interface DecimalParts {
  readonly isNegative: boolean;
  /** 96 bits. */
  readonly digits: bigint;
  /** How many of the digits follow the point. */
  readonly scale: number;
}

export function readDecimal({ view }: Memory, box: number): DecimalParts {
  const flags = view.getUint32(box + flagsAt, true);
  const digits = (BigInt(view.getUint32(box + highAt, true)) << 64n) | view.getBigUint64(box + lowAt, true);
  return { isNegative: flags >= signBit, digits, scale: (flags >> 16) & 0xff };
}

export function writeDecimal({ view }: Memory, box: number, { isNegative, digits, scale }: DecimalParts): void {
  view.setUint32(box + flagsAt, (isNegative ? signBit : 0) | (scale << 16), true);
  view.setUint32(box + highAt, Number(digits >> 64n), true);
  view.setBigUint64(box + lowAt, digits, true);
}
