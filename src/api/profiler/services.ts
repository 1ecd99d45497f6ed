// Implements the host that a profiler module gets.
import { activationsAt, FrameCursor } from "../../../interp/execute/frames.ts";
import { Generation } from "../../../interp/memory/heap.ts";
import { exceptionMessage } from "../../../interp/objects/exception-objects.ts";
import type { Runtime } from "../../../interp/runtime/runtime.ts";
import { MonoMethod } from "../core/handle-kinds.ts";
import { instanceAddress } from "../core/objects.ts";
import type { Session } from "../core/session.ts";
import { wrap } from "../core/wrapping.ts";
import { descriptorSink, listenForLines, startCommand } from "./channels.ts";
import { onSignal } from "./platform.ts";
import type { ProfilerHost } from "./profiler-host.ts";

/** The longest wait between two ticks, in milliseconds. */
const idleTick = 100;

function addTick(session: Session, { scheduler, heap, collector, machine }: Runtime, listener: () => void): void {
  const tick = (): void => session.restricted("inside a profiler's tick", listener);
  scheduler.onTick.push(tick);
  scheduler.beforeIdle.push(() => {
    tick();
    if (heap.wanted !== undefined && machine.compiledDepth === 0) collector.collect(heap.wanted);
    return idleTick;
  });
}

/** An allocation profiler reads millions of stacks, so what each position stands for is remembered. */
function stackReader(session: Session): ProfilerHost["readStack"] {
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

export function profilerHost(session: Session): ProfilerHost {
  const host = session.ownHost;
  let { clock } = host;
  session.whenCreated((rt) => ({ clock } = rt.host));
  return {
    files: host.files,
    write: (stream, text) => session.print(stream, text),
    now: () => clock.monotonic(),
    onSignal: (signal, listener) => void session.onClose.push(onSignal(signal, listener)),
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
    exceptionMessage(exception) {
      const { rt } = session;
      return exceptionMessage(rt, instanceAddress(exception, rt.types.core("System.Exception"), "exception", session));
    },
    tapCalls: (select) =>
      session.whenCreated((rt) =>
        rt.instrumentation.tapSources.push((method) => select(wrap(MonoMethod, session, method))),
      ),
    fail(message) {
      session.print(2, `cilvm: ${message}\n`);
      session.whenCreated((rt) => (rt.profiling.hasFailed = true));
    },
  };
}
