// Keeps hot reflection out of the host: see state/memos.ts.
import { Op } from "../../../ir/op.generated.ts";
import { integerOp } from "../../../ir/translate/arithmetic.ts";
import { compare } from "../../../ir/translate/branches.ts";
import { emitCall } from "../../../ir/translate/calls.ts";
import { Label } from "../../../ir/translate/emitter.ts";
import type { Intrinsic } from "../../../ir/translate/parts.ts";
import { store } from "../../../ir/translate/places.ts";
import type { Translator } from "../../../ir/translate/translator.ts";
import { Value } from "../../../ir/translate/value.ts";
import { Offset, VTable } from "../../../memory/layout.ts";
import type { Intrinsics } from "../../common/intrinsic-table.ts";
import { word } from "../../common/intrinsics/arrays.ts";
import { quickPath } from "../../common/intrinsics/quick-path.ts";
import { assignableMemos, invokerMemo, memoOffset, memos } from "../state/memos.ts";

/** Code that runs once is not worth it, and a profiler must see the same calls and allocations in every tier. */
const whenHot =
  (expand: Intrinsic): Intrinsic =>
  (t, args, method) => {
    if (!t.build.isOptimised || t.rt.instrumentation.isWatching) return undefined;
    t.isTail = false;
    return expand(t, args, method);
  };

/** The word holds the answer plus one, or 0 until it is known. */
const memoized = (memo: string): Intrinsic =>
  whenHot((t, args, method) => {
    const [object] = args;
    const offset = memoOffset(memo.includes(".") ? t.types.core("System.RuntimeType") : method.owner, memo);
    const recall = quickPath((_t, _args, giveUpIf) => {
      const known = word(t, object, offset);
      giveUpIf(known, "eq", 0);
      return integerOp(t, "add", known, Value.int(-1));
    });
    const answer = recall(t, args, method)!;
    store(t, object, offset, t.types.int32, integerOp(t, "add", answer, Value.int(1)));
    return answer;
  });

const invoke = whenHot((t, args, method) => {
  const { out } = t;
  const target = out.copy(word(t, args[0], memoOffset(method.owner, invokerMemo)));
  const chosen = new Label();
  out.branch(Op.if_ne_k, chosen, target.word, 0);
  out.move(target.word, Value.idOf(method));
  out.bind(chosen);
  return emitCall(t, target, method.signature, args);
});

/** The last argument of InternalInvoke tells it from an overload in managed code. */
const internalInvoke: Intrinsic = (t, args, method) =>
  method.signature.params.at(-1)?.kind === "byref" ? invoke(t, args, method) : undefined;

/** The two words of a boxed enum, which is padded with zeros, combined with those of another. */
function combineEnums(t: Translator, [a, b]: Value[], combine: (mine: Value, theirs: Value) => Value): Value {
  const [low, high] = [Offset.Data, Offset.Data + 4].map((at) => combine(word(t, a, at), word(t, b, at)));
  return compare(t, "eq", integerOp(t, "or", low, high), Value.int(0));
}

function makeTable(): Intrinsics {
  const table: Intrinsics = {
    RuntimeMethodInfo: { InternalInvoke: internalInvoke },
    RuntimeConstructorInfo: { InternalInvoke: internalInvoke },
    RuntimeTypeHandle: {
      type_is_assignable_from: whenHot(
        quickPath((t, [to, from], giveUpIf) => {
          const holder = t.types.core("System.RuntimeType");
          const [yes, no] = assignableMemos.map((memo) =>
            compare(t, "eq", word(t, to, memoOffset(holder, memo)), from),
          );
          giveUpIf(integerOp(t, "or", yes, no), "eq", 0);
          return yes;
        }),
      ),
      IsInstanceOfType: whenHot(
        quickPath((t, [type, object], giveUpIf) => {
          giveUpIf(object, "eq", 0);
          giveUpIf(word(t, word(t, object, 0), VTable.TypeObject), "ne", type);
          return Value.int(1);
        }),
      ),
    },
    Enum: {
      InternalHasFlag: whenHot((t, args) =>
        combineEnums(t, args, (value, flag) => integerOp(t, "xor", integerOp(t, "and", value, flag), flag)),
      ),
      Equals: whenHot(
        quickPath((t, [self, other], giveUpIf) => {
          giveUpIf(other, "eq", 0);
          giveUpIf(word(t, self, 0), "ne", word(t, other, 0));
          return combineEnums(t, [self, other], (mine, theirs) => integerOp(t, "xor", mine, theirs));
        }),
      ),
    },
  };
  for (const [holder, list] of Object.entries(memos)) {
    for (const memo of list!.filter((name) => name !== invokerMemo && !assignableMemos.includes(name))) {
      const [className, name] = memo.includes(".") ? memo.split(".") : [holder, memo];
      (table[className] ??= {})[name] = memoized(memo);
    }
  }
  return table;
}

export const reflectionIntrinsics = makeTable();
