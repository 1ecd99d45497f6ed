// Marshal's unmanaged memory, and its copies of arrays and strings.
import { argumentError, argumentNull } from "../../../errors.ts";
import {
  allocateBstr,
  allocateUtf16,
  allocateUtf8,
  bytesAt,
  freeBstr,
  readBstr,
  readUtf16,
  readUtf8,
} from "../../common/c-strings.ts";
import { internalCalls } from "../../common/native-tables.ts";

export const marshalMemory = internalCalls("System.Runtime.InteropServices.Marshal", (rt) => {
  const { raw, memory, objects } = rt;
  const allocate = (size: number): number => raw.allocate(size, 0);
  const free = (address: number): void => void raw.free(address);
  const reallocate = (address: number, size: number): number => {
    const held = raw.sizeOf(address) ?? 0;
    if (size > held / 2 && size <= held) return address;
    const moved = allocate(size);
    memory.u8.copyWithin(moved, address, address + Math.min(held, size));
    free(address);
    return moved;
  };
  const elements = (array: number, start: number, count: number, parameter: string): Uint8Array => {
    if (array === 0) throw argumentNull(parameter);
    if (objects.typeOf(array).rank !== 1) throw argumentError("array is multi-dimensional", "array");
    if (start < 0) throw argumentError("Must be >= 0", "startIndex");
    if (count < 0) throw argumentError("Must be >= 0", "length");
    if (start + count > objects.lengthOf(array)) throw argumentError("start_index + length > array length", "length");
    return memory.bytes(objects.elementAddress(array, start), count * objects.elementTypeOf(array).size);
  };
  const counted = (read: typeof readUtf8) => (address: number, length: number) => {
    if (address === 0) throw argumentNull("ptr");
    if (length < 0) throw argumentError("Must be >= 0", "len");
    return read(rt, address, length);
  };
  return {
    AllocHGlobal: allocate,
    AllocCoTaskMem: allocate,
    AllocCoTaskMemSize: allocate,
    FreeHGlobal: free,
    FreeCoTaskMem: free,
    ReAllocHGlobal: reallocate,
    ReAllocCoTaskMem: reallocate,
    copy_to_unmanaged_fixed(array: number, start: number, destination: number, count: number) {
      if (array !== 0 && destination === 0) throw argumentNull("dest");
      const bytes = elements(array, start, count, "src");
      bytesAt(rt, destination, bytes.length).set(bytes);
    },
    copy_from_unmanaged_fixed(source: number, start: number, array: number, count: number) {
      if (source === 0) throw argumentNull("src");
      const bytes = elements(array, start, count, "dest");
      bytes.set(bytesAt(rt, source, bytes.length));
    },
    UnsafeAddrOfPinnedArrayElement(array: number, index: number) {
      if (array === 0) throw argumentNull("arr");
      return objects.elementAddress(array, index);
    },
    "PtrToStringAnsi(IntPtr)": (address: number) => readUtf8(rt, address),
    "PtrToStringUni(IntPtr)": (address: number) => readUtf16(rt, address),
    PtrToStringAnsi: counted(readUtf8),
    PtrToStringUni: counted(readUtf16),
    PtrToStringBSTR: (address: number) => readBstr(rt, address),
    StringToHGlobalAnsi: (chars: number, length: number) => allocateUtf8(rt, readUtf16(rt, chars, length)),
    StringToHGlobalUni: (chars: number, length: number) => allocateUtf16(rt, readUtf16(rt, chars, length)),
    BufferToBSTR: (chars: number, length: number) => allocateBstr(rt, readUtf16(rt, chars, length)),
    FreeBSTR: (address: number) => void freeBstr(rt, address),
    GetLastWin32Error: () => rt.library.lastError.value,
    SetLastWin32Error: (error: number) => void (rt.library.lastError.value = error),
  };
});
