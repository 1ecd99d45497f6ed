// The operations whose WebAssembly depends on more than their operands: calls, safepoints and runs of registers.
import type { CallShape } from "../../ir/call-shape.ts";
import type { Instr } from "../../ir/decode.ts";
import { Op } from "../../ir/op.generated.ts";
import { frameHeader } from "../../ir/ops/control.ts";
import { cardShift, Global, Region } from "../../memory/layout.ts";
import { loadOf, storeOf, Wasm } from "./encoding.ts";
import type { FunctionCompiler } from "./function.ts";
import type { Emit } from "./templates.ts";

/** An exposed run of more bytes than this is moved with one bulk instruction. */
const maxUnrolled = 96;
const memoryCopy = [0xfc, 10, 0, 0];
const memoryFill = [0xfc, 11, 0];

/** Visits the registers of a run, with the byte offset of each. */
function eachRegister(
  f: FunctionCompiler,
  first: number,
  size: number,
  visit: (word: number, offset: number) => void,
): void {
  for (let offset = 0; offset < size; offset += 4) if (f.kindOf(first + offset / 4)) visit(first + offset / 4, offset);
}

const isBulk = (f: FunctionCompiler, word: number, size: number): boolean => size > maxUnrolled && f.isExposed(word);

/** Writes a run of registers to the memory at local `base` plus `at`. */
function storeRun(f: FunctionCompiler, base: number, at: number, first: number, size: number): void {
  const { out } = f;
  if (isBulk(f, first, size)) {
    out.op(Wasm.LocalGet, base).i32(at).byte(Wasm.I32Add);
    f.frame()
      .i32(4 * first)
      .byte(Wasm.I32Add)
      .i32(size)
      .append(memoryCopy);
    return;
  }
  eachRegister(f, first, size, (word, offset) => {
    const isWhole = offset + 4 <= size;
    for (let byte = 0; byte < (isWhole ? 1 : size - offset); byte++) {
      out.op(Wasm.LocalGet, base);
      f.get(word);
      if (byte > 0) out.i32(8 * byte).byte(Wasm.I32ShrU);
      out.access(isWhole ? storeOf[f.kindOf(word)] : Wasm.I32Store8, at + offset + byte);
    }
  });
}

/** A last, partial word is read whole: what lies past the struct's end is never looked at. */
function loadRun(f: FunctionCompiler, base: number, at: number, first: number, size: number): void {
  const { out } = f;
  if (isBulk(f, first, size)) {
    f.frame()
      .i32(4 * first)
      .byte(Wasm.I32Add);
    out.op(Wasm.LocalGet, base).i32(at).byte(Wasm.I32Add).i32(size).append(memoryCopy);
    return;
  }
  eachRegister(f, first, size, (word, offset) => {
    out.op(Wasm.LocalGet, base).access(loadOf[f.kindOf(word)], at + offset);
    f.set(word);
  });
}

/** Checks an address, and keeps it in a local, since the run may overwrite its register. */
function holdAddress(f: FunctionCompiler, instr: Instr, word: number): number {
  f.checkNull(instr, word);
  f.get(word);
  f.out.op(Wasm.LocalSet, f.scratch("0"));
  return f.scratch("0");
}

/** Pushes whether the budget has run out. */
function spend(f: FunctionCompiler, steps: number): void {
  const left = f.scratch("0");
  f.out.i32(0);
  f.global(Global.Budget)
    .i32(steps)
    .byte(Wasm.I32Sub)
    .op(Wasm.LocalTee, left)
    .access(Wasm.I32Store, 4 * Global.Budget);
  f.out.op(Wasm.LocalGet, left).i32(0).byte(Wasm.I32LtS);
}

function pushTargetId(f: FunctionCompiler, { code, operands }: Instr): void {
  if (code === Op.call) f.out.i32(operands[0]);
  else f.get(operands[0]);
}

/** Writes the struct arguments to a frame above this one, and pushes the address `frame` and then the scalars. */
function passArguments(f: FunctionCompiler, instr: Instr, frame: number): void {
  const { shape, sources } = instr.call!;
  const above = 4 * f.body.frame.size;
  for (const { kind, word, words } of shape.args)
    if (kind === "s") storeRun(f, 0, above + 4 * word, sources[word - frameHeader], 4 * words);
  f.frame().i32(frame).byte(Wasm.I32Add);
  for (const { kind, word } of shape.args) if (kind !== "s") f.get(sources[word - frameHeader]);
}

/** Replaces the id on the stack with its method's slot, or that of the stub which interprets it. */
function findSlot(f: FunctionCompiler, shape: CallShape): void {
  const entry = f.scratch("0");
  f.out.i32(2).byte(Wasm.I32Shl).access(Wasm.I32Load, Region.Entries).op(Wasm.LocalTee, entry);
  f.out.i32(f.linker.stubFor(shape)).op(Wasm.LocalGet, entry).byte(Wasm.Select);
}

