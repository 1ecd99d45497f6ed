// Ties the scheduler's threads to the class library's Thread objects, each made only when the other needs it.
import type { Steps } from "../../execute/steps.ts";
import type { Thread } from "../../execute/thread.ts";
import type { LibraryParts } from "./class-library.ts";
import { ManagedThread, State } from "./managed-thread.ts";
import { quotaError } from "./quotas.ts";

/** As in Mono. */
const mainId = 1;
export const finalizerId = 2;

/** How a class library's Thread objects record which thread they stand for. */
export interface ThreadObjects {
  bind(object: number, managed: ManagedThread): void;
  idOf(object: number): number;
}

export class Threads {
  /** Called when a thread ends or goes into the background. */
  onForegroundChange: (() => void) | undefined;
  private readonly running = new Map<Thread, ManagedThread>();
  /** By id, those that have a Thread object. */
  private readonly known = new Map<number, ManagedThread>();
  private lastId = finalizerId;

  constructor(private readonly rt: LibraryParts) {}

  get current(): ManagedThread {
    return this.of(this.rt.scheduler.current);
  }

  /** Those that have started and not ended. */
  get all(): ManagedThread[] {
    return [...this.rt.scheduler.threads].map((thread) => this.of(thread));
  }

  get hasForeground(): boolean {
    for (const managed of this.running.values()) if (!managed.is(State.Background | State.Stopped)) return true;
    return false;
  }

  get isFull(): boolean {
    return this.rt.scheduler.threads.size >= this.rt.options.maxThreads;
  }

  create(state: number = State.Background, id = ++this.lastId): ManagedThread {
    return new ManagedThread(id, state);
  }

  /** The main thread, and those that run calls from the host, get theirs on first use. */
  private of(thread: Thread): ManagedThread {
    const isMain = thread === this.rt.scheduler.main;
    return this.running.get(thread) ?? this.attach(isMain ? this.create(0, mainId) : this.create(), thread);
  }

  private attach(managed: ManagedThread, thread: Thread): ManagedThread {
    managed.thread = thread;
    this.running.set(thread, managed);
    return managed;
  }

  /** For an id that the library's object of a thread holds. */
  withId(id: number): ManagedThread {
    // A finalizer may still hold a thread whose own has run.
    return this.known.get(id) ?? new ManagedThread(id, State.Stopped);
  }

  ofObject(object: number): ManagedThread {
    return this.withId(this.rt.library.threadObjects.idOf(object));
  }

  /** For when its object has been finalized. */
  forget({ id, thread }: ManagedThread): void {
    if (!thread) this.known.delete(id);
  }

  /** Makes a Thread object stand for a thread. */
  bind(object: number, managed: ManagedThread): void {
    this.rt.library.threadObjects.bind(object, managed);
    this.known.set(managed.id, managed);
  }

  /** The Thread object of one that is running. */
  objectOf(managed: ManagedThread): number {
    const { heap, objects } = this.rt;
    if (managed.handle === 0) {
      const object = objects.newObject("System.Threading.Thread");
      this.bind(object, managed);
      managed.handle = heap.handles.create(object);
    }
    return heap.handles.get(managed.handle);
  }

  /** `body` must catch what managed code throws. `role` names a thread of the runtime's own. */
  start(managed: ManagedThread, body: () => Steps, stackSize?: number, role?: string): void {
    const thread = this.rt.scheduler.spawn(
      (started) => this.live(managed, started, body),
      stackSize,
      managed.id !== finalizerId,
    );
    thread.name = managed.name ?? role;
    managed.state &= ~State.Unstarted;
    this.attach(managed, thread);
  }

  checkRoom(): void {
    if (this.isFull) throw quotaError(this.rt.options.maxThreads, "threads");
  }

  private *live(managed: ManagedThread, thread: Thread, body: () => Steps): Steps {
    const { events, heap } = this.rt;
    events.thread_started?.(thread.id);
    if (thread.name !== undefined) events.thread_name?.(thread.id, thread.name);
    yield* body();
    events.thread_stopping?.(thread.id);
    this.running.delete(thread);
    heap.handles.free(managed.handle);
    managed.handle = 0;
    managed.thread = undefined;
    this.stop(managed);
    events.thread_stopped?.(thread.id);
    events.thread_exited?.(thread.id);
  }

  /** From now on, other threads see it as ended. */
  stop(managed: ManagedThread): void {
    managed.state = State.Stopped;
    for (const callback of [...managed.onEnd]) callback();
    managed.onEnd.clear();
    this.onForegroundChange?.();
  }
}
