// Which registers hold a value that may yet be read. The collector scans only those, and compiled code saves only those,
// so the two must agree: both ask here. Exposed variables are outside this analysis, and always count as live.
import type { Body } from "./body.ts";
import type { CodeSpace } from "./code-space.ts";
import { type Block, decodeBlocks, type Instr } from "./decode.ts";
import { Op } from "./op.generated.ts";
import { addWord, emptyWordSet, removeWord, unite, wordsIn, type WordSet } from "./word-set.ts";

/** What is live "across" an instruction leaves out its outputs. */
export type Moment = "before" | "across" | "after";

const leadsBack = ({ index, successors }: Block): boolean => successors.some((next) => next.index <= index);

export class FlowAnalysis {
  /** In order of position. */
  readonly blocks: readonly Block[];
  /** By block index. */
  readonly liveIn: WordSet[] = [];
  /** By block index, what the handlers that cover it may read. */
  readonly forHandlers: (WordSet | undefined)[] = [];
  private readonly byPosition: ReadonlyMap<number, Block>;
  /** The block that was last asked about, and what is live after each of its instructions. */
  private walked: Block | undefined = undefined;
  private readonly liveAfter = new Map<Instr, WordSet>();

  constructor(
    space: CodeSpace,
    private readonly body: Body,
  ) {
    this.byPosition = decodeBlocks(space, body);
    const blocks = (this.blocks = Array.from(this.byPosition.values()));
    const live = this.emptySet();
    for (let i = 0; i < blocks.length; i++) {
      this.liveIn.push(live.slice());
      this.forHandlers.push(undefined);
    }
    const hasHandlers = body.clauses.length > 0;
    // Without a way back, one pass from the end has seen everything.
    const mayRepeat = hasHandlers || blocks.some(leadsBack);
    for (let changed = true; changed; changed &&= mayRepeat) {
      changed = false;
      for (let i = blocks.length - 1; i >= 0; i--) {
        if (hasHandlers) this.addHandlers(blocks[i]);
        this.walk(blocks[i], live, undefined);
        if (unite(this.liveIn[i], live)) changed = true;
      }
    }
  }

  blockAt(pc: number): Block | undefined {
    return this.byPosition.get(pc);
  }

  emptySet(): WordSet {
    return emptyWordSet(this.body.frame.size);
  }

  /** It is cheapest to ask about one block at a time. */
  liveAt(block: Block, instr: Instr, moment: Moment): WordSet {
    if (block !== this.walked) {
      this.liveAfter.clear();
      this.walk((this.walked = block), this.emptySet(), this.liveAfter);
    }
    const live = this.liveAfter.get(instr)!.slice();
    if (moment !== "after") this.stepBack(block, instr, live, moment === "before");
    return live;
  }

  private addHandlers(block: Block): void {
    const { clauses } = this.body;
    const { code, operands, pc: start } = block.instrs[0];
    // The end of a finally lies outside every try, but unwinding goes on from there as if from the clause's own.
    const pc = code === Op.end_handler ? clauses[operands[0]].tryStart : start;
    for (const clause of clauses) {
      if (pc < clause.tryStart || pc >= clause.tryEnd) continue;
      for (const entry of [clause.handler, clause.filter]) {
        const handler = this.blockAt(entry);
        if (!handler) continue;
        const live = this.liveIn[handler.index].slice();
        // Whoever enters the handler writes these.
        removeWord(live, clause.state);
        removeWord(live, clause.continuation);
        unite((this.forHandlers[block.index] ??= this.emptySet()), live);
      }
    }
  }

  /** Goes back through a block, and leaves in `live` what is live at its start. */
  private walk(block: Block, live: WordSet, record: Map<Instr, WordSet> | undefined): void {
    const { instrs, successors } = block;
    for (let i = 0; i < live.length; i++) live[i] = 0;
    for (let i = 0; i < successors.length; i++) unite(live, this.liveIn[successors[i].index]);
    for (let i = instrs.length - 1; i >= 0; i--) {
      record?.set(instrs[i], live.slice());
      this.stepBack(block, instrs[i], live, true);
    }
  }

  private stepBack(block: Block, { defs, uses }: Instr, live: WordSet, withUses: boolean): void {
    const handlers = this.forHandlers[block.index];
    for (let i = 0; i < defs.length; i++) removeWord(live, defs[i]);
    if (handlers) unite(live, handlers);
    if (withUses) for (let i = 0; i < uses.length; i++) addWord(live, uses[i]);
  }
}

/** The words that the collector scans, at each position where it has found a frame. */
export class Liveness {
  private readonly roots = new Map<number, readonly number[]>();
  private readonly analysis: FlowAnalysis;

  constructor(
    space: CodeSpace,
    private readonly body: Body,
  ) {
    this.analysis = new FlowAnalysis(space, body);
  }

  /** A position inside an instruction, past its start, stands for a call in progress. */
  rootsAt(pc: number): readonly number[] {
    let roots = this.roots.get(pc);
    if (!roots) this.roots.set(pc, (roots = this.findRoots(pc)));
    return roots;
  }

  private findRoots(pc: number): number[] {
    const { analysis } = this;
    const { frame } = this.body;
    const block = analysis.blocks.findLast(({ instrs }) => instrs[0].pc <= pc)!;
    const instr = block.instrs.find(({ next }) => pc < next)!;
    const live = analysis.liveAt(block, instr, pc === instr.pc ? "before" : "across");
    const roots = wordsIn(live).filter((word) => frame.kinds[word] === "i");
    for (const { word, kinds } of frame.exposed) kinds.forEach((kind, i) => kind === "i" && roots.push(word + i));
    return roots;
  }
}
