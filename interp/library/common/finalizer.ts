// The finalizer thread. It starts when there is first something to finalize.
import { park, pin, type Steps } from "../../execute/steps.ts";
import type { LibraryParts } from "./class-library.ts";
import { forever } from "./interruptions.ts";
import { type ManagedThread, State } from "./managed-thread.ts";
import { finalizerId } from "./threads.ts";
import { callOutermost, Starter } from "./unhandled.ts";

/** At exit, the milliseconds that one finalizer may take, and all of them: the limits of the .NET Framework. */
const longestFinalizer = 2000;
const longestExit = 40_000;

export class Finalizer {
  managed: ManagedThread | undefined;
  private wake: (() => void) | undefined;
  private isBusy = false;
  private finalized = 0;
  /** Each is called once the number of finalized objects reaches its goal. */
  private readonly waiters = new Map<(isDone: true) => void, number>();

  constructor(private readonly rt: LibraryParts) {}

  /** There may be something to finalize. */
  notify(): void {
    if (this.rt.heap.lifetimes.finalizable.length === 0) return;
    this.wake?.();
    if (this.managed) return;
    const threads = this.rt.library.threads;
    const managed = threads.create(State.Background, finalizerId);
    threads.start(managed, () => this.work(), undefined, "Finalizer");
    this.managed = managed;
  }

  get isCurrent(): boolean {
    return this.managed?.thread === this.rt.scheduler.current;
  }

  /** Waits for the finalizers of the objects that are queued now. Returns false if time runs out. */
  *waitForPending(timeout = forever, isFirm = false): Steps<boolean> {
    const pending = this.rt.heap.lifetimes.finalizable.length + Number(this.isBusy);
    if (pending === 0 || this.isCurrent) return true;
    const goal = this.finalized + pending;
    this.notify();
    const isDone = yield* this.rt.library.interruptions.wait<true>({
      waitsFor: () => "finalizers",
      timeout,
      isFirm,
      enlist: (wake) => {
        this.waiters.set(wake, goal);
        return () => this.waiters.delete(wake);
      },
    });
    return isDone ?? false;
  }

  /** Finalizes every object, reachable or not, unless that takes too long. */
  *finalizeAll(): Steps {
    this.rt.heap.lifetimes.finalizeAll();
    for (let waited = 0, before = -1; waited < longestExit && this.finalized > before; waited += longestFinalizer) {
      before = this.finalized;
      if (yield* this.waitForPending(longestFinalizer, true)) return;
    }
  }

  /** Critical finalizers must run last. The class library's run after the program's, which may still use its streams. */
  private rank(object: number): number {
    const { types, objects } = this.rt;
    const type = objects.typeOf(object);
    if (type.extends(types.core("System.Runtime.ConstrainedExecution.CriticalFinalizerObject"))) return 2;
    return type.module === types.object.module ? 1 : 0;
  }

  private *work(): Steps {
    const { rt } = this;
    const { events, heap } = rt;
    const { lifetimes } = heap;
    const pins = heap.log!;
    for (;;) {
      events.gc_finalizing?.();
      for (let object; (object = lifetimes.nextToFinalize((queued) => this.rank(queued))) !== 0;) {
        if (!lifetimes.isSuppressed(object)) {
          this.isBusy = true;
          events.gc_finalizing_object?.(object);
          const finalize = rt.vtables.finalizerOf(rt.objects.typeOf(object))!;
          yield* callOutermost(rt, Starter.Runtime, finalize, pin(rt, object));
          events.gc_finalized_object?.(object);
          this.isBusy = false;
          // This generator never ends, so it must let go of what it has held.
          pins.length = 0;
        }
        this.finalized++;
        for (const [wake, goal] of this.waiters) if (this.finalized >= goal) wake(true);
      }
      events.gc_finalized?.();
      yield* park((wake) => (this.wake = wake));
    }
  }
}
