// Pointers into managed memory. One keeps its object, not its address, so it follows the object when that moves.
import { Offset } from "../../../interp/memory/layout.ts";
import type { Type } from "../../../interp/types/type.ts";
import type { Holder } from "./arguments.ts";
import { publicError } from "./checked.ts";
import { description, mismatch, rangeError, typeError } from "./errors.ts";
import { addressOf, checkObject, MonoObject, objectType } from "./mono-object.ts";
import type { Session } from "./session.ts";
import { type MonoArgument, type MonoValue, readValue, writeValue } from "./values.ts";

/** A holder whose value lies in an array, or in the variable behind a `ref` parameter. */
export class MonoPointer implements Holder<MonoValue> {
  readonly kind = "MonoPointer";
  /** @internal */
  readonly anchor: MonoObject;
  /** @internal */
  readonly offset: number;
  /** @internal */
  readonly typeId: number;
  /** @internal How many values lie in a row from here. */
  readonly count: number;

  /** @internal */
  constructor(anchor: MonoObject, offset: number, type: Type, count = 1) {
    this.anchor = anchor;
    this.offset = offset;
    this.typeId = type.id;
    this.count = count;
  }

  get value(): MonoValue {
    return this.access((session, address, type) => readValue(session, address, type));
  }

  set value(value: MonoArgument) {
    this.access((session, address, type) => writeValue(session, address, type, value, "value"));
  }

  private access<Result>(work: (session: Session, address: number, type: Type) => Result): Result {
    const { session } = this.anchor;
    try {
      const address = addressOf(this.anchor, "the pointer") + this.offset;
      return work(session, address, session.rt.types.types[this.typeId]);
    } catch (error) {
      throw publicError("MonoPointer.value", error, session);
    }
  }

  /** @internal */
  [description](): string {
    return "MonoPointer";
  }
}

/** Where values of a value type lie: in a box, in an array from its start, or behind a pointer. */
export type ValueStorage = MonoObject | MonoPointer;

/** The address of `count` values of exactly that type. */
export function storageAddress(
  session: Session,
  storage: unknown,
  type: Type,
  count: number,
  argument: string,
): number {
  const { types, objects } = session.unrestricted;
  let found: [address: number, type: Type, count: number];
  if (storage instanceof MonoPointer) {
    checkObject(storage.anchor, argument, session);
    found = [addressOf(storage.anchor) + storage.offset, types.types[storage.typeId], storage.count];
  } else if (storage instanceof MonoObject) {
    const actual = objectType(storage, argument, session);
    const address = addressOf(storage);
    if (actual.rank > 0) found = [objects.elementAddress(address, 0), actual.element!, objects.lengthOf(address)];
    else if (actual.isValueType) found = [address + Offset.Data, actual, 1];
    else throw mismatch(argument, "a boxed value, an array or a MonoPointer", storage);
  } else throw mismatch(argument, "a boxed value, an array or a MonoPointer", storage);
  if (found[1] !== type) throw typeError(`${argument} must hold ${type}, not ${found[1]}`);
  if (found[2] < count) throw rangeError(`${argument} has room for ${found[2]} values, not ${count}`);
  return found[0];
}
