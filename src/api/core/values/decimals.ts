// System.Decimal from and to JavaScript's numbers, without running managed code. It is a sign, 96 bits and a power of ten.
import { readDecimal, writeDecimal } from "../../../../interp/library/common/decimals.ts";
import type { Type } from "../../../../interp/types/type.ts";
import { describe, rangeError } from "../misuse.ts";
import type { Session } from "../session.ts";

const maxScale = 28;

export const isDecimal = (type: Type): boolean =>
  type.fullName === "System.Decimal" && type.module.assembly === type.system.corlib;

export const isDecimalSource = (value: unknown): value is number | bigint | string =>
  ["number", "bigint", "string"].includes(typeof value);

/** The address of a new box. A number counts as the digits that it prints as; what does not fit is an error, not rounded. */
export function newDecimal(session: Session, type: Type, value: number | bigint | string, argument: string): number {
  const [, sign, whole, fraction = "", exponent = "0"] =
    /^([-+]?)(\d+)(?:\.(\d+))?(?:e([-+]?\d\d?))?$/i.exec(String(value)) ?? [];
  const scale = fraction.length - Number(exponent);
  const digits = whole === undefined ? undefined : BigInt(whole + fraction) * 10n ** BigInt(Math.max(-scale, 0));
  if (digits === undefined || digits >> 96n > 0n || scale > maxScale)
    throw rangeError(`${argument} must be a number that a System.Decimal holds exactly, not ${describe(value)}`);
  const { objects, memory } = session.unrestricted;
  const box = objects.newObject(type);
  writeDecimal(memory, box, { isNegative: sign === "-" && digits > 0n, digits, scale: Math.max(scale, 0) });
  return box;
}

/** With a point, whatever the culture. */
export function decimalText(session: Session, box: number): string {
  const { isNegative, digits: value, scale } = readDecimal(session.rt.memory, box);
  const digits = String(value).padStart(scale + 1, "0");
  const point = digits.length - scale;
  return `${isNegative && value > 0n ? "-" : ""}${digits.slice(0, point)}${scale > 0 ? "." : ""}${digits.slice(point)}`;
}
