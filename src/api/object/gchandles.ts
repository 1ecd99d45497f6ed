// mono/metadata/object.h: GC handles and reference queues. A GC handle is a number, as in C and in GCHandle.ToIntPtr, so
// the functions that take one use the current runtime.
import { HandleKind } from "../../../interp/memory/handles.ts";
import { callback as checkCallback, flag, integer } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import { MonoReferenceQueue } from "../core/handle-kinds.ts";
import { rangeError } from "../core/misuse.ts";
import type { MonoObject } from "../core/mono-object.ts";
import { addressOf, checkObject, rooted } from "../core/objects.ts";
import { sessionOf } from "../core/opaque.ts";
import { currentSession } from "../core/session.ts";
import { free, fresh, unwrap } from "../core/wrapping.ts";

function create(obj: MonoObject | null, kind: HandleKind): number {
  const session = obj === null ? currentSession() : checkObject(obj, "obj");
  return session.rt.heap.handles.create(obj === null ? 0 : addressOf(obj), kind);
}

function live(gchandle: number): number {
  if (integer(gchandle, "gchandle") !== 0 && currentSession().rt.heap.handles.kindOf(gchandle) === undefined)
    throw rangeError(`gchandle ${gchandle} is not a GC handle of the current runtime, or has been freed`);
  return gchandle;
}

export const mono_gchandle_new = checked("mono_gchandle_new", (obj: MonoObject | null, pinned = false): number =>
  create(obj, flag(pinned, "pinned") ? HandleKind.Pinned : HandleKind.Normal),
);

export const mono_gchandle_new_weakref = checked(
  "mono_gchandle_new_weakref",
  (obj: MonoObject | null, track_resurrection = false): number =>
    create(obj, flag(track_resurrection, "track_resurrection") ? HandleKind.WeakTrackResurrection : HandleKind.Weak),
);

export const mono_gchandle_get_target = checked("mono_gchandle_get_target", (gchandle: number): MonoObject | null =>
  rooted(currentSession(), currentSession().rt.heap.handles.get(live(gchandle))),
);

export const mono_gchandle_free = checked("mono_gchandle_free", (gchandle: number): void =>
  currentSession().rt.heap.handles.free(live(gchandle)),
);

/** The callback gets an entry's `user_data`, in a microtask after the collection that found its object dead. */
export const mono_gc_reference_queue_new = checked(
  "mono_gc_reference_queue_new",
  <Data>(callback: (user_data: Data) => void): MonoReferenceQueue => {
    const session = currentSession();
    const { heap, collector } = session.rt;
    const entries = new Map<number, unknown>();
    checkCallback(callback, "callback");
    collector.afterCollection.push(() => {
      for (const [handle, data] of entries) {
        if (heap.handles.get(handle) !== 0) continue;
        entries.delete(handle);
        heap.handles.free(handle);
        queueMicrotask(() => callback(data as Data));
      }
    });
    return fresh(MonoReferenceQueue, session, entries);
  },
);

export const mono_gc_reference_queue_add = checked(
  "mono_gc_reference_queue_add",
  (queue: MonoReferenceQueue, obj: MonoObject, user_data?: unknown): boolean => {
    const entries = unwrap(MonoReferenceQueue, queue, "queue");
    const session = sessionOf(queue);
    entries.set(
      session.rt.heap.handles.create(addressOf(obj, "obj", session), HandleKind.WeakTrackResurrection),
      user_data,
    );
    return true;
  },
);

export const mono_gc_reference_queue_free = checked(
  "mono_gc_reference_queue_free",
  (queue: MonoReferenceQueue): void => {
    const entries = free(MonoReferenceQueue, queue, "queue");
    for (const handle of entries.keys()) sessionOf(queue).rt.heap.handles.free(handle);
    entries.clear();
  },
);
