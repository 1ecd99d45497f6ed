import { visitReferences } from "../../../interp/memory/object-shape.ts";
import { callback, integer } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import { MonoClass } from "../core/handle-kinds.ts";
import type { MonoObject } from "../core/mono-object.ts";
import { borrowed, endLoans, loanMark } from "../core/objects.ts";
import { currentSession } from "../core/session.ts";
import { wrap } from "../core/wrapping.ts";

/** An object with more references than this takes further calls, in which its size is 0, as in Mono. */
const referencesPerCall = 128;

/** `num` is the length of `refs` and of `offsets`, which are in bytes from the object's start. */
export type MonoGCReferences<Data> = (
  obj: MonoObject,
  klass: MonoClass,
  size: number,
  num: number,
  refs: MonoObject[],
  offsets: number[],
  data: Data,
) => unknown;

/** Calls back for every object. Only just after a major collection are they all alive. Returns 0. */
export const mono_gc_walk_heap = checked(
  "mono_gc_walk_heap",
  <Data = undefined>(flags: number, func: MonoGCReferences<Data>, data?: Data): number => {
    const session = currentSession();
    const { heap, objects, memory } = session.rt;
    integer(flags, "flags");
    callback(func, "callback");
    const visit = (object: number): void => {
      const klass = wrap(MonoClass, session, objects.typeOf(object));
      const slots: number[] = [];
      visitReferences(memory.i32, heap.referenceLists, object, {
        visit: (slot) => memory.word(slot) && slots.push(slot),
      });
      for (let first = 0; first === 0 || first < slots.length; first += referencesPerCall) {
        const some = slots.slice(first, first + referencesPerCall);
        const refs = some.map((slot) => borrowed(session, memory.word(slot))!);
        const offsets = some.map((slot) => slot - object);
        const size = first === 0 ? objects.sizeOf(object) : 0;
        func(borrowed(session, object)!, klass, size, refs.length, refs, offsets, data as Data);
        endLoans(session, mark);
      }
    };

    const mark = loanMark(session);
    try {
      session.restricted("during a heap walk", () => heap.forEachObject(visit));
    } finally {
      endLoans(session, mark);
    }
    return 0;
  },
);
