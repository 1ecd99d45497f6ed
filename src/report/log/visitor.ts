import type { BufferHeader, LogHeader } from "./header.ts";

/** Method pointers, outermost first; null where the event was written without a stack. */
export type Frames = readonly number[] | null;

/** Successive entries and exits. In arrays, their times and pointers cross to the visitor without being boxed. */
export interface Calls {
  tags: Uint8Array;
  times: Float64Array;
  methods: Float64Array;
}

export interface MetadataEvent {
  action: "load" | "unload" | "name";
  /** A `MetadataKind`. */
  kind: number;
  id: number;
  name: string;
  /** The image of a class or assembly; the domain of a context or vtable. */
  owner: number;
  /** The class of a vtable. */
  class: number;
}

/** Memory whose slots are roots. */
export interface RootRegion {
  start: number;
  size: number;
  source: number;
  key: number;
  name: string;
}

export interface CounterDescription {
  index: number;
  /** A `CounterSection`, or the name of a section that a program made. */
  section: number | string;
  name: string;
  type: number;
  unit: number;
  variance: number;
}

export type CounterValue = bigint | number | string | null;

/**
 * Receives a log's events in file order, each only once it has been read whole. Times are nanoseconds since the first
 * buffer's. The lists of numbers are reused for the next event.
 */
export interface LogVisitor {
  header(header: LogHeader): void;
  /** The events that follow are this buffer's. */
  buffer(time: number, header: BufferHeader, offset: number): void;
  bufferEnd(time: number): void;

  calls(calls: Calls, count: number): void;
  jit(time: number, method: number, code: number, size: number, name: string): void;
  codeBuffer(kind: number, code: number, size: number, name: string | null): void;
  metadata(time: number, event: MetadataEvent): void;

  alloc(time: number, vtable: number, object: number, size: number, frames: Frames): void;
  gcEvent(time: number, event: number, generation: number): void;
  gcResize(time: number, size: number): void;
  /** Old and new addresses in turn. */
  gcMoves(addresses: readonly number[]): void;
  handleCreated(time: number, kind: number, handle: number, object: number, frames: Frames): void;
  handleDestroyed(time: number, kind: number, handle: number, frames: Frames): void;
  /** Of one object, or of the whole queue if that is null. */
  finalize?(time: number, done: boolean, object: number | null): void;

  heapStart(time: number): void;
  heapObject(object: number, vtable: number, size: number, references: readonly number[]): void;
  /** Slots and their objects in turn. */
  heapRoots(roots: readonly number[]): void;
  heapEnd(): void;
  rootRegister(region: RootRegion): void;
  rootUnregister(start: number): void;

  throw(time: number, object: number, frames: Frames): void;
  clause(time: number, kind: number, index: number, method: number): void;
  monitor(time: number, event: number, object: number, frames: Frames): void;

  sample(time: number, thread: number, addresses: readonly number[], frames: readonly number[]): void;
  nativeSymbol(address: number, name: string): void;
  counterDescriptions(counters: CounterDescription[]): void;
  /** By index. A bigint is the change since the counter's last value; anything else is the value. */
  counterValues(time: number, values: [number, CounterValue][]): void;

  syncPoint?(kind: number): void;
  aotId?(id: string): void;
}

/** A visitor that passes each event to `first`, and then to `second` if that takes it. */
export function both(first: LogVisitor, second: Partial<LogVisitor>): LogVisitor {
  type Handlers = Record<string | symbol, ((...args: unknown[]) => void) | undefined>;
  const [a, b] = [first, second] as unknown as Handlers[];
  return new Proxy({} as Handlers, {
    get: (made, event) =>
      (made[event] ??= (...args) => {
        a[event]?.(...args);
        b[event]?.(...args);
      }),
  }) as unknown as LogVisitor;
}
