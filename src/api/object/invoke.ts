// mono/metadata/object.h: calling methods and delegates.
import type { Steps } from "../../../interp/execute/steps.ts";
import { Offset } from "../../../interp/memory/layout.ts";
import type { Method } from "../../../interp/types/method.ts";
import { integer } from "../core/arguments.ts";
import { catching, checkCallable, invoke, invokeNow } from "../core/calls/invocation.ts";
import { checked, checkedAsync } from "../core/checked.ts";
import { ManagedException } from "../core/errors.ts";
import { type MonoClass, type MonoDomain, MonoMethod } from "../core/handle-kinds.ts";
import { withoutByref } from "../core/lookup.ts";
import { rangeError, typeError } from "../core/misuse.ts";
import { type MonoArray, MonoObject } from "../core/mono-object.ts";
import { addressOf, boxedValue, objectType, rooted } from "../core/objects.ts";
import { inside, sessionOf } from "../core/opaque.ts";
import type { Session } from "../core/session.ts";
import type { Holder, MonoArgument, MonoParams, MonoValue, Out } from "../core/types.ts";
import { fromHost, readValue, toHost, toObject } from "../core/values.ts";
import { arrayTypeOf, newInstance } from "../core/values/instances.ts";
import { checkDomain, classOf, methodOf, reach } from "../core/wrapping.ts";

/** Calls exactly this method, and boxes its result. For a virtual call, see mono_object_get_virtual_method. */
export const mono_runtime_invoke = checked(
  "mono_runtime_invoke",
  (method: MonoMethod, obj: MonoArgument = null, params?: MonoParams, exc?: Out<MonoObject>): MonoObject | null => {
    const target = methodOf(method);
    return invokeNow(method[inside].session!, target, obj, params, exc);
  },
);

/** Like mono_runtime_invoke, while the event loop goes on. If the method returns a Task, that is awaited too. */
export const mono_runtime_invoke_async = checkedAsync(
  "mono_runtime_invoke_async",
  async (
    method: MonoMethod,
    obj: MonoArgument = null,
    params?: MonoParams,
    exc?: Out<MonoObject>,
  ): Promise<MonoObject | null> => {
    const target = methodOf(method);
    const session = sessionOf(method);
    // The call starts later, when borrowed arguments would have expired and the caller may have changed the list.
    const keep = <Value>(value: Value): Value =>
      value instanceof MonoObject ? (rooted(session, addressOf(value, "an argument", session)) as Value) : value;
    const steps = invoke(session, target, keep(obj), Array.isArray(params) ? params.map(keep) : params);
    try {
      return await session.runAsync(catching(session, steps, exc));
    } catch (error) {
      if (!exc || !(error instanceof ManagedException)) throw error;
      exc.value = error.exception;
      return null;
    }
  },
);

/** A null stands for a value type's default, and the array gets the values of `ref` parameters afterwards. */
function* invokeWithArray(
  session: Session,
  method: Method,
  obj: MonoArgument,
  array: MonoArray | null,
): Steps<MonoObject | null> {
  const { objects, memory, types } = session.rt;
  const { params } = method.signature;
  if (array !== null && arrayTypeOf(array, "params", session) !== types.vectorOf(types.object))
    throw typeError(`params must be a System.Object[], not a ${objectType(array)}`);
  const given = objects.wordsOf(array ? addressOf(array) : 0).map((address, i) => {
    const type = withoutByref(params[i] ?? types.object);
    const isDefault = address === 0 && type.storage !== "ref";
    const value = isDefault
      ? readValue(session, objects.newVector(type, 1) + Offset.ArrayData, type)
      : rooted(session, address);
    return params[i]?.kind === "byref" ? { value } : value;
  });
  const constructs = method.name === ".ctor" && obj === null && !session.rt.factories.of(method);
  const self = constructs ? newInstance(session, method.owner, "the method's class") : obj;
  const result = yield* invoke(session, method, self, given);
  params.forEach(({ kind, element }, i) => {
    if (kind !== "byref") return;
    const value = toObject(
      session,
      element!,
      fromHost(session, element!, (given[i] as Holder<MonoValue>).value, "params"),
    );
    memory.storeReference(objects.elementAddress(addressOf(array!), i), value ? addressOf(value) : 0);
  });
  return constructs ? (self as MonoObject) : result;
}

