// System.Runtime.CompilerServices.Unsafe, most of whose bodies throw or call themselves.
import { Op } from "../../../ir/op.generated.ts";
import { integerOp } from "../../../ir/translate/arithmetic.ts";
import { compare } from "../../../ir/translate/branches.ts";
import { unbox } from "../../../ir/translate/casts.ts";
import type { Intrinsic } from "../../../ir/translate/parts.ts";
import { load, spill, store } from "../../../ir/translate/places.ts";
import { Value } from "../../../ir/translate/value.ts";
import type { Intrinsics } from "../../common/intrinsic-table.ts";
import { add } from "../../common/intrinsics/arrays.ts";

const same: Intrinsic = (_, [value]) => value;

/** Takes an address, and a count of the method's type argument. */
const byElements =
  (name: "add" | "sub"): Intrinsic =>
  (t, [address, count], { methodArgs: [element] }) =>
    integerOp(t, name, address, integerOp(t, "mul", count, Value.int(element.size)));

const onBlock =
  (op: number): Intrinsic =>
  ({ out }, [to, source, size]) => {
    out.emit(op, out.use(to), out.use(source), out.use(size));
    return null;
  };

const readAt: Intrinsic = (t, [address], { methodArgs: [type] }) => load(t, address, 0, type);

const writeAt: Intrinsic = (t, [address, value], { methodArgs: [type] }) => {
  store(t, address, 0, type, value);
  return null;
};

export const unsafeIntrinsics: Intrinsics = {
  Unsafe: {
    AsPointer: same,
    AsRef: same,
    // What was known of an object's class would contradict how it is about to be used.
    As: (t, [value], { methodArgs }) => (methodArgs.length === 2 ? value : new Value("i", t.out.use(value))),
    SizeOf: (_, __, { methodArgs: [type] }) => Value.int(type.size),
    Add: byElements("add"),
    Subtract: byElements("sub"),
    AddByteOffset: (t, [address, offset]) => add(t, address, offset),
    SubtractByteOffset: (t, [address, offset]) => integerOp(t, "sub", address, offset),
    ByteOffset: (t, [origin, target]) => integerOp(t, "sub", target, origin),
    AreSame: (t, [a, b]) => compare(t, "eq", a, b),
    IsAddressGreaterThan: (t, [a, b]) => compare(t, "gtu", a, b),
    IsAddressLessThan: (t, [a, b]) => compare(t, "ltu", a, b),
    NullRef: () => Value.int(0),
    IsNullRef: (t, [address]) => compare(t, "eq", address, Value.int(0)),
    SkipInit: () => null,
    BitCast(t, [value], { methodArgs: [from, to] }) {
      if (from.size !== to.size || !from.isValueType || !to.isValueType) return undefined;
      return load(t, spill(t, value, from), 0, to);
    },
    Read: readAt,
    ReadUnaligned: readAt,
    Write: writeAt,
    WriteUnaligned: writeAt,
    Copy(t, [to, from], { methodArgs: [type] }) {
      store(t, to, 0, type, load(t, from, 0, type));
      return null;
    },
    CopyBlock: onBlock(Op.copy_bytes),
    CopyBlockUnaligned: onBlock(Op.copy_bytes),
    InitBlock: onBlock(Op.fill_bytes),
    InitBlockUnaligned: onBlock(Op.fill_bytes),
    Unbox: (t, [box], { methodArgs: [type] }) => unbox(t, box, type),
  },
};
