// Calls from the host into the runtime. Threads run only while at least one is in progress.
//
// Whatever escapes from the scheduler, be it a `Termination` or a bug, leaves threads half way through their work. So it
// ends the runtime: every call in progress, and every later one, throws it.
import { ManagedError, Termination, ThrownObject } from "../errors.ts";
import { exceptionObject, park, type Steps } from "../execute/steps.ts";
import type { Thread } from "../execute/thread.ts";
import { Global } from "../memory/layout.ts";
import { exceptionMessage } from "../objects/exception-objects.ts";
import { deadlock } from "./deadlock.ts";
import { realClock } from "./deterministic.ts";
import type { ThreadParts } from "./parts.ts";
import type { Scheduler } from "./scheduler.ts";

/** How many milliseconds an asynchronous call may keep from the event loop. */
const turnLength = 8;
/** The most that setTimeout takes. */
const longestDelay = 2 ** 31 - 1;

/** Starts a coroutine by itself, in place of steps, and gives `finish` its `Outcome`. See direct-call.ts. */
type Opening = (finish: (outcome: unknown) => void) => void;

type Outcome<Result> = { readonly result: Result } | { readonly error: unknown };

interface Call {
  thread: Thread;
  steps: Steps<unknown> | Opening | undefined;
  outcome: Outcome<unknown> | undefined;
  settle: ((outcome: Outcome<unknown>) => void) | undefined;
  /** Its thread's first action. */
  readonly start: () => void;
}

/** A zero timeout would take a millisecond in Node, and four in a browser. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => void };
    if (setImmediate) return setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener("message", () => resolve(port1.close()));
    port1.start();
    port2.postMessage(undefined);
  });
}

/** No exception may pass by the steps of a call from the host, since the host's own frames lie beneath them. */
function* containing<Result>(steps: Steps<Result>): Steps<Result> {
  let next = steps.next();
  while (!next.done) {
    const step = next.value;
    const passes = step.kind === "call" && step.onException === "pass";
    let input: unknown;
    try {
      input = yield passes ? { ...step, onException: "catch" } : step;
    } catch (error) {
      if (passes && error instanceof ThrownObject) steps.return(undefined as Result);
      next = steps.throw(error);
      continue;
    }
    next = steps.next(input);
  }
  return next.value;
}

export class CallsFromHost {
  /** What ended the runtime. */
  ended: { readonly cause: unknown } | undefined;
  /** The profiler's event whose callback is running, if managed code cannot run inside it. */
  restrictedBy: string | undefined = undefined;
  /** How many entries into the scheduler are on the host's stack, and how many of those are synchronous calls. */
  private depth = 0;
  private blocking = 0;
  /** For each asynchronous call in progress, how to reject it. */
  private readonly pending = new Set<(error: unknown) => void>();
  /** The threads made for calls that found the main thread busy. */
  private readonly spares: Thread[] = [];
  /** Synchronous calls reuse theirs: a short call cannot afford to make these closures anew. */
  private readonly idleCalls: Call[] = [];
  private promises = 0;
  private isPumping = false;
  private endPause: (() => void) | undefined;

  constructor(
    private readonly rt: ThreadParts,
    private readonly scheduler: Scheduler,
  ) {}

  /** Whether the event loop can run before the running thread must go on. */
  get canAwait(): boolean {
    return this.blocking === 0;
  }

  checkAlive(): void {
    if (this.ended) throw this.ended.cause;
  }

