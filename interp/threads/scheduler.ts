// Chooses which thread runs, and does what must wait for a safepoint. Its choices depend only on steps and the clock.
import { fullHeap } from "../execute/exceptions.ts";
import { FrameCursor } from "../execute/frames.ts";
import type { Scheduling } from "../execute/parts.ts";
import type { ParkStep, Steps } from "../execute/steps.ts";
import { Thread } from "../execute/thread.ts";
import { Op } from "../ir/op.generated.ts";
import type { RootSource } from "../memory/collector.ts";
import { Generation } from "../memory/heap.ts";
import { Global } from "../memory/layout.ts";
import type { SlotVisitor } from "../memory/object-shape.ts";
import { threadStaticsSize } from "../objects/statics.ts";
import { compiledStack } from "../tiers/promotion.ts";
import { CallsFromHost } from "./calls-from-host.ts";
import { SeededRandom } from "./deterministic.ts";
import { LimitReached, Limits } from "./limits.ts";
import type { ThreadParts } from "./parts.ts";
import { SlowWork } from "./slow-work.ts";
import { Timers } from "./timers.ts";

/** Steps between safepoints. Each costs compiled code a few microseconds, and lets the engine swap in better code. */
const loneQuantum = 500_000;
const sharedQuantum = 50_000;
/** For a thread that cannot give way just yet. */
const graceQuantum = 7;
/** Room past a stack's limit for the arguments of the call that finds it full. */
const stackGuard = 32 << 10;
/** A stack cannot grow, and all of them share the address space. So in a crowd, further threads get smaller ones. */
const usualStackSize = (threads: number): number =>
  (threads < 512 ? 1 << 20 : 1 << 18) - threadStaticsSize - stackGuard;

const stackOverflow = [
  "System.StackOverflowException",
  "The requested operation caused a stack overflow.",
  0x800703e9,
] as const;

export class Scheduler implements RootSource, Scheduling {
  readonly threads = new Set<Thread>();
  readonly main: Thread;
  readonly timers: Timers;
  readonly limits: Limits;
  readonly slowWork: SlowWork;
  readonly hostCalls: CallsFromHost;
  current: Thread;
  /** The steps that all threads have taken, as of the last safepoint. */
  steps = 0;
  /** Called whenever a quantum runs out, with the machine at the running thread's position. They may throw. */
  readonly onTick: (() => void)[] = [];
  /** Called after each sleep in which no thread ran, with its length by the host's clock. */
  readonly onIdle: ((milliseconds: number) => void)[] = [];
  /** Called when every thread is about to wait. Each gives the most milliseconds that may pass before its next call. */
  readonly beforeIdle: (() => number)[] = [];
  /** Each gives the most steps that the next quantum may have. */
  readonly quantumLimits: (() => number)[] = [];
  beforeSwitch: ((next: Thread) => void) | undefined;
  /** Asked when the running thread's quantum ends. True gives it another, before any other thread runs. */
  mustGoOn: (() => boolean) | undefined;
  /** Called when the running thread's stack is full, before that becomes an exception. It may end the run. */
  onOverflow: (() => void) | undefined;
  private readonly ready: Thread[] = [];
  private readonly random: SeededRandom | undefined;
  private lastId = 0;
  private granted = 0;
  /** The steps left of the quantum. A thread that stops early leaves them to the next, so that ticks stay regular. */
  private remaining = 1;
  private allocatedAtSwitch = 0;
  private stressCollections = 0;

  constructor(private readonly rt: ThreadParts) {
    const { deterministic, stackSize } = rt.options;
    this.random = deterministic === undefined ? undefined : new SeededRandom(deterministic);
    this.timers = new Timers(rt.host.clock);
    this.limits = new Limits(rt);
    this.slowWork = new SlowWork(rt);
    this.hostCalls = new CallsFromHost(rt, this);
    this.current = this.main = this.create(stackSize);
    rt.machine.moveTo(this.main.fp, this.main.pc);
    rt.memory.i32[Global.ThreadStatics] = this.main.statics;
  }

  /** Exact at any moment, unlike `steps`. */
  get stepsSoFar(): number {
    const { memory } = this.rt;
    const left = Math.max(0, memory.i32[Global.Budget]) + Math.max(0, memory.unspentSteps);
    return this.steps + Math.max(0, this.granted - left);
  }

