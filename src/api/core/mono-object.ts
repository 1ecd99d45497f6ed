// A MonoObject is in one of three states:
//  - rooted: its object's address is in a slot that the collector updates, for as long as JavaScript holds the handle;
//  - borrowed: it holds an address for the length of one callback;
//  - deferred: a boxed number that has no object until something needs its address. Most are only ever unboxed, so a
//    loop of invokes neither allocates nor roots anything.
import { Offset } from "../../../interp/memory/layout.ts";
import type { RawValue } from "../../../interp/memory/objects.ts";
import type { Type } from "../../../interp/types/type.ts";
import { description, mismatch, typeError } from "./errors.ts";
import { checkSession } from "./handles.ts";
import { HostRoots } from "./host-roots.ts";
import type { Session } from "./session.ts";

/** Why a handle has no address any more. */
export const enum Expired {
  Borrowed = -1,
  Scoped = -2,
}

/** A managed object. */
export class MonoObject {
  readonly kind = "MonoObject";
  readonly #session: Session;
  /** @internal The address of its root, or 0. */
  slot = 0;
  /** @internal The address of a borrowed object, an `Expired`, or 0. */
  lent = 0;
  /** @internal The id of a deferred box's type, or 0. */
  deferredType = 0;
  /** @internal */
  deferredValue: RawValue = 0;

  /** @internal Where it was before it moved, for gc_moves; or 0. */
  formerAddress = 0;

  /** @internal */
  constructor(session: Session) {
    this.#session = session;
  }

  /** @internal */
  get session(): Session {
    return this.#session;
  }

  private get isLive(): boolean {
    return this.session.state === "running" && this.lent >= 0;
  }

  /** @internal */
  [description](): string {
    return `MonoObject(${this.isLive ? objectType(this) : "stale"})`;
  }

  // Only a Task or a ValueTask has a `then`. It is no part of the type, or no promise could be typed as giving an object.
  static {
    Object.defineProperty(this.prototype, "then", {
      get(this: MonoObject): PromiseLike<MonoObject | null>["then"] | undefined {
        if (!this.isLive || this.deferredType !== 0 || !isTask(objectType(this))) return undefined;
        const task = rooted(this.session, addressOf(this))!;
        return (resolve, reject) =>
          import("./tasks.ts").then(({ taskResult }) => taskResult(task)).then(resolve, reject);
      },
    });
  }

  /** The text of a managed string. For any other object, its class; no managed code runs. */
  toString(): string {
    if (!this.isLive || objectType(this) !== this.session.rt.types.string) return this[description]();
    return this.session.rt.objects.readString(addressOf(this))!;
  }
}

// As in C, these are objects too. The names say what a function expects.
export type MonoString = MonoObject;
export type MonoArray = MonoObject;
export type MonoException = MonoObject;

export function isTask(type: Type): boolean {
  const { system, name, namespace } = type;
  if (type.isValueType) return name.startsWith("ValueTask") && namespace === "System.Threading.Tasks";
  return type.extends(system.core("System.Threading.Tasks.Task"));
}

export function rootsOf(session: Session): HostRoots {
  return (session.roots ??= new HostRoots(session));
}

/** Checks a handle, and returns its session. */
export function checkObject(object: unknown, argument: string, session?: Session): Session {
  if (!(object instanceof MonoObject)) throw mismatch(argument, "a MonoObject", object);
  checkSession(object.session, argument, session);
  if (object.lent === Expired.Borrowed)
    throw typeError(`${argument} was borrowed by a callback that has returned; keep an object with mono_gchandle_new`);
  if (object.lent === Expired.Scoped) throw typeError(`${argument} was released at the end of withHandleScope`);
  return object.session;
}

/** The object's address, which holds until managed code next runs. */
export function addressOf(object: MonoObject, argument = "obj", session?: Session): number {
  const own = checkObject(object, argument, session);
  if (object.slot !== 0) return own.rt.memory.i32[object.slot >> 2];
  if (object.lent !== 0) return object.lent;
  const { objects, types } = own.unrestricted;
  const address = objects.boxValue(types.types[object.deferredType], object.deferredValue);
  object.deferredType = 0;
  rootsOf(own).add(object, address, false);
  return address;
}

/** 0 for null. */
export function optionalAddressOf(object: MonoObject | null | undefined, argument: string, session?: Session): number {
  return object === null || object === undefined ? 0 : addressOf(object, argument, session);
}

export function objectType(object: MonoObject, argument = "obj", session?: Session): Type {
  const { rt } = checkObject(object, argument, session);
  return object.deferredType !== 0 ? rt.types.types[object.deferredType] : rt.objects.typeOf(addressOf(object));
}

/** The address of an object that must be of that type. */
export function instanceAddress(object: MonoObject, type: Type, argument: string, session: Session): number {
  const address = addressOf(object, argument, session);
  const { objects } = session.rt;
  if (!objects.isInstance(address, type))
    throw typeError(`${argument} must be a ${type}, not a ${objects.typeOf(address)}`);
  return address;
}

/** The value in a box of anything but a struct. */
export function boxedValue(object: MonoObject, type: Type): RawValue {
  if (object.deferredType !== 0) return object.deferredValue;
  return object.session.rt.objects.read(addressOf(object) + Offset.Data, type);
}

/** The handle for an object that is returned to host code. While the session is restricted, it is only borrowed. */
export function rooted(session: Session, address: number): MonoObject | null {
  if (address === 0) return null;
  if (session.restriction !== undefined) return borrowed(session, address);
  const roots = rootsOf(session);
  return roots.find(address) ?? roots.add(new MonoObject(session), address, true);
}

/** Boxes anything but a struct. */
export function boxed(session: Session, type: Type, value: RawValue): MonoObject {
  const object = new MonoObject(session);
  object.deferredType = type.id;
  object.deferredValue = value;
  // A profiler sees the allocation when Mono would make it.
  if (session.rt.events.gc_allocation) addressOf(object);
  return object;
}

/**
 * A handle for a callback's argument. It lasts, and pins its object, until the loans are ended:
 * `const mark = loanMark(session); try { callback(borrowed(session, address)); } finally { endLoans(session, mark); }`
 */
export function borrowed(session: Session, address: number): MonoObject | null {
  if (address === 0) return null;
  const object = new MonoObject(session);
  object.lent = address;
  rootsOf(session).loans.push(object);
  return object;
}

export function loanMark(session: Session): number {
  return rootsOf(session).loans.length;
}

export function endLoans(session: Session, mark: number): void {
  const loans = session.roots?.loans ?? [];
  while (loans.length > mark) loans.pop()!.lent = Expired.Borrowed;
}
