import type { Frames, LogVisitor } from "../log/visitor.ts";
import { formatAddress } from "../model/addresses.ts";
import type { ProfileBuilder } from "../model/builder.ts";
import { seconds, shownFrames } from "./layout.ts";

export interface TrackOptions {
  addresses: number[];
  /** Also track each object that is allocated with at least this size and this text in its type's name. */
  minimumSize?: number;
  typeName?: string;
  maxFrames: number;
}

/** Prints what happens at some addresses, for --track and --find. It must see each event after the builder. */
export class ObjectTracker implements Partial<LogVisitor> {
  readonly tracked: Set<number>;

  constructor(
    private readonly builder: ProfileBuilder,
    private readonly options: TrackOptions,
    private readonly print: (line: string) => void,
  ) {
    this.tracked = new Set(options.addresses);
  }

  alloc(time: number, vtable: number, object: number, size: number, frames: Frames): void {
    if (!this.builder.counts(time)) return;
    const { minimumSize, typeName } = this.options;
    const { name } = this.builder.names.typeOf(vtable);
    const searching = minimumSize !== undefined || typeName !== undefined;
    if (searching && size >= (minimumSize ?? 0) && name.includes(typeName ?? "")) this.tracked.add(object);
    if (this.tracked.has(object)) this.printEvent(object, `created (${name}, ${size} bytes)`, time, frames);
  }

  handleCreated(time: number, _kind: number, handle: number, object: number, frames: Frames): void {
    if (!this.builder.counts(time) || !this.tracked.has(object)) return;
    this.printEvent(object, `referenced from handle ${handle}`, time, frames);
  }

  gcMoves(addresses: readonly number[]): void {
    for (let i = 0; i + 1 < addresses.length; i += 2) {
      const [from, to] = [addresses[i], addresses[i + 1]];
      if (this.tracked.has(from)) this.print(`Object ${formatAddress(from)} moved to ${formatAddress(to)}`);
      if (this.tracked.has(to)) this.print(`Object ${formatAddress(to)} moved from ${formatAddress(from)}`);
    }
  }

  heapObject(object: number, vtable: number, _size: number, references: readonly number[]): void {
    for (const target of references) {
      if (!this.tracked.has(target)) continue;
      const { name } = this.builder.names.typeOf(vtable);
      this.print(`Object ${formatAddress(target)} referenced from ${formatAddress(object)} (${name}).`);
    }
  }

  private printEvent(object: number, what: string, time: number, frames: Frames): void {
    this.print(`Object ${formatAddress(object)} ${what} at ${seconds(time, 3)} secs.`);
    const stack = this.builder.stackOf(frames);
    if (stack) for (const method of shownFrames(stack, this.options.maxFrames)) this.print(`\t${method.name}`);
  }
}