  get hasReady(): boolean {
    return this.ready.length > 0;
  }

  /** The bytes that the running thread has allocated. */
  get allocatedByCurrent(): number {
    return this.current.allocated + this.rt.heap.totalAllocated - this.allocatedAtSwitch;
  }

  /** A thread with nothing to do. */
  create(wantedStackSize = usualStackSize(this.threads.size), isForProgram = true): Thread {
    const stackSize = Math.min(wantedStackSize, this.rt.options.stackSize);
    const statics = this.rt.raw.allocateUnlimited(
      threadStaticsSize + stackSize + stackGuard,
      threadStaticsSize,
      isForProgram,
    );
    const stack = statics + threadStaticsSize;
    const thread = new Thread(++this.lastId, statics, stack, stack + stackSize);
    thread.state = "parked";
    this.threads.add(thread);
    return thread;
  }

  /** Starts a thread, which ends when its steps do. They must catch what managed code throws. */
  spawn(steps: (thread: Thread) => Steps, stackSize?: number, isForProgram?: boolean): Thread {
    const { machine } = this.rt;
    const thread = this.create(stackSize, isForProgram);
    this.schedule(thread, () => machine.coroutines.start(steps(thread), () => machine.suspend(() => this.end(thread))));
    return thread;
  }

  /** Makes a stopped thread ready. It runs `action` before anything else. */
  schedule(thread: Thread, action: () => void): void {
    thread.state = "ready";
    thread.action = action;
    this.enqueue(thread);
    this.hostCalls.notify();
    if (this.ready.length > 1) return;
    // The running thread is no longer alone.
    const quantum = this.quantum();
    if (this.remaining - (this.stepsSoFar - this.steps) <= quantum) return;
    this.remaining = quantum + this.stepsSoFar - this.steps;
    this.rt.memory.requestSafepoint();
  }

  /** Brings the next tick forward to the running thread's next step. */
  endQuantum(): void {
    this.remaining = 0;
    this.rt.memory.requestSafepoint();
  }

  private enqueue(thread: Thread): void {
    thread.isQueued = true;
    this.ready.push(thread);
  }

  private end(thread: Thread): void {
    thread.state = "ended";
    this.threads.delete(thread);
    this.rt.localStacks.release(thread);
    this.rt.raw.freeUnlimited(thread.statics, thread.stackEnd + stackGuard - thread.statics);
  }

  park(arrange: ParkStep["arrange"], resume: (result: unknown) => void): void {
    const thread = this.current;
    let isWaiting = true;
    thread.state = "parked";
    arrange((result) => {
      if (!isWaiting || thread.state !== "parked") return;
      isWaiting = false;
      this.schedule(thread, () => resume(result));
    });
  }

  /** Gives a ready thread its turn. Returns false if there is none. */
  runNext(): boolean {
    const { ready, random } = this;
    this.timers.fire();
    while (ready.length > 0) {
      const thread = random ? ready.splice(random.below(ready.length), 1)[0] : ready.shift()!;
      thread.isQueued = false;
      if (thread.state !== "ready") continue;
      this.switchTo(thread);
      this.runCurrent();
      return true;
    }
    return false;
  }

  switchTo(thread: Thread): void {
    const { machine, memory, heap } = this.rt;
    const { current } = this;
    if (thread === current) return;
    this.beforeSwitch?.(thread);
    current.fp = machine.fp;
    current.pc = machine.pc;
    current.allocated = this.allocatedByCurrent;
    this.allocatedAtSwitch = heap.totalAllocated;
    this.current = thread;
    machine.moveTo(thread.fp, thread.pc);
    memory.i32[Global.ThreadStatics] = thread.statics;
  }

