// Array.Copy, array initialisers and an array's bounds, and the checks that such intrinsics share.
import { Op } from "../../../ir/op.generated.ts";
import { integerOp } from "../../../ir/translate/arithmetic.ts";
import { Label } from "../../../ir/translate/emitter.ts";
import type { Intrinsic } from "../../../ir/translate/parts.ts";
import { load } from "../../../ir/translate/places.ts";
import type { Translator } from "../../../ir/translate/translator.ts";
import { Value } from "../../../ir/translate/value.ts";
import { Offset, References, VTable } from "../../../memory/layout.ts";
import { Field } from "../../../types/field.ts";
import type { Type } from "../../../types/type.ts";
import { type GiveUpIf, quickPath } from "./quick-path.ts";

export const word = (t: Translator, base: Value, offset: number): Value => load(t, base, offset, t.types.int32);
export const add = (t: Translator, a: Value, b: Value): Value => integerOp(t, "add", a, b);
export const multiply = (t: Translator, a: Value, b: Value): Value => integerOp(t, "mul", a, b);
export const vectorData = Value.int(Offset.ArrayData);

export const vectorVTable = ({ rt }: Translator, element: Type): Value =>
  Value.typed("vtable", rt.vtables.of(rt.types.vectorOf(element)));

/** Gives its vtable. */
export function requireVector(t: Translator, array: Value, giveUpIf: GiveUpIf): Value {
  const vtable = word(t, array, 0);
  giveUpIf(word(t, vtable, VTable.Size), "ne", Offset.ArrayData);
  return vtable;
}

/** Takes two vtables. A vector fits one of its own type, and one of references also fits an object[]. */
function requireFit(t: Translator, source: Value, target: Value, giveUpIf: GiveUpIf): void {
  const fits = new Label();
  t.out.branch(Op.if_eq_i, fits, source.word, target.word);
  giveUpIf(target, "ne", vectorVTable(t, t.types.object));
  giveUpIf(word(t, source, VTable.References), "ne", References.EveryElement);
  t.out.bind(fits);
}

export function requireRange(t: Translator, start: Value, count: Value, length: Value, giveUpIf: GiveUpIf): void {
  giveUpIf(integerOp(t, "or", start, count), "lt", 0);
  giveUpIf(add(t, start, count), "gtu", length);
}

const bound = (part: "length" | "lower"): Intrinsic =>
  quickPath((t, [array, dimension], giveUpIf) => {
    const { out } = t;
    const vtable = word(t, array, 0);
    giveUpIf(dimension, "geu", word(t, vtable, VTable.Rank));
    const inBounds = (): Value =>
      word(t, add(t, array, multiply(t, dimension, Value.int(8))), Offset.ArrayData + (part === "length" ? 0 : 4));
    if (array.type?.kind === "array") return inBounds();
    const result = out.copy(part === "length" ? word(t, array, Offset.ArrayLength) : Value.int(0));
    const done = new Label();
    out.branch(Op.if_eq_k, done, word(t, vtable, VTable.Size).word, Offset.ArrayData);
    out.move(result.word, inBounds());
    out.bind(done);
    return result;
  });

/** The common case of Array.Copy. */
export function copyVectors(t: Translator, [source, from, target, to, count]: Value[], giveUpIf: GiveUpIf): void {
  const { out } = t;
  const vtable = requireVector(t, source, giveUpIf);
  requireFit(t, vtable, word(t, target, 0), giveUpIf);
  requireRange(t, from, count, word(t, source, Offset.ArrayLength), giveUpIf);
  requireRange(t, to, count, word(t, target, Offset.ArrayLength), giveUpIf);
  const each = word(t, vtable, VTable.ElementSize);
  const at = (array: Value, index: Value): number =>
    out.use(add(t, add(t, array, vectorData), multiply(t, index, each)));
  const [address, size] = [at(target, to), out.use(multiply(t, count, each))];
  const done = new Label();
  out.emit(Op.copy_bytes, address, at(source, from), size);
  out.branch(Op.if_eq_k, done, word(t, vtable, VTable.References).word, References.None);
  out.emit(Op.dirty_cards, address, size);
  out.bind(done);
}

export const arrayCalls: Record<string, Intrinsic> = {
  GetLength: bound("length"),
  GetLowerBound: bound("lower"),
};

/** Larger data is rarely used twice, so it is not worth a copy in linear memory. */
const maxInitialData = 1024;

/** Whether a field is only bytes from its image. */
export function isPlainData({ isStatic, type, owner, def }: Field): boolean {
  const isPlain = isStatic && type.references.length === 0 && !owner.isOpen && !def.isThreadStatic();
  return isPlain && def.initialData(type.size) !== undefined;
}

export const initializeArray: Intrinsic = (t, args, method) => {
  const [array, { denotes: field }] = args;
  const element = array.exact && array.type!.kind === "szarray" ? array.type!.element! : undefined;
  if (!(field instanceof Field) || !element || element.references.length > 0) return undefined;
  const { size } = field.type;
  if (size > maxInitialData || !isPlainData(field)) return undefined;
  return quickPath((_, __, giveUpIf) => {
    const { out } = t;
    const length = Math.floor(size / element.size);
    const data = Value.address(t.rt.statics.locate(field));
    giveUpIf(word(t, array, Offset.ArrayLength), "ne", length);
    out.emit(
      Op.copy_bytes,
      out.use(add(t, array, vectorData)),
      out.use(data),
      out.use(Value.int(length * element.size)),
    );
    return null;
  })(t, args, method);
};
