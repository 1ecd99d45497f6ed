import { hex } from "../bad-image-error.ts";
import { type ByteReader, type Origin, readerFor } from "../byte-reader.ts";
import { ElementType } from "../element-type.ts";
import { decodeUtf16 } from "../text.ts";

/** A `char` is its code unit, and 64-bit integers are bigints. */
export type ConstantValue = boolean | number | bigint | string | null;

/** The value of a Constant row (ECMA-335 II.22.9), whose `type` column is an `ElementType`. */
export function decodeConstant(type: number, blob: Uint8Array, origin?: Origin): ConstantValue {
  if (type === ElementType.String) return decodeUtf16(blob);
  if (type === ElementType.Class) return null;
  return readPrimitive(readerFor(blob, origin), type);
}

export function readPrimitive(reader: ByteReader, element: number): boolean | number | bigint {
  switch (element) {
    case ElementType.Boolean:
      return reader.u8() !== 0;
    case ElementType.I1:
      return reader.i8();
    case ElementType.U1:
      return reader.u8();
    case ElementType.I2:
      return reader.i16();
    case ElementType.Char:
    case ElementType.U2:
      return reader.u16();
    case ElementType.I4:
      return reader.i32();
    case ElementType.U4:
      return reader.u32();
    case ElementType.I8:
      return reader.i64();
    case ElementType.U8:
      return reader.u64();
    case ElementType.R4:
      return reader.f32();
    case ElementType.R8:
      return reader.f64();
    default:
      return reader.fail(`a value of a primitive type, not of element type ${hex(element)}`);
  }
}
