// Compiles one body, from its start or from a loop, to one WebAssembly function.
//
// Registers live in locals. The frame in linear memory holds only the exposed variables and the return address, until
// control leaves compiled code in one of three ways:
// - A callee returns with the machine unwinding. The registers live across the call are saved, and this returns too.
// - An exit: the live registers are saved, and the interpreter carries on with this frame. Safepoints are exits.
// - A fault. Only what handlers may read is saved, since the instruction will not run again.
import { Fault } from "../../execute/faults.ts";
import type { Body } from "../../ir/body.ts";
import type { CallShape } from "../../ir/call-shape.ts";
import type { Block, Instr } from "../../ir/decode.ts";
import type { ScalarKind } from "../../ir/frame.ts";
import type { FlowAnalysis, Moment } from "../../ir/liveness.ts";
import { Op } from "../../ir/op.generated.ts";
import { frameHeader } from "../../ir/ops/control.ts";
import { custom } from "../../ir/ops/define.ts";
import { addWord, hasWord, intersect, removeWord, unite, type WordSet, wordsIn } from "../../ir/word-set.ts";
import { Global, Region } from "../../memory/layout.ts";
import { customOps } from "./custom.ts";
import { type Bytes, loadOf, storeOf, valueType, Wasm } from "./encoding.ts";
import { Flow } from "./flow.ts";
import type { Linker } from "./linker.ts";
import { FunctionWriter } from "./module.ts";
import { structure } from "./structure.ts";

/** A fault passes its position and its kind as one word. */
export const faultBits = 4;

const scratchKinds: Readonly<Record<string, ScalarKind | undefined>> = { L: "l", F: "f", D: "d" };

export class FunctionCompiler {
  readonly writer: FunctionWriter;
  readonly out: Bytes;
  readonly flow: Flow;
  readonly shape: CallShape;
  /** Whether it can run for long, or go deep. */
  needsSafepoint: boolean;
  /** The block being written. */
  block!: Block;
  /** By word. */
  private readonly locals: (number | undefined)[];
  private readonly exposed: Uint8Array;
  private readonly scratches = new Map<string, number>();
  /** By the index of each block that runs, how many of its instructions are compiled, and the blocks that branch to it. */
  private readonly lengths: number[];
  private readonly predecessors: (Block[] | undefined)[];
  /** The registers known to hold pointers that are not null: now, and at the end of each block. */
  private nonNull: WordSet;
  private readonly nonNullAfter: (WordSet | undefined)[];
  private readonly handlersRead: WordSet;
  private faultLevel = 0;
  private exitLevel = 0;

  constructor(
    readonly linker: Linker,
    readonly body: Body,
    private readonly analysis: FlowAnalysis,
    /** The position of the loop at which it is entered. Such a function returns where the interpreter is to go on. */
    readonly loop: number | undefined,
  ) {
    this.shape = linker.rt.code.shapes.of(body.method.signature);
    const scalars = loop === undefined ? this.shape.args.filter(({ kind }) => kind !== "s") : [];
    this.writer = new FunctionWriter(1 + scalars.length);
    this.out = this.writer.out;
    this.flow = new Flow(
      this.out,
      () => this.scratch("selector"),
      (block) => this.emitBlock(block),
    );
    this.needsSafepoint = body.frame.size > 1024;
    this.lengths = new Array<number>(analysis.blocks.length);
    this.predecessors = new Array<Block[]>(analysis.blocks.length);
    this.nonNullAfter = new Array<WordSet>(analysis.blocks.length);
    this.nonNull = analysis.emptySet();
    this.handlersRead = analysis.emptySet();
    this.locals = new Array<number>(body.frame.size);
    this.exposed = new Uint8Array(body.frame.size);
    for (const { word, kinds } of body.frame.exposed) this.exposed.fill(1, word, word + kinds.length);
    scalars.forEach(({ word }, i) => (this.locals[word] = 1 + i));
  }

