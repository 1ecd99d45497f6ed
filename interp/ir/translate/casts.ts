// Casts and boxing.
import type { Instruction } from "../../../metadata/index.ts";
import { displayDepth, Offset, VTable } from "../../memory/layout.ts";
import { isByRefLike } from "../../types/annotations.ts";
import { isAssignable } from "../../types/casting.ts";
import { nullableFields } from "../../types/library.ts";
import type { Type } from "../../types/type.ts";
import { Op } from "../op.generated.ts";
import { callDirectly } from "./calls.ts";
import { newObject } from "./construction.ts";
import { load, loadPart, spill, store } from "./places.ts";
import type { Handlers, Translator } from "./translator.ts";
import { Value } from "./value.ts";

/** The object if it is a `type`, or else null. */
function tryCast(t: Translator, object: Value, wanted: Type): Value {
  const { out } = t;
  const type = wanted.nullableOf ?? wanted;
  if (type === t.types.object || object.int === 0) return object;
  if (object.exact) return isAssignable(object.type!, type) ? object : Value.int(0);
  const isVariant = type.isDelegate && type.typeArgs.length > 0;
  const result =
    type.kind === "class" && !type.isInterface && !isVariant && type.depth < displayDepth
      ? out.compute(Op.as_class, "i", out.use(object), VTable.Display + 4 * type.depth, type.id)
      : out.compute(Op.as_cached, "i", out.use(object), t.rt.vtables.castSelector(type), type.id);
  result.type = type;
  return result;
}

export function cast(t: Translator, object: Value, type: Type): Value {
  const result = tryCast(t, object, type);
  if (result === object) return object;
  t.out.emit(Op.check_cast, t.out.use(object), t.out.use(result), type.id);
  // Going on with the original keeps the test off the path of what follows.
  const checked = object.word < 0 ? result : object.movedTo(object.word);
  checked.type = result.type;
  return checked;
}

export function box(t: Translator, value: Value, type: Type): Value {
  if (!type.isValueType) return value;
  if (type.nullableOf) return callDirectly(t, t.rt.library.nullableBoxer(type), [value])!;
  const object = newObject(t, type);
  store(t, object, Offset.Data, type, value);
  return object;
}

export function unbox(t: Translator, object: Value, type: Type): Value {
  const address = t.out.compute(Op.unbox, "i", t.out.use(object), type.underlying.id, type.id);
  address.nonNull = true;
  return address;
}

function unboxNullable(t: Translator, object: Value, type: Type): Value {
  return callDirectly(t, t.rt.library.nullableUnboxer(type), [object])!;
}

/** Whether the instructions from `distance` on ask only if the top of the stack is null. */
function onlyTestsNull(t: Translator, distance: number): boolean {
  const name = (at: number): string => t.peek(at)?.opcode.name ?? "";
  return (
    /^br(true|false)/.test(name(distance)) ||
    (name(distance) === "ldnull" && /^(ceq|cgt\.un|beq|bne)/.test(name(distance + 1)))
  );
}

/** Generic code boxes a value just to test or convert it. For a known type, that needs no object. */
function elideBox(t: Translator, value: Value, type: Type): Value | undefined {
  const next: Instruction | undefined = t.peek(1);
  if (onlyTestsNull(t, 1)) {
    if (!type.nullableOf) return Value.int(1);
    const { hasValue } = nullableFields(type);
    return loadPart(t, value, hasValue.offset, hasValue.type);
  }
  if (next?.opcode.name === "unbox.any" && t.typeAt(next) === type) {
    t.index++;
    return value;
  }
  if (next?.opcode.name !== "isinst" || type.nullableOf || !onlyTestsNull(t, 2)) return undefined;
  t.index++;
  return Value.int(Number(isAssignable(type, t.typeAt(next))));
}

export const casts: Handlers = {
  isinst: (t, instruction) => t.push(tryCast(t, t.popWord(), t.typeAt(instruction))),
  castclass: (t, instruction) => t.push(cast(t, t.popWord(), t.typeAt(instruction))),
  box: (t, instruction) => {
    const type = t.typeAt(instruction);
    const value = t.pop();
    const elided = type.isValueType && elideBox(t, value, type);
    // Generic code may test the type of a byref-like value and take it out again, and then the box is dropped at once.
    if (!elided && t.checksSoundness && isByRefLike(type) && t.peek(1)?.opcode.name !== "isinst") {
      throw t.invalid(`${type} is byref-like, and cannot be boxed`);
    }
    t.push(elided || box(t, value, type));
  },
  unbox: (t, instruction) => {
    const type = t.typeAt(instruction);
    const object = t.popWord();
    if (!type.isValueType) t.push(spill(t, cast(t, object, type), type));
    else t.push(type.nullableOf ? spill(t, unboxNullable(t, object, type), type) : unbox(t, object, type));
  },
  "unbox.any": (t, instruction) => {
    const type = t.typeAt(instruction);
    const object = t.popWord();
    if (!type.isValueType) t.push(cast(t, object, type));
    else t.push(type.nullableOf ? unboxNullable(t, object, type) : load(t, unbox(t, object, type), 0, type));
  },
};
