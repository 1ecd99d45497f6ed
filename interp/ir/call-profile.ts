// What a baseline body has counted at its calls. The counts lie in its instructions, where the interpreter updates them.
import type { Body } from "./body.ts";
import type { CodeSpace } from "./code-space.ts";
import { instrEnd, operandIndex } from "./decode.ts";
import { Op } from "./op.generated.ts";
import { ballotSize } from "./ops/objects.ts";

/** A vtable or method id that calls at one site went to, and what share of them did. */
export interface Candidate {
  readonly key: number;
  readonly share: number;
}

/** A target is worth a test if it has this share of the calls, and those that do have half between them. */
const leastShare = 0.08;

export class CallProfile {
  /** By IL offset, the position of each call's count, and of the vote on each virtual call's target. */
  private readonly hits = new Map<number, number>();
  private readonly ballots = new Map<number, number>();
  private readonly words: Int32Array;

  constructor(space: CodeSpace, baseline: Body) {
    const { words, ops } = space;
    const hitsAt = 1 + operandIndex(ops[Op.call], "hits");
    this.words = words;
    for (let pc = baseline.start, end: number; pc < baseline.end; pc = end) {
      const op = words[pc];
      end = instrEnd(space, pc);
      if (op === Op.call || op === Op.call_indirect) this.hits.set(baseline.siteAt(pc)!.ilOffset, pc + hitsAt);
      else if (op === Op.find_virtual || op === Op.find_cached || op === Op.find_delegate)
        this.ballots.set(baseline.siteAt(pc)!.ilOffset, end - 2 * ballotSize);
    }
  }

  /** Undefined where the baseline body makes no call. */
  callsAt(ilOffset: number): number | undefined {
    const position = this.hits.get(ilOffset);
    return position === undefined ? undefined : this.words[position];
  }

  /** Commonest first. */
  likelyTargetsAt(ilOffset: number): Candidate[] {
    const { words } = this;
    const ballot = this.ballots.get(ilOffset);
    const calls = this.callsAt(ilOffset);
    const common: Candidate[] = [];
    if (ballot === undefined || !calls) return common;
    let total = 0;
    for (let at = ballot; at < ballot + 2 * ballotSize; at += 2) {
      const share = Math.min(1, words[at + 1] / calls);
      if (share < leastShare) continue;
      common.push({ key: words[at], share });
      total += share;
    }
    return total >= 0.5 ? common.sort((a, b) => b.share - a.share) : [];
  }
}
