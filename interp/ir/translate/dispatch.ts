// Calls whose target depends on an object. A baseline body votes on the target at each; an optimised body tests for the
// common ones and calls them directly, so that they can be inlined.
import { Offset } from "../../memory/layout.ts";
import type { Method } from "../../types/method.ts";
import { findImplementation } from "../../types/overrides.ts";
import { isAssignable } from "../../types/casting.ts";
import type { Type } from "../../types/type.ts";
import { Label } from "../emitter.ts";
import { type Candidate, likelyTargets } from "../inlining.ts";
import { Op } from "../op.generated.ts";
import { ballotSize } from "../ops/objects.ts";
import type { Translator } from "../translator.ts";
import { Value } from "../value.ts";
import { callDirectly, emitCall } from "./calls.ts";
import { checkNull, load, offsetAddress } from "./places.ts";

const emptyBallot = new Array<number>(2 * ballotSize).fill(0);

function recordVote(t: Translator): void {
  if (!t.build.isOptimised) t.out.body.votes.set(t.offset, t.out.position - emptyBallot.length);
}

/** The id of the method that a virtual call reaches. */
export function findTarget(t: Translator, method: Method, object: Value): Value {
  const { out } = t;
  const { vtables } = t.rt;
  const target =
    method.owner.isInterface || method.methodArgs.length > 0
      ? out.compute(Op.find_cached, "i", out.use(object), vtables.methodSelector(method), method.id, ...emptyBallot)
      : out.compute(Op.find_virtual, "i", out.use(object), vtables.slotOffset(method), method.id, ...emptyBallot);
  recordVote(t);
  return target;
}

function callOn(t: Translator, type: Type, method: Method, [object, ...rest]: Value[]): Value | undefined {
  const target = findImplementation(type, method);
  return callDirectly(t, target, [target.owner.isValueType ? offsetAddress(t, object, Offset.Data) : object, ...rest]);
}

/** Emits `likely` for each candidate, behind a test of `key`, and `otherwise` for the rest. */
function guarded(
  t: Translator,
  key: () => Value,
  candidates: readonly Candidate[],
  returnType: Type,
  likely: (key: number) => Value | undefined,
  otherwise: () => Value | undefined,
): Value | undefined {
  if (candidates.length === 0) return otherwise();
  const { out, stack, weight } = t;
  const actual = key();
  const result = returnType.storage === "void" ? undefined : out.fresh(returnType);
  const done = new Label();
  const deliver = (value: Value | undefined): void => {
    if (value && result && !out.retarget(value, result.word)) out.move(result.word, value);
  };
  t.isTail = false;
  for (const { key: expected, share } of candidates) {
    const miss = new Label();
    out.branch(Op.if_ne_k, miss, actual.word, expected);
    t.weight = weight * share;
    deliver(likely(expected));
    if (t.reachable) out.branch(Op.jump, done);
    Object.assign(t, { reachable: true, stack, weight });
    out.bind(miss);
  }
  deliver(otherwise());
  out.bind(done);
  return result;
}

export function callVirtually(t: Translator, method: Method, args: Value[]): Value | undefined {
  const [object, ...rest] = args;
  const { type } = object;
  const { signature, owner } = method;
  if (!method.isVirtual || (!owner.isInterface && (method.isFinal || owner.isFinal || owner.isDelegate))) {
    checkNull(t, object);
    return callDirectly(t, method, owner.isValueType && type ? [offsetAddress(t, object, Offset.Data), ...rest] : args);
  }
  if (type && (object.exact || (type.isFinal && type.rank === 0)) && isAssignable(type, owner)) {
    checkNull(t, object);
    return callOn(t, type, method, args);
  }
  const lookUp = (): Value | undefined => emitCall(t, findTarget(t, method, object), signature, args);
  const typeOf = (vtable: number): Type => t.rt.vtables.typeOf(vtable);
  const candidates = likelyTargets(t).filter(({ key }) => isAssignable(typeOf(key), owner));
  const callLikely = (vtable: number): Value | undefined =>
    callOn(t, typeOf(vtable), method, [object.movedTo(t.out.use(object)).exactly(typeOf(vtable)), ...rest]);
  return guarded(t, () => load(t, object, 0, t.types.intPtr), candidates, signature.returnType, callLikely, lookUp);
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
    ...emptyBallot,
  );
  recordVote(t);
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
    () => target,
    candidates,
    signature.returnType,
    (id) => callDirectly(t, methods[id], args),
    indirectly,
  );
}
