import { cold, op, type OpTable, wasmType } from "./define.ts";

/** The functions of System.Math that WebAssembly lacks, by their names in JavaScript's Math. */
export const importedMath = ["sin", "cos", "tan", "asin", "acos", "atan", "exp", "log", "log10"] as const;

export function floatOps(): OpTable {
  const ops: OpTable = {};
  for (const kind of ["f", "d"] as const) {
    const type = wasmType[kind];
    for (const [name, sign] of Object.entries({ add: "+", sub: "-", mul: "*", div: "/" })) {
      ops[`${name}_${kind}`] = op(`>d:${kind} a:${kind} b:${kind}`, `$d = $a ${sign} $b`, `$a $b ${type}.${name} =d`, {
        cold: kind === "f",
      });
    }
    ops[`neg_${kind}`] = op(`>d:${kind} a:${kind}`, "$d = -$a", `$a ${type}.neg =d`, cold);
  }
  for (const name of ["sqrt", "abs", "floor", "ceil", "trunc"]) {
    ops[`${name}_d`] = op(">d:d a:d", `$d = Math.${name}($a)`, `$a f64.${name} =d`, cold);
  }
  for (const name of importedMath)
    ops[`${name}_d`] = op(">d:d a:d", `$d = Math.${name}($a)`, `$a call:${name} =d`, cold);
  for (const name of ["rem", "pow", "atan2"]) {
    ops[`${name}_d`] = op(">d:d a:d b:d", `$d = binaryMath.${name}($a, $b)`, `$a $b call:${name} =d`, cold);
  }
  return { ...ops, round_d: op(">d:d a:d", "$d = roundToEven($a)", "$a f64.nearest =d", cold) };
}