  compile(): FunctionWriter {
    const { out, flow } = this;
    const entry = this.analysis.blockAt(this.loop ?? this.body.start)!;
    this.findBlocks(entry);
    this.faultLevel = flow.open(Wasm.Block, valueType.i);
    this.exitLevel = flow.open(Wasm.Block, valueType.i);
    this.enter(entry);
    flow.emit(
      structure(entry, this.lengths.length, (block) => this.successorsOf(block)),
      (block, previous) => {
        const { op, targets } = previous.instrs.at(-1)!;
        const isNamed = op.list === "targets" || (!op.ends && targets.includes(block.instrs[0].pc));
        return isNamed || this.predecessors[block.index]!.some((other) => other !== previous);
      },
    );
    out.byte(Wasm.Unreachable);
    flow.close();
    if (this.loop === undefined) {
      this.frame();
      this.callHelper("resume");
      const { result } = this.shape;
      if (result && result !== "s") this.frame().access(loadOf[result], 4 * frameHeader);
    }
    out.byte(Wasm.Return);
    flow.close();
    this.save(this.handlersRead);
    this.frame();
    this.callHelper("fault");
    this.abandon();
    return this.writer;
  }

  private successorsOf(block: Block): readonly Block[] {
    return this.lengths[block.index] === block.instrs.length ? block.successors : [];
  }

  private findBlocks(entry: Block): void {
    const found = [entry];
    this.predecessors[entry.index] = [];
    for (let i = 0; i < found.length; i++) {
      const block = found[i];
      const length = (this.lengths[block.index] = this.compiledLength(block));
      for (let k = 0; k < length; k++) {
        const { call, code } = block.instrs[k];
        if (call || code === Op.loop) this.needsSafepoint = true;
      }
      const successors = this.successorsOf(block);
      for (let k = 0; k < successors.length; k++) {
        const { index } = successors[k];
        if (this.predecessors[index]?.push(block)) continue;
        this.predecessors[index] = [block];
        found.push(successors[k]);
      }
      const read = this.analysis.forHandlers[block.index];
      if (read) unite(this.handlersRead, read);
    }
  }

  /** Code that is about to throw is rare and bulky, so it is left to the interpreter. */
  private compiledLength({ instrs }: Block): number {
    if (instrs[instrs.length - 1].code === Op.throw && instrs.some(({ call }) => call))
      return instrs[0].code === Op.enter || instrs[0].code === Op.loop ? 1 : 0;
    let length = 0;
    while (length < instrs.length && this.canCompile(instrs[length])) length++;
    return length;
  }

  private canCompile(instr: Instr): boolean {
    const { op, code } = instr;
    const leavesLoop = this.loop !== undefined && op.ends && code !== Op.jump;
    if (code === Op.tail_call && !this.linker.hasTailCalls) return false;
    return op.wasm !== undefined && !leavesLoop && !this.linker.neverReturns(instr);
  }

  private enter(entry: Block): void {
    const { out } = this;
    const live = this.analysis.liveIn[entry.index];
    for (const { word, kind } of this.loop === undefined ? this.shape.args : []) {
      if (kind !== "s" && this.exposed[word])
        this.frame()
          .op(Wasm.LocalGet, this.locals[word]!)
          .access(storeOf[kind], 4 * word);
    }
    for (const word of wordsIn(live)) {
      if (this.exposed[word] || this.locals[word] !== undefined || (this.loop === undefined && word >= this.shape.end))
        continue;
      this.frame().access(loadOf[this.kindOf(word)], 4 * word);
      out.op(Wasm.LocalSet, this.local(word));
    }
  }

  private emitBlock(block: Block): void {
    const { instrs, successors } = block;
    const nonNull = (this.nonNull = this.nonNullBefore(block));
    this.block = block;
    const length = this.lengths[block.index];
    for (let i = 0; i < length; i++) {
      const instr = instrs[i];
      const { op, defs, code, uses } = instr;
      const staysNonNull =
        op.nonNull ||
        (code === Op.move_i && hasWord(nonNull, uses[0])) ||
        (code === Op.const_i && instr.operands[1] >= Region.NullLimit);
      if (op.wasm === custom) customOps[op.name](this, instr);
      else this.linker.templates.emit(this, instr);
      for (let k = 0; k < defs.length; k++) removeWord(nonNull, defs[k]);
      if (staysNonNull && !this.exposed[defs[0]]) addWord(nonNull, defs[0]);
    }
    this.nonNullAfter[block.index] = nonNull;
    const { op } = instrs[instrs.length - 1];
    if (length < instrs.length) this.exit(instrs[length]);
    else if (!op.ends && op.list !== "targets") this.flow.goTo(successors[successors.length - 1]);
  }