  /**
   * Runs steps on the running thread, on top of whatever it is doing, while the other threads go on too. If compiled
   * code is on the host's stack, no collection runs meanwhile: a native that may do much this way should `unwind` first.
   */
  run<Result>(steps: Steps<Result> | Opening): Result {
    const { rt, scheduler } = this;
    const { machine, heap } = rt;
    const { restrictedBy } = this;
    if (restrictedBy) throw new TypeError(`Managed code cannot run inside a profiler's ${restrictedBy} callback.`);
    this.checkAlive();
    const caller = scheduler.current;
    const thread = this.depth === 0 ? this.freeThread() : caller;
    scheduler.switchTo(thread);
    const { state, action } = thread;
    const { fp, pc } = machine;
    const { log } = heap;
    const unwinding = rt.memory.i32[Global.Unwinding];
    const call = this.begin(thread, steps);
    thread.state = "ready";
    thread.action = call.start;
    heap.log = undefined;
    this.depth++;
    this.blocking++;
    try {
      scheduler.account();
      scheduler.runCurrent();
      while (!call.outcome) if (!scheduler.runNext()) this.sleep();
      scheduler.switchTo(thread);
      if (this.depth > 1 && unwinding === 0 && heap.wanted === undefined) scheduler.grant();
    } catch (error) {
      this.end(error);
      throw error;
    } finally {
      this.depth--;
      this.blocking--;
      scheduler.limits.leave();
    }
    machine.moveTo(fp, pc);
    thread.state = state;
    thread.action = action;
    thread.outcome = 0;
    scheduler.switchTo(caller);
    heap.log = log;
    rt.memory.i32[Global.Unwinding] = unwinding;
    const outcome = call.outcome as Outcome<Result>;
    call.outcome = call.steps = undefined;
    this.idleCalls.push(call);
    if ("error" in outcome) throw outcome.error;
    return outcome.result;
  }

