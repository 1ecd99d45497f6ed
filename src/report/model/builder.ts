import type { LogStatistics } from "../log/decoder.ts";
import { ClauseKind, MetadataKind, Tag } from "../log/format.ts";
import type { BufferHeader, LogHeader } from "../log/header.ts";
import type {
  Calls,
  CounterDescription,
  CounterValue,
  Frames,
  LogVisitor,
  MetadataEvent,
  RootRegion,
} from "../log/visitor.ts";
import { CounterHistory } from "./counters.ts";
import { GcRecorder } from "./gc.ts";
import { HeapshotBuilder } from "./heapshot.ts";
import { MonitorRecorder } from "./monitors.ts";
import { Names } from "./names.ts";
import type { Exceptions, Heapshot, Method, Profile, Thread, Timeline } from "./profile.ts";
import { rootFinder } from "./roots.ts";
import { SampleCounter } from "./samples.ts";
import { Sites, Stack } from "./stacks.ts";
import { ThreadState } from "./thread-state.ts";

export interface ProfileOptions {
  /** Keep call stacks and the references in heapshots. Default: true. */
  stacks?: boolean;
  /** Keep single calls, waits, throws and samples, which trace events need. Default: false. */
  timeline?: boolean;
  /** Name the types that a log describes only after it has used them, as mprof-report does not. Default: true. */
  lateTypes?: boolean;
  /** Count only this thread's events. */
  thread?: number;
  /** Count only events from and before these times, in seconds. */
  from?: number;
  to?: number;
}

const SECOND = 1e9;

/** Adds a log's events up to a profile. Its memory grows with the distinct methods, types and stacks, not the events. */
export class ProfileBuilder implements LogVisitor {
  readonly names: Names;
  private readonly stacks: boolean;
  private readonly from: number = -Infinity;
  private readonly to: number = Infinity;
  private readonly timeline: Timeline | null;

  private readonly states = new Map<number, ThreadState>();
  /** The thread of the current buffer, and whether its events count. */
  private state = new ThreadState(0, false, null);
  private threadCounts = true;

  private logHeader: LogHeader | undefined;
  private duration = 0;
  private readonly threads = new Map<number, Thread>();
  private readonly domains = new Map<number, string | null>();
  private readonly contexts = new Map<number, number>();
  private readonly images: string[] = [];
  private readonly assemblies: string[] = [];
  private readonly codeBuffers = { count: 0, bytes: 0 };
  private readonly gc = new GcRecorder();
  private readonly heapshots: Heapshot[] = [];
  private readonly rootRegions = new Map<number, RootRegion>();
  private readonly exceptions: Exceptions = { throws: 0, clauses: new Map(), sites: new Map(), catchers: new Map() };
  private readonly monitors: MonitorRecorder;
  private readonly samples = new SampleCounter();
  private readonly sampleRoots = new Map<number, Stack>();
  private readonly counters = new CounterHistory();
  private unmatched: { count: number; first: Method } | undefined;

  constructor(private readonly options: ProfileOptions) {
    this.names = new Names(options.lateTypes ?? true);
    this.stacks = options.stacks ?? true;
    this.from = (options.from ?? -Infinity) * SECOND;
    this.to = (options.to ?? Infinity) * SECOND;
    this.timeline = options.timeline ? { calls: [], shortestCall: 0, waits: [], throws: [], samples: [] } : null;
    this.monitors = new MonitorRecorder(this.timeline);
  }

  /** Whether an event of the current thread passes the filters. */
  counts(time: number): boolean {
    return this.threadCounts && this.inWindow(time);
  }

  private inWindow(time: number): boolean {
    return time >= this.from && time < this.to;
  }

  /** The stack of an event of the current thread; null if stacks are not kept. */
  stackOf(frames: Frames): Stack | null {
    return frames === null || !this.stacks ? this.state.calls.top : this.descend(this.state.recorded, frames);
  }

  private descend(stack: Stack, frames: readonly number[]): Stack {
    for (let i = 0; i < frames.length; i++) stack = stack.child(this.names.method(frames[i]));
    return stack;
  }

