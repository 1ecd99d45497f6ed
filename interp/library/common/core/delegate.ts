import { argumentError, argumentNull } from "../../../errors.ts";
import { errorFor, Fault } from "../../../execute/faults.ts";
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
    AllocDelegateLike_internal: (other: number) => rt.delegates.newMulticast(rt.objects.typeOf(other)),
  })),
];
