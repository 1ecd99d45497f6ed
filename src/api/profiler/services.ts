// The part of a profiler's host that stands in for what a C profiler does with threads and system calls of its own.
import type { Host, HostClock, SystemFacts } from "../../../interp/host.ts";
import { Generation } from "../../../interp/memory/heap.ts";
import { activationsAt, FrameCursor } from "../../../interp/run/frames.ts";
import type { Runtime } from "../../../interp/runtime.ts";
import type { ByteSink, LineServer } from "../../host/node-channels.ts";
import { MonoMethod, wrap } from "../core/handles.ts";
import type { Session } from "../core/session.ts";
import { descriptorSink, listenForLines, startCommand } from "./channels.ts";

/** Each gets the running thread's id. A tail call counts as a leave. */
export interface CallTap {
  enter(thread: number): void;
  leave(thread: number): void;
  exceptionLeave(thread: number): void;
}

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
  /**
   * Reports calls at a fraction of the cost of method_enter and method_leave, as it makes no handles and guards nothing.
   * `select` is asked once for each method, before it first runs. The tap's functions must neither throw nor use the API.
   */
  tapCalls(select: (method: MonoMethod) => CallTap | undefined): void;
  /** Prints a line on standard error, and makes `cilvm` exit with 1 where it would have exited with 0. */
  fail(message: string): void;
}

/** The longest wait between two ticks, in milliseconds. */
const idleTick = 100;

function addTick(session: Session, { scheduler, heap, collector, machine }: Runtime, listener: () => void): void {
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
  scheduler.beforeIdle.push(() => {
    tick();
    if (heap.wanted !== undefined && machine.compiledDepth === 0) collector.collect(heap.wanted);
    return idleTick;
  });
}

/** An allocation profiler reads millions of stacks, so what each position stands for is remembered. */
function stackReader(session: Session): ProfilerServices["readStack"] {
  const known = new Map<number, MonoMethod[]>();
  // One stack is mostly like the last, and an array is quicker than the map.
  const lastPositions: number[] = [];
  const lastCalls: MonoMethod[][] = [];
  const callsAt = (pc: number): MonoMethod[] => {
    let calls = known.get(pc);
    if (!calls)
      known.set(pc, (calls = activationsAt(session.rt, pc).map(({ method }) => wrap(MonoMethod, session, method))));
    return calls;
  };
  return (methods, limit) => {
    let count = 0;
    for (let cursor = FrameCursor.top(session.rt), depth = 0; count < limit && !cursor.isBottom; cursor.up(), depth++) {
      if (lastPositions[depth] !== cursor.pc) lastCalls[depth] = callsAt((lastPositions[depth] = cursor.pc));
      const calls = lastCalls[depth];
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
    tapCalls: (select) =>
      session.whenCreated((rt) => rt.profiling.tapSources.push((method) => select(wrap(MonoMethod, session, method)))),
    fail(message) {
      host.console.write(2, new TextEncoder().encode(`cilvm: ${message}\n`));
      session.whenCreated((rt) => (rt.profiling.hasFailed = true));
    },
  };
}
