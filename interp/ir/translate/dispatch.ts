// Calls whose target depends on an object. A baseline body votes on the target at each; an optimised body tests for the
// winner and calls it directly, so that it can be inlined.
import { Offset } from "../../memory/layout.ts";
import type { Method } from "../../types/method.ts";
import { findImplementation } from "../../types/overrides.ts";
import { isAssignable } from "../../types/casting.ts";
import type { Type } from "../../types/type.ts";
import { Label } from "../emitter.ts";
import { likelyKey } from "../inlining.ts";
import { Op } from "../op.generated.ts";
import type { Translator } from "../translator.ts";
import { Value } from "../value.ts";
import { callDirectly, emitCall } from "./calls.ts";
import { checkNull, load, offsetAddress } from "./places.ts";

function recordVote(t: Translator): void {
  if (!t.build.isOptimised) t.out.body.votes.set(t.offset, t.out.position - 2);
}

/** The id of the method that a virtual call reaches. */
export function findTarget(t: Translator, method: Method, object: Value): Value {
  const { out } = t;
  const { vtables } = t.rt;
  const target =
    method.owner.isInterface || method.methodArgs.length > 0
      ? out.compute(Op.find_cached, "i", out.use(object), vtables.methodSelector(method), method.id, 0, 0)
      : out.compute(Op.find_virtual, "i", out.use(object), vtables.slotOffset(method), method.id, 0, 0);
  recordVote(t);
  return target;
}

function callOn(t: Translator, type: Type, method: Method, [object, ...rest]: Value[]): Value | undefined {
  const target = findImplementation(type, method);
  return callDirectly(t, target, [target.owner.isValueType ? offsetAddress(t, object, Offset.Data) : object, ...rest]);
}

/** Emits `likely` for when `key` equals `expected`, and `otherwise` for the rest. */
function guarded(
  t: Translator,
  key: Value,
  expected: number,
  returnType: Type,
  likely: () => Value | undefined,
  otherwise: () => Value | undefined,
): Value | undefined {
  const { out, stack } = t;
  const result = returnType.storage === "void" ? undefined : out.fresh(returnType);
  const [miss, done] = [new Label(), new Label()];
  const deliver = (value: Value | undefined): void => value && result && out.move(result.word, value);
  t.isTail = false;
  out.branch(Op.if_ne_k, miss, key.word, expected);
  deliver(likely());
  if (t.reachable) out.branch(Op.jump, done);
  t.reachable = true;
  t.stack = stack;
  out.bind(miss);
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
  const vtable = likelyKey(t);
  const likely = vtable === 0 ? undefined : t.rt.vtables.typeOf(vtable);
  if (!likely || !isAssignable(likely, owner)) return lookUp();
  const known = object.movedTo(t.out.use(object)).exactly(likely);
  const actual = load(t, object, 0, t.types.intPtr);
  return guarded(t, actual, vtable, signature.returnType, () => callOn(t, likely, method, [known, ...rest]), lookUp);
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
    0,
    0,
  );
  recordVote(t);
  self.nonNull = true;
  const args = [self, ...rest];
  const indirectly = (): Value | undefined => emitCall(t, target, signature, args);
  const likely = rt.types.methods[likelyKey(t)];
  if (!likely || rt.code.shapes.of(likely.signature) !== rt.code.shapes.of(signature)) return indirectly();
  return guarded(t, target, likely.id, signature.returnType, () => callDirectly(t, likely, args), indirectly);
}
