// A pointer into managed memory. It keeps its object, not its address, so it follows the object when that moves.
import type { Type } from "../../../interp/types/type.ts";
import { checked } from "./checked.ts";
import type { MonoObject } from "./mono-object.ts";
import { description, inside, serial, sessionOf } from "./opaque.ts";
import { type Place, pointedAt } from "./storage.ts";
import type { Holder, MonoArgument, MonoValue } from "./types.ts";
import { readValue, writeValue } from "./values.ts";

/** A holder whose value lies in an array, or in the variable behind a `ref` parameter. */
export class MonoPointer implements Holder<MonoValue> {
  readonly kind = "MonoPointer";
  readonly #place: Place;
  /** @internal */
  readonly [serial]: number;

  /** @internal */
  constructor(anchor: MonoObject, offset: number, type: Type, count = 1) {
    const session = sessionOf(anchor);
    this.#place = { session, anchor, offset, typeId: type.id, count };
    this[serial] = ++session.lastSerial;
  }

  /** @internal */
  get [inside](): Place {
    return this.#place;
  }

  get value(): MonoValue {
    return read(this);
  }

  set value(value: MonoArgument) {
    write(this, value);
  }

  /** @internal */
  [description](): string {
    return "MonoPointer";
  }
}

const read = checked("MonoPointer.value", (pointer: MonoPointer): MonoValue => {
  const { address, type } = pointedAt(pointer, "the pointer");
  return readValue(sessionOf(pointer), address, type);
});

const write = checked("MonoPointer.value", (pointer: MonoPointer, value: MonoArgument): void => {
  const { address, type } = pointedAt(pointer, "the pointer");
  writeValue(sessionOf(pointer), address, type, value, "value");
});
