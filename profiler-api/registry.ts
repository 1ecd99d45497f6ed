// The profilers of one runtime, and what they have asked for. It exists before its runtime does.
import { MONO_PROFILER_SAMPLE_MODE_NONE } from "./constants.ts";
import type { EventName } from "./events.ts";

/** What a profiler can set a callback for. */
export type CallbackName = EventName | "cleanup" | "call_instrumentation_filter" | "coverage_filter";

/** What must be asked for before the runtime has started, since it changes the code that is generated. */
export type Feature = "allocations" | "clauses" | "coverage" | "call contexts" | "sampling";

export type Callback = (prof: unknown, ...args: unknown[]) => unknown;

export class Listener {
  /** A callback is never entered again while it runs, so what it causes itself cannot recurse. */
  isRunning = false;
  isRemoved = false;
  failures = 0;

  constructor(
    readonly profiler: Profiler,
    readonly name: CallbackName,
    readonly callback: Callback,
  ) {}
}

export class Profiler {
  readonly listeners = new Map<CallbackName, Listener>();

  constructor(
    readonly registry: Registry,
    /** The first argument of its callbacks. */
    readonly prof: unknown,
    /** What messages call it: the module that created it. */
    readonly module: string | undefined,
  ) {}

  set(name: CallbackName, callback: Callback | null): void {
    const former = this.listeners.get(name);
    if (former) former.isRemoved = true;
    if (callback) this.listeners.set(name, new Listener(this, name, callback));
    else this.listeners.delete(name);
    this.registry.observer?.callbacksChanged(name);
  }
}

interface RegistryObserver {
  callbacksChanged(name: CallbackName): void;
  samplingChanged(): void;
}

export class Registry {
  /** Newest first, which is the order in which Mono calls them. */
  readonly profilers: Profiler[] = [];
  readonly features = new Set<Feature>();
  observer: RegistryObserver | undefined;
  hasStarted = false;
  /** The module whose entry point is running. */
  loading: string | undefined;
  samplingOwner: Profiler | undefined;
  sampleMode: number = MONO_PROFILER_SAMPLE_MODE_NONE;
  sampleFrequency = 0;

  create(prof: unknown): Profiler {
    const profiler = new Profiler(this, prof, this.loading);
    this.profilers.unshift(profiler);
    return profiler;
  }

  listenersOf(name: CallbackName): Listener[] {
    return this.profilers.flatMap(({ listeners }) => listeners.get(name) ?? []);
  }

  /** False if it is too late. */
  enable(feature: Feature): boolean {
    if (this.hasStarted) return false;
    this.features.add(feature);
    return true;
  }

  /** The first profiler to ask owns the mode and frequency. */
  enableSampling(profiler: Profiler): boolean {
    if (!this.enable("sampling")) return false;
    if (!this.samplingOwner) [this.samplingOwner, this.sampleFrequency] = [profiler, 100];
    return true;
  }

  setSampleMode(profiler: Profiler, mode: number, frequency: number): boolean {
    if (profiler !== this.samplingOwner) return false;
    this.sampleMode = mode;
    this.sampleFrequency = frequency;
    this.observer?.samplingChanged();
    return true;
  }
}
