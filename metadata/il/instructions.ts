import { hex } from "../bad-image-error.ts";
import { type ByteReader, type Origin, readerFor } from "../byte-reader.ts";
import { type Opcode, type OperandKind, opcodes } from "./opcodes.ts";

export interface Instruction {
  readonly offset: number;
  /** The offset of the instruction that follows. */
  readonly next: number;
  readonly opcode: Opcode;
  /** Branch and switch targets are offsets from the start of the code. 0 where the opcode takes no operand. */
  readonly operand: number | bigint | number[];
}

const twoByteLead = 0xfe;

/** One-byte opcodes, then two-byte opcodes by their second byte. */
const byEncoding = /* @__PURE__ */ (() => {
  const slots = new Array<Opcode | undefined>(512).fill(undefined);
  for (const opcode of opcodes) slots[opcode.value > 0xff ? 256 + (opcode.value & 0xff) : opcode.value] = opcode;
  return slots;
})();

/** Prefixes are instructions of their own. Targets and tokens are decoded, not verified. */
export function decodeInstructions(code: Uint8Array, origin?: Origin): Instruction[] {
  return readInstructions(readerFor(code, origin), 0, (token) => token);
}

/** With `none` for the operand of an opcode that takes none, and each token as `resolve` gives it. */
export function readInstructions<None, Resolved>(
  reader: ByteReader,
  none: None,
  resolve: (token: number, opcode: Opcode, offset: number) => Resolved,
): (Omit<Instruction, "operand"> & { operand: Instruction["operand"] | None | Resolved })[] {
  const code = reader.data;
  const instructions = [];
  for (let offset = 0, end = code.length; offset < end; offset = reader.position) {
    const first = code[offset];
    reader.position = offset + 1;
    const opcode = byEncoding[first === twoByteLead ? 256 + reader.u8() : first];
    if (!opcode) {
      reader.fail(`a CIL opcode, not ${hex(first === twoByteLead ? 0xfe00 | code[offset + 1] : first)}`, offset);
    }
    const kind = opcode.operand;
    const operand = kind === "none" ? none : (readNumber(reader, kind) ?? resolve(reader.u32(), opcode, offset));
    instructions.push({ offset, next: reader.position, opcode, operand });
  }
  return instructions;
}

/** Undefined for a token. */
function readNumber(reader: ByteReader, kind: OperandKind): Instruction["operand"] | undefined {
  switch (kind) {
    case "var8":
    case "uint8":
      return reader.u8();
    case "branch8":
      return reader.i8() + reader.position;
    case "branch32":
      return reader.i32() + reader.position;
    case "int8":
      return reader.i8();
    case "int32":
      return reader.i32();
    case "int64":
      return reader.i64();
    case "float32":
      return reader.f32();
    case "float64":
      return reader.f64();
    case "var16":
      return reader.u16();
    case "switch":
      return readSwitchTargets(reader);
    default:
      return undefined;
  }
}

function readSwitchTargets(reader: ByteReader): number[] {
  const count = reader.checkCount(reader.u32(), "switch targets", 4);
  const next = reader.position + 4 * count;
  const targets: number[] = [];
  for (let i = 0; i < count; i++) targets.push(next + reader.i32());
  return targets;
}
