// mono/metadata/object.h: calling methods and delegates.
import { Offset } from "../../../interp/memory/layout.ts";
import { Program } from "../../../interp/run/program.ts";
import { pin, type Steps } from "../../../interp/run/steps.ts";
import { ImageAssembly } from "../../../interp/types/assembly.ts";
import type { Method } from "../../../interp/types/method.ts";
import { callback, flag, type Holder, integer, type Out, texts } from "../core/arguments.ts";
import { checked, checkedAsync, managedException } from "../core/checked.ts";
import { ManagedException, rangeError, typeError } from "../core/errors.ts";
import { classOf, methodOf, type MonoClass, type MonoDomain, MonoMethod, reach, sessionOf } from "../core/handles.ts";
import { arrayTypeOf, newInstance } from "../core/instances.ts";
import { catching, checkCallable, invoke, invokeNow, type MonoParams } from "../core/invocation.ts";
import { endProgram } from "../core/lifecycle.ts";
import { withoutByref } from "../core/lookup.ts";
import {
  addressOf,
  boxedValue,
  checkObject,
  instanceAddress,
  type MonoArray,
  type MonoException,
  MonoObject,
  objectType,
  rooted,
} from "../core/mono-object.ts";
import { currentSession, type Session } from "../core/session.ts";
import { type MonoArgument, type MonoValue, readValue, toHost, toObject, fromHost } from "../core/values.ts";

/** Calls exactly this method, and boxes its result. For a virtual call, see mono_object_get_virtual_method. */
export const mono_runtime_invoke = checked(
  "mono_runtime_invoke",
  (method: MonoMethod, obj: MonoArgument = null, params?: MonoParams, exc?: Out<MonoObject>): MonoObject | null => {
    const target = methodOf(method);
    return invokeNow(method.session, target, obj, params, exc);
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
    const { session } = method;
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
  const constructs = method.name === ".ctor" && obj === null && !session.rt.wrappers.factoryFor(method);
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
    const { session } = method;
    return session.run(catching(session, invokeWithArray(session, target, obj, params), exc));
  },
);

export const mono_runtime_delegate_invoke = checked(
  "mono_runtime_delegate_invoke",
  (delegate: MonoObject, params?: MonoParams, exc?: Out<MonoObject>): MonoObject | null => {
    const type = objectType(delegate, "delegate");
    const { session } = delegate;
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
    const { session } = method;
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
  const { tiers } = method.session.unrestricted;
  if (target.isAbstract || target.isOpen) checkCallable(method.session, target);
  if (!tiers.baselineOf(target)) tiers.prepare(target);
  return target.id;
});

/** As on every platform without function descriptors, a method's address is its own function pointer. */
export const mono_create_ftnptr = checked("mono_create_ftnptr", (domain: MonoDomain, addr: number): number => {
  if (!sessionOf(domain).rt.types.methods[integer(addr, "addr")])
    throw rangeError(`addr ${addr} is not the address of a method`);
  return addr;
});

function execMain(method: MonoMethod, args: MonoArray | null, exc: Out<MonoObject>): number {
  const main = methodOf(method);
  const { session } = method;
  const program = session.rt.service(Program);
  const { assembly } = main.module;
  if (!main.isStatic) throw typeError(`method ${main} is not static`);
  if (assembly instanceof ImageAssembly) program.assembly ??= assembly;
  const result = session.run(
    catching(session, invoke(session, main, null, main.signature.params.length > 0 ? [args] : []), exc),
  );
  if (exc?.value) return -1;
  if (result) program.exitCode = Number(boxedValue(result, objectType(result))) | 0;
  return result ? program.exitCode : 0;
}

/** Gives what Main returns: 0 if that is void, and -1 after an exception. */
export const mono_runtime_exec_main = checked(
  "mono_runtime_exec_main",
  (method: MonoMethod, args: MonoArray | null, exc?: Out<MonoObject>): number => execMain(method, args, exc),
);

const stringArray = (session: Session, values: readonly string[]): MonoArray =>
  rooted(session, session.unrestricted.objects.vectorFrom(session.rt.types.string, values))!;

/** `argv` starts with the program's name. */
export const mono_runtime_run_main = checked(
  "mono_runtime_run_main",
  (method: MonoMethod, argv: readonly string[], exc?: Out<MonoObject>): number => {
    methodOf(method);
    method.session.rt.service(Program).commandLine = texts(argv, "argv");
    return execMain(method, stringArray(method.session, argv.slice(1)), exc);
  },
);

export const mono_runtime_set_main_args = checked("mono_runtime_set_main_args", (argv: readonly string[]): number => {
  currentSession().rt.service(Program).commandLine = texts(argv, "argv");
  return 0;
});

export const mono_runtime_get_main_args = checked("mono_runtime_get_main_args", (): MonoArray =>
  stringArray(currentSession(), currentSession().rt.service(Program).commandLine),
);

/** Runs `main_func`, and then waits for the foreground threads as mono_thread_manage does. */
export const mono_runtime_exec_managed_code = checked(
  "mono_runtime_exec_managed_code",
  <Data>(domain: MonoDomain, main_func: (main_args: Data) => void, main_args?: Data): void => {
    const session = sessionOf(domain);
    callback(main_func, "main_func")(main_args as Data);
    endProgram(session);
  },
);

function rootedException(ex: MonoException, argument: string): MonoException {
  const session = checkObject(ex, argument);
  return rooted(session, instanceAddress(ex, session.rt.types.core("System.Exception"), argument, session))!;
}

/** Throws a ManagedException. Where it leaves an internal call, managed code gets the exception itself. */
export const mono_raise_exception = checked("mono_raise_exception", (ex: MonoException): never => {
  throw Object.assign(managedException(rootedException(ex, "ex")), { keepsTrace: false });
});

/** Like mono_raise_exception, but the exception keeps the stack trace that it has. */
export const mono_reraise_exception = checked("mono_reraise_exception", (ex: MonoException): never => {
  throw managedException(rootedException(ex, "ex"));
});

/** The exception is thrown when the running internal call returns. Gives whether it was set. */
export const mono_runtime_set_pending_exception = checked(
  "mono_runtime_set_pending_exception",
  (exc: MonoException, overwrite: boolean): boolean => {
    const exception = rootedException(exc, "exc");
    const { session } = exception;
    if (session.depth === 0 && session.asyncCalls.length === 0)
      throw typeError("it can only be called inside an internal call");
    if (!flag(overwrite, "overwrite") && session.pendingException) return false;
    session.pendingException = exception;
    return true;
  },
);

export const mono_print_unhandled_exception = checked("mono_print_unhandled_exception", (exc: MonoException): void => {
  const exception = rootedException(exc, "exc");
  const { session } = exception;
  session.run(
    (function* (): Steps {
      yield* session.rt.service(Program).reportUnhandled(pin(session.rt, addressOf(exception)));
    })(),
  );
});
