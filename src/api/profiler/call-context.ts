// The values of a call, as mono_field_get_value would give them. Objects are borrowed, and a struct is a boxed copy.
import type { Variable } from "../../../interp/ir/frame.ts";
import type { Heap } from "../../../interp/memory/heap.ts";
import type { CallFrame } from "../../../interp/observe/instrumentation.ts";
import type { Type } from "../../../interp/types/type.ts";
import { integer } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import { MonoProfilerCallContext } from "../core/handle-kinds.ts";
import { borrowed } from "../core/objects.ts";
import { sessionOf } from "../core/opaque.ts";
import type { Session } from "../core/session.ts";
import type { MonoValue } from "../core/types.ts";
import { readValue } from "../core/values.ts";
import { unwrap } from "../core/wrapping.ts";
import { registryOf } from "./profilers.ts";

function isObjectOrNull({ nursery, old }: Heap, address: number): boolean {
  if (nursery.contains(address)) return nursery.objectsAt(Int32Array.of(address))[0] === address;
  return old.objectAt(address) === address;
}

/** A reference need not lead to a value of its type: that of an empty span points past an array, and Unsafe.As casts any. */
function leadsToValue({ rt: { memory, heap } }: Session, address: number, type: Type): boolean {
  if (!memory.holds(address, type.size)) return false;
  return type.references.every((offset) => isObjectOrNull(heap, memory.word(address + offset)));
}

/** Null where there is no such variable, or introspection was not enabled. A reference gives what it refers to. */
function read(context: MonoProfilerCallContext, choose: (frame: CallFrame) => Variable | undefined): MonoValue {
  const { frame, fp } = unwrap(MonoProfilerCallContext, context, "context");
  const session = sessionOf(context);
  const { memory, events } = session.rt;
  const variable = choose(frame);
  if (!variable || !registryOf(session).features.has("call contexts")) return null;
  const slot = 4 * (fp + variable.word);
  const declared = variable.type!;
  const [address, type] = declared.kind === "byref" ? [memory.word(slot), declared.element!] : [slot, declared];
  if (address !== slot && !leadsToValue(session, address, type)) return null;
  // The box is the profiler's, not the program's.
  const { gc_allocation } = events;
  events.gc_allocation = undefined;
  try {
    return readValue(session, address, type, borrowed);
  } finally {
    events.gc_allocation = gc_allocation;
  }
}

export const mono_profiler_call_context_get_this = checked(
  "mono_profiler_call_context_get_this",
  (context: MonoProfilerCallContext): MonoValue =>
    read(context, ({ body }) => (body.method.signature.hasThis ? body.args[0] : undefined)),
);

/** Positions start at 0, after `this`. */
export const mono_profiler_call_context_get_argument = checked(
  "mono_profiler_call_context_get_argument",
  (context: MonoProfilerCallContext, position: number): MonoValue =>
    read(context, ({ body }) => {
      const { hasThis, params } = body.method.signature;
      return integer(position, "position") < params.length ? body.args[position + Number(hasThis)] : undefined;
    }),
);

export const mono_profiler_call_context_get_local = checked(
  "mono_profiler_call_context_get_local",
  (context: MonoProfilerCallContext, position: number): MonoValue =>
    read(context, ({ body }) => body.locals[integer(position, "position")]),
);

/** Null on entry, and for a method that returns nothing. */
export const mono_profiler_call_context_get_result = checked(
  "mono_profiler_call_context_get_result",
  (context: MonoProfilerCallContext): MonoValue => read(context, ({ result }) => result),
);

/** The functions above give values, so there is nothing to free. */
export function mono_profiler_call_context_free_buffer(_buffer: unknown): void {}
