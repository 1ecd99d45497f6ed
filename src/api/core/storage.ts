// Runs of values that the host can name: in a box, in an array from its start, or behind a pointer.
import { Offset } from "../../../interp/memory/layout.ts";
import type { Type } from "../../../interp/types/type.ts";
import { mismatch, rangeError, typeError } from "./misuse.ts";
import { MonoObject } from "./mono-object.ts";
import { MonoPointer } from "./mono-pointer.ts";
import { addressOf, objectType } from "./objects.ts";
import { inside } from "./opaque.ts";
import type { Session } from "./session.ts";

/** What a MonoPointer keeps. */
export interface Place {
  readonly session: Session;
  readonly anchor: MonoObject;
  readonly offset: number;
  readonly typeId: number;
  readonly count: number;
}

/** `count` values lie in a row from `address`, until managed code next runs. */
interface Run {
  readonly address: number;
  readonly type: Type;
  readonly count: number;
}

export function pointedAt(pointer: MonoPointer, argument: string, expected?: Session): Run {
  if (!(pointer instanceof MonoPointer)) throw mismatch(argument, "a MonoPointer", pointer);
  const { session, anchor, offset, typeId, count } = pointer[inside];
  return { address: addressOf(anchor, argument, expected) + offset, type: session.rt.types.types[typeId], count };
}

function runOf(session: Session, storage: unknown, argument: string): Run {
  const { objects } = session.unrestricted;
  if (storage instanceof MonoPointer) return pointedAt(storage, argument, session);
  if (storage instanceof MonoObject) {
    const type = objectType(storage, argument, session);
    const object = addressOf(storage);
    if (type.isValueType) return { address: object + Offset.Data, type, count: 1 };
    if (type.rank > 0)
      return { address: objects.elementAddress(object, 0), type: type.element!, count: objects.lengthOf(object) };
  }
  throw mismatch(argument, "a boxed value, an array or a MonoPointer", storage);
}

/** The address of `count` values of exactly that type. */
export function storageAddress(
  session: Session,
  storage: unknown,
  type: Type,
  count: number,
  argument: string,
): number {
  const run = runOf(session, storage, argument);
  if (run.type !== type) throw typeError(`${argument} must hold ${type}, not ${run.type}`);
  if (run.count < count) throw rangeError(`${argument} has room for ${run.count} values, not ${count}`);
  return run.address;
}

/** With the write barrier. */
export function copyIntoHeap({ unrestricted: { memory } }: Session, to: number, from: number, size: number): void {
  memory.copy(to, from, size);
  if (size > 0) memory.dirty(to, size);
}
