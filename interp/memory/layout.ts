// The fixed facts of linear memory, shared by the collector, the interpreter and compiled code.

/** Where each region starts. The nursery is followed by the old generation, and raw memory grows down from the top. */
export const enum Region {
  /** An access through an address below this one, or a negative one, is a null reference. */
  NullLimit = 1024,
  /** For each method id, the index of its compiled code in the function table, or 0. */
  Entries = 0x10000,
  /** One byte for each card of the address space. */
  Cards = 0x400000,
  Nursery = 0x800000,
}

export const maxMethods = (Region.Cards - Region.Entries) / 4;
export const cardShift = 9;

/** Word indexes of the machine's registers. They lie below `Region.NullLimit`, out of managed code's reach. */
export const enum Global {
  /** Steps left until the next safepoint. */
  Budget = 16,
  /** The running thread's position, as a word index and an index into the code. Valid outside the two tiers. */
  Frame,
  Pc,
  /** Nonzero while compiled frames are saving themselves and returning to the scheduler. */
  Unwinding,
  /** A frame that starts above this address needs a safepoint first. */
  StackLimit,
  Allocation,
  AllocationLimit,
  ThreadStatics,
  /** The operand of a `throw` in compiled code, or of a cast that failed. */
  Thrown,
}

/** The first two words of a thread's statics describe the stack that `localloc` takes from. */
export const enum LocalStack {
  /** In bytes. */
  Used = 0,
  /** 0 until first needed. The word there is its capacity, and its bytes start 8 further on. */
  Base = 4,
}

/** Byte offsets in an object. Every object starts with its vtable and a word of `SyncBit`s and hash code. */
export const enum Offset {
  Sync = 4,
  Data = 8,
  StringLength = Data,
  StringData = 12,
  ArrayLength = StringData,
  /** The elements of a vector. Any other array has a length and a lower bound for each dimension first. */
  ArrayData = 16,
}

export const enum SyncBit {
  FinalizerRegistered = 1,
  FinalizerSuppressed = 2,
}

/** The hash code lies above the `SyncBit`s. */
export const hashShift = 2;

/** Set in an object's first word, during a collection only. */
export const enum HeaderBit {
  Marked = 1,
  /** The rest of the word is the address of the copy. */
  Forwarded = 2,
  Mask = 3,
}

/** Byte offsets in a vtable. */
export const enum VTable {
  TypeId = 0,
  /** Of an instance, without its elements. */
  Size = 4,
  /** Where an instance keeps its element count; 0 if it has none. */
  LengthOffset = 8,
  ElementSize = 12,
  /** A `References`, or a bitmap of the words after the header that hold references. */
  References = 16,
  /** A table of [selector, answer] pairs with no collisions, and the mask of a byte offset into it. */
  Cache = 20,
  CacheMask = 24,
  /** Equal for the value types that unbox as one another. */
  UnboxId = 28,
  /** For an array of references, the id of its element type; 0 if it takes any object. */
  ElementId = 32,
  ElementSelector = 36,
  /** The System.Type, or 0 until it is first asked for. */
  TypeObject = 40,
  Rank = 44,
  /** The ids of the base classes from System.Object down, as far as `displayDepth`. */
  Display = 48,
  /** Method ids, 0 until first called. */
  Slots = 80,
}

export const displayDepth = (VTable.Slots - VTable.Display) / 4;

export const enum References {
  None = 0,
  EveryElement = -1,
  /** Too many for a bitmap: see `Heap.referenceLists`. */
  Listed = -2,
  ListedPerElement = -3,
}

/** A cast's answer in a selector cache. */
export const enum CastAnswer {
  No = 1,
  Yes = 2,
}

/** Objects of more bytes than this are born old, and are never copied. */
export const largeObjectSize = 8000;

export function alignUp(value: number, alignment: number): number {
  return Math.ceil(value / alignment) * alignment;
}
