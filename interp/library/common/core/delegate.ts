import { argumentError, argumentNull } from "../../../errors.ts";
import { errorFor, Fault } from "../../../execute/faults.ts";
import { findImplementation } from "../../../types/overrides.ts";
import { anyDelegate, internalCalls } from "../native-tables.ts";

export const delegates = [
  internalCalls(anyDelegate, (rt) => ({
    ".ctor"(self: number, target: number, pointer: number) {
      const method = rt.types.methods[pointer];
      if (pointer === 0) throw argumentNull("method");
      if (!method) throw argumentError("A delegate was made from something that is not a function pointer.");
      const { isClosed } = rt.delegates.initialize(self, method, target);
      if (isClosed && target === 0 && !method.isStatic) throw errorFor(Fault.NullTarget);
    },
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
    AllocDelegateLike_internal: (other: number) => rt.delegates.newMulticast(rt.objects.typeOf(other)),
  })),
];
