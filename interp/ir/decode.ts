// A body as instructions and basic blocks, for the analyses and the compiler.
import type { Body } from "./body.ts";
import type { CallShape } from "./call-shape.ts";
import type { CodeSpace } from "./code-space.ts";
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

export function decodeInstr(space: CodeSpace, body: Body, pc: number): Instr {
  const { words } = space;
  const { kinds } = body.frame;
  const op = space.ops[words[pc]];
  const operands: number[] = [];
  const uses: number[] = [];
  const defs: number[] = [];
  const targets: number[] = [];
  let next = pc + 1;
  for (let i = 0; i < op.operands.length; i++) operands.push(words[next++]);
  const addRun = (list: number[], first: number, count: number): void => {
    for (let word = first; word < first + count; word++) if (kinds[word]) list.push(word);
  };
  op.operands.forEach(({ kind, isOutput }, i) => {
    if (kind === "@") targets.push(operands[i]);
    else if (kind === "r") addRun(isOutput ? defs : uses, operands[i], (operands[operandIndex(op, "size")] + 3) >> 2);
    else if (kind !== "#") (isOutput ? defs : uses).push(operands[i]);
  });
  let call: CallParts | undefined;
  if (op.list) {
    const list = Array.from(words.subarray(next + 1, next + 1 + words[next]));
    next += 1 + list.length;
    if (op.list === "targets") for (const target of list) targets.push(target);
    else {
      call = { shape: space.shapes.all[operands[1]], sources: list, result: words[next] };
      for (const word of list) if (kinds[word]) uses.push(word);
      addRun(defs, call.result, call.shape.resultWords);
      next += 2;
    }
  }
  return { pc, next, code: words[pc], op, operands, uses, defs, targets, call };
}

export function operandIndex(op: OpInfo, name: string): number {
  return op.operands.findIndex((operand) => operand.name === name);
}

/** Blocks also start at each `loop`, and at the edges of try regions. */
export function decodeBlocks(space: CodeSpace, body: Body): Map<number, Block> {
  const instrs: Instr[] = [];
  const starts = new Set([body.start]);
  for (const clause of body.clauses)
    starts.add(clause.tryStart).add(clause.tryEnd).add(clause.handler).add(clause.filter);
  for (let pc = body.start; pc < body.end;) {
    const instr = decodeInstr(space, body, pc);
    instrs.push(instr);
    for (const target of instr.targets) starts.add(target);
    if (instr.op.ends || instr.targets.length > 0) starts.add(instr.next);
    if (instr.op.name === "loop" || instr.op.name === "end_handler") starts.add(pc);
    pc = instr.next;
  }
  const blocks = new Map<number, Block>();
  let current!: Block;
  for (const instr of instrs) {
    if (starts.has(instr.pc)) blocks.set(instr.pc, (current = { index: blocks.size, instrs: [], successors: [] }));
    current.instrs.push(instr);
  }
  for (const block of blocks.values()) {
    const last = block.instrs[block.instrs.length - 1];
    for (const target of last.targets) block.successors.push(blocks.get(target)!);
    if (!last.op.ends) block.successors.push(blocks.get(last.next)!);
  }
  return blocks;
}
