// Tells profilers where the roots are, and what they hold at each collection. Every reported address lies in a range
// that was registered first; roots that have no address are given one in the null page.
import * as constants from "../../profiler-api/constants.ts";
import { FrameCursor } from "../execute/frames.ts";
import type { Thread } from "../execute/thread.ts";
import { HandleKind } from "../memory/handles.ts";
import type { ObservationParts } from "./parts.ts";

const addressless = {
  handles: [8, constants.MONO_ROOT_SOURCE_GC_HANDLE, "GC Handles"],
  finalizable: [16, constants.MONO_ROOT_SOURCE_FINALIZER_QUEUE, "Finalizer Queue"],
  permanent: [24, constants.MONO_ROOT_SOURCE_DOMAIN, "Literals and Types"],
  host: [32, constants.MONO_ROOT_SOURCE_EXTERNAL, "Runtime and Host"],
} as const;

export class RootReports {
  private readonly threads = new Set<Thread>();
  private hasRegistered = false;

  constructor(private readonly rt: ObservationParts) {}

  /** Registers the stacks of new threads, and unregisters those of ended ones. */
  update(live: ReadonlySet<Thread> = this.rt.scheduler.threads): void {
    const { gc_root_register: register, gc_root_unregister: unregister } = this.rt.events;
    if (!this.hasRegistered) {
      for (const [address, source, name] of Object.values(addressless)) register?.(address, 4, source, undefined, name);
      this.hasRegistered = true;
    }
    for (const thread of this.threads) {
      if (live.has(thread)) continue;
      this.threads.delete(thread);
      unregister?.(thread.stackStart);
      unregister?.(thread.statics);
    }
    for (const thread of live) {
      if (this.threads.has(thread)) continue;
      const { id, statics, stackStart, stackEnd } = thread;
      this.threads.add(thread);
      register?.(stackStart, stackEnd - stackStart, constants.MONO_ROOT_SOURCE_STACK, id, "Thread Stack");
      register?.(statics, stackStart - statics, constants.MONO_ROOT_SOURCE_THREAD_STATIC, id, "Thread Statics");
    }
  }

  report(): void {
    const { rt } = this;
    const { heap, memory, collector, scheduler } = rt;
    this.update();
    if (!rt.events.gc_roots) return;
    const addresses: number[] = [];
    const objects: number[] = [];
    const add = (address: number, object: number): number => {
      if (object !== 0) addresses[objects.push(object) - 1] = address;
      return object;
    };
    const slots = { visit: (slot: number): void => void add(slot, memory.word(slot)) };
    heap.staticSlots.forEach(slots.visit);
    scheduler.slots(slots);
    for (const thread of scheduler.threads) {
      for (const object of collector.objectsAt(this.pinsOf(thread))) add(thread.stackStart, object);
    }
    for (const kind of [HandleKind.Normal, HandleKind.Pinned]) {
      heap.handles.update(kind, false, (object) => add(addressless.handles[0], object));
    }
    for (const object of heap.lifetimes.finalizable) add(addressless.finalizable[0], object);
    for (const object of heap.permanent) add(addressless.permanent[0], object);
    const pins: number[] = [];
    for (const source of collector.roots) {
      if (source === scheduler) continue;
      source.pins?.((word) => pins.push(word));
      source.slots?.({ visit: (slot) => pins.push(memory.word(slot)) });
    }
    for (const object of collector.objectsAt(pins)) add(addressless.host[0], object);
    rt.events.gc_roots(addresses, objects);
  }

  private pinsOf(thread: Thread): number[] {
    const words = [...thread.coroutines, ...thread.searches].flatMap(({ pins }) => pins);
    for (const cursor = FrameCursor.top(this.rt, thread); !cursor.isBottom; cursor.up()) {
      cursor.pinRoots((word) => words.push(word));
    }
    return words;
  }
}
