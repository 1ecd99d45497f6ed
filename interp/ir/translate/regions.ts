// Exception clauses. A finally handler is ordinary code with a register that says where to go on: `leave` sets the
// register and jumps in, and `endfinally` switches on it. The runtime enters with -1, which leads back to the runtime.
import type { ExceptionClause } from "../../../metadata/index.ts";
import { type Clause, ClauseWord } from "../body.ts";
import type { Variable } from "../frame.ts";
import { Op } from "../op.generated.ts";
import { Label } from "./emitter.ts";
import type { Translator } from "./translator.ts";
import { Value } from "./value.ts";

interface Region {
  readonly clause: ExceptionClause;
  readonly state: Variable;
  readonly continuation: Variable | undefined;
  /** Where a finally goes on, for each value of its register. */
  readonly continuations: Label[];
  readonly dispatch: Label;
}

const inTry = ({ tryOffset, tryLength }: ExceptionClause, offset: number): boolean =>
  offset >= tryOffset && offset < tryOffset + tryLength;
const inHandler = ({ handlerOffset, handlerLength }: ExceptionClause, offset: number): boolean =>
  offset >= handlerOffset && offset < handlerOffset + handlerLength;
const inFilter = ({ kind, filterOffset, handlerOffset }: ExceptionClause, offset: number): boolean =>
  kind === "filter" && offset >= filterOffset && offset < handlerOffset;
const catches = ({ kind }: ExceptionClause): boolean => kind === "catch" || kind === "filter";

/** The regions of a body's own method. No method with clauses is inlined. */
export class Regions {
  private readonly regions: Region[];

  constructor(private readonly t: Translator) {
    const { frame } = t.out;
    this.regions = t.code.clauses.map((clause) => {
      const state = catches(clause) ? frame.allocate(t.types.object) : frame.allocateBlock(ClauseWord.TargetClause + 1);
      const exception = (): Value[] => (catches(clause) ? [new Value("i", state.word)] : []);
      t.joins.at(clause.tryOffset);
      t.joins.at(clause.tryOffset + clause.tryLength);
      t.joins.open(clause.handlerOffset, exception());
      if (clause.kind === "filter") t.joins.open(clause.filterOffset, exception());
      const continuation = clause.kind === "finally" ? frame.allocate(t.types.int32) : undefined;
      return { clause, state, continuation, continuations: [], dispatch: new Label() };
    });
  }

  isInHandler(offset: number): boolean {
    return this.regions.some(({ clause }) => inHandler(clause, offset) || inFilter(clause, offset));
  }

  isProtected(offset: number): boolean {
    return this.isInHandler(offset) || this.regions.some(({ clause }) => inTry(clause, offset));
  }

  leave(target: number): void {
    const { t } = this;
    const { out, offset } = t;
    t.stack.length = 0;
    this.regions.forEach(({ clause, continuation, continuations }, index) => {
      if (catches(clause) && inHandler(clause, offset) && !inHandler(clause, target)) out.emit(Op.end_catch);
      if (!continuation || !inTry(clause, offset) || inTry(clause, target)) return;
      const next = new Label();
      t.build.plan?.beforeFinally?.(t, index);
      out.emit(Op.const_i, continuation.word, continuations.push(next) - 1);
      out.branch(Op.jump, t.joins.at(clause.handlerOffset));
      out.bind(next);
    });
    t.joins.jump(t.joins.at(target));
  }

  private innermostHandler(accepts: (clause: ExceptionClause) => boolean): Region {
    const { t } = this;
    const around = this.regions.filter(({ clause }) => accepts(clause) && inHandler(clause, t.offset));
    if (around.length === 0 || t.isInlined) throw t.invalid("this instruction belongs in a handler");
    return around.reduce((a, b) => (b.clause.handlerLength < a.clause.handlerLength ? b : a));
  }

  endFinally(): void {
    const region = this.innermostHandler((clause) => !catches(clause));
    if (region.continuation) this.t.out.branch(Op.jump, region.dispatch);
    else this.t.out.emit(Op.end_handler, this.regions.indexOf(region));
    this.t.end();
  }

  endFilter(verdict: Value): void {
    const { t } = this;
    if (t.isInlined || !this.regions.some(({ clause }) => inFilter(clause, t.offset)))
      throw t.invalid("endfilter is outside a filter");
    t.out.emit(Op.end_filter, t.out.use(verdict));
    t.end();
  }

  rethrow(): void {
    this.t.out.emit(Op.rethrow, this.innermostHandler(catches).state.word);
    this.t.end();
  }

  /** Emits the end of each finally, now that every `leave` is known. Positions in the result are relative. */
  finish(): Clause[] {
    const { t } = this;
    const { out } = t;
    const end = out.position;
    const endOffset = t.code.instructions.at(-1)?.next;
    const positionOf = (offset: number): number => {
      const position = offset === endOffset ? end : t.joins.at(offset).position;
      if (position < 0) throw t.invalid("an exception clause does not start at an instruction");
      return position;
    };
    return this.regions.map(({ clause, state, continuation, continuations, dispatch }, index) => {
      if (continuation) {
        out.bind(dispatch);
        out.switch(continuation.word, continuations);
        out.emit(Op.end_handler, index);
      }
      return {
        kind: clause.kind,
        catchType: clause.kind === "catch" ? t.code.scope.resolveType(clause.classToken, t.method) : undefined,
        tryStart: positionOf(clause.tryOffset),
        tryEnd: positionOf(clause.tryOffset + clause.tryLength),
        handler: positionOf(clause.handlerOffset),
        filter: positionOf(clause.kind === "filter" ? clause.filterOffset : clause.handlerOffset),
        state: state.word,
        continuation: continuation?.word ?? 0,
      };
    });
  }
}
