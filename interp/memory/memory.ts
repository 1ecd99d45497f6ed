// The memory is reserved whole and never grows, so its views stay valid and the engine can treat them as constants.
// The operating system commits pages only as they are touched.
import { outOfMemory } from "../errors.ts";
import { cardShift, Global, Region } from "./layout.ts";

const wasmPage = 0x10000;
const largestSize = 2 ** 31;
const smallestSize = 2 ** 26;

function reserve(): WebAssembly.Memory | ArrayBuffer {
  for (let size = largestSize; ; size /= 2) {
    try {
      if (typeof WebAssembly === "undefined") return new ArrayBuffer(size);
      return new WebAssembly.Memory({ initial: size / wasmPage, maximum: size / wasmPage });
    } catch (error) {
      if (size === smallestSize) throw error;
    }
  }
}

export class Memory {
  /** Undefined where the host has no WebAssembly. */
  readonly wasm: WebAssembly.Memory | undefined;
  readonly size: number;
  readonly u8: Uint8Array;
  readonly u16: Uint16Array;
  readonly i32: Int32Array;
  readonly i64: BigInt64Array;
  readonly f32: Float32Array;
  readonly f64: Float64Array;
  /** For addresses that may not be aligned. Always little-endian. */
  readonly view: DataView;
  /** The unclaimed memory lies between these. */
  low: number = Region.Nursery;
  high: number;
  /** The steps that `requestSafepoint` took from the budget. */
  unspentSteps = 0;

  constructor() {
    const store = reserve();
    const buffer = store instanceof ArrayBuffer ? store : store.buffer;
    this.wasm = store instanceof ArrayBuffer ? undefined : store;
    this.size = buffer.byteLength;
    this.high = this.size - wasmPage;
    this.u8 = new Uint8Array(buffer);
    this.u16 = new Uint16Array(buffer);
    this.i32 = new Int32Array(buffer);
    this.i64 = new BigInt64Array(buffer);
    this.f32 = new Float32Array(buffer);
    this.f64 = new Float64Array(buffer);
    this.view = new DataView(buffer);
  }

  /** Untouched, and so zeroed, memory from the low end. */
  claimLow(size: number): number {
    if (size > this.high - this.low) throw outOfMemory();
    return (this.low += size) - size;
  }

  claimHigh(size: number): number {
    if (size > this.high - this.low) throw outOfMemory();
    return (this.high -= size);
  }

  /** Makes the running thread stop at its next call or loop. */
  requestSafepoint(): void {
    this.unspentSteps += this.i32[Global.Budget];
    this.i32[Global.Budget] = 0;
  }

  /** The aligned word at an address: an int, a pointer or a reference. */
  word(address: number): number {
    return this.i32[address >> 2];
  }

  /** Not for references. */
  setWord(address: number, value: number): void {
    this.i32[address >> 2] = value;
  }

  // Every old object that points into the nursery does so from a dirty card.
  // A minor collection scans only those cards, so each reference store goes through here or through `dirty`.
  storeReference(address: number, object: number): void {
    this.i32[address >> 2] = object;
    this.u8[Region.Cards + (address >>> cardShift)] = 1;
  }

  dirty(address: number, size: number): void {
    const last = Region.Cards + ((address + size - 1) >>> cardShift);
    for (let card = Region.Cards + (address >>> cardShift); card <= last; card++) this.u8[card] = 1;
  }

  /** The ranges may overlap. Follow it with `dirty` if they hold references. */
  copy(to: number, from: number, size: number): void {
    if (size <= 64 && ((to | from | size) & 3) === 0 && (to <= from || to >= from + size)) {
      const { i32 } = this;
      for (let at = 0; at < size; at += 4) i32[(to + at) >> 2] = i32[(from + at) >> 2];
    } else this.u8.copyWithin(to, from, from + size);
  }

  zero(address: number, size: number): void {
    this.u8.fill(0, address, address + size);
  }

  /** A view, not a copy. */
  bytes(address: number, size: number): Uint8Array {
    return this.u8.subarray(address, address + size);
  }

  /** Whether managed code may touch this range. */
  holds(address: number, size: number): boolean {
    return address >= Region.NullLimit && size >= 0 && address + size <= this.size;
  }
}