/** A constructor with a null `obj` makes its object, and returns it. */
export const mono_runtime_invoke_array = checked(
  "mono_runtime_invoke_array",
  (
    method: MonoMethod,
    obj: MonoArgument = null,
    params: MonoArray | null = null,
    exc?: Out<MonoObject>,
  ): MonoObject | null => {
    const target = methodOf(method);
    const session = sessionOf(method);
    return session.run(catching(session, invokeWithArray(session, target, obj, params), exc));
  },
);

export const mono_runtime_delegate_invoke = checked(
  "mono_runtime_delegate_invoke",
  (delegate: MonoObject, params?: MonoParams, exc?: Out<MonoObject>): MonoObject | null => {
    const type = objectType(delegate, "delegate");
    const session = sessionOf(delegate);
    if (!type.isDelegate) throw typeError(`delegate must be a delegate, not a ${type}`);
    return invokeNow(session, type.method("Invoke"), delegate, params, exc);
  },
);

function delegateMethod(klass: MonoClass, name: string): MonoMethod | null {
  const type = classOf(klass);
  return reach(MonoMethod, type.isDelegate ? type.methodsNamed(name)[0] : undefined, klass);
}

export const mono_get_delegate_invoke = checked("mono_get_delegate_invoke", (klass: MonoClass): MonoMethod | null =>
  delegateMethod(klass, "Invoke"),
);
export const mono_get_delegate_begin_invoke = checked(
  "mono_get_delegate_begin_invoke",
  (klass: MonoClass): MonoMethod | null => delegateMethod(klass, "BeginInvoke"),
);
export const mono_get_delegate_end_invoke = checked(
  "mono_get_delegate_end_invoke",
  (klass: MonoClass): MonoMethod | null => delegateMethod(klass, "EndInvoke"),
);

/** A function that takes `this` if the method has one, its arguments, and optionally `exc`. Its result is not boxed. */
export const mono_method_get_unmanaged_thunk = checked(
  "mono_method_get_unmanaged_thunk",
  (method: MonoMethod): ((...args: unknown[]) => MonoValue) => {
    const { hasThis, params, returnType } = methodOf(method).signature;
    const session = sessionOf(method);
    const [first, end, isBoxed] = [
      Number(hasThis),
      Number(hasThis) + params.length,
      withoutByref(returnType).storage !== "ref",
    ];
    checkCallable(session, methodOf(method));
    return checked(`the thunk of ${methodOf(method)}`, (...args: unknown[]): MonoValue => {
      const given = args.slice(first, end) as MonoParams;
      const result = invokeNow(
        session,
        methodOf(method),
        hasThis ? args[0] : null,
        given,
        args[end] as Out<MonoObject>,
      );
      const type = result && isBoxed ? objectType(result) : undefined;
      return type && type.storage !== "struct" ? toHost(session, type, boxedValue(result!, type)) : result;
    });
  },
);

/** Prepares a method to run, and gives its function pointer: what `ldftn` gives, and delegates' constructors take. */
export const mono_compile_method = checked("mono_compile_method", (method: MonoMethod): number => {
  const target = methodOf(method);
  const { tiers } = sessionOf(method).unrestricted;
  if (target.isAbstract || target.isOpen) checkCallable(sessionOf(method), target);
  if (!tiers.baselineOf(target)) tiers.prepare(target);
  return target.id;
});

/** As on every platform without function descriptors, a method's address is its own function pointer. */
export const mono_create_ftnptr = checked("mono_create_ftnptr", (domain: MonoDomain, addr: number): number => {
  if (!checkDomain(domain).rt.types.methods[integer(addr, "addr")])
    throw rangeError(`addr ${addr} is not the address of a method`);
  return addr;
});
