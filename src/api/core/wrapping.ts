// From a target to its handle and back. `wrap` gives a target one handle of each kind, so handles compare with ===.
import type { Event, Property } from "../../../interp/library/common/mirrors.ts";
import type { Assembly } from "../../../interp/types/definitions.ts";
import type { Field } from "../../../interp/types/field.ts";
import type { Method } from "../../../interp/types/method.ts";
import type { Type } from "../../../interp/types/type.ts";
import type { AssemblyName } from "../../../metadata/index.ts";
import {
  type Handle,
  MonoAppContext,
  MonoAssembly,
  MonoAssemblyName,
  MonoClass,
  MonoClassField,
  MonoDomain,
  MonoEvent,
  MonoMethod,
  MonoMethodSignature,
  MonoProperty,
  MonoType,
  MonoVTable,
} from "./handle-kinds.ts";
import type { SignatureParts, TargetOf } from "./handle-targets.ts";
import { mismatch, typeError } from "./misuse.ts";
import { inside, type Opaque, sessionOf } from "./opaque.ts";
import type { Session } from "./session.ts";

type HandleClass<Kind extends Handle> = new (session: Session | undefined, target: unknown) => Kind;

/** A handle, or null where there may be no target. */
type Wrapped<Kind, Target> = undefined extends Target ? Kind | null : Kind;

/** The handle for a target; null for none. It lasts as long as the session. */
export function wrap<Kind extends Handle, Target extends TargetOf<Kind> | undefined>(
  kind: HandleClass<Kind>,
  session: Session,
  target: Target,
): Wrapped<Kind, Target> {
  if (target === undefined) return null as Wrapped<Kind, Target>;
  let known = session.handles.get(kind);
  if (!known) session.handles.set(kind, (known = new Map()));
  let handle = known.get(target) as Kind | undefined;
  if (!handle) known.set(target, (handle = new kind(session, target)));
  return handle;
}

/** Like `wrap`, in the session of a handle that has just been checked in order to find the target. */
export function reach<Kind extends Handle, Target extends TargetOf<Kind> | undefined>(
  kind: HandleClass<Kind>,
  target: Target,
  from: Opaque,
): Wrapped<Kind, Target> {
  return wrap(kind, sessionOf(from), target);
}

export function reachAll<Kind extends Handle>(
  kind: HandleClass<Kind>,
  targets: readonly TargetOf<Kind>[],
  from: Opaque,
): Kind[] {
  return targets.map((target) => reach(kind, target, from)!);
}

/** A handle for what C allocates anew at each call. The session does not keep it, so it need not be freed. */
export function fresh<Kind extends Handle>(
  kind: HandleClass<Kind>,
  session: Session | undefined,
  target: TargetOf<Kind>,
): Kind {
  return new kind(session, target);
}

/** A handle's target, after checking that it is a live handle of that class and, if one is given, of that session. */
export function unwrap<Kind extends Handle>(
  kind: HandleClass<Kind>,
  handle: unknown,
  argument: string,
  expected?: Session,
): TargetOf<Kind> {
  if (!(handle instanceof kind)) throw mismatch(argument, `a ${new kind(undefined, undefined).kind}`, handle);
  const { session, target } = handle[inside];
  if (session) checkSession(session, argument, expected);
  if (target === undefined) throw typeError(`${argument} has been freed`);
  return target;
}

/** Like `unwrap`, and every later use of the handle is an error. */
export function free<Kind extends Handle>(kind: HandleClass<Kind>, handle: Kind, argument: string): TargetOf<Kind> {
  const target = unwrap(kind, handle, argument);
  handle[inside].session?.handles.get(kind)?.delete(target);
  handle[inside].target = undefined;
  return target;
}

export function checkSession(own: Session, argument: string, expected: Session | undefined): void {
  if (own.state === "closed") throw typeError(`${argument} belongs to a runtime that has been cleaned up`);
  if (expected && own !== expected) throw typeError(`${argument} belongs to another runtime`);
}

export const classOf = (klass: MonoClass, argument = "klass", session?: Session): Type =>
  unwrap(MonoClass, klass, argument, session);

export const typeOf = (type: MonoType, argument = "type", session?: Session): Type =>
  unwrap(MonoType, type, argument, session);

/** `unwrap` sees every class of handle, which makes it too slow for each invoke. A closed session clears the target. */
export const methodOf = (method: MonoMethod, argument = "method", session?: Session): Method =>
  (method instanceof MonoMethod && !session && method[inside].target) || unwrap(MonoMethod, method, argument, session);

export const fieldOf = (field: MonoClassField, argument = "field", session?: Session): Field =>
  unwrap(MonoClassField, field, argument, session);

export const propertyOf = (prop: MonoProperty, argument = "prop", session?: Session): Property =>
  unwrap(MonoProperty, prop, argument, session);

export const eventOf = (event: MonoEvent, argument = "event", session?: Session): Event =>
  unwrap(MonoEvent, event, argument, session);

export const vtableOf = (vtable: MonoVTable, argument = "vtable"): Type => unwrap(MonoVTable, vtable, argument);

export const signatureOf = (sig: MonoMethodSignature, argument = "sig"): SignatureParts =>
  unwrap(MonoMethodSignature, sig, argument);

export const assemblyNameOf = (aname: MonoAssemblyName, argument = "aname"): AssemblyName =>
  unwrap(MonoAssemblyName, aname, argument);

export const nameHandle = (name: AssemblyName): MonoAssemblyName => fresh(MonoAssemblyName, undefined, name);

export const assemblyOf = (assembly: MonoAssembly, argument = "assembly", session?: Session): Assembly =>
  unwrap(MonoAssembly, assembly, argument, session);

/** Checks a domain, and returns its session. */
export function checkDomain(domain: MonoDomain, argument = "domain"): Session {
  unwrap(MonoDomain, domain, argument);
  return sessionOf(domain);
}

/** A runtime has one domain. */
export class RootDomain {
  name = "";
}

export const domainOf = (session: Session): MonoDomain => wrap(MonoDomain, session, session.service(RootDomain));

export const contextOf = (session: Session): MonoAppContext => wrap(MonoAppContext, session, 0);
