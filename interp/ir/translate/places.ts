// Reading and writing through an address. An address within a variable becomes a plain use of its registers wherever the
// access fits them; only otherwise is the variable exposed.
import type { Storage, Type } from "../../types/type.ts";
import { kindOf, type ScalarKind, type Variable, wordsOf } from "../frame.ts";
import { opFor } from "../op-families.ts";
import { Op } from "../op.generated.ts";
import { forMemory, forRegister, narrow } from "./coercion.ts";
import type { Translator } from "./translator.ts";
import { Value } from "./value.ts";

const reinterpretations: Record<string, number | undefined> = {
  if: Op.bits_to_f,
  fi: Op.f_to_bits,
  ld: Op.bits_to_d,
  dl: Op.d_to_bits,
};

const isSmall = (storage: Storage): boolean =>
  storage === "u8" || storage === "u16" || storage === "i8" || storage === "i16";

/** Whether a value of `type` at a byte offset of the frame is exactly some registers. */
function fitsRegisters(t: Translator, at: number, type: Type): boolean {
  const { kinds } = t.out.frame;
  const isAligned = at % Math.max(4, type.alignment) === 0;
  return isAligned && wordsOf(type).every((kind, i) => kinds[at / 4 + i] === kind);
}

/** Reads part of the registers that start at `word` and hold `size` bytes. The result may share them. */
function extract(t: Translator, word: number, size: number, offset: number, type: Type): Value | undefined {
  const { out } = t;
  const at = 4 * word + offset;
  if (offset < 0 || offset + type.size > size) return undefined;
  const held = out.frame.kinds[at >> 2];
  if (isSmall(type.storage)) {
    if (held !== "i" || (at % 4) + type.size > 4) return undefined;
    const whole = new Value("i", at >> 2);
    return narrow(t, at % 4 === 0 ? whole : out.compute(Op.shru_k, "i", whole.word, 8 * (at % 4)), type.storage);
  }
  if (fitsRegisters(t, at, type)) return new Value(kindOf(type), at / 4).declared(type);
  const op = at % 4 === 0 ? reinterpretations[held + kindOf(type)] : undefined;
  return op === undefined ? undefined : out.compute(op, type, at / 4);
}

/** A field of a struct that is on the stack. */
export function loadPart(t: Translator, struct: Value, offset: number, type: Type): Value {
  return (
    extract(t, struct.word, struct.type!.size, offset, type) ?? load(t, spill(t, struct, struct.type!), offset, type)
  );
}

/** Copies a value to a new variable, and gives that variable's address. */
export function spill(t: Translator, value: Value, type: Type): Value {
  const variable = t.addressable(type);
  assign(t, variable, value);
  return Value.addressOf(variable);
}

export function load(t: Translator, address: Value, offset: number, type: Type): Value {
  const { out } = t;
  const { variable } = address;
  const { storage } = type;
  if (storage === "void") throw t.invalid("nothing of type void can be read");
  if (variable) {
    const part = extract(t, variable.word, 4 * variable.kinds.length, address.offset + offset, type);
    if (part) return overlaps(part, variable) ? out.copy(part) : part;
  }
  if (storage === "struct") return out.compute(Op.load_block, type, out.use(address), offset, type.size);
  const fixed = address.address;
  if ((storage === "i32" || storage === "ref") && fixed !== undefined && (fixed + offset) % 4 === 0)
    return out.compute(Op.load_static, type, fixed + offset);
  return out.compute(opFor("load", storage)!, type, out.use(address), offset);
}

export function store(t: Translator, address: Value, offset: number, type: Type, given: Value): void {
  const { out } = t;
  const { variable } = address;
  const { storage } = type;
  if (storage === "void") throw t.invalid("nothing of type void can be written");
  const value = forMemory(t, given, type);
  if (variable && storeInRegisters(t, variable, address.offset + offset, type, value)) return;
  if (storage === "struct") {
    out.emit(Op.store_block, out.use(address), offset, value.word, type.size, Number(type.references.length > 0));
    return;
  }
  // Null needs no card, and nor does a constant, which is an old object.
  const needsNoBarrier = storage === "ref" && (value.constant !== undefined || variable);
  out.emit(opFor("store", needsNoBarrier ? "i32" : storage)!, out.use(address), offset, out.use(value));
}

function storeInRegisters(t: Translator, variable: Variable, offset: number, type: Type, value: Value): boolean {
  const { out } = t;
  const at = 4 * variable.word + offset;
  if (offset < 0 || offset + type.size > 4 * variable.kinds.length) return false;
  if (isSmall(type.storage)) {
    if (out.frame.kinds[at >> 2] !== "i" || (at % 4) + type.size > 4) return false;
    const shift = 8 * (at % 4);
    out.emit(Op.insert_bits, at >> 2, at >> 2, out.use(value), shift, (type.size === 1 ? 0xff : 0xffff) << shift);
    return true;
  }
  // A struct that ends within a word would overwrite its neighbour.
  if ((type.size % 4 !== 0 && type !== variable.type) || !fitsRegisters(t, at, type)) return false;
  if (t.stack.includes(value) || !out.retarget(value, at / 4)) out.move(at / 4, value);
  return true;
}

/** Sets a value to zero. */
export function clear(t: Translator, address: Value, type: Type): void {
  const kind = kindOf(type);
  if (kind !== "s") return store(t, address, 0, type, zeroOf(kind));
  const { variable } = address;
  if (variable?.type === type && address.offset === 0) return t.out.emit(Op.zero_block, variable.word, type.size);
  if (type.size > 64)
    return t.out.emit(Op.fill_bytes, t.out.use(address), t.out.use(Value.int(0)), t.out.use(Value.int(type.size)));
  store(t, address, 0, type, t.out.compute(Op.zero_block, type, type.size));
}

export function zeroOf(kind: ScalarKind): Value {
  return Value.constant(kind, kind === "l" ? 0n : 0);
}

/** The address `offset` bytes further on. It faults if the address is null. */
export function offsetAddress(t: Translator, address: Value, offset: number): Value {
  if (address.variable) return Value.addressOf(address.variable, address.offset + offset);
  if (address.address !== undefined) return Value.address(address.address + offset);
  const result = t.out.compute(Op.field_address, "i", t.out.use(address), offset);
  result.nonNull = true;
  return result;
}

export function checkNull(t: Translator, value: Value): void {
  if (!value.nonNull) t.out.emit(Op.check_null, t.out.use(value));
}

function overlaps(value: Value, variable: Variable): boolean {
  return value.word >= variable.word && value.word < variable.word + variable.kinds.length;
}

export function read(t: Translator, variable: Variable): Value {
  const type = variable.type!;
  return variable.addressed
    ? load(t, Value.addressOf(variable), 0, type)
    : new Value(kindOf(type), variable.word).declared(type);
}

export function assign(t: Translator, variable: Variable, given: Value): void {
  const { out, stack } = t;
  const value = forRegister(t, given, variable.type!);
  for (let i = 0; i < stack.length; i++) if (overlaps(stack.get(i), variable)) stack.set(i, out.copy(stack.get(i)));
  if (stack.includes(value) || !out.retarget(value, variable.word)) out.move(variable.word, value);
}
