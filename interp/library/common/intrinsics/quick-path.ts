// An intrinsic that covers only the common case of a native method, and calls the method for the rest.
import { Op } from "../../../ir/op.generated.ts";
import { select } from "../../../ir/translate/branches.ts";
import { emitCall } from "../../../ir/translate/calls.ts";
import { Label } from "../../../ir/translate/emitter.ts";
import type { Intrinsic } from "../../../ir/translate/parts.ts";
import type { Translator } from "../../../ir/translate/translator.ts";
import { Value } from "../../../ir/translate/value.ts";

/** Leaves the quick path if a comparison, such as "ltu", holds. */
export type GiveUpIf = (a: Value, condition: string, b: Value | number) => void;

/** `quick` must have no effect before its last test. */
export function quickPath(quick: (t: Translator, args: Value[], giveUpIf: GiveUpIf) => Value | null): Intrinsic {
  return (t, args, method) => {
    const { out } = t;
    const { returnType } = method.signature;
    const result = returnType.storage === "void" ? null : out.fresh(returnType);
    const [slow, done] = [new Label(), new Label()];
    const deliver = (value: Value | null | undefined): void => void (value && result && out.move(result.word, value));
    out.share();
    deliver(
      quick(t, args, (a, condition, b) => {
        const { op, x, y } = select(t, "if", condition, a, typeof b === "number" ? Value.int(b) : b);
        out.branch(op, slow, x, y);
      }),
    );
    out.branch(Op.jump, done);
    out.bind(slow);
    t.isTail = false;
    deliver(emitCall(t, method, method.signature, args));
    out.bind(done);
    return result;
  };
}
