// Making a delegate through reflection.
import { argumentError } from "../../../errors.ts";
import { isAssignable } from "../../../types/casting.ts";
import type { Method } from "../../../types/method.ts";
import { findImplementation } from "../../../types/overrides.ts";
import type { Type } from "../../../types/type.ts";
import { internalCalls } from "../../common/native-tables.ts";

/** The library has compared the types as casts do, which lets a value pass for the object that would box it. */
function isBindable(invoke: Method, method: Method): boolean {
  const { hasThis, params, returnType } = method.signature;
  const taken = hasThis ? [method.thisType, ...params] : params;
  const given = invoke.signature.params;
  const closed = taken.length - given.length;
  if (closed !== 0 && (closed !== 1 || (!hasThis && taken[0].storage !== "ref"))) return false;
  const fits = (from: Type, to: Type): boolean =>
    from.storage === "ref" ? to.storage === "ref" && isAssignable(from, to) : from.underlying === to.underlying;
  return fits(returnType, invoke.signature.returnType) && given.every((type, i) => fits(type, taken[i + closed]));
}

export const netDelegates = internalCalls("System.Delegate", (rt) => {
  const { objects, delegates } = rt;
  const { mirrors } = rt.library;
  const implementation = (method: Method, target: number): Method =>
    target !== 0 && method.isVirtual && !method.isStatic ? findImplementation(objects.typeOf(target), method) : method;
  return {
    CreateDelegate_internal(typeObject: number, target: number, info: number, throws: boolean) {
      const type = objects.typeFromObject(typeObject);
      const method = mirrors.methodFrom(info);
      if (method.isOpen || type.isOpen || !isBindable(type.method("Invoke"), method)) {
        if (!throws) return 0;
        throw argumentError(
          "Cannot bind to the target method because its signature is not compatible with that of the delegate type.",
        );
      }
      const delegate = objects.newObject(type);
      delegates.initialize(delegate, implementation(method, target), target);
      return delegate;
    },
    GetVirtualMethod_internal: (self: number) =>
      mirrors.method(implementation(delegates.methodOf(self)!, objects.get(self, rt.types.known.delegateTarget))),
  };
});
