// What a log adds up to. Every report and export is made from this. Times are nanoseconds, and moments count from the
// log's first buffer. Stacks, and what the comments mark as needing them, are empty unless they were asked for.
import type { LogStatistics } from "../log/decoder.ts";
import type { LogHeader } from "../log/header.ts";
import type { CounterDescription, CounterValue } from "../log/visitor.ts";
import type { Sites, Stack } from "./stacks.ts";

export interface Method {
  pointer: number;
  name: string;
  code: number;
  codeSize: number;
  /** Whether it was compiled outside the time that the profile covers. */
  compiledOutside: boolean;
  calls: number;
  selfTime: number;
  /** Summed over calls, so the time of a recursive call is in it once for each level. */
  calleeTime: number;
}

export interface ManagedType {
  pointer: number;
  name: string;
  allocations: number;
  allocatedBytes: number;
  sites: Sites;
}

export interface Thread {
  id: number;
  name: string;
  /** The root of the calls that it entered. */
  calls: Stack;
}

export interface Span {
  thread: Thread;
  start: number;
  duration: number;
}

export interface Collection extends Span {
  generation: number;
}

export interface Handles {
  created: number;
  destroyed: number;
  mostAlive: number;
  createdAt: Sites;
  destroyedAt: Sites;
}

export interface GcActivity {
  collections: Collection[];
  resizes: { time: number; bytes: number }[];
  moves: number;
  /** By `HandleKind`. */
  handles: Handles[];
  /** The bytes allocated in each of a series of equal intervals from time 0. */
  allocated: { interval: number; bytes: number[] };
}

/** A chain of types that leads from a root to objects of its last type. */
export interface RootPath {
  root: string;
  types: ManagedType[];
  count: number;
  bytes: number;
}

export interface HeapType {
  type: ManagedType;
  count: number;
  bytes: number;
  /** These three need stacks. */
  rootReferences: number;
  referrers: Map<ManagedType, number>;
  paths: RootPath[];
}

export interface Heapshot {
  time: number;
  /** False if the log ends inside it. */
  complete: boolean;
  types: Map<ManagedType, HeapType>;
  roots: number;
}

export interface Exceptions {
  throws: number;
  /** By `ClauseKind`. */
  clauses: Map<number, number>;
  /** Needs stacks. A throw names only its object, so the type is null unless the log has the allocation too. */
  sites: Map<ManagedType | null, Sites>;
  catchers: Map<Method, number>;
}

export interface Lock {
  object: number;
  contentions: number;
  waitTime: number;
  longestWait: number;
  sites: Sites;
  /** Where waits ended, for events that have no stack of their own. */
  endSites: Sites;
}

export interface Monitors {
  locks: Map<number, Lock>;
  contentions: number;
  acquired: number;
  failed: number;
}

export interface Samples {
  total: number;
  /** By the code address that was running. */
  managed: Map<Method, number>;
  native: { name: string; hits: number }[];
  unresolved: number;
  sites: Sites;
}

export interface Counter extends Omit<CounterDescription, "section"> {
  section: string;
}

export interface CounterReading {
  counter: Counter;
  time: number;
  value: CounterValue;
}

/** Single events in time, kept only on request. */
export interface Timeline {
  calls: (Span & { method: Method })[];
  /** Calls shorter than this were dropped to bound the list. */
  shortestCall: number;
  waits: (Span & { object: number })[];
  throws: { thread: Thread; time: number; type: ManagedType | null }[];
  samples: { time: number; stack: Stack }[];
}

/** `summarize` gives the rest of what a profile holds. */
export interface Profile {
  header: LogHeader;
  duration: number;
  /** What could not be read, or does not add up. */
  warnings: string[];
}

/** @internal The package's declarations leave this part out, so that it can change. */
export interface Profile {
  hasStacks: boolean;
  methods: Method[];
  types: ManagedType[];
  threads: Map<number, Thread>;
  domains: Map<number, string | null>;
  /** The domain of each context. */
  contexts: Map<number, number>;
  images: string[];
  assemblies: string[];
  codeBuffers: { count: number; bytes: number };
  gc: GcActivity;
  heapshots: Heapshot[];
  exceptions: Exceptions;
  monitors: Monitors;
  samples: Samples;
  counters: Counter[];
  counterReadings: CounterReading[];
  timeline: Timeline | null;
  statistics: LogStatistics;
}
