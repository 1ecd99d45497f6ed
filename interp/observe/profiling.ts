// The events of a runtime's start and end, and what the profilers share between them.
import type { ObservationParts } from "./parts.ts";
import type { RootReports } from "./root-reports.ts";

export class Profiling {
  isShuttingDown = false;
  /** A profiler could not write its results. */
  hasFailed = false;

  roots: RootReports | undefined = undefined;
  /** Called when the last event has been raised. */
  onCleanup: (() => void) | undefined;
  /** The compiled modules whose end a profiler wants to hear of. */
  readonly chunks: Uint8Array[] = [];

  constructor(private readonly rt: ObservationParts) {}

  /** Before the class library is loaded. */
  starting(): void {
    this.rt.events.domain_loading?.(0);
    this.rt.events.domain_loaded?.(0);
  }

  started(domainName: string): void {
    const { events, scheduler } = this.rt;
    events.domain_name?.(0, domainName);
    this.roots?.update();
    events.thread_started?.(scheduler.main.id);
    events.thread_name?.(scheduler.main.id, "Main");
    events.context_loaded?.(0);
    events.runtime_initialized?.();
  }

  /** `finish` runs the program's last code, such as finalizers. */
  shutDown(finish?: () => void): void {
    const { events, loader, scheduler } = this.rt;
    this.isShuttingDown = true;
    events.runtime_shutdown_begin?.();
    // A profiler may have asked for a last collection.
    if (events.gc_event && this.rt.heap.wanted !== undefined) this.rt.collector.collect(this.rt.heap.wanted);
    finish?.();
    events.context_unloaded?.(0);
    events.thread_stopping?.(scheduler.main.id);
    this.roots?.update(new Set());
    events.thread_stopped?.(scheduler.main.id);
    events.thread_exited?.(scheduler.main.id);
    events.domain_unloading?.(0);
    for (const assembly of loader.assemblies.toReversed()) {
      events.assembly_unloading?.(assembly);
      events.assembly_unloaded?.(assembly);
      events.image_unloading?.(assembly.mainModule);
      events.image_unloaded?.(assembly.mainModule);
    }
    for (const chunk of this.chunks) events.jit_chunk_destroyed?.(chunk);
    events.domain_unloaded?.(0);
    events.runtime_shutdown_end?.();
    this.onCleanup?.();
  }
}
