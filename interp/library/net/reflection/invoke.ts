// The first call of a method through reflection. The library emits code for later ones.
import type { Steps } from "../../../execute/steps.ts";
import { Offset } from "../../../memory/layout.ts";
import type { Method } from "../../../types/method.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { internalCalls } from "../../common/native-tables.ts";
import { invokeOn } from "../../common/reflection/invocation.ts";

/** `list` holds the address of each argument. A constructor without a target makes one. Gives the result boxed. */
function invokeByAddress(rt: LibraryParts, declared: Method, target: number, list: number): Steps<number> {
  const { objects, memory } = rt;
  return invokeOn(rt, declared, target, ({ signature }) =>
    signature.params.map((type, i) => {
      const address = memory.word(list + 4 * i);
      return type.kind === "byref" ? address : objects.read(address, type);
    }),
  );
}

export const netInvocation = internalCalls(
  ["System.Reflection.RuntimeMethodInfo", "System.Reflection.RuntimeConstructorInfo"],
  (rt) => ({
    InternalInvoke: (self: number, target: number, list: number) =>
      invokeByAddress(rt, rt.library.mirrors.methodFrom(self), target, list),
    InvokeClassConstructor: (type: number) => rt.classes.initialize(rt.objects.typeFromObject(type)),
  }),
);

/** Reflection passes a Nullable<T> in a box that holds all of it, which no instruction makes. */
export const nullableBoxes = internalCalls("System.RuntimeMethodHandle", ({ objects }) => ({
  ReboxFromNullable: (box: number) =>
    box && objects.typeOf(box).nullableOf ? objects.box(objects.typeOf(box), box + Offset.Data) : box,
  ReboxToNullable(value: number, typeObject: number) {
    const type = objects.typeFromObject(typeObject);
    const box = objects.newObject(type);
    objects.unboxTo(box + Offset.Data, type, value);
    return box;
  },
}));
