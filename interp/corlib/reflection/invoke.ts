// Calling a method with boxed arguments.
import { argumentError, ManagedError, nullReference } from "../../errors.ts";
import { Offset } from "../../memory/layout.ts";
import type { RawValue } from "../../memory/objects.ts";
import { internalCalls, type NativeTable } from "../../run/natives.ts";
import { call, exceptionObject, type Steps } from "../../run/steps.ts";
import type { Runtime } from "../../runtime.ts";
import { invokerMemo, memoOffset } from "../../types/memos.ts";
import type { Method } from "../../types/method.ts";
import { findImplementation } from "../../types/overrides.ts";
import type { Type } from "../../types/type.ts";
import { Domain } from "./domain.ts";
import { invokerFor } from "./invokers.ts";
import { Mirrors } from "./mirrors.ts";
import { isByRefLike } from "./type-handle.ts";

/** Making an invoker costs about as much as this many calls without one. */
const callsBeforeInvoker = 50;
const pointerClass = "System.Reflection.Pointer";

/** Like `Objects.box`, but a pointer becomes a System.Reflection.Pointer. */
export function boxForReflection(rt: Runtime, type: Type, address: number): number {
  return type.kind === "ptr" ? boxPointer(rt, type, rt.memory.word(address)) : rt.objects.box(type, address);
}

function boxPointer({ objects }: Runtime, type: Type, address: number): number {
  return objects.assign(objects.newObject(pointerClass), { _ptr: address, _ptrType: objects.typeObject(type) });
}

/** What `Objects.write` takes for a boxed value of `type`. Null gives the default. */
export function unboxed(rt: Runtime, type: Type, object: number): RawValue {
  const { objects } = rt;
  if (type.storage === "ref") return object;
  if (type.storage === "struct")
    return object !== 0 && !type.nullableOf ? object + Offset.Data : copyOf(rt, type, object);
  if (object === 0) return 0;
  const given = objects.typeOf(object);
  if (!given.isValueType) return objects.get(object, rt.types.core(pointerClass).field("_ptr"));
  const value = objects.read(object + Offset.Data, given);
  return type.storage === "i64" ? value : Number(value);
}

/** The address of a new variable that holds a boxed value. */
function copyOf(rt: Runtime, type: Type, object: number): number {
  const { objects } = rt;
  const address = objects.newObject(type.isValueType ? type : rt.types.intPtr) + Offset.Data;
  if (type.storage === "struct") objects.unboxTo(address, type, object);
  else objects.write(address, type, unboxed(rt, type, object));
  return address;
}

function boxResult(rt: Runtime, type: Type, result: RawValue): number {
  const { objects } = rt;
  if (type.storage === "void") return 0;
  if (type.storage === "ref") return result as number;
  if (type.storage === "struct") return objects.box(type, result as number);
  if (type.kind === "ptr") return boxPointer(rt, type, result as number);
  if (type.kind !== "byref") return objects.boxValue(type.isValueType ? type : rt.types.intPtr, result);
  if (result === 0) throw nullReference();
  return boxForReflection(rt, type.element!, result as number);
}

/**
 * Calls a method, virtually if it is virtual, with the arguments in an object[], which must be pinned and which gets
 * the new values of those passed by reference. A constructor without a target makes one. Gives the result boxed.
 */
function* invokeBoxed(rt: Runtime, declared: Method, target: number, list: number): Steps<number> {
  const { objects, memory } = rt;
  const constructs = target === 0 && declared.name === ".ctor";
  let method = declared;
  if (constructs) method = rt.wrappers.factoryFor(declared) ?? declared;
  else if (declared.isVirtual) method = findImplementation(objects.typeOf(target), declared);
  const { owner, signature } = method;
  if (!rt.classes.mayUse(owner)) yield* rt.classes.initialize(owner);

  const args: unknown[] = [];
  if (signature.hasThis) {
    if (constructs) target = objects.newObject(owner);
    if (owner.nullableOf && !constructs) args.push(copyOf(rt, owner, target));
    else args.push(owner.isValueType ? target + Offset.Data : target);
  }
  const { params } = signature;
  const first = args.length;
  for (let i = 0; i < params.length; i++) {
    const type = params[i];
    const slot = objects.elementAddress(list, i);
    if (type.kind !== "byref") args.push(unboxed(rt, type, memory.word(slot)));
    else args.push(type.element!.storage === "ref" ? slot : copyOf(rt, type.element!, memory.word(slot)));
  }
  if (method.isVararg) args.push(objects.newObject(rt.types.int32) + Offset.Data);

  const result = boxResult(rt, signature.returnType, yield* call<RawValue>(method, ...args));
  for (let i = 0; i < params.length; i++) {
    const { kind, element } = params[i];
    if (kind !== "byref" || element!.storage === "ref") continue;
    memory.storeReference(objects.elementAddress(list, i), boxForReflection(rt, element!, args[first + i] as number));
  }
  if (!constructs || !signature.hasThis) return result;
  return owner.nullableOf ? objects.box(owner, target + Offset.Data) : target;
}

