// Strings, arrays and blocks of memory.
import { ElementType } from "../../../../metadata/index.ts";
import { Op } from "../../../ir/op.generated.ts";
import { integerOp } from "../../../ir/translate/arithmetic.ts";
import { elementAddress, newSequence, storeElement } from "../../../ir/translate/arrays.ts";
import { load, store } from "../../../ir/translate/places.ts";
import type { Translator } from "../../../ir/translate/translator.ts";
import { Value } from "../../../ir/translate/value.ts";
import { Offset, VTable } from "../../../memory/layout.ts";
import type { Intrinsics } from "../intrinsic-table.ts";
import { arrayCalls } from "./arrays.ts";

export function copyBytes(t: Translator, to: Value, from: Value, size: Value): null {
  const { out } = t;
  out.emit(Op.copy_bytes, out.use(to), out.use(from), out.use(size));
  return null;
}

export const sequenceIntrinsics: Intrinsics = {
  String: {
    get_Length: (t, [string]) => load(t, string, Offset.StringLength, t.types.int32),
    get_Chars: (t, [string, index]) =>
      t.out.compute(Op.string_char, t.types.primitive(ElementType.Char), t.out.use(string), t.out.use(index)),
    FastAllocateString: (t, [length]) => newSequence(t, t.types.string, length),
  },
  Array: {
    ...arrayCalls,
    get_Length: (t, [array]) => load(t, array, Offset.ArrayLength, t.types.int32),
    get_Rank: (t, [array]) => load(t, load(t, array, 0, t.types.intPtr), VTable.Rank, t.types.int32),
    GetGenericValueImpl: (t, [array, index, result], { methodArgs: [element] }) => {
      store(t, result, 0, element, load(t, elementAddress(t, array, index, element), 0, element));
      return null;
    },
    SetGenericValueImpl: (t, [array, index, source], { methodArgs: [element] }) => {
      storeElement(t, array, index, element, load(t, source, 0, element), true);
      return null;
    },
  },
  Buffer: {
    Memmove: (t, [to, from, count], { methodArgs: [element] }) => {
      const size = element ? integerOp(t, "mul", t.asWord(count), Value.int(element.size)) : count;
      copyBytes(t, to, from, size);
      if (element?.references.length) t.out.emit(Op.dirty_cards, t.out.use(to), t.out.use(size));
      return null;
    },
  },
};
