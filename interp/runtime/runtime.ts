// Builds the parts of a virtual machine, and joins them. Each floor sees it only through its own `…Parts` interface.
import { noSinks } from "../../profiler-api/events.ts";
import { ClassInitializer } from "../execute/class-initializer.ts";
import { Factories } from "../execute/factories.ts";
import { LocalStacks } from "../execute/local-stack.ts";
import { Machine } from "../execute/machine.ts";
import { Natives } from "../execute/natives.ts";
import { type Steps, tryCall } from "../execute/steps.ts";
import type { Host } from "../host.ts";
import { CodeSpace } from "../ir/code-space.ts";
import { Delegates } from "../ir/delegates.ts";
import type { ClassLibrary, LibraryParts } from "../library/common/class-library.ts";
import { MonoLibrary } from "../library/mono/mono-library.ts";
import { loadNetLibrary } from "../library/net/late.ts";
import { Loader } from "../loading/loader.ts";
import { Collector } from "../memory/collector.ts";
import { Heap } from "../memory/heap.ts";
import { Memory } from "../memory/memory.ts";
import { RawAllocator } from "../memory/raw-allocator.ts";
import { Objects } from "../objects/objects.ts";
import { Statics } from "../objects/statics.ts";
import { VTables } from "../objects/vtables.ts";
import { Wrappers } from "../objects/wrappers.ts";
import { DebugSymbols } from "../observe/debug-symbols.ts";
import type { InternalArguments, RuntimeEvents } from "../observe/events.ts";
import { Instrumentation } from "../observe/instrumentation.ts";
import { Profiling } from "../observe/profiling.ts";
import type { RuntimeOptions } from "../options.ts";
import { deterministicHost } from "../threads/deterministic.ts";
import { Scheduler } from "../threads/scheduler.ts";
import { Promotion } from "../tiers/promotion.ts";
import { Tiers } from "../tiers/tiers.ts";
import type { Method } from "../types/method.ts";
import { TypeSystem } from "../types/type-system.ts";

/** One virtual machine. Runtimes share nothing. */
export class Runtime implements LibraryParts {
  readonly events: RuntimeEvents = noSinks<InternalArguments>();
  // Reserving the memory makes V8 collect in full. Large arrays made after it would soon make it collect again.
  readonly code = new CodeSpace();
  readonly memory = new Memory();
  readonly raw = new RawAllocator(this.memory);
  readonly types = new TypeSystem(this.events);
  readonly wrappers = new Wrappers(this.types);
  readonly host: Host;
  readonly heap: Heap;
  readonly collector: Collector;
  readonly loader: Loader;
  readonly vtables: VTables;
  readonly objects: Objects;
  readonly statics: Statics;
  readonly delegates: Delegates;
  readonly classes: ClassInitializer;
  readonly natives: Natives;
  readonly factories: Factories;
  readonly localStacks: LocalStacks;
  readonly machine: Machine;
  readonly tiers: Tiers;
  readonly promotion: Promotion;
  readonly scheduler: Scheduler;
  readonly symbols: DebugSymbols;
  readonly profiling: Profiling;
  readonly instrumentation: Instrumentation;
  readonly library: ClassLibrary;

  /** Profilers attach after this, and before `library.start`. */
  constructor(
    host: Host,
    readonly options: RuntimeOptions,
  ) {
    const seed = options.deterministic;
    this.host = seed === undefined ? host : deterministicHost(host, seed, () => this.scheduler?.stepsSoFar ?? 0);
    this.heap = new Heap(this.memory, this.events, options);
    this.raw.limit = options.maxUnmanagedMemory;
    this.raw.mayClaim = (size, isForProgram) => this.heap.canSpare(size, isForProgram);
    this.collector = new Collector(this.heap, this.events, options.stress.includes("gc"));
    this.loader = new Loader(this.types, host.files, [...options.assemblyPath]);
    this.vtables = new VTables(this);
    this.objects = new Objects(this);
    this.statics = new Statics(this);
    this.delegates = new Delegates(this);
    this.classes = new ClassInitializer(this);
    this.natives = new Natives(this);
    this.factories = new Factories(this);
    this.localStacks = new LocalStacks(this);
    this.machine = new Machine(this);
    this.tiers = new Tiers(this);
    this.promotion = new Promotion(this);
    this.scheduler = new Scheduler(this);
    this.collector.roots.push(this.scheduler, this.localStacks);
    this.symbols = new DebugSymbols(this);
    this.profiling = new Profiling(this);
    this.collector.reportRoots = () => this.profiling.roots?.report();
    this.instrumentation = new Instrumentation(this);
    this.library = options.library === "net" ? new (loadNetLibrary().NetLibrary)(this) : new MonoLibrary(this);
  }

  /** Runs steps to their end, from host code or from a native that cannot yield. See `CallsFromHost.run`. */
  run<Result>(steps: Steps<Result>): Result {
    return this.scheduler.hostCalls.run(steps);
  }

  invoke(method: Method, ...args: unknown[]): unknown {
    return this.run(tryCall(method, ...args));
  }
}
