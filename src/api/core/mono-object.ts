// The public face of a managed object. objects.ts has its states, and the functions that use them.
import type { RawValue } from "../../../interp/objects/objects.ts";
import { addressOf, isLive, isTask, type ObjectState, objectType, rooted } from "./objects.ts";
import { description, inside, serial, sessionOf } from "./opaque.ts";
import type { Session } from "./session.ts";

/** A managed object. */
export class MonoObject {
  readonly kind = "MonoObject";
  readonly #state: ObjectState;
  /** @internal */
  readonly [serial]: number;

  /** @internal */
  constructor(session: Session, lent = 0, deferredType = 0, deferredValue: RawValue = 0) {
    this.#state = { session, slot: 0, lent, deferredType, deferredValue, formerAddress: 0 };
    this[serial] = ++session.lastSerial;
  }

  /** @internal */
  get [inside](): ObjectState {
    return this.#state;
  }

  /** @internal */
  [description](): string {
    return `MonoObject(${isLive(this) ? objectType(this) : "stale"})`;
  }

  // Only a Task or a ValueTask has a `then`. It is no part of the type, or no promise could be typed as giving an object.
  static {
    Object.defineProperty(this.prototype, "then", {
      get(this: MonoObject): PromiseLike<MonoObject | null>["then"] | undefined {
        if (!isLive(this) || this.#state.deferredType !== 0 || !isTask(objectType(this))) return undefined;
        const session = sessionOf(this);
        const task = rooted(session, addressOf(this))!;
        return (resolve, reject) => session.awaitTask!(task).then(resolve, reject);
      },
    });
  }

  /** The text of a managed string. For any other object, its class; no managed code runs. */
  toString(): string {
    const session = sessionOf(this);
    if (!isLive(this) || objectType(this) !== session.rt.types.string) return this[description]();
    return session.rt.objects.readString(addressOf(this))!;
  }
}

// As in C, these are objects too. The names say what a function expects.
export type MonoString = MonoObject;
export type MonoArray = MonoObject;
export type MonoException = MonoObject;
