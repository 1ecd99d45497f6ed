import type { Thread } from "../../execute/thread.ts";

/** The values of System.Threading.ThreadState. */
export const enum State {
  SuspendRequested = 2,
  Background = 4,
  Unstarted = 8,
  Stopped = 16,
  WaitSleepJoin = 32,
  Suspended = 64,
  AbortRequested = 128,
  Aborted = 256,
}

interface Abort {
  /** GC handles. The exception's is pinned. */
  readonly exception: number;
  readonly reason: number;
  isThrown: boolean;
}

/** What lies behind a System.Threading.Thread, from before it starts until after it ends. */
export class ManagedThread {
  /** Only while it runs. */
  thread: Thread | undefined = undefined;
  /** A GC handle to its Thread object while it runs, once there is one. */
  handle = 0;
  /** The name that the program gave it, which it may do once. */
  name: string | undefined = undefined;
  isPooled = false;
  isInterrupted = false;
  abort: Abort | undefined = undefined;
  /** Ends the wait that it is in, if an interrupt or an abort may. */
  alert: (() => void) | undefined = undefined;
  resume: (() => void) | undefined = undefined;
  /** Called when it ends. */
  readonly onEnd = new Set<() => void>();

  constructor(
    /** Its ManagedThreadId. */
    readonly id: number,
    public state: number,
  ) {}

  is(states: number): boolean {
    return (this.state & states) !== 0;
  }
}
