// The first call of a method through reflection. The library emits code for later ones.
import { call, type Steps } from "../../../execute/steps.ts";
import { Offset } from "../../../memory/layout.ts";
import type { RawValue } from "../../../objects/objects.ts";
import type { Method } from "../../../types/method.ts";
import { findImplementation } from "../../../types/overrides.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { internalCalls } from "../../common/native-tables.ts";
import { boxResult, copyOf } from "../../common/reflection/values/boxing.ts";

/** `list` holds the address of each argument. A constructor without a target makes one. Gives the result boxed. */
function* invokeByAddress(rt: LibraryParts, declared: Method, target: number, list: number): Steps<number> {
  const { objects, memory } = rt;
  const constructs = target === 0 && declared.name === ".ctor";
  let method = declared;
  if (constructs) method = rt.factories.of(declared) ?? declared;
  else if (declared.isVirtual && !declared.isStatic) method = findImplementation(objects.typeOf(target), declared);
  const { owner, signature } = method;
  if (!rt.classes.mayUse(owner)) yield* rt.classes.initialize(owner);
  const args: unknown[] = [];
  if (signature.hasThis) {
    if (constructs) target = objects.newObject(owner);
    if (owner.nullableOf && !constructs) args.push(copyOf(rt, owner, target));
    else args.push(owner.isValueType ? target + Offset.Data : target);
  }
  signature.params.forEach((type, i) => {
    const address = memory.word(list + 4 * i);
    args.push(type.kind === "byref" ? address : objects.read(address, type));
  });
  const result = boxResult(rt, signature.returnType, yield* call<RawValue>(method, ...args));
  if (!constructs || !signature.hasThis) return result;
  return owner.nullableOf ? objects.box(owner, target + Offset.Data) : target;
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
