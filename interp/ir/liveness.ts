// Which registers hold a value that may yet be read. The collector scans only those, and compiled code saves only those,
// so the two must agree: both ask here. Exposed variables are outside this analysis, and always count as live.
import type { Body } from "./body.ts";
import type { CodeSpace } from "./code-space.ts";
import { type Block, decodeBlocks, type Instr } from "./decode.ts";

/** One bit for each word of the frame. */
export type WordSet = Int32Array;

export const hasWord = (set: WordSet, word: number): boolean => (set[word >> 5] & (1 << word)) !== 0;

export function wordsIn(set: WordSet): number[] {
  const words: number[] = [];
  set.forEach((chunk, i) => {
    for (let bits = chunk; bits !== 0; bits &= bits - 1) words.push(32 * i + 31 - Math.clz32(bits & -bits));
  });
  return words;
}

/** Returns whether `into` grew. */
function unite(into: WordSet, from: WordSet): boolean {
  let grown = 0;
  for (let i = 0; i < into.length; i++) {
    grown |= from[i] & ~into[i];
    into[i] |= from[i];
  }
  return grown !== 0;
}

export class FlowAnalysis {
  readonly blocks: Map<number, Block>;
  /** By block index. */
  readonly liveIn: WordSet[];
  /** By block index, what the handlers that cover it may read. */
  readonly forHandlers: (WordSet | undefined)[];

  constructor(
    space: CodeSpace,
    private readonly body: Body,
  ) {
    this.blocks = decodeBlocks(space, body);
    const blocks = [...this.blocks.values()];
    this.liveIn = blocks.map(() => this.emptySet());
    this.forHandlers = blocks.map(() => undefined);
    blocks.reverse();
    for (let changed = true; changed;) {
      changed = false;
      for (const block of blocks) {
        if (body.clauses.length > 0) this.addHandlers(block);
        if (unite(this.liveIn[block.index], this.walk(block))) changed = true;
      }
    }
  }

  emptySet(): WordSet {
    return new Int32Array((this.body.frame.size + 31) >> 5);
  }

  private addHandlers(block: Block): void {
    const { clauses } = this.body;
    const { op, operands, pc: start } = block.instrs[0];
    // The end of a finally lies outside every try, but unwinding goes on from there as if from the clause's own.
    const pc = op.name === "end_handler" ? clauses[operands[0]].tryStart : start;
    for (const clause of clauses) {
      if (pc < clause.tryStart || pc >= clause.tryEnd) continue;
      for (const entry of [clause.handler, clause.filter]) {
        const handler = this.blocks.get(entry);
        if (!handler) continue;
        const live = this.liveIn[handler.index].slice();
        // Whoever enters the handler writes these.
        for (const word of [clause.state, clause.continuation]) live[word >> 5] &= ~(1 << word);
        unite((this.forHandlers[block.index] ??= this.emptySet()), live);
      }
    }
  }

  /**
   * Goes back through a block, and returns what is live at its start. The callbacks see what is live after each
   * instruction; across it, which leaves out its outputs; and before it. The set is reused.
   */
  walk(block: Block, visit?: (instr: Instr, when: "after" | "across" | "before", live: WordSet) => void): WordSet {
    const live = this.emptySet();
    const handlers = this.forHandlers[block.index];
    for (const successor of block.successors) unite(live, this.liveIn[successor.index]);
    for (let i = block.instrs.length - 1; i >= 0; i--) {
      const instr = block.instrs[i];
      visit?.(instr, "after", live);
      for (const word of instr.defs) live[word >> 5] &= ~(1 << word);
      if (handlers) unite(live, handlers);
      visit?.(instr, "across", live);
      for (const word of instr.uses) live[word >> 5] |= 1 << word;
      visit?.(instr, "before", live);
    }
    return live;
  }
}

/** The words that the collector scans, at each position where it has found a frame. */
export class Liveness {
  private readonly roots = new Map<number, readonly number[]>();
  private analysis: FlowAnalysis | undefined;

  constructor(
    private readonly space: CodeSpace,
    private readonly body: Body,
  ) {}

  /** A position inside an instruction, past its start, stands for a call in progress. */
  rootsAt(pc: number): readonly number[] {
    let roots = this.roots.get(pc);
    if (!roots) this.roots.set(pc, (roots = this.findRoots(pc)));
    return roots;
  }

  private findRoots(pc: number): number[] {
    const { frame } = this.body;
    const analysis = (this.analysis ??= new FlowAnalysis(this.space, this.body));
    const block = [...analysis.blocks.values()].findLast(({ instrs }) => instrs[0].pc <= pc)!;
    let roots: number[] = [];
    analysis.walk(block, (instr, when, live) => {
      if (pc < instr.pc || pc >= instr.next || when !== (pc === instr.pc ? "before" : "across")) return;
      roots = wordsIn(live).filter((word) => frame.kinds[word] === "i");
    });
    for (const { word, kinds } of frame.exposed) kinds.forEach((kind, i) => kind === "i" && roots.push(word + i));
    return roots;
  }
}
