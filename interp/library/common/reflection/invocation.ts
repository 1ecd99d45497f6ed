// A call through reflection, apart from the form in which a library hands over its arguments.
import { call, type Steps } from "../../../execute/steps.ts";
import { Offset } from "../../../memory/layout.ts";
import type { RawValue } from "../../../objects/objects.ts";
import type { Method } from "../../../types/method.ts";
import { findImplementation } from "../../../types/overrides.ts";
import type { LibraryParts } from "../class-library.ts";
import { boxResult, copyOf } from "./values/boxing.ts";

/**
 * Calls a method, virtually if it is virtual. A constructor without a target makes one. Gives the result boxed.
 * `readArguments` gives those after `this`. It is asked once the class is initialised, which may move objects.
 */
export function* invokeOn(
  rt: LibraryParts,
  declared: Method,
  target: number,
  readArguments: (method: Method) => unknown[],
): Steps<number> {
  const { objects } = rt;
  const constructs = target === 0 && declared.name === ".ctor";
  let method = declared;
  if (constructs) method = rt.factories.of(declared) ?? declared;
  else if (declared.isVirtual && !declared.isStatic) method = findImplementation(objects.typeOf(target), declared);
  const { owner, signature } = method;
  if (!rt.classes.mayUse(owner)) yield* rt.classes.initialize(owner);
  const self: unknown[] = [];
  if (signature.hasThis) {
    if (constructs) target = objects.newObject(owner);
    if (owner.nullableOf && !constructs) self.push(copyOf(rt, owner, target));
    else self.push(owner.isValueType ? target + Offset.Data : target);
  }
  const result = boxResult(rt, signature.returnType, yield* call<RawValue>(method, ...self, ...readArguments(method)));
  if (!constructs || !signature.hasThis) return result;
  return owner.nullableOf ? objects.box(owner, target + Offset.Data) : target;
}
