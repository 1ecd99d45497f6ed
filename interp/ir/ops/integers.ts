// Integer arithmetic. The interpreter keeps a 64-bit value as two words, and uses bigint only where halves would be slower.
import { arithmetic, cold, op, type OpDefinition, type OpTable } from "./define.ts";

const minLong = "-9223372036854775808";

export function integerOps(): OpTable {
  const ops: OpTable = {};
  const binary32 = {
    add: ["$a + $b", "add"],
    sub: ["$a - $b", "sub"],
    mul: ["Math.imul($a, $b)", "mul"],
    and: ["$a & $b", "and"],
    or: ["$a | $b", "or"],
    xor: ["$a ^ $b", "xor"],
    shl: ["$a << $b", "shl"],
    shr: ["$a >> $b", "shr_s"],
    shru: ["$a >>> $b", "shr_u"],
  };
  for (const [name, [js, wasm]] of Object.entries(binary32)) {
    ops[`${name}_i`] = op(">d:i a:i b:i", `$d = (${js}) | 0`, `$a $b i32.${wasm} =d`);
    if (name !== "sub") ops[`${name}_k`] = op(">d:i a:i b:#", `$d = (${js}) | 0`, `$a $b i32.${wasm} =d`, arithmetic);
  }
  for (const [name, sign] of [
    ["div", "/"],
    ["rem", "%"],
  ]) {
    const zero = "const a = $a, b = $b; if (b === 0) FAULT(DivideByZero);";
    const signed = `$a $b i32.${name}_s =d`;
    const unsigned = `$a $b i32.${name}_u =d`;
    ops[`${name}_i`] = op(
      ">d:i a:i b:i",
      `${zero} if (b === -1 && a === -0x80000000) FAULT(Overflow); $d = (a ${sign} b) | 0`,
      `$b 1 i32.add 2 i32.lt_u if:rare $b i32.eqz !DivideByZero $a -2147483648 i32.eq !Overflow end ${signed}`,
    );
    ops[`${name}u_i`] = op(
      ">d:i a:i b:i",
      `${zero} $d = ((a >>> 0) ${sign} (b >>> 0)) | 0`,
      `$b i32.eqz !DivideByZero ${unsigned}`,
    );
    // The constant is neither 0 nor -1.
    ops[`${name}_k`] = op(">d:i a:i b:#", `$d = ($a ${sign} $b) | 0`, signed, arithmetic);
    ops[`${name}u_k`] = op(">d:i a:i b:#", `$d = (($a >>> 0) ${sign} ($b >>> 0)) | 0`, unsigned, arithmetic);
    ops[`${name}_l`] = divideLong(name, sign, true);
    ops[`${name}u_l`] = divideLong(name, sign, false);
  }
  for (const [name, sign] of Object.entries({ and: "&", or: "|", xor: "^" })) {
    ops[`${name}_l`] = op(
      ">d:l a:l b:l",
      `$d.lo = $a.lo ${sign} $b.lo; $d.hi = $a.hi ${sign} $b.hi`,
      `$a $b i64.${name} =d`,
    );
  }
  const shift = (wasm: string, small: string, large: string): OpDefinition =>
    op(
      ">d:l a:l b:i",
      `const lo = $a.lo, hi = $a.hi, n = $b & 63, d = $d.at; if (n < 32) { ${small} } else { ${large} }`,
      `$a $b i64.extend_i32_u i64.${wasm} =d`,
    );
  const lowRight = "i32[d] = (lo >>> n) | ((hi << 1) << (31 - n));";
  return {
    ...ops,
    ...checkedOps(),
    neg_i: op(">d:i a:i", "$d = (0 - $a) | 0", "0 $a i32.sub =d"),
    leading_zeros: op(">d:i a:i", "$d = Math.clz32($a)", "$a i32.clz =d", cold),
    trailing_zeros: op(">d:i a:i", "const a = $a; $d = 32 - Math.clz32(~a & (a - 1))", "$a i32.ctz =d", cold),
    count_ones: op(
      ">d:i a:i",
      "let count = 0; for (let a = $a; a !== 0; a &= a - 1) count++; $d = count",
      "$a i32.popcnt =d",
      cold,
    ),
    add_l: op(
      ">d:l a:l b:l",
      "const a = $a.lo, lo = (a + $b.lo) | 0; $d.hi = ($a.hi + $b.hi + (lo >>> 0 < a >>> 0 ? 1 : 0)) | 0; $d.lo = lo",
      "$a $b i64.add =d",
    ),
    sub_l: op(
      ">d:l a:l b:l",
      "const a = $a.lo, b = $b.lo; $d.hi = ($a.hi - $b.hi - (a >>> 0 < b >>> 0 ? 1 : 0)) | 0; $d.lo = (a - b) | 0",
      "$a $b i64.sub =d",
    ),
    mul_l: op(
      ">d:l a:l b:l",
      `const a = $a.lo, b = $b.lo, a0 = a & 0xffff, a1 = a >>> 16, b0 = b & 0xffff, b1 = b >>> 16;
       const middle = (Math.imul(a1, b0) + (Math.imul(a0, b0) >>> 16)) | 0, other = (Math.imul(a0, b1) + (middle & 0xffff)) | 0;
       $d.hi = (Math.imul(a1, b1) + (middle >>> 16) + (other >>> 16) + Math.imul(a, $b.hi) + Math.imul($a.hi, b)) | 0;
       $d.lo = Math.imul(a, b)`,
      "$a $b i64.mul =d",
    ),
    shl_l: shift(
      "shl",
      "i32[d] = lo << n; i32[d + 1] = (hi << n) | ((lo >>> 1) >>> (31 - n));",
      "i32[d] = 0; i32[d + 1] = lo << n;",
    ),
    shr_l: shift("shr_s", `${lowRight} i32[d + 1] = hi >> n;`, "i32[d] = hi >> n; i32[d + 1] = hi >> 31;"),
    shru_l: shift("shr_u", `${lowRight} i32[d + 1] = (hi >>> n) | 0;`, "i32[d] = (hi >>> n) | 0; i32[d + 1] = 0;"),
    /** Replaces the bits of `a` under `mask` with those of `b`, moved up by `shift`. */
    insert_bits: op(
      ">d:i a:i b:i shift:# mask:#",
      "$d = ($a & ~$mask) | (($b << $shift) & $mask)",
      "$a $mask -1 i32.xor i32.and $b $shift i32.shl $mask i32.and i32.or =d",
    ),
  };
}

