// Writes the instructions of one body. Positions are relative until `finish` installs it.
//
// A large program spends much of its time here before the engine has optimised any of it. So this code, and the
// translator's common paths, avoid what allocates in unoptimised JavaScript: rest parameters, iterators and closures.
import { invalidProgram } from "../../errors.ts";
import type { Type } from "../../types/type.ts";
import { type Body, type Origin, siteWords } from "../body.ts";
import type { CallShape } from "../call-shape.ts";
import type { CodeSpace } from "../code-space.ts";
import { type Frame, kindOf, type ScalarKind } from "../frame.ts";
import { opFor } from "../op-families.ts";
import { Op } from "../op.generated.ts";
import { frameHeader } from "../ops/control.ts";
import { Temporaries } from "./temporaries.ts";
import { Value } from "./value.ts";

export class Label {
  position = -1;
  /** The last word that names it. Until `finish`, each such word holds the position of the one before, or 0. */
  lastUse = 0;
}

const moves = { i: Op.move_i, l: Op.move_l, f: Op.move_f, d: Op.move_d } as const;
/** No operation has more words, apart from a list. */
const longestInstr = 16;

export class Emitter {
  readonly frame: Frame;
  readonly temporaries: Temporaries;
  position = 0;
  private words: Int32Array;
  private readonly usedLabels: Label[] = [];
  /** The last word that is to hold the frame's size. They are chained like the uses of a label. */
  private lastFrameSize = 0;
  /** The result of the last instruction, and where that instruction names its register. */
  private latest: Value | undefined = undefined;
  private latestAt = 0;
  /** An index into the body's origins. */
  private origin = 0;
  private ilOffset = 0;
  private siteIsNew = false;

  constructor(
    private readonly space: CodeSpace,
    readonly body: Body,
  ) {
    this.frame = body.frame;
    this.temporaries = new Temporaries(body.frame);
    this.words = space.spareBuffers.pop() ?? new Int32Array(1024);
  }

  /** Says where the code that follows comes from. */
  at(origin: Origin, ilOffset: number): void {
    this.origin = origin.index;
    this.ilOffset = ilOffset;
    this.siteIsNew = true;
  }

  private begin(op: number, listLength: number): void {
    const end = this.position + longestInstr + listLength;
    if (end > this.words.length) {
      const grown = new Int32Array(2 * end);
      grown.set(this.words);
      this.words = grown;
    }
    if (this.siteIsNew) {
      this.body.sites.push(this.position, this.ilOffset, this.origin);
      this.siteIsNew = false;
    }
    this.latest = undefined;
    this.words[this.position++] = op;
  }

  emit(op: number, a?: number, b?: number, c?: number, d?: number, e?: number, f?: number): void {
    this.begin(op, 0);
    const { words } = this;
    let at = this.position;
    if (a !== undefined) words[at++] = a;
    if (b !== undefined) words[at++] = b;
    if (c !== undefined) words[at++] = c;
    if (d !== undefined) words[at++] = d;
    if (e !== undefined) words[at++] = e;
    if (f !== undefined) words[at++] = f;
    this.position = at;
  }

  /** Gives the last instruction further operands, all zero. */
  addZeros(count: number): void {
    for (let i = 0; i < count; i++) this.words[this.position++] = 0;
  }

  /** A value in a new temporary, which nothing has written yet. */
  fresh(of: ScalarKind | Type): Value {
    if (typeof of === "string") return new Value(of, this.temporaries.take(of).word);
    const kind = kindOf(of);
    return new Value(kind, this.temporaries.take(kind === "s" ? of : kind).word).declared(of);
  }

  /** What is known of `value`, for a new temporary that nothing has written yet. */
  freshLike(value: Value): Value {
    return value.movedTo(this.temporaries.take(value.kind === "s" ? value.type! : value.kind).word);
  }

  /** Emits an instruction whose first operand is its result. */
  compute(op: number, of: ScalarKind | Type, a?: number, b?: number, c?: number, d?: number, e?: number): Value {
    const result = this.fresh(of);
    this.latestAt = this.position + 1;
    this.emit(op, result.word, a, b, c, d, e);
    return (this.latest = result);
  }

  /** If the last instruction computed `value`, makes it write to `word` instead. The caller must hold the only use. */
  retarget(value: Value, word: number): boolean {
    if (value !== this.latest) return false;
    this.words[this.latestAt] = word;
    this.latest = undefined;
    return true;
  }

