// The WebAssembly binary format, as far as the compiler needs it.
import type { ScalarKind } from "../../ir/frame.ts";

export const valueType: Readonly<Record<ScalarKind, number>> = { i: 0x7f, l: 0x7e, f: 0x7d, d: 0x7c };
export const noResult = 0x40;

export const enum Wasm {
  Unreachable = 0x00,
  Block = 0x02,
  Loop = 0x03,
  If = 0x04,
  Else = 0x05,
  End = 0x0b,
  Br = 0x0c,
  BrIf = 0x0d,
  BrTable = 0x0e,
  Return = 0x0f,
  Call = 0x10,
  CallIndirect = 0x11,
  ReturnCall = 0x12,
  ReturnCallIndirect = 0x13,
  Drop = 0x1a,
  Select = 0x1b,
  LocalGet = 0x20,
  LocalSet = 0x21,
  LocalTee = 0x22,
  I32Load = 0x28,
  I32Store = 0x36,
  I32Store8 = 0x3a,
  I32Const = 0x41,
  I64Const = 0x42,
  F32Const = 0x43,
  F64Const = 0x44,
  I32LtS = 0x48,
  I32GtS = 0x4a,
  I32Add = 0x6a,
  I32Sub = 0x6b,
  I32Shl = 0x74,
  I32ShrU = 0x76,
}

export const loadOf: Readonly<Record<ScalarKind, number>> = { i: 0x28, l: 0x29, f: 0x2a, d: 0x2b };
export const storeOf: Readonly<Record<ScalarKind, number>> = { i: 0x36, l: 0x37, f: 0x38, d: 0x39 };

/** The bytes of each instruction without immediates, and the first byte of each memory access. */
export function mnemonics(): Map<string, number[]> {
  const table = new Map<string, number[]>();
  const run = (first: number, names: string, prefix = ""): void =>
    names.split(" ").forEach((name, i) => table.set(prefix + name, [first + i]));
  const comparisons = "eqz eq ne lt_s lt_u gt_s gt_u le_s le_u ge_s ge_u";
  const integers = "clz ctz popcnt add sub mul div_s div_u rem_s rem_u and or xor shl shr_s shr_u rotl rotr";
  const floats = "abs neg ceil floor trunc nearest sqrt add sub mul div min max copysign";
  run(0x00, "unreachable");
  run(0x1a, "drop select");
  run(0x28, "i32.load i64.load f32.load f64.load i32.load8_s i32.load8_u i32.load16_s i32.load16_u");
  run(0x36, "i32.store i64.store f32.store f64.store i32.store8 i32.store16");
  run(0x45, comparisons, "i32.");
  run(0x50, comparisons, "i64.");
  run(0x61, "eq ne lt gt le ge", "f64.");
  run(0x67, integers, "i32.");
  run(0x79, integers, "i64.");
  run(0x8b, floats, "f32.");
  run(0x99, floats, "f64.");
  run(0xa7, "wrap_i64 trunc_f32_s trunc_f32_u trunc_f64_s", "i32.");
  run(0xac, "extend_i32_s extend_i32_u", "i64.");
  run(0xb2, "convert_i32_s convert_i32_u convert_i64_s convert_i64_u demote_f64", "f32.");
  run(0xb7, "convert_i32_s convert_i32_u convert_i64_s convert_i64_u promote_f32", "f64.");
  run(
    0xbc,
    "i32.reinterpret_f32 i64.reinterpret_f64 f32.reinterpret_i32 f64.reinterpret_i64 i32.extend8_s i32.extend16_s",
  );
  return table
    .set("i32.trunc_sat_f64_s", [0xfc, 2])
    .set("i32.trunc_sat_f64_u", [0xfc, 3])
    .set("i64.trunc_sat_f64_s", [0xfc, 6])
    .set("i64.trunc_sat_f64_u", [0xfc, 7])
    .set("memory.copy", [0xfc, 10, 0, 0])
    .set("memory.fill", [0xfc, 11, 0]);
}

export class Bytes {
  length = 0;
  private data = new Uint8Array(64);

  byte(value: number): this {
    if (this.length === this.data.length) this.reserve(1);
    this.data[this.length++] = value;
    return this;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.data.length) return;
    const grown = new Uint8Array(2 * (this.length + count));
    grown.set(this.data);
    this.data = grown;
  }

  append(bytes: Uint8Array | readonly number[]): this {
    this.reserve(bytes.length);
    if (bytes instanceof Uint8Array) this.data.set(bytes, this.length);
    else for (let i = 0; i < bytes.length; i++) this.data[this.length + i] = bytes[i];
    this.length += bytes.length;
    return this;
  }

  unsigned(value: number): this {
    for (; value > 0x7f; value >>>= 7) this.byte((value & 0x7f) | 0x80);
    return this.byte(value);
  }

  /** An instruction with one index. */
  op(opcode: number, index: number): this {
    return this.byte(opcode).unsigned(index);
  }

  access(opcode: number, offset: number): this {
    return this.byte(opcode).byte(0).unsigned(offset);
  }

  i32(value: number): this {
    this.byte(Wasm.I32Const);
    for (; value < -64 || value >= 64; value >>= 7) this.byte((value & 0x7f) | 0x80);
    return this.byte(value & 0x7f);
  }

  i64(value: bigint): this {
    this.byte(Wasm.I64Const);
    for (; value < -64n || value >= 64n; value >>= 7n) this.byte(Number(value & 0x7fn) | 0x80);
    return this.byte(Number(value & 0x7fn));
  }

  f64(value: number): this {
    return this.byte(Wasm.F64Const).append(new Uint8Array(Float64Array.of(value).buffer));
  }

  zero(kind: ScalarKind): this {
    if (kind === "f") return this.append([Wasm.F32Const, 0, 0, 0, 0]);
    return kind === "d" ? this.f64(0) : this.byte(kind === "i" ? Wasm.I32Const : Wasm.I64Const).byte(0);
  }

  /** ASCII. */
  name(text: string): this {
    this.unsigned(text.length);
    for (let i = 0; i < text.length; i++) this.byte(text.charCodeAt(i) & 0x7f);
    return this;
  }

  sized(content: Bytes): this {
    return this.unsigned(content.length).append(content.view());
  }

  view(): Uint8Array<ArrayBuffer> {
    return this.data.subarray(0, this.length);
  }
}
