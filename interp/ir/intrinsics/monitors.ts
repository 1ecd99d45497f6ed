// Entering and leaving a monitor without a call. See `Monitors.quickLock`.
import { Monitors } from "../../corlib/threading/monitor.ts";
import type { Method } from "../../types/method.ts";
import { Label } from "../emitter.ts";
import { Op } from "../op.generated.ts";
import { emitCall } from "../translate/calls.ts";
import { load, store } from "../translate/places.ts";
import type { Translator } from "../translator.ts";
import { Value } from "../value.ts";
import type { Intrinsics } from "./index.ts";

/** `quickly` gets the word's address, and branches to `slow` if the method must be called after all. */
function expand(
  t: Translator,
  args: Value[],
  method: Method,
  quickly: (word: Value, slow: Label) => void,
): null | undefined {
  // A store to a variable would save the stack's copies of it on only one of the two paths.
  if (t.isTail || t.stack.length > 0) return undefined;
  const { out } = t;
  const [slow, done] = [new Label(), new Label()];
  out.share();
  out.branch(Op.if_eq_k, slow, out.use(args[0]), 0);
  quickly(Value.int(t.rt.service(Monitors).quickLock), slow);
  out.branch(Op.jump, done);
  out.bind(slow);
  emitCall(t, method, method.signature, args);
  out.bind(done);
  return null;
}

export const monitorIntrinsics: Intrinsics = {
  Monitor: {
    Enter: (t, args, method) =>
      expand(t, args, method, (word, slow) => {
        const { out, types } = t;
        const [object, taken] = args;
        const flag = method.signature.params[1]?.element;
        out.branch(Op.if_ne_k, slow, out.use(load(t, word, 0, types.intPtr)), 0);
        if (flag) out.branch(Op.if_ne_k, slow, out.use(load(t, taken, 0, flag)), 0);
        store(t, word, 0, types.intPtr, object);
        if (flag) store(t, taken, 0, flag, Value.int(1));
      }),
    Exit: (t, args, method) =>
      expand(t, args, method, (word, slow) => {
        const { out, types } = t;
        out.branch(Op.if_ne_i, slow, out.use(load(t, word, 0, types.intPtr)), out.use(args[0]));
        store(t, word, 0, types.intPtr, Value.int(0));
      }),
  },
};
