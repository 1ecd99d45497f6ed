// The WebAssembly of the IR table: postfix text, in which a word is an instruction's mnemonic or one of these.
//   $a  =d            push an operand; pop into one           long:a   push operands a and the next as one i64
//   7  7L  7D         constants                               fp       the frame's address
//   %0  =%0  ~%0      get, set and tee a scratch local; %L and %D are 64-bit
//   i32.load@8        a memory offset, which may be $operand  if  if:i  if:likely  if:rare  else  end
//   ?a                fault if operand a is a null pointer    !Kind    pop a condition, and fault if it holds
//   branch            pop a condition, and take the branch    exit?    pop one, and leave this instruction to the interpreter
//   call:name         call a helper                           here     record the position first, for a helper that needs it
import { InternalError } from "../../errors.ts";
import { Fault } from "../../execute/faults.ts";
import { type Instr, operandIndex } from "../../ir/decode.ts";
import type { ScalarKind } from "../../ir/frame.ts";
import type { OpInfo } from "../../ir/ops/index.ts";
import { Bytes, mnemonics, noResult, valueType, Wasm } from "./encoding.ts";
import type { FunctionCompiler } from "./function.ts";

export type Emit = (f: FunctionCompiler, instr: Instr) => void;

export class Templates {
  private readonly mnemonics = mnemonics();
  private readonly parsed = new Map<OpInfo, Emit[]>();

  emit(f: FunctionCompiler, instr: Instr): void {
    const { op } = instr;
    let parts = this.parsed.get(op);
    if (!parts)
      this.parsed.set(
        op,
        (parts = op
          .wasm!.trim()
          .split(/\s+/)
          .map((word) => this.parse(op, word))),
      );
    for (let i = 0; i < parts.length; i++) parts[i](f, instr);
  }

  private parse(op: OpInfo, word: string): Emit {
    const rest = word.slice(1);
    const [head, argument] = word.split(/[:@]/);
    const at = operandIndex(op, word.replace(/^.*[$=?:]/, ""));
    if (/^[=~]?%/.test(word)) {
      const name = word.at(-1)!;
      const opcode = word[0] === "=" ? Wasm.LocalSet : word[0] === "~" ? Wasm.LocalTee : Wasm.LocalGet;
      return (f) => f.out.op(opcode, f.scratch(name));
    }
    if (word[0] === "$")
      return op.operands[at].kind === "#"
        ? (f, { operands }) => f.out.i32(operands[at])
        : (f, { operands }) => f.get(operands[at]);
    if (word[0] === "=") return (f, { operands }) => f.set(operands[at]);
    if (word[0] === "?") return (f, instr) => f.checkNull(instr, instr.operands[at]);
    if (word[0] === "!") return (f, instr) => f.faultIf(instr, Fault[rest as keyof typeof Fault]);
    switch (head) {
      case "fp":
        return (f) => f.frame();
      case "long":
        return (f, { operands }) => f.out.i64((BigInt(operands[at + 1]) << 32n) | BigInt(operands[at] >>> 0));
      case "if":
        if (argument === "likely" || argument === "rare") return (f) => f.openIf(argument);
        return (f) => f.flow.open(Wasm.If, argument ? valueType[argument as ScalarKind] : noResult);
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
        return (f) => f.callHelper(argument);
    }
    const bytes = this.constant(word) ?? this.mnemonics.get(head);
    if (!bytes) throw new InternalError(`The WebAssembly of ${op.name} has the unknown word ${word}`);
    if (!/\.(load|store)/.test(head))
      return bytes.length === 1 ? (f) => f.out.byte(bytes[0]) : (f) => f.out.append(bytes);
    if (argument?.startsWith("$")) return (f, { operands }) => f.out.access(bytes[0], operands[at]);
    const offset = Number(argument ?? 0);
    return (f) => f.out.access(bytes[0], offset);
  }

  private constant(word: string): number[] | undefined {
    const [, digits, suffix] = /^(-?\d+)([LD]?)$/.exec(word) ?? [];
    if (digits === undefined) return undefined;
    const bytes = new Bytes();
    return [
      ...(suffix === "L"
        ? bytes.i64(BigInt(digits))
        : suffix === "D"
          ? bytes.f64(Number(digits))
          : bytes.i32(Number(digits))
      ).view(),
    ];
  }
}