  private stateOf(id: number): ThreadState {
    let state = this.states.get(id);
    if (state === undefined) {
      this.states.set(id, (state = new ThreadState(id, this.stacks, this.timeline)));
      this.threads.set(id, state.thread);
    }
    return state;
  }

  header(header: LogHeader): void {
    this.logHeader = header;
  }

  buffer(_time: number, { thread }: BufferHeader): void {
    this.state = this.stateOf(thread);
    this.threadCounts = (this.options.thread ?? thread) === thread;
  }

  bufferEnd(time: number): void {
    this.state.lastTime = time;
    this.duration = Math.max(this.duration, time);
  }

  calls({ tags, times, methods }: Calls, count: number): void {
    if (!this.threadCounts) return;
    const { names, from, to } = this;
    const { calls } = this.state;
    for (let i = 0; i < count; i++) {
      const time = times[i];
      if (time < from || time >= to) continue;
      if (tags[i] === Tag.enter) calls.enter(names.method(methods[i]), time);
      else if (!calls.leave(methods[i], time)) this.unmatchedLeave(methods[i]);
    }
  }

  private unmatchedLeave(method: number): void {
    const enteredBeforeWindow = this.from > -Infinity && this.state.calls.isEmpty;
    if (!enteredBeforeWindow) (this.unmatched ??= { count: 0, first: this.names.method(method) }).count++;
  }

  jit(time: number, pointer: number, code: number, codeSize: number, name: string): void {
    const method = Object.assign(this.names.method(pointer), { name, code, codeSize });
    method.compiledOutside ||= !this.inWindow(time);
  }

  codeBuffer(_kind: number, _code: number, size: number): void {
    this.codeBuffers.count++;
    this.codeBuffers.bytes += size;
  }

  metadata(_time: number, event: MetadataEvent): void {
    const { action, kind, id, name } = event;
    if (kind === MetadataKind.class) {
      this.names.class(id).name = name;
    } else if (kind === MetadataKind.vtable) {
      this.names.describeVtable(id, event.class);
    } else if (kind === MetadataKind.thread) {
      const { thread } = this.stateOf(id);
      if (action === "name") thread.name = name;
    } else if (kind === MetadataKind.domain) {
      this.domains.set(id, action === "name" ? name : (this.domains.get(id) ?? null));
    } else if (action === "load") {
      if (kind === MetadataKind.context) this.contexts.set(id, event.owner);
      else (kind === MetadataKind.image ? this.images : this.assemblies).push(name);
    }
  }

  alloc(time: number, vtable: number, object: number, size: number, frames: Frames): void {
    const type = this.names.typeOf(vtable);
    if (this.stacks) this.state.remember(object, type);
    if (!this.counts(time)) return;
    type.allocations++;
    type.allocatedBytes += size;
    type.sites.add(this.stackOf(frames), size);
    this.gc.allocated(time, size);
  }

  gcEvent(time: number, event: number, generation: number): void {
    this.gc.event(this.state.thread, time, event, generation);
  }

  gcResize(time: number, bytes: number): void {
    this.gc.activity.resizes.push({ time, bytes });
  }

  gcMoves(addresses: readonly number[]): void {
    this.gc.activity.moves += addresses.length >> 1;
  }

  handleCreated(time: number, kind: number, _handle: number, _object: number, frames: Frames): void {
    if (this.counts(time)) this.gc.handleCreated(kind, this.stackOf(frames));
  }

  handleDestroyed(time: number, kind: number, _handle: number, frames: Frames): void {
    if (this.counts(time)) this.gc.handleDestroyed(kind, this.stackOf(frames));
  }

  heapStart(time: number): void {
    this.state.heapshot = new HeapshotBuilder(time, this.stacks);
    this.heapshots.push(this.state.heapshot.heapshot);
  }

  heapObject(object: number, vtable: number, size: number, references: readonly number[]): void {
    this.state.heapshot?.addObject(object, this.names.typeOf(vtable), size, references);
  }

  heapRoots(roots: readonly number[]): void {
    if (!this.stacks) return;
    const { heapshot, reportedRoots } = this.state;
    for (let i = 1; i < roots.length; i += 2) reportedRoots.set(roots[i], (reportedRoots.get(roots[i]) ?? 0) + 1);
    heapshot?.addRoots(roots);
  }

