// Managed objects and classes as JavaScript objects and constructors.
import type { Steps } from "../../../interp/execute/steps.ts";
import { isAssignable } from "../../../interp/types/casting.ts";
import type { Method } from "../../../interp/types/method.ts";
import { findImplementation } from "../../../interp/types/overrides.ts";
import type { Type } from "../../../interp/types/type.ts";
import { fieldAddress, rawField } from "../core/calls/field-access.ts";
import { catching } from "../core/calls/invocation.ts";
import { callManaged, newHostDelegate } from "../core/calls/plain-calls.ts";
import { taskResult } from "../core/calls/tasks.ts";
import { checkedAsync, checkedFor } from "../core/checked.ts";
import { MonoClass } from "../core/handle-kinds.ts";
import { mismatch, typeError } from "../core/misuse.ts";
import { MonoObject } from "../core/mono-object.ts";
import { addressOf, isTask, objectType, rooted } from "../core/objects.ts";
import { description, proxied, proxiedBy, sessionOf } from "../core/opaque.ts";
import type { Session } from "../core/session.ts";
import { decimalText, isDecimal } from "../core/values/decimals.ts";
import { checkStorable, newInstance } from "../core/values/instances.ts";
import { type Dialect, toPlain, writePlain } from "../core/values/plain-values.ts";
import { classOf, wrap } from "../core/wrapping.ts";
import { type Member, Members } from "./members.ts";
import { chooseOverload } from "./overloads.ts";
import type { ManagedClass, ManagedObject } from "./runtime.ts";

type Target = MonoObject | MonoClass;

export const handleBehind = (value: unknown): Target | undefined =>
  value instanceof MonoObject || value instanceof MonoClass ? value : proxiedBy(value);

export class Proxies implements Dialect {
  private readonly made = new WeakMap<Target, object>();

  constructor(readonly session: Session) {}

  object(address: number): unknown {
    return this.proxyOf(rooted(this.session, address)!);
  }

  struct(address: number, type: Type): unknown {
    return this.object(this.session.rt.objects.box(type, address));
  }

  /** A class stands for its System.Type. */
  handleOf(value: unknown): MonoObject | undefined {
    const handle = handleBehind(value);
    if (!(handle instanceof MonoClass)) return handle;
    return rooted(this.session, this.session.rt.objects.typeObject(classOf(handle, "a class", this.session)))!;
  }

  delegate(type: Type, callee: (...args: never[]) => unknown): number {
    return newHostDelegate(this, type, callee);
  }

  /** What a handle is as an ordinary value. */
  valueOf(handle: MonoObject | null): unknown {
    return handle && toPlain(this, this.session.rt.types.object, addressOf(handle, "handle", this.session));
  }

  classFor(type: Type): ManagedClass {
    return this.proxyOf(wrap(MonoClass, this.session, type)) as ManagedClass;
  }

  private proxyOf(target: Target): object {
    let proxy = this.made.get(target);
    if (!proxy) this.made.set(target, (proxy = this.createProxy(target)));
    return proxy;
  }

  private createProxy(target: Target): object {
    const title = String(typeBehind(target));
    const isClass = target instanceof MonoClass;
    const shell = isClass || typeBehind(target).isDelegate ? function () {} : {};
    Object.assign(shell, { [description]: () => (isClass ? `[class ${title}]` : `[${title}]`) });
    const guarded = <Result>(name: PropertyKey, work: () => Result): Result =>
      checkedFor(target, `${title}.${String(name)}`, work)();
    return new Proxy(shell, {
      get: (_, name) => {
        if (name === proxied) return target;
        if (name === description) return Reflect.get(shell, name);
        return guarded(name, () => this.get(target, name, shell));
      },
      set: (_, name, value) => guarded(name, () => this.set(target, name, value)),
      has: (_, name) => guarded(name, () => this.memberOf(target, name) !== undefined),
      construct: (_, args) => guarded("ctor", () => this.construct(target, args)),
      apply: (_, _self, args) =>
        guarded("Invoke", () => {
          if (isClass) throw typeError("a class must be called with new");
          return this.call(target, typeBehind(target).methodsNamed("Invoke"), args);
        }),
    });
  }

  private memberOf(target: Target, name: string | symbol): Member | undefined {
    const type = typeBehind(target);
    return typeof name === "string"
      ? this.session.service(Members).find(type, name, target instanceof MonoClass)
      : undefined;
  }

  /** The accessors that `object[3]` leads to. */
  private indexers(target: Target, name: string | symbol, accessor: string): readonly Method[] | undefined {
    const member = typeof name === "string" && /^\d+$/.test(name) ? this.memberOf(target, accessor) : undefined;
    return member?.kind === "methods" ? member.methods : undefined;
  }

  private get(target: Target, name: string | symbol, shell: object): unknown {
    const indexers = this.indexers(target, name, "get_Item");
    if (indexers) return this.call(target, indexers, [Number(name)]);
    const member = this.memberOf(target, name);
    if (!member) return this.protocol(target, name) ?? (name === "constructor" ? undefined : Reflect.get(shell, name));
    if (member.kind === "methods") return this.bind(target, member.methods);
    if (member.kind === "field")
      return toPlain(this, member.field.type, rawField(this.session, member.field, selfOf(target)));
    if (!member.getter) throw typeError("it cannot be read");
    return this.call(target, [member.getter], []);
  }

