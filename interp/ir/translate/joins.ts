// Branch targets, and the registers in which the evaluation stack crosses to them.
// ECMA-335 III.1.7.5 makes one pass enough: a target that no earlier branch reaches starts with an empty stack.
import { Op } from "../op.generated.ts";
import { convertKind } from "./coercion.ts";
import { Label } from "./emitter.ts";
import type { Translator } from "./translator.ts";
import type { Value } from "./value.ts";

/** Thrown when an address that was assumed to reach a join unchanged did not. The body is then built more carefully. */
export class JoinMismatch {}

const empty: readonly Value[] = [];

export class Join extends Label {
  /** Undefined until something leads here. */
  stack: readonly Value[] | undefined = undefined;
  isLoop = false;

  // The implicit one would spread its arguments.
  constructor() {
    super();
  }
}

export class Joins {
  /** Where an inlined method returns to. */
  readonly exit = new Join();
  /** Sparse. */
  private readonly byOffset: (Join | undefined)[];
  private readonly all: Join[] = [];
  /** How many joins have registers that must not be reused. */
  private holding = 0;

  constructor(private readonly t: Translator) {
    const { targets, loops } = t.survey;
    this.byOffset = targets.length + loops.length > 0 ? new Array<Join>(t.code.instructions.at(-1)!.next + 1) : [];
    for (let i = 0; i < targets.length; i++) this.at(targets[i]);
    for (let i = 0; i < loops.length; i++) this.at(loops[i]).isLoop = true;
  }

  get holdsNothing(): boolean {
    return this.holding === 0;
  }

  at(offset: number): Join {
    let join = this.byOffset[offset];
    if (!join) this.all.push((this.byOffset[offset] = join = new Join()));
    return join;
  }

  isTarget(offset: number): boolean {
    return this.byOffset[offset] !== undefined;
  }

  /** Whether any code after the present instruction can run. */
  get leadsFurther(): boolean {
    return this.all.some((join) => join.position < 0 && (join.stack !== undefined || join.isLoop));
  }

  /** Makes a join an entry that only the runtime leads to. */
  open(offset: number, stack: Value[]): Join {
    const join = this.at(offset);
    join.stack = stack;
    if (stack.length > 0) this.holding++;
    return join;
  }

  arrive(offset: number): void {
    const join = this.byOffset[offset];
    if (!join) return;
    const { t } = this;
    this.enter(join);
    if (!join.isLoop) return;
    if (!t.isInlined && t.stack.length === 0 && !t.build.regions.isInHandler(offset))
      t.out.body.loops.push(t.out.position);
    t.out.emit(Op.loop, t.build.loopHeat);
  }

  enter(join: Join): void {
    const { t } = this;
    if (!join.stack && !join.isLoop) return t.out.bind(join);
    if (t.reachable) this.edge(join, false);
    t.out.bind(join);
    t.reachable = true;
    const slots = (join.stack ??= empty);
    t.stack.length = 0;
    for (let i = 0; i < slots.length; i++) t.stack.push(slots[i]);
    if (t.stack.length > 0 && !join.isLoop) this.holding--;
  }

  jump(join: Join): void {
    this.edge(join, false);
    this.t.out.branch(Op.jump, join);
    this.t.end();
  }

  /** Puts the stack where `join` expects it. For a conditional branch, this must follow `protect` of its operands. */
  edge(join: Join, isConditional: boolean): void {
    const { t } = this;
    const { stack } = t;
    const isFirst = !join.stack;
    if (stack.length === 0 && !join.stack?.length) {
      join.stack ??= empty;
      return;
    }
    if (!join.stack) {
      const slots: Value[] = [];
      for (let i = 0; i < stack.length; i++) slots.push(this.slotFor(stack.get(i), join, isConditional));
      join.stack = slots;
      this.holding++;
    }
    if (join.stack.length !== stack.length) throw t.invalid("the stack differs between two ways to one instruction");
    for (let i = 0; i < stack.length; i++) stack.set(i, this.protect(stack.get(i), join));
    for (let i = 0; i < stack.length; i++) {
      const slot = join.stack[i];
      const value = stack.get(i);
      if (slot.variable) {
        if (slot !== value) throw new JoinMismatch();
        continue;
      }
      t.out.move(slot.word, convertKind(t, value, slot.kind === "s" ? slot.type! : slot.kind));
      if (!isFirst || join.isLoop) forgetDifferences(slot, value, join.isLoop);
    }
  }

  /** A copy that a backward edge to `join` cannot overwrite. */
  protect(value: Value, join: Join): Value {
    const slots = join.position >= 0 ? (join.stack ?? empty) : empty;
    for (let i = 0; i < slots.length; i++) if (slots[i].word === value.word) return this.t.out.copy(value);
    return value;
  }

  private slotFor(value: Value, join: Join, isConditional: boolean): Value {
    const { out, build } = this.t;
    // An address that lies under a conditional expression reaches every join of it. Keeping it symbolic avoids exposure.
    if (
      value.variable &&
      build.isOptimistic &&
      !join.isLoop &&
      join !== this.exit &&
      (isConditional || value.carried)
    ) {
      value.carried = true;
      return value;
    }
    return out.freshLike(value);
  }
}

function forgetDifferences(slot: Value, value: Value, everything: boolean): void {
  if (slot.kind === "s") return;
  if (everything || slot.type !== value.type) slot.type = undefined;
  if (everything || slot.range !== value.range) slot.range = undefined;
  slot.exact &&= value.exact && slot.type !== undefined;
  slot.nonNull &&= value.nonNull && !everything;
}