  /** Nothing is known at the entry, or where a block that is yet to be written leads. */
  private nonNullBefore(block: Block): WordSet {
    const from = this.predecessors[block.index]!;
    let known: WordSet | undefined;
    for (let i = 0; i < from.length && block.instrs[0].pc !== (this.loop ?? this.body.start); i++) {
      const after = this.nonNullAfter[from[i].index];
      if (!after) return this.analysis.emptySet();
      intersect((known ??= after.slice()), after);
    }
    return known ?? this.analysis.emptySet();
  }

  kindOf(word: number): ScalarKind {
    return this.body.frame.kinds[word] as ScalarKind;
  }

  isExposed(word: number): boolean {
    return this.exposed[word] === 1;
  }

  private local(word: number): number {
    return (this.locals[word] ??= this.writer.addLocal(this.kindOf(word)));
  }

  /** A local for passing use. It is 32-bit, unless its name is L, F or D. */
  scratch(name: string): number {
    let local = this.scratches.get(name);
    if (local === undefined) this.scratches.set(name, (local = this.writer.addLocal(scratchKinds[name] ?? "i")));
    return local;
  }

  /** Pushes the frame's address. */
  frame(): Bytes {
    return this.out.op(Wasm.LocalGet, 0);
  }

  get(word: number): void {
    if (this.exposed[word]) this.frame().access(loadOf[this.kindOf(word)], 4 * word);
    else this.out.op(Wasm.LocalGet, this.local(word));
  }

  set(word: number): void {
    if (!this.exposed[word]) return void this.out.op(Wasm.LocalSet, this.local(word));
    const kind = this.kindOf(word);
    const held = this.scratch(kind === "i" ? "held" : kind.toUpperCase());
    this.out.op(Wasm.LocalSet, held);
    this.frame()
      .op(Wasm.LocalGet, held)
      .access(storeOf[kind], 4 * word);
  }

  global(word: Global): Bytes {
    return this.out.i32(0).access(Wasm.I32Load, 4 * word);
  }

  liveAt(instr: Instr, moment: Moment): WordSet {
    return this.analysis.liveAt(this.block, instr, moment);
  }

  isLiveAfter(instr: Instr, word: number): boolean {
    return this.isExposed(word) || hasWord(this.liveAt(instr, "after"), word);
  }

  save(words: WordSet): void {
    const list = wordsIn(words);
    for (let i = 0; i < list.length; i++) {
      const word = list[i];
      if (this.exposed[word]) continue;
      this.frame().op(Wasm.LocalGet, this.local(word));
      this.out.access(storeOf[this.kindOf(word)], 4 * word);
    }
  }

  /** Returns while the machine is unwinding, when the result means nothing. */
  abandon(): void {
    const result = this.loop === undefined ? this.shape.result : "i";
    if (result && result !== "s") this.out.zero(result);
    this.out.byte(Wasm.Return);
  }

  private exit(instr: Instr): void {
    this.save(this.liveAt(instr, "before"));
    this.out.i32(instr.pc).op(Wasm.Br, this.flow.depthOf(this.exitLevel));
  }

  openIf(hint: "likely" | "rare"): void {
    this.writer.hints.push([this.out.length, hint === "likely"]);
    this.flow.open(Wasm.If);
  }

  exitIf(instr: Instr): void {
    this.openIf("rare");
    this.exit(instr);
    this.flow.close();
  }

  faultIf({ pc }: Instr, fault: Fault): void {
    this.openIf("rare");
    this.out.i32((pc << faultBits) | fault).op(Wasm.Br, this.flow.depthOf(this.faultLevel));
    this.flow.close();
  }

  checkNull(instr: Instr, word: number): void {
    if (hasWord(this.nonNull, word)) return;
    this.get(word);
    this.out.i32(Region.NullLimit).byte(Wasm.I32LtS);
    this.faultIf(instr, Fault.Null);
    // A check inside a condition says nothing about what follows it.
    if (!this.exposed[word] && !instr.op.cold) addWord(this.nonNull, word);
  }

  recordPosition({ pc }: Instr): void {
    this.out.i32(0);
    this.frame()
      .i32(2)
      .byte(Wasm.I32ShrU)
      .access(Wasm.I32Store, 4 * Global.Frame);
    this.out
      .i32(0)
      .i32(pc)
      .access(Wasm.I32Store, 4 * Global.Pc);
  }

  callHelper(name: string): void {
    this.writer.call(this.linker.helper(name));
  }
}
