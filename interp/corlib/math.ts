import { internalCalls, type NativeTable } from "../run/natives.ts";
import type { Runtime } from "../runtime.ts";

/** To even, unlike Math.round. */
function round(x: number): number {
  const rounded = Math.round(x);
  const even = rounded - x === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
  return even === 0 && x < 0 ? -0 : even;
}

/** C's pow, which unlike JavaScript's gives 1 for these bases whatever the exponent. */
function pow(x: number, y: number): number {
  if (x === 1 || (x === -1 && Math.abs(y) === Infinity)) return 1;
  // The engine's pow can miss a power of ten by one place; its decimal parser cannot.
  return x === 10 && Number.isInteger(y) && Math.abs(y) < 400 ? Number(`1e${y}`) : Math.pow(x, y);
}

function functions(rt: Runtime, isSingle: boolean): NativeTable {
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
    Pow: pow,
    Round: round,
    Sin: Math.sin,
    Sinh: Math.sinh,
    Sqrt: Math.sqrt,
    Tan: Math.tan,
    Tanh: Math.tanh,
    FMod: (x: number, y: number) => x % y,
    ModF(x: number, whole: number) {
      if (isSingle) view.setFloat32(whole, Math.trunc(x), true);
      else view.setFloat64(whole, Math.trunc(x), true);
      return Math.abs(x) === Infinity ? 0 * Math.sign(x) : x % 1;
    },
  };
}

export const math = internalCalls("System.Math", (rt) => functions(rt, false));
export const mathF = internalCalls("System.MathF", (rt) => functions(rt, true));