  /**
   * Runs steps on the main thread, or on another if that is busy, and lets the event loop run meanwhile. Objects may move
   * before the promise's callbacks run, so the steps must neither return an address nor let a managed exception out.
   */
  runAsync<Result>(steps: Steps<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.checkAlive();
      const thread = this.freeThread();
      const settle = (outcome: Outcome<Result>): void => {
        this.pending.delete(reject);
        this.scheduler.limits.leave();
        thread.outcome = 0;
        this.notify();
        if ("result" in outcome) resolve(outcome.result);
        else reject(outcome.error instanceof ThrownObject ? this.withoutAddress(outcome.error) : outcome.error);
      };
      this.pending.add(reject);
      const call = this.begin(thread, steps);
      call.settle = settle as Call["settle"];
      this.scheduler.schedule(thread, call.start);
      if (!this.isPumping) void this.pump();
    });
  }

  /** Parks the running thread until a promise settles, and gives its value or throws its reason. See `canAwait`. */
  *await<Value>(promise: PromiseLike<Value>): Steps<Value> {
    const thread = this.scheduler.current;
    this.promises++;
    thread.waitsFor = () => "a JavaScript promise";
    const outcome = yield* park<Outcome<Value>>((wake) => {
      const settle = (reached: Outcome<Value>): void => {
        this.promises--;
        wake(reached);
        this.notify();
      };
      Promise.resolve(promise).then(
        (result) => settle({ result }),
        (error) => settle({ error }),
      );
    });
    thread.waitsFor = undefined;
    if ("error" in outcome) throw outcome.error;
    return outcome.result;
  }

  /** Something has changed that an asynchronous call may be waiting for. */
  notify(): void {
    this.endPause?.();
  }

  /** Stops every thread for good. Nothing outside the runtime then refers to it, so its memory can be collected. */
  dispose(): void {
    this.end(new Termination(1, "The runtime has been disposed of."));
  }

  private end(cause: unknown): void {
    this.ended ??= { cause };
    // A native between two entries may swallow what is thrown.
    this.scheduler.account();
    for (const reject of this.pending) reject(this.ended.cause);
    this.pending.clear();
    this.notify();
  }

  private freeThread(): Thread {
    const { scheduler, spares } = this;
    if (scheduler.main.hostCalls === 0) return scheduler.main;
    const spare = spares.find(({ hostCalls }) => hostCalls === 0);
    if (spare) return spare;
    const thread = scheduler.create();
    spares.push(thread);
    this.rt.events.thread_started?.(thread.id);
    return thread;
  }

  /** A call whose action is yet to be given to its thread. */
  private begin(thread: Thread, steps: Steps<unknown> | Opening): Call {
    const call = this.idleCalls.pop() ?? this.newCall();
    call.thread = thread;
    call.steps = steps;
    thread.hostCalls++;
    this.scheduler.limits.enter();
    return call;
  }

  private newCall(): Call {
    const { machine } = this.rt;
    let reached: Outcome<unknown> | undefined;
    const finish = (): void => {
      const { thread } = call;
      thread.state = "parked";
      // An abort ends the call that it was thrown in, and not the next one too.
      if (--thread.hostCalls === 0 && thread.onCatchEnd && thread.coroutines.length === 0)
        this.rt.library.interruptions.resetAbort();
      call.outcome = reached;
      call.settle?.(reached!);
    };
    const end = (outcome: unknown): void => {
      reached = outcome as Outcome<unknown>;
      machine.suspend(finish);
    };
    const start = (): void => {
      const { steps, thread } = call;
      if (typeof steps === "function") steps(end);
      else machine.coroutines.start(this.guard(thread, steps!), end);
    };
    const call: Call = {
      thread: this.scheduler.current,
      steps: undefined,
      outcome: undefined,
      settle: undefined,
      start,
    };
    return call;
  }

  private *guard<Result>(thread: Thread, steps: Steps<Result>): Steps<Outcome<Result>> {
    try {
      const result = yield* containing(steps);
      if (typeof result === "number") thread.outcome = result;
      return { result };
    } catch (error) {
      if (error instanceof Termination) throw error;
      if (!(error instanceof ManagedError || error instanceof ThrownObject)) return { error };
      thread.outcome = yield* exceptionObject(this.rt, error);
      return { error: new ThrownObject(thread.outcome, true) };
    }
  }

  private withoutAddress({ object }: ThrownObject): Error {
    const { objects } = this.rt;
    return new Error(`${objects.typeOf(object)}: ${exceptionMessage(this.rt, object)}`);
  }

  /** With no thread ready, the milliseconds until a timer or the time limit. */
  private idleTime(): number {
    const { timers, limits, steps } = this.scheduler;
    limits.check(steps);
    const longest = Math.min(...this.scheduler.beforeIdle.map((callback) => callback()));
    // One of them may have run a collection, and so woken the finalizer.
    if (this.scheduler.hasReady) return 0;
    if (!timers.isPending && this.promises === 0) throw deadlock(this.rt, "nothing can wake one");
    if (!timers.isPending && !this.canAwait) throw deadlock(this.rt, "no promise can settle during a synchronous call");
    const { host } = this.rt;
    if (!timers.isPending || host.clock === realClock(host))
      return Math.max(0, Math.min(timers.delay() ?? Infinity, limits.timeLeft, longest));
    this.sleepFor(timers.delay()!);
    return 0;
  }

  private sleep(): void {
    const milliseconds = this.idleTime();
    if (milliseconds > 0) this.sleepFor(milliseconds);
  }

  private sleepFor(milliseconds: number): void {
    const report = this.measureIdle();
    this.rt.host.clock.sleep(milliseconds);
    report();
  }

  private measureIdle(): () => void {
    const { clock } = this.rt.host;
    const start = clock.monotonic();
    return () => this.scheduler.onIdle.forEach((callback) => callback(clock.monotonic() - start));
  }

  private async pump(): Promise<void> {
    const { signal } = this.rt.options;
    const notify = (): void => this.notify();
    this.isPumping = true;
    signal?.addEventListener("abort", notify);
    try {
      // The caller may be a native, with the scheduler beneath it.
      await undefined;
      while (this.pending.size > 0) {
        const milliseconds = this.takeTurn();
        if (this.pending.size > 0) await (milliseconds > 0 ? this.pause(milliseconds) : nextTurn());
      }
    } catch (error) {
      this.end(error);
    } finally {
      this.isPumping = false;
      signal?.removeEventListener("abort", notify);
    }
  }

  /** Runs threads for a while, and returns how long there will be nothing to do. */
  private takeTurn(): number {
    const { scheduler } = this;
    const clock = realClock(this.rt.host);
    const end = clock.monotonic() + turnLength;
    this.depth++;
    try {
      do {
        const milliseconds = scheduler.runNext() ? 0 : this.idleTime();
        if (milliseconds > 0) return milliseconds;
      } while (this.pending.size > 0 && clock.monotonic() < end);
      return 0;
    } finally {
      this.depth--;
      scheduler.switchTo(scheduler.main);
    }
  }

  private async pause(milliseconds: number): Promise<void> {
    const report = this.measureIdle();
    await new Promise<void>((resolve) => {
      const timer = setTimeout(() => this.notify(), Math.min(milliseconds, longestDelay));
      this.endPause = () => {
        this.endPause = undefined;
        clearTimeout(timer);
        resolve();
      };
    });
    if (!this.ended) report();
  }
}
