// Writes the instructions of one body. Positions are relative until `finish` installs it.
import { invalidProgram } from "../errors.ts";
import type { Type } from "../types/type.ts";
import type { Body, Origin } from "./body.ts";
import type { CallShape } from "./call-shape.ts";
import type { CodeSpace } from "./code-space.ts";
import { type Frame, kindOf, type ScalarKind } from "./frame.ts";
import { Op } from "./op.generated.ts";
import { frameHeader } from "./ops/control.ts";
import { Value } from "./value.ts";

export class Label {
  position = -1;
}

const moves = { i: Op.move_i, l: Op.move_l, f: Op.move_f, d: Op.move_d } as const;

export class Emitter {
  readonly words: number[] = [];
  readonly frame: Frame;
  private readonly branches: [at: number, label: Label][] = [];
  private readonly frameSizes: number[] = [];
  /** The result of the last instruction, and where that instruction names its register. */
  private latest: Value | undefined = undefined;
  private latestAt = 0;
  private origin!: Origin;
  private ilOffset = 0;
  private siteIsNew = false;

  constructor(readonly body: Body) {
    this.frame = body.frame;
  }

  get position(): number {
    return this.words.length;
  }

  /** Says where the code that follows comes from. */
  at(origin: Origin, ilOffset: number): void {
    this.origin = origin;
    this.ilOffset = ilOffset;
    this.siteIsNew = true;
  }

  private begin(op: number): void {
    const { words } = this;
    if (this.siteIsNew) {
      this.body.sites.push({ pc: words.length, ilOffset: this.ilOffset, origin: this.origin });
      this.siteIsNew = false;
    }
    this.latest = undefined;
    words.push(op);
  }

  emit(op: number, ...operands: number[]): void {
    this.begin(op);
    for (let i = 0; i < operands.length; i++) this.words.push(operands[i]);
  }

  /** A value in a new temporary, which nothing has written yet. */
  fresh(of: ScalarKind | Type): Value {
    if (typeof of === "string") return new Value(of, this.frame.temporary(of).word);
    const kind = kindOf(of);
    return new Value(kind, this.frame.temporary(kind === "s" ? of : kind).word).declared(of);
  }

  /** Emits an instruction whose first operand is its result. */
  compute(op: number, of: ScalarKind | Type, ...operands: number[]): Value {
    const result = this.fresh(of);
    this.begin(op);
    this.latestAt = this.words.push(result.word) - 1;
    for (let i = 0; i < operands.length; i++) this.words.push(operands[i]);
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
    const { word } = this.frame.temporary(value.kind as ScalarKind);
    this.move(word, value);
    return word;
  }

  copy(value: Value): Value {
    const copy = value.movedTo(this.frame.temporary(value.kind === "s" ? value.type! : value.kind).word);
    const at = this.position + 1;
    this.move(copy.word, value);
    this.latestAt = at;
    return (this.latest = copy);
  }

  move(word: number, value: Value): void {
    const { kind, constant, variable } = value;
    if (value.word === word) return;
    if (kind === "s") this.emit(Op.move_block, word, value.word, value.type!.size);
    else if (variable) this.emit(Op.frame_address, word, 4 * this.frame.expose(variable).word + value.offset);
    else if (constant === undefined) this.emit(moves[kind], word, value.word);
    else if (kind === "i") this.emit(Op.const_i, word, constant as number);
    else if (kind === "f") {
      this.emit(Op.const_f, word, new Int32Array(Float32Array.of(constant as number).buffer)[0]);
    } else {
      const bits =
        kind === "l" ? (constant as bigint) : new BigInt64Array(Float64Array.of(constant as number).buffer)[0];
      const [low, high] = [bits, bits >> 32n].map((half) => Number(BigInt.asIntN(32, half)));
      this.emit(kind === "l" ? Op.const_l : Op.const_d, word, low, high);
    }
  }

  bind(label: Label): void {
    label.position = this.position;
    this.latest = undefined;
  }

  /** Emits an instruction whose last operand is a branch target. */
  branch(op: number, label: Label, ...operands: number[]): void {
    this.emit(op, ...operands);
    this.target(label);
  }

  switch(register: number, labels: readonly Label[]): void {
    this.emit(Op.switch, register, labels.length);
    for (const label of labels) this.target(label);
  }

  private target(label: Label): void {
    this.branches.push([this.words.push(0) - 1, label]);
  }

  /** `target` is a method's id or a register, as `op` says. The arguments must be of the shape's kinds. */
  call(op: number, target: number, shape: CallShape, args: readonly Value[], returnType: Type): Value | undefined {
    const { words } = this;
    const registers = args.map((value) => this.use(value));
    const result = shape.result && this.fresh(returnType);
    this.emit(op, target, shape.id, 0, shape.end - frameHeader);
    for (let i = 0, at = frameHeader; i < registers.length; i++) {
      const argument = shape.args[i];
      for (; at < argument.word; at++) words.push(0);
      for (let k = 0; k < argument.words; k++, at++) words.push(registers[i] + k);
    }
    this.latestAt = this.words.push(result?.word ?? 0) - 1;
    this.frameSizes.push(this.words.push(0) - 1);
    return (this.latest = result);
  }

  /** Adds the body to the code space. Its first instruction must be `enter`. */
  finish(space: CodeSpace): Body {
    const { words, body, frame } = this;
    const base = space.size;
    for (const [at, label] of this.branches) {
      if (label.position < 0)
        throw invalidProgram(`Invalid IL code in ${body.method}: a branch leads to no instruction.`);
      words[at] = base + label.position;
    }
    for (const at of this.frameSizes) words[at] = frame.size;
    words[2] = 4 * frame.size;
    for (const site of body.sites) site.pc += base;
    for (const map of [body.loops, body.hits, body.votes])
      map.forEach((position, key) => map.set(key, base + position));
    for (const clause of body.clauses)
      for (const key of ["tryStart", "tryEnd", "filter", "handler"] as const) clause[key] += base;
    body.enteredAt += base;
    return space.install(body, words);
  }
}
