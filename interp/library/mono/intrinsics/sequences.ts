// The copying and clearing of arrays and memory, as Mono's library spells them.
import { ElementType } from "../../../../metadata/index.ts";
import { kindOf } from "../../../ir/frame.ts";
import { Op } from "../../../ir/op.generated.ts";
import { integerOp } from "../../../ir/translate/arithmetic.ts";
import { loadElement, storeElement } from "../../../ir/translate/arrays.ts";
import { compare } from "../../../ir/translate/branches.ts";
import { forRegister } from "../../../ir/translate/coercion.ts";
import type { Intrinsic } from "../../../ir/translate/parts.ts";
import { load, spill, store } from "../../../ir/translate/places.ts";
import { Value } from "../../../ir/translate/value.ts";
import { Offset, VTable } from "../../../memory/layout.ts";
import type { Intrinsics } from "../../common/intrinsic-table.ts";
import {
  add,
  copyVectors,
  multiply,
  requireRange,
  requireVector,
  vectorData,
  vectorVTable,
  word,
} from "../../common/intrinsics/arrays.ts";
import { quickPath } from "../../common/intrinsics/quick-path.ts";
import { copyBytes } from "../../common/intrinsics/sequences.ts";

/** Array.UnsafeMov: the same bits as another type. */
const unsafeMove: Intrinsic = (t, [value], { methodArgs: [from, to] }) => {
  if (kindOf(from) !== "s" && kindOf(to) !== "s") return forRegister(t, value, to);
  return load(t, spill(t, value, from), 0, to);
};

const commonElements = [ElementType.U1, ElementType.Char, ElementType.I4, ElementType.U4];

const blockCopy: Intrinsic = quickPath((t, [source, from, target, to, count], giveUpIf) => {
  const { out } = t;
  const vtables = commonElements.map((element) => vectorVTable(t, t.types.primitive(element)));
  const [start, address] = [
    [source, from],
    [target, to],
  ].map(([array, offset]) => {
    const vtable = word(t, array, 0);
    const matches = vtables.map((common) => compare(t, "eq", vtable, common));
    giveUpIf(
      matches.reduce((a, b) => integerOp(t, "or", a, b)),
      "eq",
      0,
    );
    requireRange(
      t,
      offset,
      count,
      multiply(t, word(t, array, Offset.ArrayLength), word(t, vtable, VTable.ElementSize)),
      giveUpIf,
    );
    return out.use(add(t, add(t, array, vectorData), offset));
  });
  out.emit(Op.copy_bytes, address, start, out.use(count));
  return Value.int(1);
});

export const monoSequenceIntrinsics: Intrinsics = {
  Array: {
    FastCopy: quickPath((t, args, giveUpIf) => {
      copyVectors(t, args, giveUpIf);
      return Value.int(1);
    }),

    ClearInternal: quickPath((t, [array, index, count], giveUpIf) => {
      const { out } = t;
      const each = word(t, requireVector(t, array, giveUpIf), VTable.ElementSize);
      const start = add(t, add(t, array, vectorData), multiply(t, index, each));
      out.emit(Op.fill_bytes, out.use(start), out.use(Value.int(0)), out.use(multiply(t, count, each)));
      return null;
    }),
    UnsafeMov: unsafeMove,
    UnsafeLoad: (t, [array, index], { methodArgs: [element] }) => loadElement(t, array, index, element),
    UnsafeStore: (t, [array, index, value], { methodArgs: [element] }) => {
      storeElement(t, array, index, element, value, false);
      return null;
    },
  },
  RuntimeImports: {
    Memmove: (t, [to, from, size]) => copyBytes(t, to, from, size),
    ZeroMemory: (t, [to, size], { signature }) => {
      if (signature.params[0].kind !== "ptr") return undefined;
      t.out.emit(Op.fill_bytes, t.out.use(to), t.out.use(Value.int(0)), t.out.use(t.asWord(size)));
      return null;
    },
  },
  Buffer: {
    InternalBlockCopy: blockCopy,
    Memcpy: (t, args) => (args.length === 3 ? copyBytes(t, args[0], args[1], args[2]) : undefined),
    InternalMemcpy: (t, [to, from, size]) => copyBytes(t, to, from, size),
  },
  "ByReference`1": {
    ".ctor": (t, [self, target]) => {
      store(t, self, 0, t.types.intPtr, target);
      return null;
    },
    get_Value: (t, [self]) => load(t, self, 0, t.types.intPtr),
  },
  JitHelpers: {
    UnsafeCast: (_, [object]) => object,
  },
};