  /** Forbids `retarget`, since the latest value now has other uses. */
  share(): void {
    this.latest = undefined;
  }

  /** The register that holds a value, which is given one if need be. */
  use(value: Value): number {
    if (value.word >= 0) return value.word;
    const { word } = this.temporaries.take(value.kind as ScalarKind);
    this.move(word, value);
    return word;
  }

  copy(value: Value): Value {
    const copy = this.freshLike(value);
    this.latestAt = this.position + 1;
    this.move(copy.word, value);
    return (this.latest = copy);
  }

  move(word: number, value: Value): void {
    const { kind, constant, variable } = value;
    if (value.word === word) return;
    if (kind === "s") this.emit(Op.move_block, word, value.word, value.type!.size);
    else if (variable) this.emit(Op.frame_address, word, 4 * this.frame.expose(variable).word + value.offset);
    else if (constant === undefined) this.emit(moves[kind], word, value.word);
    else if (kind === "i")
      this.emit(value.meaning ? opFor("const", value.meaning)! : Op.const_i, word, constant as number);
    else if (kind === "f") this.emit(Op.const_f, word, new Int32Array(Float32Array.of(constant as number).buffer)[0]);
    else {
      const wide = kind === "l" ? BigInt64Array.of(constant as bigint) : Float64Array.of(constant as number);
      const halves = new Int32Array(wide.buffer);
      this.emit(kind === "l" ? Op.const_l : Op.const_d, word, halves[0], halves[1]);
    }
  }

  bind(label: Label): void {
    label.position = this.position;
    this.latest = undefined;
  }

  /** Emits an instruction whose last operand is a branch target. */
  branch(op: number, label: Label, a?: number, b?: number): void {
    this.emit(op, a, b);
    this.target(label);
  }

  switch(register: number, labels: readonly Label[]): void {
    this.begin(Op.switch, labels.length);
    this.words[this.position++] = register;
    this.words[this.position++] = labels.length;
    for (const label of labels) this.target(label);
  }

  private target(label: Label): void {
    if (label.lastUse === 0) this.usedLabels.push(label);
    this.words[this.position] = label.lastUse;
    label.lastUse = this.position++;
  }

  /** `target` is a method's id or a register, as `op` says. The arguments must be of the shape's kinds. */
  call(op: number, target: number, shape: CallShape, args: readonly Value[], returnType: Type): Value | undefined {
    const count = shape.end - frameHeader;
    const registers = new Array<number>(args.length);
    for (let i = 0; i < args.length; i++) registers[i] = this.use(args[i]);
    const result = shape.result && this.fresh(returnType);
    this.begin(op, count);
    const { words } = this;
    let at = this.position;
    words[at++] = target;
    words[at++] = shape.id;
    words[at++] = 0;
    words[at++] = count;
    const frameStart = at - frameHeader;
    for (let i = 0; i < args.length; i++) {
      const argument = shape.args[i];
      while (at < frameStart + argument.word) words[at++] = 0;
      for (let k = 0; k < argument.words; k++) words[at++] = registers[i] + k;
    }
    words[(this.latestAt = at++)] = result ? result.word : 0;
    words[at] = this.lastFrameSize;
    this.lastFrameSize = at;
    this.position = at + 1;
    return (this.latest = result);
  }

  private fillChain(last: number, value: number): void {
    const { words } = this;
    for (let at = last; at !== 0;) {
      const earlier = words[at];
      words[at] = value;
      at = earlier;
    }
  }

  /** Adds the body to the code space. Its first instruction must be `enter`. */
  finish(): Body {
    const { words, body, frame, space, usedLabels } = this;
    const { sites, loops, clauses } = body;
    const base = space.size;
    for (let i = 0; i < usedLabels.length; i++) {
      const { position, lastUse } = usedLabels[i];
      if (position < 0) throw invalidProgram(`Invalid IL code in ${body.method}: a branch leads to no instruction.`);
      this.fillChain(lastUse, base + position);
    }
    this.fillChain(this.lastFrameSize, frame.size);
    words[2] = 4 * frame.size;
    for (let i = 0; i < sites.length; i += siteWords) sites[i] += base;
    for (let i = 0; i < loops.length; i++) loops[i] += base;
    for (let i = 0; i < clauses.length; i++) {
      for (const key of ["tryStart", "tryEnd", "filter", "handler"] as const) clauses[i][key] += base;
    }
    body.enteredAt += base;
    space.install(body, words.subarray(0, this.position));
    space.spareBuffers.push(words);
    return body;
  }
}
