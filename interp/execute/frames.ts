// Walking a stack. Compiled code writes each callee's return address, so a walk needs no unwinding; only the registers
// of a compiled frame are out of date until then.
import type { Body, Origin } from "../ir/body.ts";
import { Position } from "../ir/code-space.ts";
import { Liveness } from "../ir/liveness.ts";
import { frameHeader } from "../ir/ops/control.ts";
import type { Method } from "../types/method.ts";
import type { ExecutionParts } from "./parts.ts";
import { bottom, type Thread } from "./thread.ts";

/** A frame that the runtime pushes has its caller's frame and position in the two words below it. */
export const linkWords = 2;

export class FrameCursor {
  /** Undefined for a method that is yet to be prepared. */
  body: Body | undefined;

  constructor(
    private readonly rt: ExecutionParts,
    /** A word index. */
    public fp: number,
    /** The start of the instruction that runs next, or a later word of a call in progress. */
    public pc: number,
  ) {
    this.body = rt.code.bodyAt(pc);
  }

  static top(rt: ExecutionParts, thread: Thread = rt.scheduler.current): FrameCursor {
    const { fp, pc } = thread === rt.scheduler.current ? rt.machine : thread;
    return new FrameCursor(rt, fp, pc);
  }

  get isBottom(): boolean {
    return this.pc === bottom;
  }

  /** Whether a coroutine called this frame. */
  get isLinked(): boolean {
    return this.rt.memory.i32[this.fp] === Position.Coroutine;
  }

  get method(): Method {
    return this.body?.method ?? this.rt.types.methodWithId(this.rt.memory.i32[this.fp + 1]);
  }

  /** The word after the frame. */
  get end(): number {
    if (this.isBottom) return this.fp;
    return this.fp + (this.body?.frame.size ?? (this.rt.code.shapes.of(this.method.signature).end + 1) & ~1);
  }

  up(): void {
    const { i32 } = this.rt.memory;
    const { code } = this.rt;
    const { fp, body } = this;
    const returnAddress = i32[fp];
    const isLinked = returnAddress === Position.Coroutine;
    const pc = (this.pc = isLinked ? i32[fp - 1] : returnAddress - 1);
    this.fp = isLinked ? i32[fp - linkWords] : fp - code.words[returnAddress - 1];
    if (!body || pc < body.start || pc >= body.end) this.body = code.bodyAt(pc);
  }

  /** Gives the words of this frame that may point at objects. */
  pinRoots(pin: (word: number) => void): void {
    const { i32 } = this.rt.memory;
    const { body, fp } = this;
    if (!body || body.kind === "stub") {
      for (let word = fp + frameHeader, end = this.end; word < end; word++) pin(i32[word]);
      return;
    }
    const roots = (body.liveness ??= new Liveness(this.rt.code, body)).rootsAt(this.pc);
    for (let i = 0; i < roots.length; i++) pin(i32[fp + roots[i]]);
  }
}

/** A call as the program's author would see it: inlined methods appear, and the runtime's wrappers do not. */
export interface Activation {
  readonly method: Method;
  /** -1 in a native method. */
  readonly ilOffset: number;
  readonly pc: number;
}

/** The calls that one position stands for, innermost first. */
export function activationsAt(rt: ExecutionParts, pc: number): Activation[] {
  const body = rt.code.bodyAt(pc);
  const site = body?.siteAt(pc);
  const found: Activation[] = [];
  if (body && !site) found.push({ method: body.method, ilOffset: -1, pc });
  let ilOffset = site?.ilOffset ?? 0;
  for (let origin: Origin | undefined = site?.origin; origin; ilOffset = origin.callOffset, origin = origin.caller) {
    found.push({ method: origin.method, ilOffset, pc });
  }
  return found.filter(({ method }) => !method.isHidden);
}

/** A thread's calls, innermost first. */
export function* activationsOf(rt: ExecutionParts, thread?: Thread): Generator<Activation, void> {
  for (const cursor = FrameCursor.top(rt, thread); !cursor.isBottom; cursor.up()) yield* activationsAt(rt, cursor.pc);
}
