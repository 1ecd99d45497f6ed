// What Mono's library asks about members in a way of its own.
import { argumentError } from "../../../errors.ts";
import { satisfiesConstraints } from "../../../types/constraints.ts";
import type { Method } from "../../../types/method.ts";
import { findImplementation } from "../../../types/overrides.ts";
import { fromHandle } from "../../common/mirrors.ts";
import { internalCalls } from "../../common/native-tables.ts";
import { getFieldValue, setFieldValue } from "../../common/reflection/fields.ts";
import { bodyParts } from "../../common/reflection/methods.ts";
import { resolveSignature } from "../../common/reflection/modules.ts";
import { securityLevel } from "./types.ts";

export const monoMembers = [
  internalCalls(
    [
      "System.Reflection.RuntimeMethodInfo",
      "System.Reflection.RuntimeConstructorInfo",
      "System.Reflection.RuntimeFieldInfo",
    ],
    {
      get_core_clr_security_level: securityLevel,
    },
  ),
  internalCalls("System.Reflection.RuntimeMethodInfo", (rt) => {
    const { objects, types } = rt;
    const { mirrors } = rt.library;
    const of = (object: number): Method => mirrors.methodFrom(object);
    return {
      MakeGenericMethod_impl(self: number, list: number) {
        const generic = of(self);
        const methodArgs = mirrors.typesFrom(list);
        if (!satisfiesConstraints(generic.methodArgs, methodArgs, { typeArgs: generic.typeArgs, methodArgs })) {
          throw argumentError("Invalid generic arguments", "typeArguments");
        }
        return mirrors.method(generic.instantiate(methodArgs), mirrors.reflectedTypeOf(self));
      },
      GetMethodBodyInternal(handle: number) {
        const parts = bodyParts(rt, fromHandle(types.methods, handle), "");
        if (!parts) return 0;
        const [clauses, locals, il, init_locals, sig_token, max_stack] = parts;
        const fields = { clauses, locals, il, init_locals, sig_token, max_stack };
        return objects.assign(objects.newObject("System.Reflection.MethodBody"), fields);
      },
    };
  }),
  internalCalls(["System.Reflection.RuntimeFieldInfo", "System.RuntimeFieldHandle"], (rt) => ({
    GetValueInternal: (self: number, target: number) => getFieldValue(rt, self, target),
    UnsafeGetValue: (self: number, target: number) => getFieldValue(rt, self, target),
    SetValueInternal: (self: number, target: number, value: number) => setFieldValue(rt, self, target, value),
  })),
  internalCalls("System.Reflection.RuntimeModule", (rt) => ({
    GetHINSTANCE: () => -1,
    ResolveSignature: (handle: number, token: number, error: number) =>
      resolveSignature(rt, fromHandle(rt.library.mirrors.modules, handle), token, ["StandAloneSig"], error),
  })),
  internalCalls("System.Delegate", (rt) => ({
    CreateDelegate_internal(typeObject: number, target: number, info: number) {
      const { objects } = rt;
      const type = objects.typeFromObject(typeObject);
      let method = rt.library.mirrors.methodFrom(info);
      if (method.methodArgs.some((arg) => arg.isOpen) || type.isOpen)
        throw argumentError("Cannot bind to a method with generic parameters.", "method");
      if (target !== 0 && method.isVirtual) method = findImplementation(objects.typeOf(target), method);
      const delegate = objects.newObject(type);
      rt.delegates.initialize(delegate, method, target);
      return delegate;
    },
  })),
];
