// The handles that stand for Mono's pointers. A target has one handle of each class, so handles compare with ===.
import type { Event, Property } from "../../../interp/corlib/reflection/mirrors.ts";
import type { Module, Assembly, Signature } from "../../../interp/types/definitions.ts";
import type { Field } from "../../../interp/types/field.ts";
import type { Method } from "../../../interp/types/method.ts";
import type { Type } from "../../../interp/types/type.ts";
import type { AssemblyName, Image } from "../../../metadata/index.ts";
import { description, mismatch, typeError } from "./errors.ts";
import type { Session } from "./session.ts";

export abstract class Handle<Target> {
  abstract readonly kind: string;
  // What compares or prints handles by their properties, as test frameworks do, must not walk the whole runtime.
  readonly #session: Session;
  /** Tells handles apart for whatever compares them by their properties. */
  private readonly serial: number;
  #target: Target | undefined;

  /** @internal */
  constructor(session: Session, target: Target) {
    this.#session = session;
    this.serial = session ? ++session.lastSerial : 0;
    this.#target = target;
  }

  /** @internal */
  get session(): Session {
    return this.#session;
  }

  /** @internal Undefined once it is freed. */
  get target(): Target | undefined {
    return this.#target;
  }

  /** @internal */
  set target(target: Target | undefined) {
    this.#target = target;
  }

  /** @internal */
  protected label(target: Target): string {
    return String(target);
  }

  /** @internal */
  [description](): string {
    return `${this.kind}(${this.target === undefined ? "freed" : this.label(this.target)})`;
  }

  toString(): string {
    return this[description]();
  }
}

/** A handle that belongs to no runtime, and lasts until it is freed. */
export abstract class Detached<Target> {
  abstract readonly kind: string;
  /** @internal */
  target: Target | undefined;

  /** @internal */
  constructor(target: Target) {
    this.target = target;
  }
}

export function detachedTarget<Target>(
  kind: new (target: Target) => Detached<Target>,
  handle: unknown,
  argument: string,
): Target {
  if (!(handle instanceof kind)) throw mismatch(argument, `a ${new kind(undefined!).kind}`, handle);
  if (handle.target === undefined) throw typeError(`${argument} has been freed`);
  return handle.target;
}

export class MonoAssemblyName extends Detached<AssemblyName> {
  readonly kind = "MonoAssemblyName";
}

export const assemblyNameOf = (aname: MonoAssemblyName, argument = "aname"): AssemblyName =>
  detachedTarget(MonoAssemblyName, aname, argument);

export type HandleClass<Target, Kind extends Handle<Target>> = new (session: Session, target: Target) => Kind;

export class MonoDomain extends Handle<{ readonly name: string }> {
  readonly kind = "MonoDomain";

  /** @internal */
  protected override label({ name }: { readonly name: string }): string {
    return name;
  }
}

export class MonoAppContext extends Handle<number> {
  readonly kind = "MonoAppContext";
}

export class MonoAssembly extends Handle<Assembly> {
  readonly kind = "MonoAssembly";

  /** @internal */
  protected override label(assembly: Assembly): string {
    return assembly.name.name;
  }
}

/** An image, or a native executable. */
export type PeFile = Pick<Image, "file" | "bytes" | "pe">;

/** Its target is a bare image until that is loaded as an assembly. */
export class MonoImage extends Handle<Module | PeFile> {
  readonly kind = "MonoImage";

  /** @internal */
  protected override label(target: Module | PeFile): string {
    return "assembly" in target ? target.name : target.file;
  }
}

export class MonoClass extends Handle<Type> {
  readonly kind = "MonoClass";
}

export class MonoType extends Handle<Type> {
  readonly kind = "MonoType";
}

export class MonoVTable extends Handle<Type> {
  readonly kind = "MonoVTable";
}

export class MonoMethod extends Handle<Method> {
  readonly kind = "MonoMethod";
}

export class MonoClassField extends Handle<Field> {
  readonly kind = "MonoClassField";
}

export class MonoProperty extends Handle<Property> {
  readonly kind = "MonoProperty";

  /** @internal */
  protected override label({ owner, def }: Property): string {
    return `${owner}.${def.name}`;
  }
}

export class MonoEvent extends Handle<Event> {
  readonly kind = "MonoEvent";

  /** @internal */
  protected override label({ owner, def }: Event): string {
    return `${owner}.${def.name}`;
  }
}

export interface SignatureParts extends Signature {
  readonly explicitThis?: boolean;
  /** Where the extra arguments of a vararg call start. */
  readonly sentinel?: number;
  /** The method whose Param rows describe it. */
  readonly method?: Method;
}