/** Why a call cannot be made. */
function refusal(rt: Runtime, method: Method, target: number, list: number): ManagedError | undefined {
  const { objects } = rt;
  const { owner, signature } = method;
  if (rt.service(Domain).inspected.has(owner.module.assembly)) {
    const message = "It is illegal to invoke a method on a type loaded using the ReflectionOnly api.";
    return new ManagedError("System.InvalidOperationException", message);
  }
  if (signature.params.length !== (list && objects.lengthOf(list))) {
    return new ManagedError("System.Reflection.TargetParameterCountException");
  }
  if (method.isOpen) return new ManagedError("System.InvalidOperationException", `${method} has generic parameters.`);
  if (method.isStatic) return undefined;
  if (target !== 0) {
    if (objects.isInstance(target, owner)) return undefined;
    return new ManagedError("System.Reflection.TargetException", "Object does not match target type.");
  }
  if (method.name !== ".ctor") {
    return new ManagedError("System.Reflection.TargetException", "Non-static method requires a target.");
  }
  if (!owner.isAbstract) return undefined;
  return new ManagedError("System.Reflection.TargetException", "Cannot invoke constructor of an abstract class.");
}

function invoking(rt: Runtime): NativeTable {
  const mirrors = rt.service(Mirrors);
  const counts = new Map<Method, number>();
  function installInvoker(self: number, method: Method): void {
    const { owner, signature } = rt.natives.current;
    const invoker = invokerFor(rt, method, signature);
    if (invoker) rt.memory.setWord(self + memoOffset(owner, invokerMemo), invoker.id);
  }
  /** The class library wraps what the call throws, and throws as it is what it finds in `result`. */
  function* refuse(error: ManagedError, result: number): Steps<number> {
    rt.memory.storeReference(result, yield* exceptionObject(rt, error));
    return 0;
  }
  return {
    InternalInvoke(self: number, target: number, list: number, errorResult: number) {
      const method = mirrors.methodFrom(self);
      const error = refusal(rt, method, target, list);
      rt.memory.setWord(errorResult, 0);
      if (error) return refuse(error, errorResult);
      // A static constructor runs once, however it is asked for.
      if (method.name === ".cctor") return rt.classes.initialize(method.owner);
      const count = (counts.get(method) ?? 0) + 1;
      counts.set(method, count);
      if (count % callsBeforeInvoker === 0) installInvoker(self, method);
      return invokeBoxed(rt, method, target, list);
    },
  };
}

export const invocation = [
  internalCalls("System.Reflection.RuntimeMethodInfo", invoking),
  internalCalls("System.Reflection.RuntimeConstructorInfo", invoking),
  internalCalls("System.Runtime.Remoting.Activation.ActivationServices", (rt) => ({
    *AllocateUninitializedClassInstance(object: number) {
      const given = rt.objects.typeFromObject(object);
      const type = given.nullableOf ?? given;
      if (type.isAbstract || type.isOpen) throw argumentError("Type cannot be instantiated", "type");
      if (type.kind === "szarray") return rt.objects.newVector(type.element!, 0);
      if (type.kind !== "class" || type === rt.types.void || isByRefLike(type)) {
        throw argumentError("Type cannot be instantiated", "type");
      }
      yield* rt.classes.initialize(type);
      return type === rt.types.string ? rt.objects.newString("") : rt.objects.newObject(type);
    },
  })),
];
