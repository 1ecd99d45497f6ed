// The events of Mono's profiler API, version 3. Their types, setters and raise functions all follow from this table.

/** What an event passes, after the profiler's own object. */
export interface ArgumentTypes {
  number: number;
  boolean: boolean;
  string: string;
  bytes: Uint8Array;
  numbers: readonly number[];
  /** The rest are the runtime's own, and differ between its inside and its public API. */
  context: unknown;
  domain: unknown;
  method: unknown;
  /** A method, if it is known. */
  target: unknown;
  jitInfo: unknown;
  class: unknown;
  vtable: unknown;
  image: unknown;
  assembly: unknown;
  callContext: unknown;
  object: unknown;
  /** An object, or none. */
  optionalObject: unknown;
  objects: unknown;
  /** Each moved object at its old address, then at its new one. */
  moves: unknown;
  rootKey: unknown;
  sampleContext: unknown;
}

export type ArgumentKind = keyof ArgumentTypes;

export const eventTable = {
  runtime_initialized: [],
  runtime_shutdown_begin: [],
  runtime_shutdown_end: [],
  context_loaded: ["context"],
  context_unloaded: ["context"],
  domain_loading: ["domain"],
  domain_loaded: ["domain"],
  domain_unloading: ["domain"],
  domain_unloaded: ["domain"],
  domain_name: ["domain", "string"],
  jit_begin: ["method"],
  jit_failed: ["method"],
  jit_done: ["method", "jitInfo"],
  jit_chunk_created: ["bytes", "number"],
  jit_chunk_destroyed: ["bytes"],
  jit_code_buffer: ["bytes", "number", "number", "target"],
  class_loading: ["class"],
  class_failed: ["class"],
  class_loaded: ["class"],
  vtable_loading: ["vtable"],
  vtable_failed: ["vtable"],
  vtable_loaded: ["vtable"],
  image_loading: ["image"],
  image_failed: ["image"],
  image_loaded: ["image"],
  image_unloading: ["image"],
  image_unloaded: ["image"],
  assembly_loading: ["assembly"],
  assembly_loaded: ["assembly"],
  assembly_unloading: ["assembly"],
  assembly_unloaded: ["assembly"],
  method_enter: ["method", "callContext"],
  method_leave: ["method", "callContext"],
  method_tail_call: ["method", "target"],
  method_exception_leave: ["method", "object"],
  method_free: ["method"],
  method_begin_invoke: ["method"],
  method_end_invoke: ["method"],
  exception_throw: ["object"],
  exception_clause: ["method", "number", "number", "optionalObject"],
  gc_event: ["number", "number", "boolean"],
  gc_allocation: ["object"],
  gc_moves: ["moves"],
  gc_resize: ["number"],
  gc_handle_created: ["number", "number", "optionalObject"],
  gc_handle_deleted: ["number", "number"],
  gc_finalizing: [],
  gc_finalized: [],
  gc_finalizing_object: ["object"],
  gc_finalized_object: ["object"],
  gc_root_register: ["number", "number", "number", "rootKey", "string"],
  gc_root_unregister: ["number"],
  gc_roots: ["numbers", "objects"],
  monitor_contention: ["object"],
  monitor_failed: ["object"],
  monitor_acquired: ["object"],
  thread_started: ["number"],
  thread_stopping: ["number"],
  thread_stopped: ["number"],
  thread_exited: ["number"],
  thread_name: ["number", "string"],
  sample_hit: ["number", "sampleContext"],
} as const satisfies Record<string, readonly ArgumentKind[]>;

export type EventName = keyof typeof eventTable;

type Resolve<Kinds extends readonly ArgumentKind[], Types extends ArgumentTypes> = {
  -readonly [I in keyof Kinds]: Types[Kinds[I] & ArgumentKind];
};

export type EventArguments<Name extends EventName, Types extends ArgumentTypes> = Extract<
  Resolve<(typeof eventTable)[Name], Types>,
  unknown[]
>;

/** An event that nobody observes is undefined, so raising it costs one test. */
export type EventSinks<Types extends ArgumentTypes> = {
  [Name in EventName]: ((...args: EventArguments<Name, Types>) => void) | undefined;
};

export function noSinks<Types extends ArgumentTypes>(): EventSinks<Types> {
  return Object.fromEntries(Object.keys(eventTable).map((name) => [name, undefined])) as EventSinks<Types>;
}
