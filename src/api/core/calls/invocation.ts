// Calls from the host into managed code.
import { ManagedError, ThrownObject } from "../../../../interp/errors.ts";
import { exceptionObject, pin, type Steps, tryCall } from "../../../../interp/execute/steps.ts";
import { Offset } from "../../../../interp/memory/layout.ts";
import type { RawValue } from "../../../../interp/objects/objects.ts";
import { DirectMethod } from "../../../../interp/threads/direct-call.ts";
import { isByRefLike } from "../../../../interp/types/annotations.ts";
import type { Method } from "../../../../interp/types/method.ts";
import type { Type } from "../../../../interp/types/type.ts";
import { isOrdinaryObject, list, out } from "../arguments.ts";
import { managedException } from "../checked.ts";
import { withoutByref } from "../lookup.ts";
import { mismatch, notMember, typeError } from "../misuse.ts";
import { MonoObject } from "../mono-object.ts";
import { addressOf, boxed, objectType, rooted } from "../objects.ts";
import type { Session } from "../session.ts";
import type { Holder, MonoParams, Out } from "../types.ts";
import { fromHost, readValue, toObject, writeValue } from "../values.ts";

const none: readonly never[] = [];

/** A span, or the like, that a method takes or gives. */
export function stackOnlyTypeOf({ signature: { params, returnType }, isStatic, owner }: Method): Type | undefined {
  return [returnType, ...params, ...(isStatic ? [] : [owner])].find((type) => isByRefLike(withoutByref(type)));
}

/** Throws unless the host can call the method. */
export function checkCallable(session: Session, method: Method): void {
  if (method.isAbstract)
    throw typeError(`${method} is abstract; find its implementation with mono_object_get_virtual_method`);
  if (method.isOpen)
    throw typeError(`${method} has generic parameters; give them with mono_class_inflate_generic_method`);
  if (method.isVararg) throw typeError(`${method} takes variable arguments, which the host cannot pass`);
  const confined = stackOnlyTypeOf(method);
  if (confined) throw typeError(`${method} uses ${confined}, which can only live on the stack`);
  if (session.rt.loader.inspected.has(method.module.assembly))
    throw new ManagedError("System.InvalidOperationException", `${method} was loaded for reflection only.`);
}

/** What is worked out once for each method that the host calls. */
interface CallPlan {
  /** What runs: the method itself, or for a constructor that makes its own object, its factory. */
  readonly target: Method;
  readonly hasThis: boolean;
  readonly params: readonly Type[];
  readonly returnType: Type;
  /** The parameters' names in error messages. */
  readonly names: readonly string[];
  readonly hasByrefs: boolean;
  /** Whether the result is a value type that is no struct. */
  readonly givesNumber: boolean;
  readonly direct: DirectMethod | undefined;
}

export class CallPlans {
  private readonly plans = new Map<Method, CallPlan>();

  constructor(private readonly session: Session) {}

  of(method: Method): CallPlan {
    let plan = this.plans.get(method);
    if (!plan) this.plans.set(method, (plan = this.make(method)));
    return plan;
  }

  known(method: Method): CallPlan | undefined {
    return this.plans.get(method);
  }

  private make(method: Method): CallPlan {
    checkCallable(this.session, method);
    const target = (method.name === ".ctor" ? this.session.rt.factories.of(method) : undefined) ?? method;
    const { hasThis, params, returnType } = target.signature;
    const names = params.map((_, i) => `params[${i}]`);
    return {
      target,
      hasThis,
      params,
      returnType,
      names,
      hasByrefs: params.some(({ kind }) => kind === "byref"),
      givesNumber: returnType.isValueType && returnType.storage !== "struct" && returnType.storage !== "void",
      direct: DirectMethod.for(this.session.rt, target),
    };
  }
}

/** What a method takes as `this`: an object, or the data of a boxed value. */
export function receiver(session: Session, method: Method, obj: unknown): number {
  const { owner } = method;
  const { objects } = session.rt;
  if (owner.nullableOf) return fromHost(session, owner, obj ?? null, "obj") as number;
  if (obj instanceof MonoObject) {
    const address = addressOf(obj, "obj", session);
    if (!objects.isInstance(address, owner) && objectType(obj).underlying !== owner)
      throw notMember("obj", objectType(obj), method);
    return owner.isValueType ? address + Offset.Data : address;
  }
  if (obj === null || obj === undefined) throw mismatch("obj", `a ${owner}, since ${method.name} is not static`, obj);
  const value = fromHost(session, owner, obj, "obj");
  return owner.isValueType ? objects.boxValue(owner, value) + Offset.Data : (value as number);
}

export function checkCount(method: Method, params: MonoParams | undefined, count: number): NonNullable<MonoParams> {
  const given = params === null || params === undefined ? none : list(params, "params");
  if (given.length !== count) throw typeError(`params has ${given.length} values, but ${method} takes ${count}`);
  return given;
}

