// Waiting, and what one thread can do to another: interrupt, abort or suspend it. Another thread's abort takes effect in a
// wait, at a call or at a loop, but never inside a finally block or a static constructor.
import type { ExceptionClause } from "../../../metadata/index.ts";
import { ManagedError, ThrownObject } from "../../errors.ts";
import { FrameCursor } from "../../execute/frames.ts";
import type { Aborts } from "../../execute/parts.ts";
import { park, type Steps } from "../../execute/steps.ts";
import { describeThread, type Thread } from "../../execute/thread.ts";
import { HandleKind } from "../../memory/handles.ts";
import { newUnconstructed } from "../../objects/exception-objects.ts";
import type { LibraryParts } from "./class-library.ts";
import { type ManagedThread, State } from "./managed-thread.ts";
import type { Threads } from "./threads.ts";

export const forever = -1;

interface Wait<Result> {
  readonly waitsFor: () => string;
  /** Milliseconds, or `forever`. */
  readonly timeout: number;
  /** Joins a queue, and returns how to leave it. That is done the moment that the wait ends, for whatever cause. */
  readonly enlist?: (wake: (result: Result) => void) => () => void;
  /** Neither an interrupt nor an abort ends it. */
  readonly isFirm?: boolean;
}

const alerted = Symbol("alerted");
const abortClass = "System.Threading.ThreadAbortException";
const abortedResult = 0x80131530;

export const threadStateError = (message: string): ManagedError =>
  new ManagedError("System.Threading.ThreadStateException", message);

/** Goes to the back of the threads that are ready. */
export const giveWay = (): Steps => park((wake) => wake());

const isCleanup = ({ kind }: ExceptionClause): boolean => kind === "finally" || kind === "fault";

export class Interruptions implements Aborts {
  constructor(
    private readonly rt: LibraryParts,
    private readonly threads: Threads,
  ) {}

  /** Gives what it was woken with, or undefined when time runs out. */
  *wait<Result>({ waitsFor, timeout, enlist, isFirm }: Wait<Result>): Steps<Result | undefined> {
    const { timers, current: thread } = this.rt.scheduler;
    const managed = this.threads.current;
    if (!isFirm) this.throwPending(managed);
    const result = yield* park<Result | typeof alerted | undefined>((wake) => {
      const end = (cause?: Result | typeof alerted): void => {
        leave?.();
        cancel?.();
        managed.state &= ~State.WaitSleepJoin;
        managed.alert = thread.waitsFor = undefined;
        wake(cause);
      };
      const leave = enlist?.(end);
      const cancel = timeout < 0 ? undefined : timers.after(timeout, end);
      managed.state |= State.WaitSleepJoin;
      managed.alert = isFirm ? undefined : () => end(alerted);
      thread.waitsFor = waitsFor;
    });
    if (result !== alerted) return result;
    this.throwPending(managed);
    return undefined;
  }

  /** Returns whether the thread ended in time. */
  *join(managed: ManagedThread, timeout: number): Steps<boolean> {
    const { thread, onEnd } = managed;
    if (managed.is(State.Unstarted) && !managed.is(State.Aborted))
      throw threadStateError("Thread has not been started.");
    if (!thread || managed.is(State.Stopped)) return true;
    yield* this.wait<void>({
      waitsFor: () => `${describeThread(thread)} to end`,
      timeout,
      enlist(wake) {
        onEnd.add(wake);
        return () => onEnd.delete(wake);
      },
    });
    return managed.is(State.Stopped);
  }

  /** For the running thread, as it leaves code that an abort must not cut short. */
  throwDueAbort(managed = this.threads.current): void {
    if (this.isAbortDue(managed)) throw this.takeAbort(managed);
  }

  /** For the running thread, as it is about to wait. */
  throwPending(managed = this.threads.current): void {
    this.throwDueAbort(managed);
    if (!managed.isInterrupted) return;
    managed.isInterrupted = false;
    throw new ManagedError("System.Threading.ThreadInterruptedException");
  }

  interrupt(managed: ManagedThread): void {
    managed.isInterrupted = true;
    managed.alert?.();
  }

  abort(managed: ManagedThread, reason: number): void {
    const { heap, scheduler } = this.rt;
    const { thread } = managed;
    if (managed.is(State.Unstarted)) managed.state |= State.Aborted;
    if (!thread || managed.is(State.Stopped)) return;
    if (!managed.abort) {
      const exception = newUnconstructed(this.rt, abortClass, "Thread was being aborted.", abortedResult);
      managed.abort = {
        exception: heap.handles.create(exception, HandleKind.Pinned),
        reason: heap.handles.create(reason),
        isThrown: false,
      };
      managed.state = (managed.state & ~State.SuspendRequested) | State.AbortRequested;
      this.watch(managed);
      managed.resume?.();
    }
    if (thread === scheduler.current) throw this.takeAbort(managed);
    if (this.isAbortDue(managed)) managed.alert?.();
  }

