// Runs the generators of steps.ts on a managed thread.
import { Position } from "../ir/code-space.ts";
import { frameHeader } from "../ir/ops/control.ts";
import type { Type } from "../types/type.ts";
import { FrameCursor, linkWords } from "./frames.ts";
import type { ExecutionParts } from "./parts.ts";
import type { CallStep, Step, Steps } from "./steps.ts";
import { bottom } from "./thread.ts";

export interface Coroutine {
  readonly steps: Steps<unknown>;
  /** Where the thread stood when it started. */
  readonly fp: number;
  readonly pc: number;
  readonly pins: number[];
  /** Runs at that position, with the generator's result. */
  readonly finish: (result: unknown) => void;
  /** The call that it is waiting for. */
  call: CallStep | undefined;
}

export class Coroutines {
  constructor(private readonly rt: ExecutionParts) {}

  /** Runs the first step. Afterwards the machine is wherever the thread should go on, or is unwinding. */
  start(steps: Steps<unknown>, finish: (result: unknown) => void): void {
    const { fp, pc } = this.rt.machine;
    const coroutine: Coroutine = { steps, fp, pc, pins: [], finish, call: undefined };
    this.rt.scheduler.current.coroutines.push(coroutine);
    this.advance(coroutine, undefined, false);
  }

  /** The frame at `fp`, which the innermost coroutine called, has returned. */
  resume(fp: number): void {
    const { rt } = this;
    const coroutine = rt.scheduler.current.coroutines.at(-1)!;
    const { returnType } = coroutine.call!.method.signature;
    const address = 4 * (fp + frameHeader);
    const result = returnType.storage === "void" ? undefined : rt.objects.read(address, returnType);
    for (const offset of returnType.references) coroutine.pins.push(rt.memory.word(address + offset));
    this.advance(coroutine, result, false);
  }

  advance(coroutine: Coroutine, input: unknown, isError: boolean): void {
    const { rt } = this;
    const { heap, machine } = rt;
    const { steps } = coroutine;
    const thread = rt.scheduler.current;
    const outerLog = heap.log;
    let next: IteratorResult<Step, unknown> | undefined;
    machine.moveTo(coroutine.fp, coroutine.pc);
    coroutine.call = undefined;
    heap.log = coroutine.pins;
    try {
      next = isError ? steps.throw(input) : steps.next(input);
      if (!next.done && next.value.kind === "call") this.push(coroutine, next.value);
    } catch (error) {
      if (next) return this.advance(coroutine, error, true);
      thread.coroutines.pop();
      throw error;
    } finally {
      heap.log = outerLog;
    }
    if (next.done) {
      thread.coroutines.pop();
      return coroutine.finish(next.value);
    }
    const step = next.value;
    if (step.kind === "unwind") machine.suspend(() => this.advance(coroutine, undefined, false));
    else if (step.kind === "park") {
      machine.suspend(() => rt.scheduler.park(step.arrange, (result) => this.advance(coroutine, result, false)));
    }
  }

  private push(coroutine: Coroutine, call: CallStep): void {
    const { rt } = this;
    const { method, args } = call;
    const { hasThis, params } = method.signature;
    const shape = rt.code.shapes.of(method.signature);
    const fp = this.frameAbove(coroutine.fp, coroutine.pc);
    if (args.length !== shape.args.length)
      throw new RangeError(`${method} takes ${shape.args.length} arguments, not ${args.length}`);
    const types = shape.args.map((_, i) =>
      hasThis && i === 0 ? method.thisType : (params[i - Number(hasThis)] ?? rt.types.intPtr),
    );
    // A struct argument may be the result of the last call, which lies where the new frame goes.
    const values = args.map((value, i) =>
      shape.args[i].kind === "s" && typeof value === "number" ? this.wordsAt(value, types[i]) : value,
    );
    shape.args.forEach(({ word }, i) => writeRegister(rt, fp + word, types[i], values[i]));
    this.enter(coroutine, call, fp);
  }

  /** Where the frame goes for a call that the runtime makes from this position. */
  frameAbove(fp: number, pc: number): number {
    return (pc === bottom ? fp : new FrameCursor(this.rt, fp, pc).end) + linkWords;
  }

  /** Links the frame at `fp`, which has its arguments, to the coroutine that calls it, and moves the machine there. */
  enter(coroutine: Coroutine, call: CallStep, fp: number): void {
    const { rt } = this;
    const { i32 } = rt.memory;
    const { method } = call;
    i32[fp - linkWords] = coroutine.fp;
    i32[fp - 1] = coroutine.pc;
    i32[fp] = Position.Coroutine;
    i32[fp + 1] = method.id;
    coroutine.call = call;
    rt.machine.moveTo(fp, rt.code.entries[method.id]);
  }

  private wordsAt(address: number, type: Type): number[] {
    return Array.from({ length: Math.ceil(type.size / 4) }, (_, i) =>
      this.rt.memory.view.getInt32(address + 4 * i, true),
    );
  }
}

/** Like `Objects.write`, but a small integer fills its word. */
export function writeRegister(rt: ExecutionParts, word: number, type: Type, value: unknown): void {
  rt.objects.write(4 * word, type, value);
  if (type.storage !== "struct" && type.size < 4) rt.memory.i32[word] = Number(rt.objects.read(4 * word, type));
}
