import { AbstractClassError } from "../../errors.ts";
import { largeObjectSize, VTable } from "../../memory/layout.ts";
import { Method } from "../../types/method.ts";
import type { Type } from "../../types/type.ts";
import { Op } from "../op.generated.ts";
import { callDirectly, methodAt, popArguments } from "./calls.ts";
import { clear, read, store } from "./places.ts";
import type { Handlers, Translator } from "./translator.ts";
import { Value } from "./value.ts";

export function newObject(t: Translator, type: Type): Value {
  const { rt, out } = t;
  const vtable = rt.vtables.of(type);
  const size = rt.memory.word(vtable + VTable.Size);
  const isUnusual = size > largeObjectSize || rt.vtables.finalizerOf(type);
  return (isUnusual ? out.compute(Op.new_unusual, "i", vtable) : out.compute(Op.new_object, "i", vtable, size)).exactly(
    type,
  );
}

/** A delegate to a known method is just some stores, when it is also known whether its target is null. */
function newKnownDelegate(t: Translator, type: Type, [target, pointer]: Value[]): Value | undefined {
  const method = pointer.denotes;
  if (!(method instanceof Method)) return undefined;
  const { delegates } = t.rt;
  const binding = delegates.bind(type, method, target.int !== 0);
  if (binding.isClosed && !target.nonNull) {
    if (method.isStatic) return undefined;
    t.out.emit(Op.check_target, t.out.use(target));
  }
  const delegate = newObject(t, type);
  const { intPtr, object } = t.types;
  if (binding.isClosed) store(t, delegate, delegates.targetOffset, object, target);
  for (const [offset, held] of binding.methods) store(t, delegate, offset, intPtr, Value.idOf(held));
  return delegate;
}

export const construction: Handlers = {
  newobj: (t, instruction) => {
    const constructor = methodAt(t, instruction);
    const type = constructor.owner;
    if (constructor.isStatic) throw t.invalid(`${constructor} is not a constructor`);
    const args = popArguments(t, constructor.signature, instruction, false);
    const factory = t.rt.factories.of(constructor);
    if (factory) return t.push(callDirectly(t, factory, args));
    if (type.isValueType) {
      const variable = t.addressable(type);
      clear(t, Value.addressOf(variable), type);
      callDirectly(t, constructor, [Value.addressOf(variable), ...args]);
      // Nothing else has its address, so the value need not be copied out.
      variable.addressed = type.storage !== "struct";
      return t.push(t.reachable ? read(t, variable) : undefined);
    }
    if (type.isAbstract) throw new AbstractClassError(`${type}`);
    const known = type.isDelegate ? newKnownDelegate(t, type, args) : undefined;
    if (known) return t.push(known);
    const object = newObject(t, type);
    callDirectly(t, constructor, [object, ...args]);
    t.push(object);
  },
};
