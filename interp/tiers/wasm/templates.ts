// Turns the WebAssembly of the IR table into bytes. Each operation's words are parsed when it is first compiled.
import { InternalError } from "../../errors.ts";
import { Fault } from "../../execute/faults.ts";
import { type Instr, operandIndex } from "../../ir/decode.ts";
import type { ScalarKind } from "../../ir/frame.ts";
import type { OpInfo } from "../../ir/ops/index.ts";
import { type Word, wordsOf } from "../../ir/ops/words.ts";
import { Bytes, mnemonics, noResult, valueType, Wasm } from "./encoding.ts";
import type { FunctionCompiler } from "./function.ts";

export type Emit = (f: FunctionCompiler, instr: Instr) => void;

const localAccess = { getScratch: Wasm.LocalGet, setScratch: Wasm.LocalSet, teeScratch: Wasm.LocalTee };

export class Templates {
  private readonly mnemonics = mnemonics();
  private readonly parsed = new Map<OpInfo, Emit[]>();

  emit(f: FunctionCompiler, instr: Instr): void {
    const { op } = instr;
    let parts = this.parsed.get(op);
    if (!parts) this.parsed.set(op, (parts = wordsOf(op.wasm!).map((word) => this.emitterOf(op, word))));
    for (let i = 0; i < parts.length; i++) parts[i](f, instr);
  }

  private emitterOf(op: OpInfo, { kind, name, operand, offset }: Word): Emit {
    const at = operand === undefined ? -1 : operandIndex(op, operand);
    switch (kind) {
      case "getScratch":
      case "setScratch":
      case "teeScratch": {
        const opcode = localAccess[kind];
        return (f) => f.out.op(opcode, f.scratch(name));
      }
      case "get":
        return op.operands[at].kind === "#"
          ? (f, { operands }) => f.out.i32(operands[at])
          : (f, { operands }) => f.get(operands[at]);
      case "set":
        return (f, { operands }) => f.set(operands[at]);
      case "checkNull":
        return (f, instr) => f.checkNull(instr, instr.operands[at]);
      case "fault":
        return (f, instr) => f.faultIf(instr, Fault[name as keyof typeof Fault]);
      case "fp":
        return (f) => f.frame();
      case "long":
        return (f, { operands }) => f.out.i64((BigInt(operands[at + 1]) << 32n) | BigInt(operands[at] >>> 0));
      case "if":
        if (name === "likely" || name === "rare") return (f) => f.openIf(name);
        return (f) => f.flow.open(Wasm.If, name ? valueType[name as ScalarKind] : noResult);
      case "else":
        return (f) => f.out.byte(Wasm.Else);
      case "end":
        return (f) => f.flow.close();
      case "branch":
        return (f) => f.flow.branchIf(f.block.successors[0]);
      case "exit?":
        return (f, instr) => f.exitIf(instr);
      case "here":
        return (f, instr) => f.recordPosition(instr);
      case "call":
        return (f) => f.callHelper(name);
      case "i32":
        return appending([...new Bytes().i32(Number(name)).view()]);
      case "i64":
        return appending([...new Bytes().i64(BigInt(name)).view()]);
      case "f64":
        return appending([...new Bytes().f64(Number(name)).view()]);
      case "plain":
        return appending(this.bytesOf(op, name));
      case "access": {
        const [opcode] = this.bytesOf(op, name);
        return at < 0 ? (f) => f.out.access(opcode, offset) : (f, { operands }) => f.out.access(opcode, operands[at]);
      }
    }
  }

  private bytesOf(op: OpInfo, mnemonic: string): number[] {
    const bytes = this.mnemonics.get(mnemonic);
    if (!bytes) throw new InternalError(`The WebAssembly of ${op.name} has the unknown word ${mnemonic}`);
    return bytes;
  }
}

function appending(bytes: readonly number[]): Emit {
  return bytes.length === 1 ? (f) => f.out.byte(bytes[0]) : (f) => f.out.append(bytes);
}
