// The inverses of blobs/constant.ts and blobs/marshal.ts.
import type { ConstantValue } from "../blobs/constant.ts";
import { type MarshalDescriptor, NativeType } from "../blobs/marshal.ts";
import { ElementType } from "../element-type.ts";
import { ByteWriter } from "./byte-writer.ts";

const { Boolean: Bool, Char, I1, U1, I2, U2, I8, U8, R4, R8 } = ElementType;
/** The rest take four bytes, as does a null reference. */
const sizes: Record<number, number> = {
  [Bool]: 1,
  [I1]: 1,
  [U1]: 1,
  [Char]: 2,
  [I2]: 2,
  [U2]: 2,
  [I8]: 8,
  [U8]: 8,
  [R8]: 8,
};

/** ECMA-335 II.22.9 */
export function encodeConstant(element: number, value: ConstantValue): Uint8Array {
  if (typeof value === "string") return new ByteWriter().utf16(value).bytes;
  const view = new DataView(new ArrayBuffer(8));
  if (element === R4) view.setFloat32(0, Number(value), true);
  else if (element === R8) view.setFloat64(0, Number(value), true);
  else view.setBigInt64(0, BigInt(value ?? 0), true);
  return new Uint8Array(view.buffer, 0, sizes[element] ?? 4);
}

/** ECMA-335 II.23.4, as far as System.Reflection.Emit can describe it. */
export function encodeMarshalDescriptor(descriptor: MarshalDescriptor): Uint8Array {
  const { nativeType, sizeParamIndex, sizeConst, safeArraySubType } = descriptor;
  const blob = new ByteWriter().compressed(nativeType);
  switch (nativeType) {
    case NativeType.LPArray:
      blob.compressed(descriptor.arraySubType ?? NativeType.Max);
      if (sizeParamIndex !== undefined || sizeConst !== undefined) blob.compressed(sizeParamIndex ?? 0);
      if (sizeConst !== undefined) blob.compressed(sizeConst).u8(Number(sizeParamIndex !== undefined));
      break;
    case NativeType.ByValArray:
    case NativeType.ByValTStr:
      blob.compressed(Math.max(0, sizeConst ?? 0));
      break;
    case NativeType.SafeArray:
      if (safeArraySubType) blob.compressed(safeArraySubType);
      break;
    case NativeType.CustomMarshaler:
      for (const text of ["", "", descriptor.marshalType, descriptor.marshalCookie]) blob.serString(text ?? "");
      break;
  }
  return blob.bytes;
}
