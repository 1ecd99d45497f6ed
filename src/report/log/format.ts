// The constants of the log profiler's file format (.mlpd), for its writer and its reader. docs/log-format.md gives the
// layout of each event. This module imports nothing, so the writer does not load the report tools with it.

export const FILE_MAGIC = 0x4d505a01;
export const BUFFER_MAGIC = 0x4d504c01;
export const MAJOR_VERSION = 3;
export const MINOR_VERSION = 0;
export const DATA_VERSION = 17;

/** Magic and length (4 bytes each), then time, pointer base, object base, thread and method base (8 bytes each). */
export const BUFFER_HEADER_SIZE = 48;

/** Object addresses, and a buffer's object base, are written divided by this. */
export const OBJECT_ALIGNMENT = 8;

/** The first byte of an event: its family in the low four bits, its variant in the high four. */
export const Tag = {
  alloc: 0x00,
  allocWithStack: 0x10,

  gcEvent: 0x11,
  gcResize: 0x21,
  gcMoves: 0x31,
  handleCreated: 0x41,
  handleDestroyed: 0x51,
  handleCreatedWithStack: 0x61,
  handleDestroyedWithStack: 0x71,
  finalizeStart: 0x81,
  finalizeEnd: 0x91,
  finalizeObjectStart: 0xa1,
  finalizeObjectEnd: 0xb1,

  metadataName: 0x02,
  metadataLoad: 0x22,
  metadataUnload: 0x42,

  leave: 0x13,
  enter: 0x23,
  exceptionLeave: 0x33,
  jit: 0x43,

  throw: 0x04,
  clause: 0x14,
  throwWithStack: 0x84,

  monitor: 0x05,
  monitorWithStack: 0x85,

  heapStart: 0x06,
  heapEnd: 0x16,
  heapObject: 0x26,
  heapRoots: 0x36,
  rootRegister: 0x46,
  rootUnregister: 0x56,

  sampleHit: 0x07,
  nativeSymbol: 0x17,
  counterDescriptions: 0x37,
  counterValues: 0x47,

  codeBuffer: 0x18,

  syncPoint: 0x0a,
  aotId: 0x1a,
} as const;

export const MetadataKind = { class: 1, image: 2, assembly: 3, domain: 4, thread: 5, context: 6, vtable: 7 } as const;

export const MonitorEvent = { contention: 1, acquired: 2, failed: 3 } as const;

export const SyncPoint = { periodic: 0, worldStop: 1, worldStart: 2 } as const;

// The rest are enumerations of Mono's public headers, which the log stores as they are.

export const GcEvent = {
  start: 0,
  end: 5,
  preStop: 6,
  postStop: 7,
  preStart: 8,
  postStart: 9,
  preStopLocked: 10,
  postStartUnlocked: 11,
} as const;

export const HandleKind = { weak: 0, weaktrack: 1, normal: 2, pinned: 3 } as const;

export const ClauseKind = { catch: 0, filter: 1, finally: 2, fault: 4 } as const;

/** The root sources whose key means something to a reader: a vtable for `static`, a thread for the others. */
export const RootSource = { stack: 1, static: 3, threadStatic: 4 } as const;

/** The one kind of code buffer that is followed by a name. */
export const NAMED_CODE_BUFFER = 5;

export const CounterType = { int: 0, uint: 1, word: 2, long: 3, ulong: 4, double: 5, string: 6, interval: 7 } as const;

export const CounterSection = {
  jit: 1 << 8,
  gc: 1 << 9,
  metadata: 1 << 10,
  generics: 1 << 11,
  security: 1 << 12,
  runtime: 1 << 13,
  system: 1 << 14,
  /** Followed by the section's name. */
  named: 1 << 15,
  profiler: 1 << 16,
  interpreter: 1 << 17,
} as const;

export const CounterUnit = { raw: 0, bytes: 1 << 24, time: 2 << 24, count: 3 << 24, percentage: 4 << 24 } as const;

export const CounterVariance = { monotonic: 1 << 28, constant: 1 << 29, variable: 1 << 30 } as const;
