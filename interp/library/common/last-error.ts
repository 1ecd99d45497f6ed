import type { LibraryParts } from "./class-library.ts";

/** What `Marshal.GetLastWin32Error` gives. Each thread has its own. */
export class LastError {
  private readonly byThread = new WeakMap<object, number>();

  constructor(private readonly rt: LibraryParts) {}

  get value(): number {
    return this.byThread.get(this.rt.scheduler.current) ?? 0;
  }

  set value(error: number) {
    this.byThread.set(this.rt.scheduler.current, error);
  }
}