  resetAbort(managed = this.threads.current): void {
    const { handles } = this.rt.heap;
    if (!managed.abort) return;
    handles.free(managed.abort.exception);
    handles.free(managed.abort.reason);
    managed.abort = managed.thread!.onCatchEnd = undefined;
    managed.state &= ~State.AbortRequested;
    this.watch(managed);
  }

  isAbort(exception: number): boolean {
    return this.rt.objects.typeOf(exception) === this.rt.types.core(abortClass);
  }

  suspend(managed: ManagedThread): void {
    if (!managed.thread || managed.is(State.Stopped))
      throw threadStateError("Thread has not been started, or is dead.");
    if (managed.is(State.Suspended | State.AbortRequested)) return;
    managed.state |= State.SuspendRequested;
    this.watch(managed);
  }

  resume(managed: ManagedThread): void {
    if (!managed.is(State.Suspended | State.SuspendRequested))
      throw threadStateError("Thread has not been started, or is dead.");
    managed.state &= ~State.SuspendRequested;
    this.watch(managed);
    managed.resume?.();
  }

  /** Parks the running thread, if it has been asked to suspend, until it is resumed. */
  *obeySuspension(): Steps {
    const managed = this.threads.current;
    const thread = managed.thread!;
    if (!managed.is(State.SuspendRequested)) return;
    managed.state ^= State.SuspendRequested | State.Suspended;
    this.watch(managed);
    thread.waitsFor = () => "Thread.Resume";
    yield* park((wake) => {
      managed.resume = () => {
        managed.state &= ~State.Suspended;
        managed.resume = thread.waitsFor = undefined;
        wake();
      };
    });
  }

  /** Has the scheduler look at each of a thread's steps for as long as something awaits one. */
  private watch(managed: ManagedThread): void {
    const isAwaited = managed.abort?.isThrown === false || managed.is(State.SuspendRequested);
    managed.thread!.onStep = isAwaited ? () => this.atStep(managed) : undefined;
  }

  private atStep(managed: ManagedThread): void {
    this.throwDueAbort(managed);
    if (managed.is(State.SuspendRequested)) this.rt.machine.coroutines.start(this.obeySuspension(), () => {});
  }

  private isAbortDue({ abort, thread }: ManagedThread): boolean {
    return abort?.isThrown === false && !this.anyFrame(thread!, (frame) => this.isProtected(frame));
  }

  private takeAbort(managed: ManagedThread): ThrownObject {
    const thread = managed.thread!;
    const exception = this.rt.heap.handles.get(managed.abort!.exception);
    managed.abort!.isThrown = true;
    this.watch(managed);
    thread.onCatchEnd = () => {
      // The handlers that an abort runs may catch other exceptions as they please.
      const { fp } = this.rt.machine;
      const isHandling = (frame: FrameCursor): boolean => frame.fp < fp && this.isCatching(frame, exception);
      if (!this.anyFrame(thread, (frame) => this.isProtected(frame) || isHandling(frame)))
        throw new ThrownObject(exception, true);
    };
    return new ThrownObject(exception);
  }

  private anyFrame(thread: Thread, test: (frame: FrameCursor) => boolean): boolean {
    for (const frame = FrameCursor.top(this.rt, thread); !frame.isBottom; frame.up()) if (test(frame)) return true;
    return false;
  }

  /** The clauses whose handlers a frame is in, each with its index. */
  private handlersAround({ body, pc }: FrameCursor): [index: number, clause: ExceptionClause][] {
    if (!body || body.clauses.length === 0) return [];
    let { origin, ilOffset } = body.siteAt(pc)!;
    for (; origin.caller; origin = origin.caller) ilOffset = origin.callOffset;
    return [...(this.rt.tiers.codeOf(body.method)?.clauses ?? []).entries()].filter(
      ([, { handlerOffset, handlerLength }]) => ilOffset >= handlerOffset && ilOffset < handlerOffset + handlerLength,
    );
  }

  private isProtected(frame: FrameCursor): boolean {
    const { name, owner } = frame.method;
    // A synchronized method's finally block is not among the clauses of its IL.
    if (name === ".cctor" || (name === "Exit" && owner.fullName === "System.Threading.Monitor")) return true;
    return this.handlersAround(frame).some(([, clause]) => isCleanup(clause));
  }

  private isCatching(frame: FrameCursor, exception: number): boolean {
    const { i32 } = this.rt.memory;
    return this.handlersAround(frame).some(([index]) => i32[frame.fp + frame.body!.clauses[index].state] === exception);
  }
}