  heapEnd(): void {
    const { heapshot, reportedRoots } = this.state;
    heapshot?.finish(reportedRoots, rootFinder(this.rootRegions.values(), this.names, this.threads));
    reportedRoots.clear();
    this.state.heapshot = null;
  }

  rootRegister(region: RootRegion): void {
    this.rootRegions.set(region.start, region);
  }

  rootUnregister(start: number): void {
    this.rootRegions.delete(start);
  }

  throw(time: number, object: number, frames: Frames): void {
    if (!this.counts(time)) return;
    const { sites } = this.exceptions;
    const type = this.state.recall(object);
    this.exceptions.throws++;
    if (!sites.has(type)) sites.set(type, new Sites());
    sites.get(type)!.add(this.stackOf(frames));
    this.timeline?.throws.push({ thread: this.state.thread, time, type });
  }

  clause(time: number, kind: number, _index: number, pointer: number): void {
    if (!this.counts(time)) return;
    const { clauses, catchers } = this.exceptions;
    clauses.set(kind, (clauses.get(kind) ?? 0) + 1);
    if (kind !== ClauseKind.catch) return;
    const method = this.names.method(pointer);
    catchers.set(method, (catchers.get(method) ?? 0) + 1);
  }

  monitor(time: number, event: number, object: number, frames: Frames): void {
    const lock = this.monitors.lock(object);
    if (this.counts(time)) this.monitors.event(this.state, time, event, lock, this.stackOf(frames));
  }

  // Samples are written by a thread of the profiler, and name the thread that they are of.
  sample(time: number, thread: number, addresses: readonly number[], frames: readonly number[]): void {
    if (!this.inWindow(time) || (this.options.thread ?? thread) !== thread) return;
    for (const address of addresses) this.samples.hit(address);
    if (!this.stacks) return;
    if (!this.sampleRoots.has(thread)) this.sampleRoots.set(thread, Stack.root(thread, true));
    const stack = this.descend(this.sampleRoots.get(thread)!, frames);
    this.samples.sites.add(stack);
    this.timeline?.samples.push({ time, stack });
  }

  nativeSymbol(address: number, name: string): void {
    this.samples.addSymbol(address, name);
  }

  counterDescriptions(counters: CounterDescription[]): void {
    for (const counter of counters) this.counters.describe(counter);
  }

  // Counters are read about once a second, so a reading stands for the whole second in which it falls.
  counterValues(time: number, values: [number, CounterValue][]): void {
    const second = Math.floor(time / SECOND) * SECOND;
    const keep = second >= this.from && second <= this.to;
    for (const [index, value] of values) this.counters.update(time, index, value, keep);
  }

  finish(statistics: LogStatistics, readWarnings: string[]): Profile {
    for (const state of this.states.values()) state.calls.leaveAll(Math.min(state.lastTime, this.to));
    return {
      header: this.logHeader!,
      duration: this.duration,
      hasStacks: this.stacks,
      warnings: [...readWarnings, ...this.warnings()],
      methods: this.names.methods,
      types: this.names.finishTypes(),
      threads: this.threads,
      domains: this.domains,
      contexts: this.contexts,
      images: this.images,
      assemblies: this.assemblies,
      codeBuffers: this.codeBuffers,
      gc: this.gc.finish(),
      heapshots: this.heapshots.sort((a, b) => a.time - b.time),
      exceptions: this.exceptions,
      monitors: this.monitors.monitors,
      samples: this.samples.finish(this.names.methods),
      counters: [...this.counters.counters.values()],
      counterReadings: this.counters.readings,
      timeline: this.timeline,
      statistics,
    };
  }

  private *warnings(): Generator<string> {
    const { unmatched, options } = this;
    if (unmatched) {
      yield `${unmatched.count} method exits match no entry and are ignored; the first is of ${unmatched.first.name}`;
    }
    if (this.heapshots.some((heapshot) => !heapshot.complete)) yield "a heapshot is incomplete";
    if (options.thread !== undefined && !this.threads.has(options.thread)) {
      yield `the log has no thread 0x${options.thread.toString(16)}`;
    }
  }
}
