// NativeMemory's aligned blocks. Each lies inside a larger block of the C heap.
import { ManagedError } from "../../../errors.ts";
import { nativeLibrary } from "../../common/native-tables.ts";

export const alignedMemory = nativeLibrary("libSystem.Native", ({ raw, memory }) => {
  /** By aligned address. */
  const blocks = new Map<number, { readonly start: number; readonly size: number }>();

  /** Gives 0 where there is no room, which the library turns into its own exception. */
  function allocate(alignment: number, size: number): number {
    try {
      const start = raw.allocate(size + alignment - 1, 0);
      const address = Math.ceil(start / alignment) * alignment;
      blocks.set(address, { start, size });
      return address;
    } catch (error) {
      if (error instanceof ManagedError) return 0;
      throw error;
    }
  }

  function free(address: number): void {
    raw.free(blocks.get(address)?.start ?? 0);
    blocks.delete(address);
  }

  return {
    SystemNative_AlignedAlloc: (alignment: number, size: number) => allocate(alignment >>> 0, size >>> 0),
    SystemNative_AlignedFree: free,
    SystemNative_AlignedRealloc(address: number, alignment: number, size: number) {
      const moved = allocate(alignment >>> 0, size >>> 0);
      const old = blocks.get(address);
      if (moved === 0 || !old) return moved;
      memory.u8.copyWithin(moved, address, address + Math.min(size, old.size));
      free(address);
      return moved;
    },
  };
});
