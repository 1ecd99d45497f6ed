// Chooses which thread runs, and does what must wait for a safepoint. Its choices depend only on steps and the clock.
import { ManagedError, Termination, ThrownObject } from "../errors.ts";
import { Op } from "../ir/op.generated.ts";
import type { RootSource } from "../memory/collector.ts";
import { Generation } from "../memory/heap.ts";
import { Global } from "../memory/layout.ts";
import type { SlotVisitor } from "../memory/object-shape.ts";
import type { Runtime } from "../runtime.ts";
import { threadStaticsSize } from "../types/statics.ts";
import { FrameCursor } from "./frames.ts";
import { exceptionObject, type ParkStep, type Steps } from "./steps.ts";
import { Thread } from "./thread.ts";
import { Timers } from "./timers.ts";

/** Steps between safepoints. Each costs compiled code a few microseconds, and lets the engine swap in better code. */
const loneQuantum = 500_000;
const sharedQuantum = 50_000;
/** How much of a thread's stack compiled code may add before the host's stack is cleared. */
const compiledStack = 64 << 10;
/** Room past a stack's limit for the arguments of the call that finds it full. */
const stackGuard = 32 << 10;

const outOfMemory = ["System.OutOfMemoryException", "Out of memory", 0x8007000e] as const;
const stackOverflow = [
  "System.StackOverflowException",
  "The requested operation caused a stack overflow.",
  0x800703e9,
] as const;

export class Scheduler implements RootSource {
  readonly threads = new Set<Thread>();
  readonly main: Thread;
  readonly timers: Timers;
  current: Thread;
  /** The steps that all threads have taken, as of the last safepoint. */
  steps = 0;
  /** Called whenever a quantum runs out, with the machine at the running thread's position. They may throw. */
  readonly onTick: (() => void)[] = [];
  /** Each gives the most steps that the next quantum may have. */
  readonly quantumLimits: (() => number)[] = [];
  /** Called when no thread can ever run again. It must wake one, or throw. */
  onDeadlock = (): void => {
    throw new Termination(1, "Every thread is waiting, and nothing can wake one.");
  };
  private readonly ready: Thread[] = [];
  private lastId = 0;
  private granted = 0;
  /** The steps left of the running thread's quantum. */
  private remaining = 0;
  private stressCollections = 0;

  constructor(private readonly rt: Runtime) {
    this.timers = new Timers(rt.host.clock);
    this.current = this.main = this.create(rt.options.stackSize);
    rt.machine.moveTo(this.main.fp, this.main.pc);
    rt.memory.i32[Global.ThreadStatics] = this.main.statics;
    this.main.state = "parked";
    rt.collector.roots.push(this);
  }

  private create(stackSize: number): Thread {
    const statics = this.rt.raw.allocate(threadStaticsSize + stackSize + stackGuard, threadStaticsSize);
    const thread = new Thread(
      ++this.lastId,
      statics,
      statics + threadStaticsSize,
      statics + threadStaticsSize + stackSize,
    );
    this.threads.add(thread);
    return thread;
  }

  /** Starts a thread, which ends when its steps do. They must catch what managed code throws. */
  spawn(steps: (thread: Thread) => Steps, stackSize: number): Thread {
    const thread = this.create(stackSize);
    thread.action = () => this.rt.machine.coroutines.start(steps(thread), () => this.stop(() => this.end(thread)));
    this.ready.push(thread);
    this.rt.memory.requestSafepoint();
    this.remaining = Math.min(this.remaining, sharedQuantum);
    return thread;
  }

  private stop(action: () => void): void {
    this.rt.machine.suspend(action);
  }

  private end(thread: Thread): void {
    thread.state = "ended";
    this.threads.delete(thread);
    this.rt.machine.helpers.releaseLocals(0);
    this.rt.raw.free(thread.statics);
  }

  /** An exception has passed the first frame of the running thread. */
  failThread(error: ThrownObject): never {
    throw new Termination(1, `An unhandled ${this.rt.objects.typeOf(error.object)} ended a thread.`);
  }

  /** Stops the running thread. Once woken, it runs `resume` before anything else. */
  park(arrange: ParkStep["arrange"], resume: (result: unknown) => void): void {
    const thread = this.current;
    let isWaiting = true;
    thread.state = "parked";
    arrange((result) => {
      if (!isWaiting || thread.state !== "parked") return;
      isWaiting = false;
      thread.state = "ready";
      thread.action = () => resume(result);
      this.ready.push(thread);
    });
  }

