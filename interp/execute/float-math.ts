// Where C's floating-point functions, which the class library expects, differ from JavaScript's.

/** To even, unlike Math.round. */
export function roundToEven(x: number): number {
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

export const binaryMath = { rem: (x: number, y: number): number => x % y, pow, atan2: Math.atan2 } as const;
