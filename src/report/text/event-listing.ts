import { ClauseKind, GcEvent, HandleKind, MetadataKind, MonitorEvent, SyncPoint, Tag } from "../log/format.ts";
import type { Frames, LogVisitor } from "../log/visitor.ts";
import { formatAddress as at } from "../model/addresses.ts";
import type { Names } from "../model/names.ts";
import { nameOf, seconds } from "./layout.ts";

/** A visitor that prints every event, for --debug. It must see each one after the builder that owns `names`. */
export function eventListing(names: Names, print: (line: string) => void): Partial<LogVisitor> {
  const method = (pointer: number): string => names.method(pointer).name;
  const type = (vtable: number): string => names.typeOf(vtable).name;
  const word = (table: Record<string, number>, value: number): string => nameOf(table, value) ?? `kind ${value}`;
  const event = (time: number | null, text: string, frames: Frames = null): void => {
    print(`${(time === null ? "" : seconds(time, 9)).padStart(14)} ${text}`);
    for (const frame of frames ?? []) print(`${"".padStart(18)} ${method(frame)}`);
  };
  const pairs = (list: readonly number[], text: (a: string, b: string) => string): void => {
    for (let i = 0; i + 1 < list.length; i += 2) event(null, text(at(list[i]), at(list[i + 1])));
  };
  return {
    buffer: (_time, { thread, length }, offset) => print(`buffer at ${offset}: thread ${at(thread)}, ${length} bytes`),
    calls({ tags, times, methods }, count) {
      for (let i = 0; i < count; i++) event(times[i], `${word(Tag, tags[i])} method ${method(methods[i])}`);
    },
    jit: (time, pointer, code, size, name) =>
      event(time, `jitted method ${at(pointer)} (${name}), size: ${size}, code: ${at(code)}`),
    codeBuffer: (kind, code, size, name) =>
      event(null, `jit helper ${name ?? `kind ${kind}`}, size: ${size}, code: ${at(code)}`),
    metadata: (time, { action, kind, id, name }) =>
      event(time, `${action} ${word(MetadataKind, kind)} ${at(id)} ${name}`.trimEnd()),
    alloc: (time, vtable, object, size, frames) =>
      event(time, `alloced object ${at(object)}, size ${size} (${type(vtable)})`, frames),
    gcEvent: (time, kind, generation) => event(time, `gc event for gen${generation}: ${word(GcEvent, kind)}`),
    gcResize: (time, size) => event(time, `gc heap resized to ${size}`),
    gcMoves: (addresses) => pairs(addresses, (from, to) => `moved obj ${from} to ${to}`),
    handleCreated: (time, kind, handle, object, frames) =>
      event(time, `handle (${word(HandleKind, kind)}) ${handle} created for object ${at(object)}`, frames),
    handleDestroyed: (time, kind, handle, frames) =>
      event(time, `handle (${word(HandleKind, kind)}) ${handle} destroyed`, frames),
    finalize: (time, done, object) =>
      event(time, `gc ${done ? "finalized" : "finalizing"} ${object === null ? "queue" : `object ${at(object)}`}`),
    heapStart: (time) => event(time, "heap shot start"),
    heapObject: (object, vtable, size, references) =>
      event(null, `traced object ${at(object)}, size ${size} (${type(vtable)}), refs: ${references.length}`),
    heapRoots: (roots) => pairs(roots, (slot, object) => `root object ${object} at address ${slot}`),
    heapEnd: () => event(null, "heap shot end"),
    rootRegister: ({ start, size, source, key, name }) =>
      event(null, `root register address ${at(start)} size ${size} type ${source} key ${at(key)} name ${name}`),
    rootUnregister: (start) => event(null, `root unregister address ${at(start)}`),
    throw: (time, object, frames) => event(time, `throw ${at(object)}`, frames),
    clause: (time, kind, index, pointer) =>
      event(time, `clause ${word(ClauseKind, kind)} (${index}) in method ${method(pointer)}`),
    monitor: (time, kind, object, frames) =>
      event(time, `monitor ${word(MonitorEvent, kind)} for object ${at(object)}`, frames),
    sample: (time, thread, addresses, frames) =>
      event(time, `sample hit at ${addresses.map(at).join(", ")} for thread ${at(thread)}`, frames),
    nativeSymbol: (address, name) => event(null, `unmanaged symbol ${name} at ${at(address)}`),
    counterDescriptions: (counters) => counters.forEach(({ index, name }) => event(null, `counter ${index}: ${name}`)),
    counterValues: (time, values) => values.forEach(([index, value]) => event(time, `counter ${index} gets ${value}`)),
    syncPoint: (kind) => event(null, `sync point ${word(SyncPoint, kind)}`),
    aotId: (id) => event(null, `aot id ${id}`),
  };
}
