// ECMA-335 leaves the conversion of an out-of-range float unspecified. Unless they saturate, these give what Mono
// gives on x64.
import { cold, op, type OpTable } from "./define.ts";

const minLong = "-9223372036854775808";
const twoTo63 = "9223372036854775808";
const truncateLong = (value: string): string =>
  `${value} ~%D i64.trunc_sat_f64_s ${minLong}L %D f64.abs ${twoTo63}D f64.lt select`;

export function conversionOps(): OpTable {
  return {
    extend8: op(">d:i a:i", "$d = ($a << 24) >> 24", "$a i32.extend8_s =d"),
    extend16: op(">d:i a:i", "$d = ($a << 16) >> 16", "$a i32.extend16_s =d"),
    i_to_l: op(">d:l a:i", "const a = $a; $d.lo = a; $d.hi = a >> 31", "$a i64.extend_i32_s =d"),
    u_to_l: op(">d:l a:i", "$d.lo = $a; $d.hi = 0", "$a i64.extend_i32_u =d"),
    l_to_i: op(">d:i a:l", "$d = $a.lo", "$a i32.wrap_i64 =d"),
    i_to_d: op(">d:d a:i", "$d = $a", "$a f64.convert_i32_s =d"),
    u_to_d: op(">d:d a:i", "$d = $a >>> 0", "$a f64.convert_i32_u =d", cold),
    l_to_d: op(">d:d a:l", "$d = $a.hi * 0x100000000 + ($a.lo >>> 0)", "$a f64.convert_i64_s =d", cold),
    ul_to_d: op(">d:d a:l", "$d = ($a.hi >>> 0) * 0x100000000 + ($a.lo >>> 0)", "$a f64.convert_i64_u =d", cold),
    // Low bits that a double would lose are folded into one that it keeps, so that the value is rounded only once.
    l_to_f: op(
      ">d:f a:l",
      `const hi = $a.hi; let lo = $a.lo;
       if ((hi >= 0x200000 || hi < -0x200000) && (lo & 0xfff) !== 0) lo = (lo & ~0xfff) | 0x800;
       $d = hi * 0x100000000 + (lo >>> 0)`,
      "$a f32.convert_i64_s =d",
      cold,
    ),
    f_to_d: op(">d:d a:f", "$d = $a", "$a f64.promote_f32 =d"),
    d_to_f: op(">d:f a:d", "$d = $a", "$a f32.demote_f64 =d"),
    d_to_i: op(
      ">d:i a:d",
      "const a = $a; $d = Math.abs(a) < 0x80000000 ? a | 0 : -0x80000000",
      "$a f64.abs 2147483648D f64.lt if:i $a i32.trunc_f64_s else -2147483648 end =d",
    ),
    d_to_l: op(
      ">d:l a:d",
      `const a = Math.trunc($a), fits = Math.abs(a) < ${twoTo63}; $d.lo = fits ? a | 0 : 0; $d.hi = fits ? Math.floor(a / 0x100000000) : -0x80000000`,
      `${truncateLong("$a")} =d`,
      cold,
    ),
    d_to_ul: op(
      ">d:l a:d",
      `const a = Math.trunc($a), fits = a >= -${twoTo63} && a < 2 * ${twoTo63};
       $d.lo = fits ? a | 0 : 0; $d.hi = fits ? Math.floor(a / 0x100000000) | 0 : a < 0 ? -0x80000000 : 0`,
      `$a ${twoTo63}D f64.lt i32.eqz if:l ${truncateLong(`$a ${twoTo63}D f64.sub`)} ${minLong}L i64.xor else ${truncateLong("$a")} end =d`,
      cold,
    ),
    // These four give the nearest integer in range, and zero for NaN.
    d_to_i_saturated: op(
      ">d:i a:d",
      "$d = Math.max(-0x80000000, Math.min(0x7fffffff, $a)) | 0",
      "$a i32.trunc_sat_f64_s =d",
      cold,
    ),
    d_to_u_saturated: op(
      ">d:i a:d",
      "$d = Math.max(0, Math.min(0xffffffff, $a)) | 0",
      "$a i32.trunc_sat_f64_u =d",
      cold,
    ),
    d_to_l_saturated: op(
      ">d:l a:d",
      `const a = Math.max(${minLong}, Math.trunc($a)), isOver = a >= ${twoTo63};
       $d.lo = isOver ? -1 : a | 0; $d.hi = isOver ? 0x7fffffff : Math.floor(a / 0x100000000) | 0`,
      "$a i64.trunc_sat_f64_s =d",
      cold,
    ),
    d_to_ul_saturated: op(
      ">d:l a:d",
      `const a = Math.max(0, Math.trunc($a)), isOver = a >= 2 * ${twoTo63};
       $d.lo = isOver ? -1 : a | 0; $d.hi = isOver ? -1 : Math.floor(a / 0x100000000) | 0`,
      "$a i64.trunc_sat_f64_u =d",
      cold,
    ),
    bits_to_f: op(">d:f a:i", "i32[$d.at] = $a", "$a f32.reinterpret_i32 =d"),
    f_to_bits: op(">d:i a:f", "$d = i32[$a.at]", "$a i32.reinterpret_f32 =d"),
    bits_to_d: op(">d:d a:l", "$d.lo = $a.lo; $d.hi = $a.hi", "$a f64.reinterpret_i64 =d"),
    d_to_bits: op(">d:l a:d", "$d.lo = $a.lo; $d.hi = $a.hi", "$a i64.reinterpret_f64 =d"),

    /** The bounds of the two integer checks are inclusive, and those of the float's are exclusive. */
    check_range_i: op(
      "a:i low:# high:#",
      "if ($a < $low || $a > $high) FAULT(Overflow)",
      "$a $low i32.lt_s $a $high i32.gt_s i32.or !Overflow",
      cold,
    ),
    check_range_l: op(
      "a:l low:l high:l",
      "if ($a < $low || $a > $high) FAULT(Overflow)",
      "$a $low i64.lt_s $a $high i64.gt_s i32.or !Overflow",
      cold,
    ),
    check_range_d: op(
      "a:d low:d high:d",
      "if (!($a > $low && $a < $high)) FAULT(Overflow)",
      "$a $low f64.gt $a $high f64.lt i32.and i32.eqz !Overflow",
      cold,
    ),
    check_finite: op("a:d", "if (!Number.isFinite($a)) FAULT(NotFinite)", "$a $a f64.sub 0D f64.ne !NotFinite", cold),
  };
}
