// The C heap.
import { ManagedError } from "../../../errors.ts";
import { nativeLibrary } from "../../common/native-tables.ts";

export const cHeap = nativeLibrary("libSystem.Native", ({ raw, memory }) => {
  /** Gives 0 where there is no room, which the library turns into its own exception. */
  function allocate(size: number, zeroed: number): number {
    try {
      return raw.allocate(size, zeroed);
    } catch (error) {
      if (error instanceof ManagedError) return 0;
      throw error;
    }
  }
  return {
    SystemNative_Malloc: (size: number) => allocate(size >>> 0, 0),
    SystemNative_Calloc: (count: number, size: number) => allocate((count >>> 0) * (size >>> 0), count * size),
    SystemNative_Free: (address: number) => void raw.free(address),
    SystemNative_Realloc(address: number, size: number) {
      const moved = allocate(size >>> 0, 0);
      if (moved === 0 || address === 0) return moved;
      memory.copy(moved, address, Math.min(size, raw.sizeOf(address) ?? 0));
      raw.free(address);
      return moved;
    },
  };
});
