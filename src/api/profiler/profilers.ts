// Keeps a runtime in step with what its profilers ask for. Whatever nobody asks for stays off, and costs nothing.
import { Coverage } from "../../../interp/observe/coverage.ts";
import { RootReports } from "../../../interp/observe/root-reports.ts";
import { Sampler } from "../../../interp/observe/sampling.ts";
import type { Runtime } from "../../../interp/runtime/runtime.ts";
import type { Method } from "../../../interp/types/method.ts";
import { type EventName, eventTable } from "../../../profiler-api/events.ts";
import { type CallbackName, type Feature, type Profiler, Registry } from "../../../profiler-api/registry.ts";
import { MonoProfilerHandle } from "../core/handle-kinds.ts";
import { currentSession, type Session } from "../core/session.ts";
import { unwrap } from "../core/wrapping.ts";
import { Dispatcher } from "./dispatcher.ts";

/** The events that are raised only if they were enabled during start-up. */
const requirements: Partial<Record<CallbackName, Feature>> = {
  gc_allocation: "allocations",
  exception_clause: "clauses",
  sample_hit: "sampling",
};

class Attachment {
  private readonly dispatcher: Dispatcher;
  private rootReports: RootReports | undefined;
  private sampler: Sampler | undefined;
  private coverageFilter: ((method: Method) => number) | undefined;

  constructor(
    session: Session,
    private readonly rt: Runtime,
    private readonly registry: Registry,
  ) {
    const { instrumentation, profiling } = rt;
    this.dispatcher = new Dispatcher(session, rt);
    registry.hasStarted = true;
    registry.observer = this;
    instrumentation.reportsClauses = registry.features.has("clauses");
    profiling.onCleanup = () => this.cleanUp();
    if (registry.features.has("coverage")) {
      instrumentation.coverage = new Coverage(rt, (method) => Boolean(this.coverageFilter?.(method)));
    }
    const names = [...Object.keys(eventTable), "call_instrumentation_filter", "coverage_filter"] as CallbackName[];
    for (const name of names) this.callbacksChanged(name);
  }

  private sinkFor(name: CallbackName): ReturnType<Dispatcher["sink"]> | undefined {
    const listeners = this.registry.listenersOf(name);
    const feature = requirements[name];
    const isRaised = listeners.length > 0 && (!feature || this.registry.features.has(feature));
    return isRaised ? this.dispatcher.sink(name, listeners) : undefined;
  }

  callbacksChanged(name: CallbackName): void {
    const { rt } = this;
    const { events } = rt;
    const sink = this.sinkFor(name);
    if (name === "call_instrumentation_filter") rt.instrumentation.callFilter = sink;
    else if (name === "coverage_filter") this.coverageFilter = sink;
    else if (name !== "cleanup") events[name as EventName] = sink;
    if (name === "gc_allocation") rt.heap.nursery.allowInlineAllocation(!sink);
    if (name === "sample_hit") this.samplingChanged();
    if (name.startsWith("jit_chunk")) this.trackChunks();
    if (name.startsWith("gc_root")) {
      const isWanted = events.gc_roots ?? events.gc_root_register ?? events.gc_root_unregister;
      rt.profiling.roots = isWanted && (this.rootReports ??= new RootReports(rt));
    }
  }

  private trackChunks(): void {
    const { events, profiling } = this.rt;
    const created = this.sinkFor("jit_chunk_created");
    events.jit_chunk_created = created;
    if (events.jit_chunk_destroyed) {
      events.jit_chunk_created = (chunk, size) => {
        profiling.chunks.push(chunk);
        created?.(chunk, size);
      };
    }
  }

  samplingChanged(): void {
    const { rt, registry } = this;
    if (!registry.samplingOwner) return;
    this.sampler ??= new Sampler(rt).attach();
    this.sampler.configure(rt.events.sample_hit ? registry.sampleMode : 0, registry.sampleFrequency);
  }

  private cleanUp(): void {
    this.sinkFor("cleanup")?.();
    this.dispatcher.reportRepeatedFailures();
  }
}

class Profilers {
  readonly registry = new Registry();

  constructor(session: Session) {
    session.whenCreated((rt) => new Attachment(session, rt, this.registry));
  }
}

export const registryOf = (session: Session = currentSession()): Registry => session.service(Profilers).registry;

export const profilerOf = (handle: MonoProfilerHandle): Profiler => unwrap(MonoProfilerHandle, handle, "handle");
