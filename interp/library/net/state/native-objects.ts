// What a native library keeps behind a pointer. Each object takes a block of raw memory of about its real size, so
// that it has an address of its own, and counts against the program's limit.
import { ManagedError } from "../../../errors.ts";
import type { LibraryParts } from "../../common/class-library.ts";

export class NativeObjects<Value> {
  private readonly values = new Map<number, Value>();

  constructor(private readonly rt: LibraryParts) {}

  add(value: Value, size: number): number {
    const address = this.rt.raw.allocate(size, 0);
    this.values.set(address, value);
    return address;
  }

  at(address: number): Value {
    const value = this.values.get(address);
    if (value === undefined)
      throw new ManagedError(
        "System.AccessViolationException",
        "A native library was given a handle that is not open.",
      );
    return value;
  }

  /** Undefined if there is no such object, as for a null pointer. */
  remove(address: number): Value | undefined {
    const value = this.values.get(address);
    if (this.values.delete(address)) this.rt.raw.free(address);
    return value;
  }
}
