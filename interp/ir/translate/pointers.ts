// Instance fields, indirection, blocks of memory and typed references.
import { ElementType, type Instruction } from "../../../metadata/index.ts";
import { LocalStack, Offset } from "../../memory/layout.ts";
import type { Field } from "../../types/field.ts";
import { Op } from "../op.generated.ts";
import { integerOp } from "./arithmetic.ts";
import { handleOf } from "./constants.ts";
import { clear, load, loadPart, offsetAddress, read, spill, store } from "./places.ts";
import { loadStatic, staticAddress } from "./statics.ts";
import type { Handlers, Translator } from "./translator.ts";
import { Value } from "./value.ts";
import { loadArgument } from "./variables.ts";

/** The types that the suffixes of ldind, stind, ldelem and stelem stand for. */
export const suffixTypes: Readonly<Record<string, number>> = {
  i1: ElementType.I1,
  u1: ElementType.U1,
  i2: ElementType.I2,
  u2: ElementType.U2,
  i4: ElementType.I4,
  u4: ElementType.U4,
  i8: ElementType.I8,
  i: ElementType.I,
  r4: ElementType.R4,
  r8: ElementType.R8,
  ref: ElementType.Object,
};

/** A `localloc` of up to this many bytes, outside loops, is part of the frame. */
const maxFrameBlock = 1024;

function fieldAt(t: Translator, { operand }: Instruction): Field {
  const field = t.code.scope.resolveField(operand as number, t.method);
  t.mention(field.owner);
  return field;
}

/** A boxed value's fields lie after its header. */
function offsetIn(owner: Value, field: Field): number {
  return field.offset + (field.owner.isValueType && owner.type !== undefined && owner.kind === "i" ? Offset.Data : 0);
}

const wordIn = (t: Translator, struct: Value, { offset }: Field): Value => loadPart(t, struct, offset, t.types.intPtr);

function popTypedReference(t: Translator): Value {
  const value = t.pop();
  if (value.type !== t.types.primitive(ElementType.TypedByRef)) throw t.invalid("a typed reference was expected");
  return value;
}

function onBlock(t: Translator, op: number): void {
  const [to, source, size] = t.popMany(3).map((value) => t.out.use(t.asWord(value)));
  t.out.emit(op, to, source, size);
}

/** On entry, and then before each return. */
export function markLocals({ out }: Translator): void {
  const { localMark } = out.body;
  if (localMark) out.emit(Op.load_i32, localMark.word, out.compute(Op.thread_static, "i", LocalStack.Used).word, 0);
}

export function releaseLocals({ out }: Translator): void {
  const { localMark } = out.body;
  if (localMark) out.emit(Op.store_i32, out.compute(Op.thread_static, "i", LocalStack.Used).word, 0, localMark.word);
}

export const pointers: Handlers = {
  "volatile.": () => {},
  "unaligned.": () => {},
  "no.": () => {},
  ldfld: (t, instruction) => {
    const field = fieldAt(t, instruction);
    const owner = t.pop();
    if (field.isStatic) t.push(loadStatic(t, field));
    else if (owner.kind === "s") t.push(loadPart(t, owner, field.offset, field.type));
    else if (owner.kind !== "i" && field.owner.storage !== "struct" && field.owner.isValueType) t.push(owner);
    else t.push(load(t, t.asWord(owner), offsetIn(owner, field), field.type));
  },
  ldflda: (t, instruction) => {
    const field = fieldAt(t, instruction);
    const owner = t.pop();
    if (field.isStatic) return t.push(staticAddress(t, field));
    // C# finds a field's offset by taking its address through a null pointer.
    if (owner.isPointer) return t.push(integerOp(t, "add", owner, Value.int(field.offset)));
    t.push(
      offsetAddress(t, owner.kind === "s" ? spill(t, owner, owner.type!) : t.asWord(owner), offsetIn(owner, field)),
    );
  },
  stfld: (t, instruction) => {
    const field = fieldAt(t, instruction);
    const value = t.pop();
    const owner = t.popWord();
    if (field.isStatic) store(t, staticAddress(t, field), 0, field.type, value);
    else store(t, owner, offsetIn(owner, field), field.type, value);
  },
  ldobj: (t, instruction) => t.push(load(t, t.popWord(), 0, t.typeAt(instruction))),
  stobj: (t, instruction) => {
    const value = t.pop();
    store(t, t.popWord(), 0, t.typeAt(instruction), value);
  },
  cpobj: (t, instruction) => {
    const type = t.typeAt(instruction);
    const value = load(t, t.popWord(), 0, type);
    store(t, t.popWord(), 0, type, value);
  },
  initobj: (t, instruction) => clear(t, t.popWord(), t.typeAt(instruction)),
  cpblk: (t) => onBlock(t, Op.copy_bytes),
  initblk: (t) => onBlock(t, Op.fill_bytes),
  localloc: (t) => {
    const { out } = t;
    const size = t.popWord();
    const mayRepeat = t.survey.loops.some((offset) => offset <= t.offset);
    if (size.int === undefined || size.int <= 0 || size.int > maxFrameBlock || mayRepeat) {
      return t.push(out.compute(Op.allocate_local, "i", out.use(size)));
    }
    const block = out.frame.allocateBlock(Math.ceil(size.int / 4));
    out.emit(Op.zero_block, block.word, size.int);
    t.push(out.copy(Value.addressOf(block)));
  },
  mkrefany: (t, instruction) => {
    const { known, intPtr } = t.types;
    const type = Value.idOf(t.typeAt(instruction));
    const variable = t.addressable(t.types.primitive(ElementType.TypedByRef));
    const set = ({ offset }: Field, value: Value): void => store(t, Value.addressOf(variable), offset, intPtr, value);
    set(known.typedReferenceValue, t.popWord());
    set(known.typedReferenceHandle, type);
    set(known.typedReferenceType, type);
    t.push(read(t, variable));
  },
  refanytype: (t) => t.push(handleOf(t, "Type", wordIn(t, popTypedReference(t), t.types.known.typedReferenceHandle))),
  refanyval: (t, instruction) => {
    const { out } = t;
    const { known } = t.types;
    const reference = popTypedReference(t);
    const actual = wordIn(t, reference, known.typedReferenceHandle);
    out.emit(Op.check_cast, actual.word, out.use(Value.idOf(t.typeAt(instruction))), 0);
    t.push(wordIn(t, reference, known.typedReferenceValue));
  },
  arglist: (t) => {
    if (!t.method.isVararg) throw t.invalid("arglist is for methods with variable arguments");
    t.push(handleOf(t, "Argument", loadArgument(t, t.args.length - 1)));
  },
};

for (const [suffix, element] of Object.entries(suffixTypes)) {
  pointers[`ldind.${suffix}`] = (t) => t.push(load(t, t.popWord(), 0, t.types.primitive(element)));
  pointers[`stind.${suffix}`] = (t) => {
    const value = t.pop();
    store(t, t.popWord(), 0, t.types.primitive(element), value);
  };
}
