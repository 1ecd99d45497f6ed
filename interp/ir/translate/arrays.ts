import { Offset, VTable } from "../../memory/layout.ts";
import { dataOffset } from "../../objects/vtables.ts";
import type { Method } from "../../types/method.ts";
import type { Type } from "../../types/type.ts";
import { opFor } from "../op-families.ts";
import { Op } from "../op.generated.ts";
import { forMemory } from "./coercion.ts";
import { load, store } from "./places.ts";
import { suffixTypes } from "./pointers.ts";
import type { Handlers, Translator } from "./translator.ts";
import { Value } from "./value.ts";

/** A vector or a string. */
export function newSequence(t: Translator, type: Type, length: Value): Value {
  const vtable = t.rt.vtables.of(type);
  const [fixed, each, lengthAt] = [VTable.Size, VTable.ElementSize, VTable.LengthOffset].map((at) =>
    t.rt.memory.word(vtable + at),
  );
  return t.out.compute(Op.new_sequence, "i", t.out.use(length), vtable, fixed, each, lengthAt).exactly(type);
}

export function elementAddress(
  t: Translator,
  array: Value,
  index: Value,
  element: Type,
  data: number = Offset.ArrayData,
): Value {
  const address = t.out.compute(Op.element_address, "i", t.out.use(array), t.out.use(index), element.size, data);
  address.nonNull = true;
  return address;
}

export function loadElement(t: Translator, array: Value, index: Value, element: Type): Value {
  const { out } = t;
  const { storage } = element;
  if (storage === "struct" || storage === "void") return load(t, elementAddress(t, array, index, element), 0, element);
  const known = array.type?.element;
  return out.compute(
    opFor("get", storage)!,
    storage === "ref" && known?.storage === "ref" ? known : element,
    out.use(array),
    out.use(index),
  );
}

export function storeElement(
  t: Translator,
  array: Value,
  index: Value,
  element: Type,
  given: Value,
  isChecked: boolean,
): void {
  const { out } = t;
  const { storage } = element;
  if (storage === "struct" || storage === "void")
    return store(t, elementAddress(t, array, index, element), 0, element, given);
  const value = forMemory(t, given, element);
  const op = storage === "ref" && isChecked && mayMismatch(t, array, value) ? Op.set_checked : opFor("set", storage)!;
  out.emit(op, out.use(array), out.use(index), out.use(value));
}

function mayMismatch(t: Translator, array: Value, value: Value): boolean {
  const element = array.type?.element;
  if (value.int === 0) return false;
  if (!element || !(array.exact || element.isFinal)) return true;
  return element !== t.types.object && value.type !== element;
}

/** A byref to an element must be of exactly the array's element type, since it may be written through. */
function checkElementType(t: Translator, array: Value, element: Type): void {
  if (element.storage !== "ref" || t.isReadOnly || element.isFinal) return;
  t.out.emit(Op.check_element_type, t.out.use(array), element === t.types.object ? 0 : element.id);
}

/** The Get, Set and Address methods of an array type. */
export function accessArray(t: Translator, { owner, name }: Method, [array, ...rest]: Value[]): Value | undefined {
  const { out } = t;
  const element = owner.element!;
  let position = owner.kind === "szarray" ? rest[0] : Value.int(0);
  for (let i = 0; owner.kind === "array" && i < owner.rank; i++) {
    position = out.compute(
      Op.add_dimension,
      "i",
      out.use(array),
      out.use(rest[i]),
      out.use(position),
      Offset.ArrayData + 8 * i,
    );
  }
  const address = elementAddress(t, array, position, element, dataOffset(owner));
  if (name === "Get") return load(t, address, 0, element);
  if (name === "Address") {
    checkElementType(t, array, element);
    return address;
  }
  const value = rest[owner.rank];
  if (element.storage === "ref") out.emit(Op.check_store, out.use(array), out.use(value));
  store(t, address, 0, element, value);
  return undefined;
}

function popIndexed(t: Translator): [array: Value, index: Value] {
  const index = t.popWord();
  return [t.popWord(), index];
}

function stelem(t: Translator, element: Type): void {
  const value = t.pop();
  storeElement(t, ...popIndexed(t), element, value, true);
}

export const arrays: Handlers = {
  "readonly.": (t) => void (t.isReadOnly = true),
  newarr: (t, instruction) => {
    const vector = t.types.vectorOf(t.typeAt(instruction));
    t.mention(vector);
    t.push(newSequence(t, vector, t.popWord()));
  },
  ldlen: (t) => t.push(load(t, t.popWord(), Offset.ArrayLength, t.types.int32)),
  ldelem: (t, instruction) => t.push(loadElement(t, ...popIndexed(t), t.typeAt(instruction))),
  stelem: (t, instruction) => stelem(t, t.typeAt(instruction)),
  ldelema: (t, instruction) => {
    const element = t.typeAt(instruction);
    const [array, index] = popIndexed(t);
    const address = elementAddress(t, array, index, element);
    checkElementType(t, array, element);
    t.push(address);
  },
};

for (const [suffix, element] of Object.entries(suffixTypes)) {
  arrays[`ldelem.${suffix}`] = (t) => t.push(loadElement(t, ...popIndexed(t), t.types.primitive(element)));
  arrays[`stelem.${suffix}`] = (t) => stelem(t, t.types.primitive(element));
}
