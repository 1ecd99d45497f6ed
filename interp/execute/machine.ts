// What the interpreter calls when an instruction needs more than registers and memory.
//
// The two tiers call each other on the host's stack. Anything that needs all frames in linear memory (a collection, an
// exception, a change of thread) goes through `suspend`: each activation on the host's stack saves its frame and
// returns, and the scheduler then does the work.
import { BadImageError } from "../../metadata/index.ts";
import { InternalError, ManagedError, ThrownObject } from "../errors.ts";
import type { CodeSpace } from "../ir/code-space.ts";
import { Op } from "../ir/op.generated.ts";
import { Generation } from "../memory/heap.ts";
import { Global } from "../memory/layout.ts";
import type { Memory } from "../memory/memory.ts";
import { Coroutines } from "./coroutines.ts";
import { Exceptions } from "./exceptions.ts";
import { CastError, errorFor, Fault } from "./faults.ts";
import { activationsAt, FrameCursor } from "./frames.ts";
import { createHelpers, type Helpers } from "./helpers.ts";
import { createInterpreter } from "./interpreter.generated.ts";
import { Interpreter } from "./interpreter.ts";
import type { ExecutionParts } from "./parts.ts";

/** How deep the tiers may alternate on the host's stack before it is cleared. */
const maxNesting = 150;

const maxFaultFrames = 50;

export class Machine {
  readonly memory: Memory;
  readonly code: CodeSpace;
  readonly helpers: Helpers;
  readonly coroutines: Coroutines;
  readonly exceptions: Exceptions;

  /** How many entries into compiled code are on the host's stack. While there are any, no collection may run. */
  compiledDepth = 0;
  /** Called at each sign that the run is not a short one: hot code, or many instructions. */
  onLongRun = (): void => {};
  private readonly i32: Int32Array;
  private readonly interpreter: Interpreter;
  /** Where an allocation was last tried again after a collection, and how much had been allocated then. */
  private retried = "";

  constructor(private readonly rt: ExecutionParts) {
    this.memory = rt.memory;
    this.i32 = rt.memory.i32;
    this.code = rt.code;
    this.helpers = createHelpers(rt);
    this.coroutines = new Coroutines(rt);
    this.exceptions = new Exceptions(rt);

    this.interpreter = new Interpreter(createInterpreter(this), rt.memory, rt.code, () => this.onLongRun());
  }

  get fp(): number {
    return this.i32[Global.Frame];
  }

  get pc(): number {
    return this.i32[Global.Pc];
  }

  moveTo(fp: number, pc: number): void {
    this.i32[Global.Frame] = fp;
    this.i32[Global.Pc] = pc;
  }

  /** Interprets until the frame at `base` returns, or the machine unwinds. */
  run(fp: number, pc: number, base: number): void {
    if (this.compiledDepth > maxNesting) {
      this.moveTo(fp, pc);
      return this.suspend(undefined);
    }
    try {
      this.interpreter.run(fp, pc, base);
    } catch (error) {
      this.fail(error);
    }
  }

  /** Compiled code has called a method that is not compiled. A native that returns at once needs no interpreter. */
  callFromCompiled(fp: number): void {
    const id = this.i32[fp + 1];
    const pc = this.code.entries[id];
    if (this.code.words[pc] !== Op.native) return this.run(fp, pc, fp);
    this.moveTo(fp, pc);
    try {
      if (!this.callNative(id, fp)) return;
    } catch (error) {
      this.fail(error);
    }
    if (this.i32[Global.Unwinding] === 0) this.run(this.fp, this.pc, fp);
  }

  /** Makes a managed exception of what native code threw. Anything else is thrown on. */
  fail(caught: unknown): void {
    const error =
      caught instanceof BadImageError ? new ManagedError("System.BadImageFormatException", caught.message) : caught;
    if (!(error instanceof ManagedError || error instanceof ThrownObject)) throw this.withManagedStack(error);
    if (error instanceof ManagedError && error.className === "System.OutOfMemoryException" && this.mayRetry()) return;
    this.suspend(() => this.exceptions.raise(error));
  }

