// Each condition comes as a branch and as a value. Those that swapping the operands would give are left out, except
// against a constant. A "u" marks an unsigned comparison of integers, or one of floats that is true when unordered.
import { arithmetic, op, type OpTable, type OpTraits, valueMeanings } from "./define.ts";

type Conditions = Record<string, [js: string, wasm: string]>;

const signs = { lt: "<", le: "<=", gt: ">", ge: ">=" };

/** CIL has only ceq, clt and cgt as values. */
const valued = ["eq", "lt", "ltu", "gt", "gtu"];

function integerConditions(names: readonly (keyof typeof signs)[]): Conditions {
  const conditions: Conditions = { eq: ["$a === $b", "i32.eq"], ne: ["$a !== $b", "i32.ne"] };
  for (const name of names) {
    conditions[name] = [`$a ${signs[name]} $b`, `i32.${name}_s`];
    conditions[`${name}u`] = [`$a >>> 0 ${signs[name]} $b >>> 0`, `i32.${name}_u`];
  }
  return conditions;
}

function longConditions(): Conditions {
  const conditions: Conditions = {
    eq: ["$a.lo === $b.lo && $a.hi === $b.hi", "i64.eq"],
    ne: ["$a.lo !== $b.lo || $a.hi !== $b.hi", "i64.ne"],
  };
  for (const name of ["lt", "le"] as const) {
    const low = `$a.hi === $b.hi ? $a.lo >>> 0 ${signs[name]} $b.lo >>> 0`;
    conditions[name] = [`${low} : $a.hi < $b.hi`, `i64.${name}_s`];
    conditions[`${name}u`] = [`${low} : $a.hi >>> 0 < $b.hi >>> 0`, `i64.${name}_u`];
  }
  return conditions;
}

const doubleConditions = (): Conditions => ({
  eq: ["$a === $b", "f64.eq"],
  ne: ["$a !== $b", "f64.ne"],
  lt: ["$a < $b", "f64.lt"],
  le: ["$a <= $b", "f64.le"],
  ltu: ["!($a >= $b)", "f64.ge i32.eqz"],
  leu: ["!($a > $b)", "f64.gt i32.eqz"],
});

export function comparisonOps(): OpTable {
  const ops: OpTable = {};
  const family = (suffix: string, operands: string, conditions: Conditions, traits: OpTraits = {}): void => {
    const valueTraits = { ...traits, cold: suffix === "l" || suffix === "d" };
    for (const [name, [js, wasm]] of Object.entries(conditions)) {
      ops[`if_${name}_${suffix}`] = op(`${operands} to:@`, `if (${js}) GOTO($to)`, `$a $b ${wasm} branch`, traits);
      if (valued.includes(name))
        ops[`is_${name}_${suffix}`] = op(`>d:i ${operands}`, `$d = (${js}) ? 1 : 0`, `$a $b ${wasm} =d`, valueTraits);
    }
  };
  family("i", "a:i b:i", integerConditions(["lt", "le"]));
  family("k", "a:i b:#", integerConditions(["lt", "le", "gt", "ge"]), arithmetic);
  family("l", "a:l b:l", longConditions());
  family("d", "a:d b:d", doubleConditions());
  for (const meaning of valueMeanings) family(meaning, `a:i b:#${meaning}`, integerConditions([]), arithmetic);
  return ops;
}
