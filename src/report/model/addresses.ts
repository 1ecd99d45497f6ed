/**
 * Numbers addresses in the order they are added. A Map would box each 64-bit address it is asked about, once for
 * every call in a log, and holds at most 2^24 of them, fewer than the objects of a large heap.
 */
export class AddressIndex {
  size = 0;
  private addresses = new Float64Array(256);
  /** One more than the index; 0 in a free slot. At least half the slots are free. */
  private indices = new Int32Array(256);

  /** The index of `address`, or -1. */
  find(address: number): number {
    return this.indices[this.slot(address)] - 1;
  }

  /** `address` must be new. */
  add(address: number): number {
    if (2 * this.size >= this.indices.length) this.grow();
    this.store(address, ++this.size);
    return this.size - 1;
  }

  private slot(address: number): number {
    const { addresses, indices } = this;
    const mask = indices.length - 1;
    let slot = Math.imul(address | 0, 0x9e3779b1) >>> Math.clz32(mask);
    while (indices[slot] !== 0 && addresses[slot] !== address) slot = (slot + 1) & mask;
    return slot;
  }

  private store(address: number, entry: number): void {
    const slot = this.slot(address);
    this.addresses[slot] = address;
    this.indices[slot] = entry;
  }

  private grow(): void {
    const { addresses, indices } = this;
    this.addresses = new Float64Array(2 * indices.length);
    this.indices = new Int32Array(2 * indices.length);
    indices.forEach((entry, slot) => entry !== 0 && this.store(addresses[slot], entry));
  }
}

/** Gives a function that finds the item with the highest start at or below an address. */
export function nearestBelow<T>(items: Iterable<T>, start: (item: T) => number): (address: number) => T | undefined {
  const sorted = [...items].sort((a, b) => start(a) - start(b));
  return (address) => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (start(sorted[middle]) <= address) low = middle + 1;
      else high = middle;
    }
    return sorted[low - 1];
  };
}

/** An address as C's `%p` prints it. */
export function formatAddress(address: number): string {
  return address === 0 ? "(nil)" : `0x${BigInt.asUintN(64, BigInt(address)).toString(16)}`;
}
