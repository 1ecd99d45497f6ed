// A body as instructions and basic blocks, for the analyses and the compiler.
import type { Body } from "./body.ts";
import type { CallShape } from "./call-shape.ts";
import type { CodeSpace } from "./code-space.ts";
import type { WordKind } from "./frame.ts";
import { Op } from "./op.generated.ts";
import type { OpInfo } from "./ops/index.ts";

export interface Instr {
  readonly pc: number;
  readonly next: number;
  readonly code: number;
  readonly op: OpInfo;
  /** In the order of `op.operands`. */
  readonly operands: readonly number[];
  /** The registers read and written. A 64-bit register is given by its first word. */
  readonly uses: readonly number[];
  readonly defs: readonly number[];
  readonly targets: readonly number[];
  readonly call: CallParts | undefined;
}

export interface CallParts {
  readonly shape: CallShape;
  /** The register that fills each word of the callee's arguments. */
  readonly sources: readonly number[];
  readonly result: number;
}

export interface Block {
  readonly index: number;
  readonly instrs: Instr[];
  /** The targets of its last instruction, then the block that follows if control can fall through. */
  readonly successors: Block[];
}

const none: readonly number[] = [];

/** Most lists have at most two items, and an array that is pushed to takes room for seventeen. */
function plus(list: readonly number[], item: number): readonly number[] {
  if (list.length < 2) return list.length === 0 ? [item] : [list[0], item];
  (list as number[]).push(item);
  return list;
}

function plusRun(list: readonly number[], kinds: readonly WordKind[], first: number, count: number): readonly number[] {
  for (let word = first; word < first + count; word++) if (kinds[word]) list = plus(list, word);
  return list;
}

function wordsAt(words: Int32Array, start: number, count: number): number[] {
  const copy = new Array<number>(count);
  for (let i = 0; i < count; i++) copy[i] = words[start + i];
  return copy;
}

/** The position after an instruction. */
export function instrEnd({ words, ops }: CodeSpace, pc: number): number {
  const { operands, list } = ops[words[pc]];
  const end = pc + 1 + operands.length;
  return list ? end + 1 + words[end] + (list === "arguments" ? 2 : 0) : end;
}

export function decodeInstr(space: CodeSpace, body: Body, pc: number): Instr {
  const { words } = space;
  const { kinds } = body.frame;
  const op = space.ops[words[pc]];
  const operands = wordsAt(words, pc + 1, op.operands.length);
  const next = instrEnd(space, pc);
  let uses = none;
  let defs = none;
  let targets = none;
  for (let i = 0; i < operands.length; i++) {
    const { kind, isOutput } = op.operands[i];
    if (kind === "#") continue;
    const count = kind === "r" ? (operands[operandIndex(op, "size")] + 3) >> 2 : 1;
    if (kind === "@") targets = plus(targets, operands[i]);
    else if (isOutput) defs = plusRun(defs, kinds, operands[i], count);
    else uses = plusRun(uses, kinds, operands[i], count);
  }
  let call: CallParts | undefined;
  if (op.list) {
    const at = pc + 1 + operands.length;
    const list = wordsAt(words, at + 1, words[at]);
    if (op.list === "targets") targets = list;
    else {
      call = { shape: space.shapes.all[operands[1]], sources: list, result: words[next - 2] };
      for (let i = 0; i < list.length; i++) uses = plusRun(uses, kinds, list[i], 1);
      defs = plusRun(defs, kinds, call.result, call.shape.resultWords);
    }
  }
  return { pc, next, code: words[pc], op, operands, uses, defs, targets, call };
}

export function operandIndex(op: OpInfo, name: string): number {
  return op.operands.findIndex((operand) => operand.name === name);
}

/** By position. Blocks also start at each `loop`, and at the edges of try regions. */
export function decodeBlocks(space: CodeSpace, body: Body): Map<number, Block> {
  const { start, end } = body;
  const instrs: Instr[] = [];
  const isStart = new Uint8Array(end - start + 1);
  for (const { tryStart, tryEnd, handler, filter } of body.clauses)
    for (const pc of [tryStart, tryEnd, handler, filter]) isStart[pc - start] = 1;
  for (let pc = start; pc < end;) {
    const instr = decodeInstr(space, body, pc);
    const { targets, code, next } = instr;
    instrs.push(instr);
    for (let i = 0; i < targets.length; i++) isStart[targets[i] - start] = 1;
    if (instr.op.ends || targets.length > 0) isStart[next - start] = 1;
    if (code === Op.loop || code === Op.end_handler) isStart[pc - start] = 1;
    pc = next;
  }
  const blocks = new Map<number, Block>();
  for (let first = 0, i = 1; i <= instrs.length; i++) {
    if (i < instrs.length && !isStart[instrs[i].pc - start]) continue;
    blocks.set(instrs[first].pc, { index: blocks.size, instrs: instrs.slice(first, i), successors: [] });
    first = i;
  }
  blocks.forEach(({ instrs: own, successors }) => {
    const { targets, op, next } = own[own.length - 1];
    for (let i = 0; i < targets.length; i++) successors.push(blocks.get(targets[i])!);
    if (!op.ends) successors.push(blocks.get(next)!);
  });
  return blocks;
}
