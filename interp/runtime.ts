import { noSinks } from "../profiler-api/events.ts";
import { corlibNatives } from "./corlib/index.ts";
import type { InternalArguments, RuntimeEvents } from "./events.ts";
import type { Host } from "./host.ts";
import { CodeSpace } from "./ir/code-space.ts";
import { Collector } from "./memory/collector.ts";
import { Heap } from "./memory/heap.ts";
import { Memory } from "./memory/memory.ts";
import { Objects } from "./memory/objects.ts";
import { RawAllocator } from "./memory/raw-allocator.ts";
import type { RuntimeOptions } from "./options.ts";
import { ClassInitializer } from "./run/class-initializer.ts";
import { Delegates } from "./run/delegates.ts";
import { deterministicHost } from "./run/deterministic.ts";
import { Instrumentation } from "./run/instrumentation.ts";
import { Machine } from "./run/machine.ts";
import { Natives } from "./run/natives.ts";
import { Profiling } from "./run/profiling.ts";
import { Scheduler } from "./run/scheduler.ts";
import { type Steps, tryCall } from "./run/steps.ts";
import { Tiers } from "./run/tiers.ts";
import { Wrappers } from "./run/wrappers.ts";
import { Loader } from "./types/loader.ts";
import type { Method } from "./types/method.ts";
import { Statics } from "./types/statics.ts";
import { TypeSystem } from "./types/type-system.ts";
import { VTables } from "./types/vtables.ts";

/** One virtual machine. Runtimes share nothing. */
export class Runtime {
  readonly events: RuntimeEvents = noSinks<InternalArguments>();
  // Reserving the memory makes V8 collect in full. Large arrays made after it would soon make it collect again.
  readonly code = new CodeSpace();
  readonly memory = new Memory();
  readonly raw = new RawAllocator(this.memory);
  readonly types = new TypeSystem(this.events);
  readonly host: Host;
  readonly heap: Heap;
  readonly collector: Collector;
  readonly loader: Loader;
  readonly vtables: VTables;
  readonly objects: Objects;
  readonly statics: Statics;
  readonly classes: ClassInitializer;
  readonly natives: Natives;
  readonly wrappers: Wrappers;
  readonly profiling: Profiling;
  readonly instrumentation: Instrumentation;
  readonly tiers: Tiers;
  readonly machine: Machine;
  readonly scheduler: Scheduler;
  private readonly services = new Map<unknown, unknown>();

  constructor(
    host: Host,
    readonly options: RuntimeOptions,
  ) {
    const seed = options.deterministic;
    this.host = seed === undefined ? host : deterministicHost(host, seed, () => this.scheduler?.stepsSoFar ?? 0);
    this.heap = new Heap(this.memory, this.events, options);
    this.collector = new Collector(this.heap, this.events, options.stress.includes("gc"));
    this.loader = new Loader(this.types, host.files, [...options.assemblyPath]);
    this.vtables = new VTables(this);
    this.objects = new Objects(this);
    this.statics = new Statics(this);
    this.classes = new ClassInitializer(this);
    this.natives = new Natives(this, corlibNatives);
    this.wrappers = new Wrappers(this);
    this.profiling = new Profiling(this);
    this.instrumentation = new Instrumentation(this);
    this.tiers = new Tiers(this);
    this.machine = new Machine(this);
    this.scheduler = new Scheduler(this);
  }

  /** Loads the class library. Profilers attach before this. Returns false if there is none to be found. */
  start(): boolean {
    if (!this.loader.loadCorlib(this.host.classLibraries)) return false;
    const empty = this.types.string.field("Empty");
    this.memory.setWord(this.statics.addressOf(empty), this.objects.literal(""));
    return true;
  }

  get delegates(): Delegates {
    return this.service(Delegates);
  }

  /** This runtime's one instance of a class, made on first use. */
  service<Service>(constructor: new (rt: Runtime) => Service): Service {
    let service = this.services.get(constructor) as Service | undefined;
    if (!service) this.services.set(constructor, (service = new constructor(this)));
    return service;
  }

  /** Runs steps to their end, from host code or from a native that cannot yield. See `HostCalls.run`. */
  run<Result>(steps: Steps<Result>): Result {
    return this.scheduler.hostCalls.run(steps);
  }

  /** Calls exactly this method. A managed exception comes out as a `ThrownObject`. */
  invoke(method: Method, ...args: unknown[]): unknown {
    return this.run(tryCall(method, ...args));
  }
}