  /** The engine's own errors about memory mean the same as ours. Any other error is the host's, and passes unchanged. */
  private withManagedStack(error: unknown): unknown {
    const isTrap =
      error instanceof Error &&
      (error.name === "RuntimeError" || /outside the bounds|out of bounds/i.test(error.message));
    const fault = isTrap ? new InternalError(`Invalid use of memory (${error.message})`, { cause: error }) : error;
    if (!(fault instanceof InternalError) || fault.managedStack !== undefined) return fault;
    fault.managedStack = "";
    try {
      let lines = 0;
      for (const cursor = FrameCursor.top(this.rt); !cursor.isBottom && lines++ < maxFaultFrames; cursor.up()) {
        for (const { method } of activationsAt(this.rt, cursor.pc)) fault.managedStack += `  at ${method}\n`;
      }
    } catch {
      // The stack may be what was spoiled.
    }
    return fault;
  }

  /** An allocation that found no room runs again after a major collection. */
  private mayRetry(): boolean {
    const { rt, pc } = this;
    const op = this.code.words[pc];
    const attempt = `${pc} ${rt.scheduler.current.id} ${rt.heap.totalAllocated}`;
    if ((op !== Op.new_sequence && op !== Op.native) || attempt === this.retried) return false;
    this.retried = attempt;
    rt.heap.request(Generation.Old);
    this.suspend(undefined);
    return true;
  }

  /** Leaves for the scheduler, which first runs `action` at the machine's present position. */
  suspend(action: (() => void) | undefined): void {
    this.rt.scheduler.current.action = action;
    this.i32[Global.Unwinding] = 1;
  }

  safepoint(): void {
    this.suspend(undefined);
  }

  fault(fp: number, pc: number, fault: Fault): void {
    this.moveTo(fp, pc);
    this.fail((fault === Fault.Cast && this.castError(pc)) || errorFor(fault));
  }

  /** The type that the instruction wanted is its last operand. */
  private castError(pc: number): CastError | undefined {
    const { types, objects } = this.rt;
    const wanted = types.types[this.code.words[pc + (this.code.words[pc] === Op.unbox ? 4 : 3)]];
    return wanted && new CastError(objects.typeOf(this.i32[Global.Thrown]), wanted);
  }

  throwObject(object: number): void {
    this.suspend(() => this.exceptions.throw(object, "new"));
  }

  rethrow(object: number): void {
    this.suspend(() => this.exceptions.throw(object, "rethrown"));
  }

  raise(index: number): void {
    this.fail(this.code.errors[index]);
  }

  endFilter(verdict: number): void {
    this.suspend(() => this.exceptions.endFilter(verdict !== 0));
  }

  endHandler(clause: number): void {
    this.suspend(() => this.exceptions.endHandler(clause));
  }

  prepare(fp: number): number {
    return this.rt.tiers.prepare(this.rt.types.methodWithId(this.i32[fp + 1]));
  }

  /** Returns true if the native called managed code or waits, and so has moved the machine. */
  callNative(id: number, fp: number): boolean {
    return this.rt.natives.call(id, fp);
  }

  /** Returns true if the static constructor had to run or be waited for, which moves the machine. */
  initializeClass(id: number): boolean {
    const { classes, types } = this.rt;
    const type = types.types[id];
    if (classes.mayUse(type)) return false;
    const { fp, pc } = this;
    this.coroutines.start(classes.initialize(type), () => this.moveTo(fp, pc + 3));
    return true;
  }

  resumeCoroutine(fp: number): void {
    this.coroutines.resume(fp);
  }

  hotMethod(): void {
    this.rt.promotion.hotMethod(this.fp, this.pc);
  }

  hotLoop(): void {
    this.rt.promotion.hotLoop(this.fp, this.pc);
  }

  runCompiled(entry: number, fp: number): void {
    this.rt.promotion.runCompiled(entry, fp);
  }
}
