// Calls whose target depends on an object. A baseline body votes on the target at each; an optimised body tests for the
// common ones and calls them directly, so that they can be inlined.
import { Offset } from "../../memory/layout.ts";
import { isAssignable } from "../../types/casting.ts";
import type { Method } from "../../types/method.ts";
import { findImplementation } from "../../types/overrides.ts";
import type { Type } from "../../types/type.ts";
import type { Candidate } from "../call-profile.ts";
import { opFor } from "../op-families.ts";
import { Op } from "../op.generated.ts";
import { ballotSize } from "../ops/objects.ts";
import { callDirectly, emitCall } from "./calls.ts";
import { Label } from "./emitter.ts";
import { likelyTargets } from "./inlining.ts";
import { checkNull, load, offsetAddress } from "./places.ts";
import type { Translator } from "./translator.ts";
import type { Value } from "./value.ts";

/** The id of the method that a virtual call reaches. */
export function findTarget(t: Translator, method: Method, object: Value): Value {
  const { out } = t;
  const { vtables } = t.rt;
  const target =
    method.owner.isInterface || method.methodArgs.length > 0
      ? out.compute(Op.find_cached, "i", out.use(object), vtables.methodSelector(method), method.id)
      : out.compute(Op.find_virtual, "i", out.use(object), vtables.slotOffset(method), method.id);
  out.addZeros(2 * ballotSize);
  return target;
}

const unboxingThis = (t: Translator, args: Value[]): Value[] => args.with(0, offsetAddress(t, args[0], Offset.Data));

function callOn(t: Translator, type: Type, method: Method, args: Value[]): Value | undefined {
  const target = findImplementation(type, method);
  return callDirectly(t, target, target.owner.isValueType ? unboxingThis(t, args) : args);
}

/** Emits `likely` for each candidate, behind a test of `key`, and `otherwise` for the rest. */
function guarded(
  t: Translator,
  meaning: "vtable" | "method",
  key: () => Value,
  candidates: readonly Candidate[],
  returnType: Type,
  likely: (key: number) => Value | undefined,
  otherwise: () => Value | undefined,
): Value | undefined {
  if (candidates.length === 0) return otherwise();
  const { out, weight } = t;
  const depth = t.stack.length;
  const actual = key();
  const result = returnType.storage === "void" ? undefined : out.fresh(returnType);
  const done = new Label();
  const deliver = (value: Value | undefined): void => {
    if (value && result && !out.retarget(value, result.word)) out.move(result.word, value);
  };
  t.isTail = false;
  for (const { key: expected, share } of candidates) {
    const miss = new Label();
    out.branch(opFor("if_ne", meaning)!, miss, actual.word, expected);
    t.weight = weight * share;
    deliver(likely(expected));
    if (t.reachable) out.branch(Op.jump, done);
    t.reachable = true;
    t.stack.length = depth;
    t.weight = weight;
    out.bind(miss);
  }
  deliver(otherwise());
  out.bind(done);
  return result;
}

export function callVirtually(t: Translator, method: Method, args: Value[]): Value | undefined {
  const object = args[0];
  const { type } = object;
  const { owner } = method;
  if (!method.isVirtual || (!owner.isInterface && (method.isFinal || owner.isFinal || owner.isDelegate))) {
    checkNull(t, object);
    return callDirectly(t, method, owner.isValueType && type ? unboxingThis(t, args) : args);
  }
  if (type && (object.exact || (type.isFinal && type.rank === 0)) && isAssignable(type, owner)) {
    checkNull(t, object);
    return callOn(t, type, method, args);
  }
  return t.build.isOptimised ? callLikely(t, method, args) : lookUpAndCall(t, method, args);
}

function lookUpAndCall(t: Translator, method: Method, args: Value[]): Value | undefined {
  return emitCall(t, findTarget(t, method, args[0]), method.signature, args);
}

function callLikely(t: Translator, method: Method, args: Value[]): Value | undefined {
  const [object] = args;
  const typeOf = (vtable: number): Type => t.rt.vtables.typeOf(vtable);
  const candidates = likelyTargets(t).filter(({ key }) => isAssignable(typeOf(key), method.owner));
  return guarded(
    t,
    "vtable",
    () => load(t, object, 0, t.types.intPtr),
    candidates,
    method.signature.returnType,
    (vtable) =>
      callOn(t, typeOf(vtable), method, args.with(0, object.movedTo(t.out.use(object)).exactly(typeOf(vtable)))),
    () => lookUpAndCall(t, method, args),
  );
}

export function callDelegate(t: Translator, invoke: Method, [delegate, ...rest]: Value[]): Value | undefined {
  const { out, rt } = t;
  const { signature } = invoke;
  const [target, self] = [out.fresh("i"), out.fresh("i")];
  out.emit(
    Op.find_delegate,
    target.word,
    self.word,
    out.use(delegate),
    rt.delegates.codeOffset,
    rt.delegates.targetOffset,
  );
  out.addZeros(2 * ballotSize);
  self.nonNull = true;
  const args = [self, ...rest];
  const indirectly = (): Value | undefined => emitCall(t, target, signature, args);
  const { methods } = rt.types;
  const { shapes } = rt.code;
  const candidates = likelyTargets(t).filter(
    ({ key }) => methods[key] && shapes.of(methods[key].signature) === shapes.of(signature),
  );
  return guarded(
    t,
    "method",
    () => target,
    candidates,
    signature.returnType,
    (id) => callDirectly(t, methods[id], args),
    indirectly,
  );
}
