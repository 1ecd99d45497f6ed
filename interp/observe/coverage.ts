// Counts how often each statement runs. As in Mono, a statement starts at each sequence point of an assembly that has
// symbols, and otherwise wherever the evaluation stack is empty.
import { Op } from "../ir/op.generated.ts";
import type { Translator } from "../ir/translate/translator.ts";
import type { Method } from "../types/method.ts";
import type { DebugSymbols } from "./debug-symbols.ts";
import type { ObservationParts } from "./parts.ts";

/** By IL offset, the address of a counter. */
type Counters = Map<number, number>;

export class Coverage {
  /** Undefined for a method that the filter declined. */
  private readonly counters = new Map<Method, Counters | undefined>();
  /** By generic definition, the counters of its instantiations. */
  private readonly instances = new Map<Method, Counters[]>();
  private readonly symbols: DebugSymbols;

  constructor(
    private readonly rt: ObservationParts,
    private readonly filter: (method: Method) => boolean,
  ) {
    this.symbols = rt.symbols;
  }

  /** What to do before each of a method's instructions is translated, if it is covered. */
  counterFor(method: Method): ((t: Translator) => void) | undefined {
    if (!this.counters.has(method)) this.counters.set(method, this.filter(method) ? this.track(method) : undefined);
    const counters = this.counters.get(method);
    if (!counters) return undefined;

    const statements = this.symbols.of(method.module) && new Set(this.statementsOf(method));
    return (t) => {
      const offset = t.ilOffset;
      if (statements ? !statements.has(offset) : t.stack.length > 0) return;
      if (!counters.has(offset)) counters.set(offset, this.rt.raw.permanent(4));
      t.out.emit(Op.count, counters.get(offset)!);
    };
  }

  private track(method: Method): Counters {
    const counters: Counters = new Map();
    const { definition } = method;
    if (definition !== method && !this.instances.get(definition)?.push(counters)) {
      this.instances.set(definition, [counters]);
    }
    return counters;
  }

  private statementsOf(method: Method): number[] {
    return this.symbols.pointsOf(method).flatMap(({ offset, hidden }) => (hidden ? [] : offset));
  }

  /** In order of IL offset. A generic definition gives the sum of its instantiations. */
  countsOf(method: Method): [ilOffset: number, count: number][] {
    const counts = new Map<number, number>();
    for (const offset of this.symbols.of(method.module) ? this.statementsOf(method) : [0]) counts.set(offset, 0);
    for (const counters of this.instances.get(method) ?? [this.counters.get(method)]) {
      for (const [offset, address] of counters ?? []) {
        counts.set(offset, (counts.get(offset) ?? 0) + (this.rt.memory.word(address) >>> 0));
      }
    }
    return [...counts].sort(([a], [b]) => a - b);
  }
}
