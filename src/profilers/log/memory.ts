// Allocations, collections, roots, handles and finalizers.
import type * as Mono from "../../api/index.ts";
import { OBJECT_ALIGNMENT, Tag } from "../../report/log/format.ts";
import type { Heapshots } from "./heapshots.ts";
import type { Log } from "./log.ts";
import { numberSize, textSize } from "./writer.ts";

/** Long lists are split over events, so that a buffer keeps its usual size. It is even, as moves come in pairs. */
const listLength = 1024;

export const alignedSize = (size: number): number => Math.ceil(size / OBJECT_ALIGNMENT) * OBJECT_ALIGNMENT;

export function recordAllocations(log: Log): void {
  const { mono, handle, out } = log;
  const { mono_object_get_class: classOf, mono_object_get_size: sizeOf, mono_object_get_address: addressOf } = mono;
  mono.mono_profiler_enable_allocations();
  mono.mono_profiler_set_gc_allocation_callback(handle, (_, object) => {
    const vtable = log.vtableId(classOf(object));
    const frames = log.beginWithStack(Tag.alloc, Tag.allocWithStack);
    out
      .pointer(vtable)
      .object(addressOf(object))
      .unsigned(alignedSize(sizeOf(object)));
    log.endWithStack(frames);
  });
}

export function recordCollections(log: Log, heapshots: Heapshots | undefined): void {
  const { mono, handle, out } = log;
  const { events, allRoots } = log.options;
  const writeRoots = (_: unknown, addresses: readonly number[], objects: Mono.MonoObject[]): void => {
    for (let first = 0; first < objects.length; first += listLength) {
      const count = Math.min(listLength, objects.length - first);
      out.begin(Tag.heapRoots, 2 * count * numberSize).unsigned(count);
      for (let i = first; i < first + count; i++) out.pointer(addresses[i]).object(log.addressOf(objects[i]));
    }
  };
  mono.mono_profiler_set_gc_event_callback(handle, (_, phase, generation) => {
    if (events.has("gc")) out.begin(Tag.gcEvent).byte(phase).byte(generation);
    if (phase === mono.MONO_GC_EVENT_PRE_START_WORLD) heapshots?.finish();
    if (phase !== mono.MONO_GC_EVENT_START) return;
    const isHeapshot = heapshots?.start(generation);
    // Finding the roots takes time, so it is asked for only when they are written.
    mono.mono_profiler_set_gc_roots_callback(
      handle,
      events.has("gcroot") && (isHeapshot || allRoots) ? writeRoots : null,
    );
  });
  if (events.has("gc"))
    mono.mono_profiler_set_gc_resize_callback(handle, (_, size) => void out.begin(Tag.gcResize).unsigned(size));
}

export function recordMoves(log: Log): void {
  const { mono, handle, out } = log;
  const { mono_object_get_address: addressOf } = mono;
  mono.mono_profiler_set_gc_moves_callback(handle, (_, objects) => {
    for (let first = 0; first < objects.length; first += listLength) {
      const count = Math.min(listLength, objects.length - first);
      out.begin(Tag.gcMoves, count * numberSize).unsigned(count);
      for (let i = first; i < first + count; i++) out.object(addressOf(objects[i]));
    }
  });
}

export function recordRootRanges(log: Log): void {
  const { mono, handle, out } = log;
  mono.mono_profiler_set_gc_root_register_callback(handle, (_, start, size, source, key, name) => {
    const id = key === null || typeof key === "number" ? (key ?? 0) : log.vtableId(mono.mono_vtable_class(key));
    out.begin(Tag.rootRegister, textSize(name)).pointer(start).unsigned(size).byte(source).pointer(id).text(name);
  });
  mono.mono_profiler_set_gc_root_unregister_callback(
    handle,
    (_, start) => void out.begin(Tag.rootUnregister).pointer(start),
  );
}

export function recordHandles(log: Log): void {
  const { mono, handle, out } = log;
  mono.mono_profiler_set_gc_handle_created_callback(handle, (_, gcHandle, kind, object) => {
    const frames = log.beginWithStack(Tag.handleCreated, Tag.handleCreatedWithStack);
    out.unsigned(kind).unsigned(gcHandle).object(log.addressOf(object));
    log.endWithStack(frames);
  });
  mono.mono_profiler_set_gc_handle_deleted_callback(handle, (_, gcHandle, kind) => {
    const frames = log.beginWithStack(Tag.handleDestroyed, Tag.handleDestroyedWithStack);
    out.unsigned(kind).unsigned(gcHandle);
    log.endWithStack(frames);
  });
}

export function recordFinalization(log: Log): void {
  const { mono, handle, out } = log;
  const record = (tag: number) => (_: unknown, object: Mono.MonoObject) =>
    void out.begin(tag).object(log.addressOf(object));
  mono.mono_profiler_set_gc_finalizing_callback(handle, () => void out.begin(Tag.finalizeStart));
  mono.mono_profiler_set_gc_finalized_callback(handle, () => void out.begin(Tag.finalizeEnd));
  mono.mono_profiler_set_gc_finalizing_object_callback(handle, record(Tag.finalizeObjectStart));
  mono.mono_profiler_set_gc_finalized_object_callback(handle, record(Tag.finalizeObjectEnd));
}