/** Gives a `ref` argument a variable in the heap. A boxed value serves as its own, and is changed in place. */
function variableFor(session: Session, type: Type, given: unknown, argument: string): number {
  const { rt } = session;
  if (given instanceof MonoObject && type.isValueType && objectType(given, argument, session) === type)
    return pin(rt, addressOf(given)) + Offset.Data;
  if (!isOrdinaryObject(given)) throw mismatch(argument, `a { value } holder for ${type}&`, given);
  const address = rt.objects.newVector(type, 1) + Offset.ArrayData;
  const { value } = given as Partial<Holder<unknown>>;
  if (value !== undefined && value !== null) writeValue(session, address, type, value, `${argument}.value`);
  return address;
}

/** Calls exactly this method, and boxes its result. */
export function* invoke(
  session: Session,
  method: Method,
  obj: unknown,
  params: MonoParams | undefined,
): Steps<MonoObject | null> {
  const { rt } = session;
  const plan = session.service(CallPlans).of(method);
  const given = checkCount(method, params, plan.params.length);
  const args: RawValue[] = plan.hasThis ? [receiver(session, method, obj)] : [];
  const first = args.length;
  plan.params.forEach((type, i) =>
    args.push(
      type.kind === "byref"
        ? variableFor(session, type.element!, given[i], plan.names[i])
        : fromHost(session, type, given[i], plan.names[i]),
    ),
  );
  rt.events.method_begin_invoke?.(method);
  try {
    return resultObject(session, plan.returnType, yield* tryCall<RawValue>(plan.target, ...args));
  } finally {
    rt.events.method_end_invoke?.(method);
    for (let i = 0; plan.hasByrefs && i < given.length; i++) {
      const { kind, element } = plan.params[i];
      if (kind !== "byref" || given[i] instanceof MonoObject) continue;
      (given[i] as Holder<unknown>).value = readValue(session, args[first + i] as number, element!);
    }
  }
}

/** Runs `invoke` under `catching`, without either where the method allows. */
export function invokeNow(
  session: Session,
  method: Method,
  obj: unknown,
  params: MonoParams | undefined,
  exc: Out<MonoObject>,
): MonoObject | null {
  const plan = session.service(CallPlans).known(method);
  const { events } = session.rt;
  if (!plan?.direct || events.method_begin_invoke || events.method_end_invoke)
    return session.run(catching(session, invoke(session, method, obj, params), exc));
  const given = checkCount(method, params, plan.params.length);
  const first = Number(plan.hasThis);
  const args = new Array<RawValue>(first + given.length);
  if (exc !== null && exc !== undefined) out(exc, "exc").value = null;
  if (plan.hasThis) args[0] = receiver(session, method, obj);
  for (let i = 0; i < given.length; i++) args[first + i] = fromHost(session, plan.params[i], given[i], plan.names[i]);
  const outer = session.enterManaged();
  try {
    const raw = plan.direct.invoke(args);
    return plan.givesNumber ? boxed(session, plan.returnType, raw) : resultObject(session, plan.returnType, raw);
  } catch (error) {
    if (!exc || !(error instanceof ThrownObject)) throw error;
    exc.value = rooted(session, error.object);
    return null;
  } finally {
    session.leaveManaged(outer);
  }
}

function resultObject(session: Session, type: Type, raw: RawValue): MonoObject | null {
  if (type.storage === "void") return null;
  if (type.kind !== "byref") return toObject(session, type, raw);
  if (raw === 0) throw new ManagedError("System.NullReferenceException", "The method returned a null reference.");
  return toObject(session, type.element!, session.rt.objects.read(raw as number, type.element!));
}

/** Puts a managed exception into `exc` and gives null; without `exc`, throws it as a `ManagedException`. */
export function* catching<Result>(session: Session, steps: Steps<Result>, exc: Out<MonoObject>): Steps<Result | null> {
  const holder = out(exc, "exc");
  holder.value = null;
  try {
    return yield* steps;
  } catch (error) {
    if (!(error instanceof ThrownObject || error instanceof ManagedError)) throw error;
    holder.value = rooted(session, yield* exceptionObject(session.rt, error))!;
    if (holder !== exc) throw managedException(holder.value);
    return null;
  }
}

/** Calls a method of the class library with raw arguments. `params` names its parameters' types. */
export function callCore(
  session: Session,
  className: string,
  name: string,
  params: readonly string[],
  ...args: unknown[]
): RawValue {
  return session.run(tryCall<RawValue>(session.rt.types.core(className).method(name, params), ...args));
}

/** Runs a class's static constructor, if that is still needed. */
export function initializeClass(session: Session, type: Type): void {
  const { classes } = session.rt;
  if (!classes.mayUse(type)) session.run(classes.initialize(type));
}
