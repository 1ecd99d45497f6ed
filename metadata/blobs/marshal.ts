// Marshalling descriptors, ECMA-335 II.23.4, with the native types that .NET added for COM and Windows Runtime.
import { type Origin, readerFor } from "../byte-reader.ts";

/** The values of `System.Runtime.InteropServices.UnmanagedType`. */
export const NativeType = {
  Bool: 0x02,
  I1: 0x03,
  U1: 0x04,
  I2: 0x05,
  U2: 0x06,
  I4: 0x07,
  U4: 0x08,
  I8: 0x09,
  U8: 0x0a,
  R4: 0x0b,
  R8: 0x0c,
  Currency: 0x0f,
  BStr: 0x13,
  LPStr: 0x14,
  LPWStr: 0x15,
  LPTStr: 0x16,
  ByValTStr: 0x17,
  IUnknown: 0x19,
  IDispatch: 0x1a,
  Struct: 0x1b,
  Interface: 0x1c,
  SafeArray: 0x1d,
  ByValArray: 0x1e,
  SysInt: 0x1f,
  SysUInt: 0x20,
  VBByRefStr: 0x22,
  AnsiBStr: 0x23,
  TBStr: 0x24,
  VariantBool: 0x25,
  FunctionPtr: 0x26,
  AsAny: 0x28,
  LPArray: 0x2a,
  LPStruct: 0x2b,
  CustomMarshaler: 0x2c,
  Error: 0x2d,
  IInspectable: 0x2e,
  HString: 0x2f,
  LPUTF8Str: 0x30,
  /** As an array's element type: left to the default. */
  Max: 0x50,
} as const;

/** Named after the fields of `MarshalAsAttribute`. What the blob leaves out is undefined. */
export interface MarshalDescriptor {
  /** A `NativeType`. */
  readonly nativeType: number;
  readonly arraySubType?: number;
  readonly sizeParamIndex?: number;
  readonly sizeConst?: number;
  readonly iidParameterIndex?: number;
  /** A `VarEnum`. */
  readonly safeArraySubType?: number;
  readonly safeArrayUserDefinedSubType?: string;
  readonly marshalType?: string;
  readonly marshalCookie?: string;
}

export function decodeMarshalDescriptor(blob: Uint8Array, origin?: Origin): MarshalDescriptor {
  const reader = readerFor(blob, origin);
  const number = (): number | undefined => (reader.remaining > 0 ? reader.compressed() : undefined);
  const text = (): string | undefined => (reader.remaining > 0 ? (reader.serString() ?? undefined) : undefined);
  const nativeType = reader.compressed();
  switch (nativeType) {
    case NativeType.LPArray: {
      const [arraySubType, index, sizeConst, flags] = [number(), number(), number(), number()];
      // The index comes before the size, so a last flag tells whether it is only a placeholder.
      const sizeParamIndex = flags === undefined || flags & 1 ? index : undefined;
      return { nativeType, arraySubType, sizeParamIndex, sizeConst };
    }
    case NativeType.ByValArray:
      return { nativeType, sizeConst: number(), arraySubType: number() };
    case NativeType.ByValTStr:
      return { nativeType, sizeConst: number() };
    case NativeType.SafeArray:
      return { nativeType, safeArraySubType: number(), safeArrayUserDefinedSubType: text() };
    case NativeType.IUnknown:
    case NativeType.IDispatch:
    case NativeType.Interface:
      return { nativeType, iidParameterIndex: number() };
    case NativeType.CustomMarshaler: {
      // A GUID and a native type's name come first; no runtime uses them.
      const [, , marshalType, marshalCookie] = [text(), text(), text(), text()];
      return { nativeType, marshalType, marshalCookie };
    }
    default:
      return { nativeType };
  }
}
