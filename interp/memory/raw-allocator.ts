import { outOfMemory } from "../errors.ts";
import { alignUp } from "./layout.ts";
import type { Memory } from "./memory.ts";

/** Rounds up to one of four sizes for each power of two, so that freed blocks fit later requests. */
function blockSize(size: number): number {
  return alignUp(Math.max(size, 1), 1 << Math.max(4, 29 - Math.clz32(size)));
}

/** Memory that the collector does not manage. Its records are kept outside linear memory, where no program can spoil them. */
export class RawAllocator {
  /** The bytes now handed out. */
  used = 0;
  /** The most that `allocate` may have handed out at once. */
  limit = Infinity;
  /** Asked before a block takes new address space. */
  mayClaim: (size: number, isForProgram: boolean) => boolean = () => true;
  private limited = 0;
  /** A freed block stays as undefined until it is reused: deleting and adding one key keeps rehashing a Map. */
  private readonly sizes = new Map<number, number | undefined>();
  private readonly spare = new Map<number, number[]>();

  constructor(private readonly memory: Memory) {}

  /** Zeroed memory that is never freed. */
  permanent(size: number): number {
    const rounded = alignUp(size, 16);
    const address = this.memory.claimHigh(rounded);
    this.used += rounded;
    return address;
  }

  /** `zeroed` is how many of its first bytes must be zero. */
  allocate(size: number, zeroed = size): number {
    if (this.limited + size > this.limit) throw outOfMemory();
    const address = this.allocateUnlimited(size, zeroed, true);
    this.sizes.set(address, blockSize(size));
    this.limited += blockSize(size);
    return address;
  }

  /** For stacks and the runtime's tables. `free` does not know these blocks, so no program can free one. */
  allocateUnlimited(size: number, zeroed: number, isForProgram = false): number {
    if (!(size >= 0 && size < this.memory.size)) throw outOfMemory();
    const rounded = blockSize(size);
    let address = this.spare.get(rounded)?.pop();
    if (address === undefined && !this.mayClaim(rounded, isForProgram)) throw outOfMemory();
    if (address === undefined) address = this.memory.claimHigh(rounded);
    else this.memory.zero(address, zeroed);
    this.used += rounded;
    return address;
  }

  /** The usable size of a block, or undefined if the address is not one. */
  sizeOf(address: number): number | undefined {
    return this.sizes.get(address);
  }

  /** Returns whether the address was a block. */
  free(address: number): boolean {
    const size = this.sizes.get(address);
    if (size === undefined) return false;
    this.sizes.set(address, undefined);
    this.limited -= size;
    this.freeUnlimited(address, size);
    return true;
  }

  freeUnlimited(address: number, size: number): void {
    const rounded = blockSize(size);
    this.used -= rounded;
    if (!this.spare.get(rounded)?.push(address)) this.spare.set(rounded, [address]);
  }
}