const call: Emit = (f, instr) => {
  const { out, linker, flow } = f;
  const { shape, result } = instr.call!;
  const callee = 4 * f.body.frame.size;
  const known = instr.code === Op.call ? linker.functionFor(instr.operands[0]) : undefined;
  f.frame().i32(instr.next).access(Wasm.I32Store, callee);
  if (!known) {
    f.frame();
    pushTargetId(f, instr);
    out.access(Wasm.I32Store, callee + 4);
  }
  passArguments(f, instr, callee);
  if (known) f.writer.call(known);
  else {
    pushTargetId(f, instr);
    findSlot(f, shape);
    out.op(Wasm.CallIndirect, linker.indirectType(shape)).byte(0);
  }
  f.global(Global.Unwinding);
  f.openIf("rare");
  f.save(f.liveAt(instr, "across"));
  f.abandon();
  flow.close();
  if (shape.result === "s") loadRun(f, 0, callee + 4 * frameHeader, result, 4 * shape.resultWords);
  else if (shape.result) f.set(result);
};

/** The callee takes over this frame, so every register is read before any struct is moved down into it. */
const tailCall: Emit = (f, instr) => {
  const { out } = f;
  const { shape } = instr.call!;
  f.frame();
  pushTargetId(f, instr);
  out.access(Wasm.I32Store, 4);
  passArguments(f, instr, 0);
  pushTargetId(f, instr);
  findSlot(f, shape);
  for (const { kind, word, words } of shape.args) {
    if (kind !== "s") continue;
    for (const at of [word, f.body.frame.size + word])
      f.frame()
        .i32(4 * at)
        .byte(Wasm.I32Add);
    out.i32(4 * words).append(memoryCopy);
  }
  out.op(Wasm.ReturnCallIndirect, f.linker.indirectType(shape)).byte(0);
};

const returnValue: Emit = (f, { operands }) => {
  f.get(operands[0]);
  f.out.byte(Wasm.Return);
};

export const customOps: Readonly<Record<string, Emit>> = {
  enter: (f, instr) => {
    if (!f.needsSafepoint) return;
    spend(f, 1);
    f.exitIf(instr);
    f.frame().i32(instr.operands[1]).byte(Wasm.I32Add);
    f.global(Global.StackLimit).byte(Wasm.I32GtS);
    f.exitIf(instr);
  },
  // Iterations are counted in a local and paid for in batches, which keeps memory out of a tight loop's critical path.
  loop: (f, instr) => {
    const { out, flow } = f;
    const { loopBatch } = f.linker;
    const count = f.scratch("iterations");
    out.op(Wasm.LocalGet, count).i32(1).byte(Wasm.I32Add).op(Wasm.LocalTee, count).i32(loopBatch).byte(Wasm.I32GtS);
    f.openIf("rare");
    out.i32(1).op(Wasm.LocalSet, count);
    spend(f, loopBatch);
    f.exitIf(instr);
    flow.close();
  },
  jump: (f) => f.flow.goTo(f.block.successors[0]),
  switch: (f, { operands }) => f.flow.branchTable(f.block.successors, () => f.get(operands[0])),
  call,
  call_indirect: call,
  tail_call: tailCall,
  return_void: (f) => f.out.byte(Wasm.Return),
  return_i: returnValue,
  return_l: returnValue,
  return_f: returnValue,
  return_d: returnValue,
  return_block: (f, { operands: [first, size] }) => {
    storeRun(f, 0, 4 * frameHeader, first, (size + 3) & ~3);
    f.out.byte(Wasm.Return);
  },
  move_block: (f, { operands: [to, from, size] }) => {
    if (f.isExposed(from)) return loadRun(f, 0, 4 * from, to, size);
    eachRegister(f, from, size, (word, offset) => {
      f.get(word);
      f.set(to + offset / 4);
    });
  },
  zero_block: (f, instr) => {
    const [first, size] = instr.operands;
    for (let word = first, end = first + Math.ceil(size / 4); word < end; word++) {
      let run = 0;
      while (word + run < end && f.isExposed(word + run)) run++;
      if (4 * run > maxUnrolled) {
        f.frame()
          .i32(4 * word)
          .byte(Wasm.I32Add)
          .i32(0)
          .i32(4 * run)
          .append(memoryFill);
        word += run - 1;
      } else if (f.kindOf(word) && f.isLiveAfter(instr, word)) {
        f.out.zero(f.kindOf(word));
        f.set(word);
      }
    }
  },
  load_block: (f, instr) => {
    const [first, address, offset, size] = instr.operands;
    loadRun(f, holdAddress(f, instr, address), offset, first, size);
  },
  store_block: (f, instr) => {
    const [address, offset, first, size, hasReferences] = instr.operands;
    const base = holdAddress(f, instr, address);
    storeRun(f, base, offset, first, size);
    for (let at = 0; hasReferences && at < size - 4 + (1 << cardShift); at += 1 << cardShift) {
      f.out
        .op(Wasm.LocalGet, base)
        .i32(offset + Math.min(at, size - 4))
        .byte(Wasm.I32Add);
      f.out.i32(cardShift).byte(Wasm.I32ShrU).i32(1).access(Wasm.I32Store8, Region.Cards);
    }
  },
};