  private set(target: Target, name: string | symbol, value: unknown): boolean {
    const member = this.memberOf(target, name);
    const indexers = this.indexers(target, name, "set_Item");
    if (indexers) this.call(target, indexers, [Number(name), value]);
    else if (member?.kind === "field" && !member.field.isReadOnly)
      writePlain(this, fieldAddress(this.session, member.field, selfOf(target)), member.field.type, value, "the value");
    else if (member?.kind === "property" && member.setter) this.call(target, [member.setter], [value]);
    else throw typeError(member ? "it cannot be set" : "there is no such public field or property");
    return true;
  }

  /** What JavaScript's own operators and statements ask of an object. */
  private protocol(target: Target, name: string | symbol): unknown {
    const type = typeBehind(target);
    if (target instanceof MonoClass) {
      if (name === "toString") return () => String(type);
      if (name !== Symbol.hasInstance) return undefined;
      return (value: unknown) => {
        const handle = handleBehind(value);
        return (
          handle instanceof MonoObject && sessionOf(handle) === this.session && isAssignable(objectType(handle), type)
        );
      };
    }
    const proxy = this.proxyOf(target) as ManagedObject;
    if (name === "toString") return () => proxy.ToString();
    if (name === Symbol.toPrimitive && isDecimal(type)) {
      return checkedFor(target, `${type}`, (hint: string) => {
        const text = decimalText(this.session, addressOf(target));
        return hint === "string" ? text : Number(text);
      });
    }
    if (name === Symbol.iterator && this.memberOf(target, "GetEnumerator"))
      return () => enumerate(proxy.GetEnumerator());
    if (name === Symbol.asyncIterator && this.memberOf(target, "GetAsyncEnumerator"))
      return () => enumerateAsync(proxy.GetAsyncEnumerator());
    if (name === Symbol.dispose && this.memberOf(target, "Dispose")) return () => proxy.Dispose();
    if ((name !== "then" && name !== "catch" && name !== "finally") || !isTask(type)) return undefined;
    return (...handlers: never[]) =>
      Reflect.apply(
        Promise.prototype[name],
        taskResult(target).then((result) => this.valueOf(result)),
        handlers,
      );
  }

  private bind(target: Target, methods: readonly Method[]): unknown {
    const name = `${typeBehind(target)}.${methods[0].name}`;
    const call = checkedFor(target, name, (...args: unknown[]) => this.call(target, methods, args));
    const callAsync = checkedAsync(name, async (_: Target, args: unknown[]) =>
      this.session.runAsync(catching(this.session, this.steps(target, methods, args), null)),
    );
    const of = checkedFor(target, name, (...args: unknown[]) => {
      const types = args.map((arg, i) => typeArgument(this.session, arg, i));
      const generic = methods.filter(({ methodArgs }) => methodArgs.length === types.length);
      if (generic.length === 0) throw typeError(`no overload takes ${types.length} type arguments`);
      return this.bind(
        target,
        generic.map((method) => method.instantiate(types)),
      );
    });
    return Object.assign(call, { async: (...args: unknown[]) => callAsync(target, args), of });
  }

  private steps(target: Target, methods: readonly Method[], given: readonly unknown[]): Steps<unknown> {
    const type = typeBehind(target);
    const [method, args] = chooseOverload(this, methods, given);
    return callManaged(this, method.isVirtual ? findImplementation(type, method) : method, selfOf(target), args);
  }

  private call(target: Target, methods: readonly Method[], given: readonly unknown[]): unknown {
    return this.session.run(this.steps(target, methods, given));
  }

  private construct(target: Target, given: readonly unknown[]): object {
    const { session } = this;
    const type = typeBehind(target);
    if (!(target instanceof MonoClass)) throw typeError("it is not a class");
    if (type.isDelegate && typeof given[0] === "function")
      return this.object(this.delegate(type, given[0] as () => unknown)) as object;
    const object = newInstance(session, type, "the class");
    const constructors = type.methodsNamed(".ctor").filter((method) => method.isPublic);
    if (type.isValueType && given.length === 0) return this.proxyOf(object);
    if (constructors.length === 0 || type.isDelegate)
      throw typeError("it has no public constructor that takes these arguments");
    this.call(object, constructors, given);
    return this.proxyOf(object);
  }
}

const typeBehind = (target: Target): Type =>
  target instanceof MonoClass ? classOf(target, "the class") : objectType(target, "the object");

const selfOf = (target: Target): MonoObject | null => (target instanceof MonoClass ? null : target);

export function typeArgument(session: Session, value: unknown, index: number): Type {
  const handle = handleBehind(value);
  if (!(handle instanceof MonoClass)) throw mismatch(`type argument ${index + 1}`, "a class", handle ?? value);
  return checkStorable(classOf(handle, `type argument ${index + 1}`, session), `type argument ${index + 1}`);
}

function* enumerate(enumerator: ManagedObject): Generator<unknown, void> {
  try {
    while (enumerator.MoveNext()) yield enumerator.Current;
  } finally {
    enumerator.Dispose?.();
  }
}

async function* enumerateAsync(enumerator: ManagedObject): AsyncGenerator<unknown, void> {
  try {
    while (await enumerator.MoveNextAsync()) yield enumerator.Current;
  } finally {
    await enumerator.DisposeAsync?.();
  }
}
