// The end of a program: foreground threads, then ProcessExit, then finalizers if the library runs them.
// Background threads just stop where they are.
import { Termination } from "../../errors.ts";
import { park, type Steps } from "../../execute/steps.ts";
import type { Thread } from "../../execute/thread.ts";
import type { LibraryParts } from "./class-library.ts";
import { State } from "./managed-thread.ts";

export class Shutdown {
  /** Whether ProcessExit is over. */
  hasStarted = false;
  /** The thread that is shutting the runtime down. */
  private leader: Thread | undefined;

  constructor(private readonly rt: LibraryParts) {}

  /** For when Main has returned. */
  *afterMain(): Steps {
    const threads = this.rt.library.threads;
    const self = threads.current;
    const thread = this.rt.scheduler.current;
    // A foreground thread may be waiting to join this one.
    threads.stop(self);
    self.state |= State.Background;
    while (threads.hasForeground) {
      thread.waitsFor = () => "the foreground threads to end";
      yield* park((wake) => (threads.onForegroundChange = wake));
    }
    thread.waitsFor = undefined;
    self.state = 0;
    yield* this.finish();
  }

  /** Environment.Exit. */
  *exit(code: number): Steps {
    const program = this.rt.library.program;
    const isFinalizer = this.rt.library.finalizer.isCurrent;
    program.exitCode = code;
    if (this.leader !== this.rt.scheduler.current && !(isFinalizer && this.leader)) yield* this.finish();
    throw new Termination(program.exitCode);
  }

  private *finish(): Steps {
    const { rt } = this;
    const { current, threads } = rt.scheduler;
    const { finalizer } = rt.library;
    if (this.leader && this.leader !== current) {
      current.waitsFor = () => "another thread to end the program";
      yield* park(() => {});
    }
    if (this.leader) return;
    this.leader = current;
    yield* rt.library.raiseProcessExit();
    this.hasStarted = true;
    for (const thread of threads) {
      // One that has called out to the host and back must return before this thread can.
      const holdsHostStack = thread.hostCalls > 0 && thread !== rt.scheduler.main;
      if (thread !== current && thread !== finalizer.managed?.thread && !holdsHostStack) thread.state = "frozen";
    }
    if (rt.library.finalizesAtExit) yield* finalizer.finalizeAll();
  }
}
