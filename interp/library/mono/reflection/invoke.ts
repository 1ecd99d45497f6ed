// Calling a method with boxed arguments.
import { argumentError, ManagedError } from "../../../errors.ts";
import { exceptionObject, type Steps } from "../../../execute/steps.ts";
import { Offset } from "../../../memory/layout.ts";
import { isByRefLike } from "../../../types/annotations.ts";
import type { Method } from "../../../types/method.ts";
import type { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { internalCalls, type NativeTable } from "../../common/native-tables.ts";
import { invokeOn } from "../../common/reflection/invocation.ts";
import { boxForReflection, copyOf, unboxed } from "../../common/reflection/values/boxing.ts";
import { invokerMemo, memoOffset } from "../state/memos.ts";
import { invokerFor } from "./invokers.ts";

/** Making an invoker costs about as much as this many calls without one. */
const callsBeforeInvoker = 50;
/**
 * Calls a method, virtually if it is virtual, with the arguments in an object[], which must be pinned and which gets
 * the new values of those passed by reference. A constructor without a target makes one. Gives the result boxed.
 */
function* invokeBoxed(rt: LibraryParts, declared: Method, target: number, list: number): Steps<number> {
  const { objects, memory } = rt;
  const copies: [index: number, type: Type, address: number][] = [];
  const result = yield* invokeOn(rt, declared, target, ({ signature, isVararg }) => {
    const args = signature.params.map((type, i): unknown => {
      const slot = objects.elementAddress(list, i);
      if (type.kind !== "byref") return unboxed(rt, type, memory.word(slot));
      if (type.element!.storage === "ref") return slot;
      const copy = copyOf(rt, type.element!, memory.word(slot));
      copies.push([i, type.element!, copy]);
      return copy;
    });
    if (isVararg) args.push(objects.newObject(rt.types.int32) + Offset.Data);
    return args;
  });
  for (const [i, type, copy] of copies)
    memory.storeReference(objects.elementAddress(list, i), boxForReflection(rt, type, copy));
  return result;
}

/** Why a call cannot be made. */
function refusal(rt: LibraryParts, method: Method, target: number, list: number): ManagedError | undefined {
  const { objects } = rt;
  const { owner, signature } = method;
  if (rt.loader.inspected.has(owner.module.assembly)) {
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

function invoking(rt: LibraryParts): NativeTable {
  const { mirrors } = rt.library;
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
