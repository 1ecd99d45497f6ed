import type { RuntimeEvents } from "../events.ts";
import type { Nursery } from "./nursery.ts";

/** The values of System.Runtime.InteropServices.GCHandleType. */
export const enum HandleKind {
  Weak,
  WeakTrackResurrection,
  Normal,
  Pinned,
}

const free = -1;

/** GC handles. As in Mono, a handle's low three bits are its kind plus one. */
export class Handles {
  private readonly targets: number[] = [];
  private readonly kinds: number[] = [];
  private readonly spare: number[] = [];
  /** The entries that may point into the nursery: all that a minor collection needs to see. */
  private readonly young = new Set<number>();

  constructor(
    private readonly nursery: Nursery,
    private readonly events: RuntimeEvents,
  ) {}

  get count(): number {
    return this.kinds.length - this.spare.length;
  }

  create(object: number, kind: HandleKind = HandleKind.Normal): number {
    const index = this.spare.pop() ?? this.kinds.length;
    const handle = (index << 3) | (kind + 1);
    this.kinds[index] = kind;
    this.set(handle, object);
    this.events.gc_handle_created?.(handle, kind, object);
    return handle;
  }

  /** Undefined for what is not a live handle. */
  kindOf(handle: number): HandleKind | undefined {
    const kind = this.kinds[handle >>> 3];
    return kind !== free && kind + 1 === (handle & 7) ? kind : undefined;
  }

  /** 0 for what is not a live handle. */
  get(handle: number): number {
    return this.kindOf(handle) === undefined ? 0 : this.targets[handle >>> 3];
  }

  set(handle: number, object: number): void {
    if (this.kindOf(handle) === undefined) return;
    this.targets[handle >>> 3] = object;
    if (this.nursery.contains(object)) this.young.add(handle >>> 3);
  }

  free(handle: number): void {
    const kind = this.kindOf(handle);
    if (kind === undefined) return;
    const index = handle >>> 3;
    this.kinds[index] = free;
    this.targets[index] = 0;
    this.young.delete(index);
    this.spare.push(index);
    this.events.gc_handle_deleted?.(handle, kind);
  }

  /** Replaces the target of each handle of one kind. */
  update(kind: HandleKind, youngOnly: boolean, replace: (object: number) => number): void {
    const { kinds, targets, young } = this;
    for (const index of youngOnly ? young : kinds.keys()) {
      if (kinds[index] !== kind || targets[index] === 0) continue;
      targets[index] = replace(targets[index]);
      if (!this.nursery.contains(targets[index])) young.delete(index);
    }
  }
}
