// The part of a profiler's host that stands in for what a C profiler does with threads and system calls of its own.
import type { Host, HostClock, SystemFacts } from "../../../interp/host.ts";
import { Generation } from "../../../interp/memory/heap.ts";
import { activationsAt, FrameCursor } from "../../../interp/run/frames.ts";
import type { Runtime } from "../../../interp/runtime.ts";
import type { ByteSink, LineServer } from "../../host/node-channels.ts";
import { MonoMethod, wrap } from "../core/handles.ts";
import type { Session } from "../core/session.ts";
import { descriptorSink, listenForLines, startCommand } from "./channels.ts";

export interface ProfilerServices {
  /** Milliseconds since 1970, UTC. */
  date(): number;
  describeSystem(): SystemFacts;
  /** How long the process has had a processor, where that is known. */
  usage(): ReturnType<NonNullable<HostClock["usage"]>> | undefined;
  loadCompression: Host["loadCompression"];
  openDescriptor(descriptor: number): ByteSink;
  /** Starts a shell command that reads what is written. Closing waits for it to end. */
  startCommand(command: string): ByteSink;
  /** Listens on the loopback interface. Port 0 takes any that is free. */
  listen(port: number): LineServer;
  /** Calls back often while the program runs or waits, between two instructions. It cannot run managed code. */
  onTick(listener: () => void): void;
  /** Asks for a major collection, which runs as soon as one can. In runtime_shutdown_begin, that is just after it. */
  requestCollection(): void;
  /** Puts the running thread's innermost methods, at most `limit`, at the start of `methods`. Returns how many. */
  readStack(methods: MonoMethod[], limit: number): number;
  /** Prints a line on standard error, and makes `cilvm` exit with 1 where it would have exited with 0. */
  fail(message: string): void;
}

function addTick(session: Session, { scheduler }: Runtime, listener: () => void): void {
  const tick = (): void => {
    const { restriction } = session;
    session.restriction = "inside a profiler's tick";
    try {
      listener();
    } finally {
      session.restriction = restriction;
    }
  };
  scheduler.onTick.push(tick);
}

/** An allocation profiler reads millions of stacks, so what each position stands for is remembered. */
function stackReader(session: Session): ProfilerServices["readStack"] {
  const known = new Map<number, MonoMethod[]>();
  return (methods, limit) => {
    const { rt } = session;
    let count = 0;
    for (const cursor = FrameCursor.top(rt); count < limit && !cursor.isBottom; cursor.up()) {
      let calls = known.get(cursor.pc);
      if (!calls) {
        calls = activationsAt(rt, cursor.pc).map(({ method }) => wrap(MonoMethod, session, method));
        known.set(cursor.pc, calls);
      }
      for (let i = 0; i < calls.length && count < limit; i++) methods[count++] = calls[i];
    }
    return count;
  };
}

export function profilerServices(session: Session): ProfilerServices {
  const { host } = session;
  return {
    date: () => host.clock.now(),
    describeSystem: () => host.describeSystem(),
    usage: () => host.clock.usage?.(),
    loadCompression: () => host.loadCompression(),
    openDescriptor: descriptorSink,
    startCommand,
    listen: listenForLines,
    onTick: (listener) => session.whenCreated((rt) => addTick(session, rt, listener)),
    requestCollection: () => session.rt.heap.request(Generation.Old),
    readStack: stackReader(session),
    fail(message) {
      host.console.write(2, new TextEncoder().encode(`cilvm: ${message}\n`));
      session.whenCreated((rt) => (rt.profiling.hasFailed = true));
    },
  };
}