export class MonoMethodSignature extends Handle<SignatureParts> {
  readonly kind = "MonoMethodSignature";

  /** @internal */
  protected override label({ returnType, params }: Signature): string {
    return `${returnType} (${params.join(", ")})`;
  }
}

/** The handle for a target; null for none. */
export function wrap<Target, Kind extends Handle<Target>>(
  kind: HandleClass<Target, Kind>,
  session: Session,
  target: NoInfer<Target>,
): Kind;
export function wrap<Target, Kind extends Handle<Target>>(
  kind: HandleClass<Target, Kind>,
  session: Session,
  target: NoInfer<Target> | undefined,
): Kind | null;
export function wrap<Target, Kind extends Handle<Target>>(
  kind: HandleClass<Target, Kind>,
  session: Session,
  target: Target | undefined,
): Kind | null {
  if (target === undefined) return null;
  let known = session.handles.get(kind);
  if (!known) session.handles.set(kind, (known = new Map()));
  let handle = known.get(target) as Kind | undefined;
  if (!handle) known.set(target, (handle = new kind(session, target)));
  return handle;
}

/** Like `wrap`, in the session of a handle that has just been checked in order to find the target. */
export function reach<Target, Kind extends Handle<Target>>(
  kind: HandleClass<Target, Kind>,
  target: NoInfer<Target>,
  from: { readonly session: Session },
): Kind;
export function reach<Target, Kind extends Handle<Target>>(
  kind: HandleClass<Target, Kind>,
  target: NoInfer<Target> | undefined,
  from: { readonly session: Session },
): Kind | null;
export function reach<Target, Kind extends Handle<Target>>(
  kind: HandleClass<Target, Kind>,
  target: Target | undefined,
  from: { readonly session: Session },
): Kind | null {
  return wrap(kind, from.session, target);
}

export function reachAll<Target, Kind extends Handle<Target>>(
  kind: HandleClass<Target, Kind>,
  targets: readonly NoInfer<Target>[],
  from: { readonly session: Session },
): Kind[] {
  return targets.map((target) => wrap(kind, from.session, target));
}

/** A handle's target, after checking that it is a live handle of that class and, if one is given, of that session. */
export function unwrap<Target, Kind extends Handle<Target>>(
  kind: HandleClass<Target, Kind>,
  handle: unknown,
  argument: string,
  session?: Session,
): Target {
  if (!(handle instanceof kind)) throw mismatch(argument, `a ${new kind(session!, undefined!).kind}`, handle);
  checkSession(handle.session, argument, session);
  if (handle.target === undefined) throw typeError(`${argument} has been freed`);
  return handle.target;
}

export function checkSession(own: Session, argument: string, expected: Session | undefined): void {
  if (own.state === "closed") throw typeError(`${argument} belongs to a runtime that has been cleaned up`);
  if (expected && own !== expected) throw typeError(`${argument} belongs to another runtime`);
}

export const classOf = (klass: MonoClass, argument = "klass", session?: Session): Type =>
  unwrap(MonoClass, klass, argument, session);

export const typeOf = (type: MonoType, argument = "type", session?: Session): Type =>
  unwrap(MonoType, type, argument, session);

export const methodOf = (method: MonoMethod, argument = "method", session?: Session): Method =>
  unwrap(MonoMethod, method, argument, session);

export const fieldOf = (field: MonoClassField, argument = "field", session?: Session): Field =>
  unwrap(MonoClassField, field, argument, session);

export const propertyOf = (prop: MonoProperty, argument = "prop", session?: Session): Property =>
  unwrap(MonoProperty, prop, argument, session);

export const eventOf = (event: MonoEvent, argument = "event", session?: Session): Event =>
  unwrap(MonoEvent, event, argument, session);

export const vtableOf = (vtable: MonoVTable, argument = "vtable"): Type => unwrap(MonoVTable, vtable, argument);

export const signatureOf = (sig: MonoMethodSignature, argument = "sig"): SignatureParts =>
  unwrap(MonoMethodSignature, sig, argument);

export const assemblyOf = (assembly: MonoAssembly, argument = "assembly", session?: Session): Assembly =>
  unwrap(MonoAssembly, assembly, argument, session);

export function sessionOf(domain: MonoDomain, argument = "domain"): Session {
  unwrap(MonoDomain, domain, argument);
  return domain.session;
}

/** A runtime has one domain. */
export class RootDomain {
  name = "";
}

export const domainOf = (session: Session): MonoDomain => wrap(MonoDomain, session, session.service(RootDomain));

export const contextOf = (session: Session): MonoAppContext => wrap(MonoAppContext, session, 0);
