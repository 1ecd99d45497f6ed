// Entering and leaving a monitor without a call. See `Monitors.quickLock`.
import { ElementType } from "../../../../metadata/index.ts";
import type { Intrinsic } from "../../../ir/translate/parts.ts";
import { load, store } from "../../../ir/translate/places.ts";
import type { Translator } from "../../../ir/translate/translator.ts";
import { Value } from "../../../ir/translate/value.ts";
import type { Intrinsics } from "../intrinsic-table.ts";
import type { Monitors } from "../monitors.ts";
import { type GiveUpIf, quickPath } from "./quick-path.ts";

/** `quickly` gets the address of the quick lock's word, and arguments whose object is not null. */
function withQuickLock(
  monitors: Monitors,
  quickly: (t: Translator, word: Value, args: Value[], giveUpIf: GiveUpIf) => void,
): Intrinsic {
  const expand = quickPath((t, args, giveUpIf) => {
    giveUpIf(args[0], "eq", 0);
    quickly(t, Value.address(monitors.quickLock), args, giveUpIf);
    return null;
  });
  // A store to a variable would save the stack's copies of it on only one of the two paths.
  return (t, args, method) => (t.isTail || t.stack.length > 0 ? undefined : expand(t, args, method));
}

export const monitorIntrinsics = (monitors: Monitors): Intrinsics => ({
  Monitor: {
    Enter: withQuickLock(monitors, (t, word, [object, taken], giveUpIf) => {
      const { intPtr } = t.types;
      const flag = t.types.primitive(ElementType.Boolean);
      giveUpIf(load(t, word, 0, intPtr), "ne", 0);
      if (taken) giveUpIf(load(t, taken, 0, flag), "ne", 0);
      store(t, word, 0, intPtr, object);
      if (taken) store(t, taken, 0, flag, Value.int(1));
    }),
    Exit: withQuickLock(monitors, (t, word, [object], giveUpIf) => {
      giveUpIf(load(t, word, 0, t.types.intPtr), "ne", object);
      store(t, word, 0, t.types.intPtr, Value.int(0));
    }),
  },
});
