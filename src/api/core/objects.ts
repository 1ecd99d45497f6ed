// A MonoObject is in one of three states:
//  - rooted: its object's address is in a slot that the collector updates, for as long as JavaScript holds the handle;
//  - borrowed: it holds an address for the length of one callback;
//  - deferred: a boxed number that has no object until something needs its address. Most are only ever unboxed, so a
//    loop of invokes neither allocates nor roots anything.
import { Offset } from "../../../interp/memory/layout.ts";
import type { RawValue } from "../../../interp/objects/objects.ts";
import type { Type } from "../../../interp/types/type.ts";
import { HostRoots } from "./host-roots.ts";
import { mismatch, typeError } from "./misuse.ts";
import { MonoObject } from "./mono-object.ts";
import { inside } from "./opaque.ts";
import type { Session } from "./session.ts";
import { checkSession } from "./wrapping.ts";

/** Why a handle has no address any more. */
export const enum Expired {
  Borrowed = -1,
  Scoped = -2,
}

export interface ObjectState {
  readonly session: Session;
  /** The address of its root, or 0. */
  slot: number;
  /** The address of a borrowed object, an `Expired`, or 0. */
  lent: number;
  /** The id of a deferred box's type, or 0. */
  deferredType: number;
  readonly deferredValue: RawValue;
  /** Where it was before it moved, for gc_moves; or 0. */
  formerAddress: number;
}

export function isLive(object: MonoObject): boolean {
  const { session, lent } = object[inside];
  return session.state === "running" && lent >= 0;
}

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
  const { session: own, lent } = object[inside];
  checkSession(own, argument, session);
  if (lent === Expired.Borrowed)
    throw typeError(`${argument} was borrowed by a callback that has returned; keep an object with mono_gchandle_new`);
  if (lent === Expired.Scoped) throw typeError(`${argument} was released at the end of withHandleScope`);
  return own;
}

/** The object's address, which holds until managed code next runs. */
export function addressOf(object: MonoObject, argument = "obj", session?: Session): number {
  const own = checkObject(object, argument, session);
  const state = object[inside];
  if (state.slot !== 0) return own.rt.memory.i32[state.slot >> 2];
  if (state.lent !== 0) return state.lent;
  const { objects, types } = own.unrestricted;
  const address = objects.boxValue(types.types[state.deferredType], state.deferredValue);
  state.deferredType = 0;
  rootsOf(own).add(object, address, false);
  return address;
}

export function objectType(object: MonoObject, argument = "obj", session?: Session): Type {
  const { rt } = checkObject(object, argument, session);
  const { deferredType } = object[inside];
  return deferredType !== 0 ? rt.types.types[deferredType] : rt.objects.typeOf(addressOf(object));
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
  const { session, deferredType, deferredValue } = object[inside];
  return deferredType !== 0 ? deferredValue : session.rt.objects.read(addressOf(object) + Offset.Data, type);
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
  const object = new MonoObject(session, 0, type.id, value);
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
  const object = new MonoObject(session, address);
  rootsOf(session).loans.push(object[inside]);
  return object;
}

export function loanMark(session: Session): number {
  return rootsOf(session).loans.length;
}

export function endLoans(session: Session, mark: number): void {
  const loans = session.roots?.loans ?? [];
  while (loans.length > mark) loans.pop()!.lent = Expired.Borrowed;
}
