import { binaryMath, roundToEven } from "../../../execute/float-math.ts";
import type { LibraryParts } from "../class-library.ts";
import { internalCalls, type NativeTable } from "../native-tables.ts";

function functions(rt: LibraryParts, isSingle: boolean): NativeTable {
  const { view } = rt.memory;
  return {
    Abs: Math.abs,
    Acos: Math.acos,
    Acosh: Math.acosh,
    Asin: Math.asin,
    Asinh: Math.asinh,
    Atan: Math.atan,
    Atan2: Math.atan2,
    Atanh: Math.atanh,
    Cbrt: Math.cbrt,
    Ceiling: Math.ceil,
    Cos: Math.cos,
    Cosh: Math.cosh,
    Exp: Math.exp,
    Floor: Math.floor,
    Log: Math.log,
    Log10: Math.log10,
    Pow: binaryMath.pow,
    Round: roundToEven,
    Sin: Math.sin,
    Sinh: Math.sinh,
    Sqrt: Math.sqrt,
    Tan: Math.tan,
    Tanh: Math.tanh,
    FMod: binaryMath.rem,
    ModF(x: number, whole: number) {
      if (isSingle) view.setFloat32(whole, Math.trunc(x), true);
      else view.setFloat64(whole, Math.trunc(x), true);
      return Math.abs(x) === Infinity ? 0 * Math.sign(x) : x % 1;
    },
  };
}

export const math = internalCalls("System.Math", (rt) => functions(rt, false));
export const mathF = internalCalls("System.MathF", (rt) => functions(rt, true));
