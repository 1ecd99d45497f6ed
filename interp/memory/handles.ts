import type { MemoryEvents } from "./events.ts";
import type { Nursery } from "./nursery.ts";

/** The values of System.Runtime.InteropServices.GCHandleType. */
export const enum HandleKind {
  Weak,
  WeakTrackResurrection,
  Normal,
  Pinned,
}

const free = -1;

/** The handles of one kind. */
class Table {
  readonly targets: number[] = [];
  spare: number[] = [];
  /** The entries that may point into the nursery: all that a minor collection needs to see. */
  readonly young = new Set<number>();

  /** Drops the free entries at the end, so that collections do not pay for handles that are long gone. */
  trim(): void {
    const { targets } = this;
    if (targets.at(-1) !== free) return;
    while (targets.at(-1) === free) targets.pop();
    this.spare = this.spare.filter((index) => index < targets.length);
  }
}

/** GC handles. As in Mono, a handle's low three bits are its kind plus one. */
export class Handles {
  count = 0;
  private readonly tables = [new Table(), new Table(), new Table(), new Table()];

  constructor(
    private readonly nursery: Nursery,
    private readonly events: MemoryEvents,
  ) {}

  create(object: number, kind: HandleKind = HandleKind.Normal): number {
    const { targets, spare } = this.tables[kind];
    const index = spare.pop() ?? targets.length;
    const handle = (index << 3) | (kind + 1);
    targets[index] = 0;
    this.count++;
    this.set(handle, object);
    this.events.gc_handle_created?.(handle, kind, object);
    return handle;
  }

  /** Undefined for what is not a live handle. */
  kindOf(handle: number): HandleKind | undefined {
    const kind = (handle & 7) - 1;
    const isKind = kind >= HandleKind.Weak && kind <= HandleKind.Pinned;
    return isKind && (this.tables[kind].targets[handle >>> 3] ?? free) !== free ? kind : undefined;
  }

  /** 0 for what is not a live handle. */
  get(handle: number): number {
    const kind = this.kindOf(handle);
    return kind === undefined ? 0 : this.tables[kind].targets[handle >>> 3];
  }

  set(handle: number, object: number): void {
    const kind = this.kindOf(handle);
    if (kind === undefined) return;
    const { targets, young } = this.tables[kind];
    targets[handle >>> 3] = object;
    if (this.nursery.contains(object)) young.add(handle >>> 3);
  }

  free(handle: number): void {
    const kind = this.kindOf(handle);
    if (kind === undefined) return;
    const { targets, young, spare } = this.tables[kind];
    const index = handle >>> 3;
    targets[index] = free;
    young.delete(index);
    spare.push(index);
    this.count--;
    this.events.gc_handle_deleted?.(handle, kind);
  }

  /** Replaces the target of each handle of one kind. */
  update(kind: HandleKind, youngOnly: boolean, replace: (object: number) => number): void {
    const table = this.tables[kind];
    const { targets, young } = table;
    if (youngOnly) {
      for (const index of young) if (targets[index] > 0) targets[index] = replace(targets[index]);
    } else {
      table.trim();
      for (let i = 0; i < targets.length; i++) if (targets[i] > 0) targets[i] = replace(targets[i]);
    }
    for (const index of young) if (!this.nursery.contains(targets[index])) young.delete(index);
  }
}