  /**
   * Runs steps on the running thread, on top of whatever it is doing, while the other threads go on too. If compiled
   * code is on the host's stack, no collection runs meanwhile: a native that may do much this way should `unwind` first.
   */
  runNested<Result>(steps: Steps<Result>): Result {
    const { rt } = this;
    const { machine, heap } = rt;
    const thread = this.current;
    const { state, action } = thread;
    const { fp, pc } = machine;
    const { log } = heap;
    const unwinding = rt.memory.i32[Global.Unwinding];
    const outcome: { done?: boolean; result?: Result; error?: ThrownObject } = {};
    const guarded = function* (): Steps {
      try {
        outcome.result = yield* steps;
      } catch (error) {
        if (!(error instanceof ManagedError || error instanceof ThrownObject)) throw error;
        outcome.error = new ThrownObject(yield* exceptionObject(rt, error), true);
      }
    };
    const finish = (): void => {
      outcome.done = true;
      thread.state = "parked";
    };
    thread.state = "ready";
    thread.action = () => machine.coroutines.start(guarded(), () => this.stop(finish));
    heap.log = undefined;
    this.runThread();
    while (!outcome.done) this.runNext();
    this.switchTo(thread);
    machine.moveTo(fp, pc);
    Object.assign(thread, { state, action });
    heap.log = log;
    rt.memory.i32[Global.Unwinding] = unwinding;
    if (outcome.error) throw outcome.error;
    return outcome.result as Result;
  }

  /** Gives the next ready thread its turn, first sleeping until there is one. */
  private runNext(): void {
    for (this.timers.fire(); this.ready.length === 0; this.timers.fire()) {
      const delay = this.timers.delay();
      if (delay === undefined) this.onDeadlock();
      else this.rt.host.clock.sleep(delay);
    }
    this.switchTo(this.ready.shift()!);
    this.runThread();
  }

  private switchTo(thread: Thread): void {
    const { machine, memory } = this.rt;
    if (thread === this.current) return;
    Object.assign(this.current, { fp: machine.fp, pc: machine.pc });
    this.current = thread;
    this.remaining = 0;
    machine.moveTo(thread.fp, thread.pc);
    memory.i32[Global.ThreadStatics] = thread.statics;
  }

  /** Runs the current thread until it stops or gives way. */
  private runThread(): void {
    const { machine, memory } = this.rt;
    const { i32 } = memory;
    const thread = this.current;
    for (;;) {
      i32[Global.Unwinding] = 0;
      // An action may hold addresses, so it runs before any collection.
      if (thread.action) {
        this.perform(thread.action);
        if (thread.state !== "ready" || this.ready.includes(thread)) return;
        continue;
      }
      this.perform(() => this.atSafepoint(thread));
      if (i32[Global.Unwinding] !== 0) continue;
      if (this.remaining <= 0) this.remaining = this.quantum();
      i32[Global.Budget] = this.granted = this.remaining;
      memory.unspentSteps = 0;
      machine.run(machine.fp, machine.pc, -1);
      if (this.account() && this.ready.length > 0 && !thread.action) return void this.ready.push(thread);
    }
  }

  private perform(action: () => void): void {
    this.current.action = undefined;
    try {
      action();
    } catch (error) {
      this.rt.machine.fail(error);
    }
  }

  /** Counts the steps just taken. Returns whether they used up the quantum. */
  private account(): boolean {
    const { memory } = this.rt;
    const left = Math.max(0, memory.i32[Global.Budget]) + Math.max(0, memory.unspentSteps);
    const taken = Math.max(0, this.granted - left);
    this.steps += taken;
    this.remaining -= taken;
    this.granted = memory.i32[Global.Budget] = memory.unspentSteps = 0;
    if (this.remaining > 0 || this.current.action) return false;
    this.timers.fire();
    this.perform(() => this.tick());
    return true;
  }

  private tick(): void {
    const { rt } = this;
    for (const callback of this.onTick) callback();
    if (rt.options.stress.includes("gc"))
      rt.heap.request(++this.stressCollections % 16 === 0 ? Generation.Old : Generation.Young);
  }

  private quantum(): number {
    const { stress } = this.rt.options;
    // Both stress modes ease off slowly, so that a long program still ends.
    if (stress.includes("gc")) return 20 + Math.floor(this.steps / 40);
    if (stress.includes("suspend")) return 1 + Math.floor(this.steps / 100_000);
    const usual = this.ready.length > 0 || this.timers.delay() !== undefined ? sharedQuantum : loneQuantum;
    return Math.max(1, Math.min(usual, ...this.quantumLimits.map((limit) => limit())));
  }

  private atSafepoint(thread: Thread): void {
    const { rt } = this;
    const { heap, machine, code } = rt;
    if (heap.wanted !== undefined && machine.compiledDepth === 0) {
      rt.collector.collect(heap.wanted);
      if (heap.isOverLimit) return machine.suspend(() => machine.exceptions.throwUnconstructed(...outOfMemory));
    }
    const isEntry = code.words[machine.pc] === Op.enter;
    const top = 4 * machine.fp + (isEntry ? code.words[machine.pc + 2] : 0);
    if (isEntry && top > thread.stackEnd)
      return machine.suspend(() => machine.exceptions.throwUnconstructed(...stackOverflow));
    rt.memory.i32[Global.StackLimit] = Math.min(thread.stackEnd, top + compiledStack);
  }

  pins(pin: (word: number) => void): void {
    for (const thread of this.threads) {
      for (const cursor = FrameCursor.top(this.rt, thread); !cursor.isBottom; cursor.up()) cursor.pinRoots(pin);
      for (const { pins } of [...thread.coroutines, ...thread.searches]) for (const word of pins) pin(word);
    }
  }

  slots(visitor: SlotVisitor): void {
    for (const { statics } of this.threads)
      for (const offset of this.rt.statics.threadSlots) visitor.visit(statics + offset);
  }
}