function divideLong(name: string, sign: string, signed: boolean): OpDefinition {
  const operands = signed ? "a = $a, b = $b" : "a = BigInt.asUintN(64, $a), b = BigInt.asUintN(64, $b)";
  const overflow = signed ? `if (b === -1n && a === ${minLong}n) FAULT(Overflow);` : "";
  const checks = signed
    ? `$b 1L i64.add 2L i64.lt_u if:rare $b i64.eqz !DivideByZero $a ${minLong}L i64.eq !Overflow end`
    : "$b i64.eqz !DivideByZero";
  return op(
    ">d:l a:l b:l",
    `if (($a.hi | $b.hi) === 0 && $b.lo !== 0) { $d.lo = (($a.lo >>> 0) ${sign} ($b.lo >>> 0)) | 0; $d.hi = 0; }
     else { const ${operands}; if (b === 0n) FAULT(DivideByZero); ${overflow} $d = BigInt.asIntN(64, a ${sign} b); }`,
    `${checks} $a $b i64.${name}_${signed ? "s" : "u"} =d`,
    cold,
  );
}

function checkedOps(): OpTable {
  const ops: OpTable = {};
  const signedOverflow = { add: "$a %L i64.xor $b %L i64.xor", sub: "$a %L i64.xor $a $b i64.xor" };
  for (const [name, sign] of Object.entries({ add: "+", sub: "-", mul: "*" })) {
    const narrow = (extend: string): string =>
      `$a i64.extend_i32_${extend} $b i64.extend_i32_${extend} i64.${name} ~%L %L i32.wrap_i64 i64.extend_i32_${extend} i64.ne !Overflow %L i32.wrap_i64 =d`;
    // A product of doubles may be rounded, but only when it is far out of range.
    ops[`${name}_checked_i`] = op(
      ">d:i a:i b:i",
      `const r = $a ${sign} $b; if (r > 0x7fffffff || r < -0x80000000) FAULT(Overflow); $d = r`,
      narrow("s"),
    );
    ops[`${name}_checkedu_i`] = op(
      ">d:i a:i b:i",
      `const r = ($a >>> 0) ${sign} ($b >>> 0); if (r > 0xffffffff || r < 0) FAULT(Overflow); $d = r`,
      narrow("u"),
      cold,
    );
    const signedTest =
      name === "mul"
        ? `$a -1L i64.eq if $b ${minLong}L i64.eq !Overflow else $a i64.eqz i32.eqz if %L $a i64.div_s $b i64.ne !Overflow end end`
        : `${signedOverflow[name as "add" | "sub"]} i64.and 0L i64.lt_s !Overflow`;
    const unsignedTest = {
      add: "%L $a i64.lt_u !Overflow",
      sub: "$a $b i64.lt_u !Overflow",
      mul: "$a i64.eqz i32.eqz if %L $a i64.div_u $b i64.ne !Overflow end",
    }[name];
    ops[`${name}_checked_l`] = op(
      ">d:l a:l b:l",
      `const r = $a ${sign} $b; if (r !== BigInt.asIntN(64, r)) FAULT(Overflow); $d = r`,
      `$a $b i64.${name} =%L ${signedTest} %L =d`,
      cold,
    );
    ops[`${name}_checkedu_l`] = op(
      ">d:l a:l b:l",
      `const r = BigInt.asUintN(64, $a) ${sign} BigInt.asUintN(64, $b); if (r !== BigInt.asUintN(64, r)) FAULT(Overflow); $d = r`,
      `$a $b i64.${name} =%L ${unsignedTest} %L =d`,
      cold,
    );
  }
  return ops;
}
