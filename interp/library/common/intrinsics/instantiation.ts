// How each default comparer is made. Going through reflection would be much of a short program's start-up.
import { construct } from "../../../execute/steps.ts";
import { callDirectly } from "../../../ir/translate/calls.ts";
import type { Method } from "../../../types/method.ts";
import { signatureOf } from "../../../types/synthetic.ts";
import { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../class-library.ts";
import type { Intrinsics } from "../intrinsic-table.ts";

/** A static method that takes a type argument for `generic`, and constructs an object of the resulting class. */
function instantiator(rt: LibraryParts, generic: Type): Method {
  const { object } = rt.types;
  const constructor = generic.method(".ctor", 0);
  const method = rt.wrappers.make("instantiate", constructor, signatureOf(false, object, [object]));
  return rt.natives.provide(method, (argument: number) => {
    const type = rt.types.instantiate(generic, [rt.objects.typeFromObject(argument)]);
    return construct(rt, type.methodFor(constructor.def));
  });
}

export const instantiationIntrinsics = (rt: LibraryParts): Intrinsics => ({
  RuntimeType: {
    CreateInstanceForAnotherGenericParameter: (t, [{ denotes: generic }, argument]) => {
      if (!(generic instanceof Type) || generic.typeArgs.length !== 1) return undefined;
      return callDirectly(t, instantiator(rt, generic), [argument]);
    },
  },
});
