// The end of a program: foreground threads, then ProcessExit, then finalizers. Background threads just stop where they are.
import { Termination } from "../../errors.ts";
import { internalCalls } from "../../run/natives.ts";
import { Program } from "../../run/program.ts";
import { construct, park, type Steps } from "../../run/steps.ts";
import type { Thread } from "../../run/thread.ts";
import type { Runtime } from "../../runtime.ts";
import { Finalizer } from "./finalizer.ts";
import { State } from "./managed-thread.ts";
import { Threads } from "./threads.ts";
import { raiseDomainEvent } from "./unhandled.ts";

export class Shutdown {
  /** Whether ProcessExit is over. */
  hasStarted = false;
  /** The thread that is shutting the runtime down. */
  private leader: Thread | undefined;

  constructor(private readonly rt: Runtime) {}

  /** For when Main has returned. */
  *afterMain(): Steps {
    const threads = this.rt.service(Threads);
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
    const program = this.rt.service(Program);
    const isFinalizer = this.rt.service(Finalizer).isCurrent;
    program.exitCode = code;
    if (this.leader !== this.rt.scheduler.current && !(isFinalizer && this.leader)) yield* this.finish();
    throw new Termination(program.exitCode);
  }

  private *finish(): Steps {
    const { rt } = this;
    const { current, threads } = rt.scheduler;
    const finalizer = rt.service(Finalizer);
    if (this.leader && this.leader !== current) {
      current.waitsFor = () => "another thread to end the program";
      yield* park(() => {});
    }
    if (this.leader) return;
    this.leader = current;
    yield* raiseDomainEvent(rt, "ProcessExit", () => construct(rt, rt.types.core("System.EventArgs").method(".ctor")));
    this.hasStarted = true;
    for (const thread of threads) {
      // One that has called out to the host and back must return before this thread can.
      const holdsHostStack = thread.hostCalls > 0 && thread !== rt.scheduler.main;
      if (thread !== current && thread !== finalizer.managed?.thread && !holdsHostStack) thread.state = "frozen";
    }
    yield* finalizer.finalizeAll();
  }
}

export const shutdown = internalCalls("System.Environment", (rt) => ({
  Exit: (code: number) => rt.service(Shutdown).exit(code),
  get_HasShutdownStarted: () => rt.service(Shutdown).hasStarted,
}));
