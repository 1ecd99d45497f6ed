// The conversions between primitive types that Array.SetValue and reflection make by themselves.
import { ElementType } from "../../../../metadata/index.ts";
import type { Type } from "../../../types/type.ts";

const { Char, I1, U1, I2, U2, I4, U4, I8, U8, R4, R8 } = ElementType;

const wider: Readonly<Record<number, readonly number[] | undefined>> = {
  [Char]: [U2, U4, I4, U8, I8, R4, R8],
  [I1]: [I2, I4, I8, R4, R8],
  [U1]: [Char, U2, I2, U4, I4, U8, I8, R4, R8],
  [I2]: [I4, I8, R4, R8],
  [U2]: [Char, U4, I4, U8, I8, R4, R8],
  [I4]: [I8, R4, R8],
  [U4]: [U8, I8, R4, R8],
  [I8]: [R4, R8],
  [U8]: [R4, R8],
  [R4]: [R8],
};

/** Enums count as their underlying types. */
export function widensTo(from: Type, to: Type): boolean {
  const [source, target] = [from.underlying.primitive, to.underlying.primitive];
  return source !== 0 && (source === target || (wider[source]?.includes(target) ?? false));
}