  /** Runs the current thread until it stops or the quantum runs out. */
  runCurrent(): void {
    const { machine, memory } = this.rt;
    const { i32 } = memory;
    const thread = this.current;
    for (;;) {
      i32[Global.Unwinding] = 0;
      this.hostCalls.checkAlive();
      this.slowWork.count();
      // An action may hold addresses, so it runs before any collection.
      if (thread.action) {
        this.perform(thread.action);
        if (thread.state !== "ready" || thread.isQueued) return;
      } else if (this.remaining <= 0) {
        this.timers.fire();
        this.remaining = this.quantum();
        this.slowWork.startTurn();
        this.perform(this.tick);
        if (thread.action) continue;
        if (!this.mustGoOn?.()) return this.enqueue(thread);
        this.remaining = Math.min(this.remaining, graceQuantum);
      } else {
        this.perform(this.atSafepoint);
        if (i32[Global.Unwinding] !== 0) continue;
        this.grant();
        machine.run(machine.fp, machine.pc, -1);
        this.account();
      }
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

  /** Lets the running thread take steps. */
  grant(): void {
    const { memory } = this.rt;
    const watched = this.current.onStep ? Number(this.isAtStep) : Infinity;
    const allowed = Math.min(this.remaining, this.limits.check(this.steps), watched);
    memory.i32[Global.Budget] = this.granted = Math.max(0, allowed);
    memory.unspentSteps = 0;
  }

  /** Counts the steps just taken, and takes back the rest. */
  account(): void {
    const { memory } = this.rt;
    const taken = this.stepsSoFar - this.steps;
    this.steps += taken;
    this.remaining -= taken;
    this.granted = memory.i32[Global.Budget] = memory.unspentSteps = 0;
  }

  private readonly tick = (): void => {
    const { rt } = this;
    for (const callback of this.onTick) callback();
    if (rt.options.stress.includes("gc"))
      rt.heap.request(++this.stressCollections % 16 === 0 ? Generation.Old : Generation.Young);
  };

  private quantum(): number {
    const { random } = this;
    const { stress } = this.rt.options;
    // Both stress modes ease off slowly, so that a long program still ends.
    if (stress.includes("gc")) return 20 + Math.floor(this.steps / 40);
    if (stress.includes("suspend")) return 1 + Math.floor(this.steps / 100_000);
    let quantum = this.ready.length > 0 || this.timers.isPending ? sharedQuantum : loneQuantum;
    // Short turns find races in a few instructions, and long ones those that need one thread to get far ahead.
    if (random && this.ready.length > 0) quantum = 1 + random.below(2 << random.below(14));
    for (const limit of this.quantumLimits) quantum = Math.min(quantum, limit());
    return Math.max(1, quantum);
  }

  private readonly atSafepoint = (): void => {
    const { rt, current: thread } = this;
    const { heap, machine, code } = rt;
    if (heap.wanted !== undefined && machine.compiledDepth === 0 && !this.collect(heap.wanted))
      return machine.suspend(() => machine.exceptions.throwUnconstructed(...fullHeap));
    const isEntry = code.words[machine.pc] === Op.enter;
    const top = 4 * machine.fp + (isEntry ? code.words[machine.pc + 2] : 0);
    if (isEntry && top > thread.stackEnd) {
      return machine.suspend(() => {
        this.onOverflow?.();
        machine.exceptions.throwUnconstructed(...stackOverflow);
      });
    }
    rt.memory.i32[Global.StackLimit] = Math.min(thread.stackEnd, top + compiledStack);
    if (thread.onStep && this.isAtStep) thread.onStep();
  };

  private get isAtStep(): boolean {
    const op = this.rt.code.words[this.rt.machine.pc];
    return op === Op.enter || op === Op.loop;
  }

  /** Returns whether what survives is within the heap's limit. */
  private collect(wanted: Generation): boolean {
    const { heap, collector } = this.rt;
    const majors = collector.counts[Generation.Old];
    collector.collect(wanted);
    if (heap.isOverLimit && collector.counts[Generation.Old] === majors) collector.collect(Generation.Old);
    if (heap.isOutOfGrace) throw new LimitReached("heap", "The program went on allocating after its heap was full.");
    return !heap.isOverLimit;
  }

  pins(pin: (word: number) => void): void {
    for (const thread of this.threads) {
      for (const cursor = FrameCursor.top(this.rt, thread); !cursor.isBottom; cursor.up()) cursor.pinRoots(pin);
      for (const { pins } of [...thread.coroutines, ...thread.searches]) for (const word of pins) pin(word);
      pin(thread.outcome);
    }
  }

  slots(visitor: SlotVisitor): void {
    for (const { statics } of this.threads)
      for (const offset of this.rt.statics.threadSlots) visitor.visit(statics + offset);
  }
}
