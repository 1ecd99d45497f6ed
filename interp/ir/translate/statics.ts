// Static fields, and the checks that run static constructors: ECMA-335 I.8.9.5.
import { type Instruction, TypeAttributes } from "../../../metadata/index.ts";
import { globalTypeToken, noContext } from "../../types/definitions.ts";
import type { Field } from "../../types/field.ts";
import type { Type } from "../../types/type.ts";
import { kindOf } from "../frame.ts";
import { Op } from "../op.generated.ts";
import { load, store } from "./places.ts";
import type { Handlers, Translator } from "./translator.ts";
import { Value } from "./value.ts";

function initialize(t: Translator, type: Type): void {
  const flag = t.rt.classes.pendingFlag(type);
  if (flag !== 0) t.out.emit(Op.initialize_class, flag, type.id);
}

function initializesOnEntry({ method }: Translator): boolean {
  const { owner, name } = method;
  if (owner.flags & TypeAttributes.BeforeFieldInit || name === ".cctor" || method.isHidden) return false;
  return method.isStatic || name === ".ctor" || owner.isValueType || owner.isInterface;
}

export function initializeOnEntry(t: Translator): void {
  if (initializesOnEntry(t)) initialize(t, t.method.owner);
}

export function staticAddress(t: Translator, field: Field): Value {
  const { owner } = field;
  const location = t.rt.statics.locate(field);
  const { module } = owner;
  // The initialiser of another module may not have run, since none of its code need have.
  if (module !== t.method.module && module.image) initialize(t, module.resolveType(globalTypeToken, noContext));
  if (owner !== t.method.owner || !(t.method.name === ".cctor" || initializesOnEntry(t))) initialize(t, owner);
  if (!field.def.isThreadStatic()) return Value.address(location);
  const address = t.out.compute(Op.thread_static, "i", location);
  address.nonNull = true;
  return address;
}

export function loadStatic(t: Translator, field: Field): Value {
  const { rt } = t;
  const address = staticAddress(t, field);
  const { type } = field;
  const isSettled =
    t.build.isOptimised && field.isReadOnly && address.address !== undefined && rt.classes.isInitialized(field.owner);
  const kind = kindOf(type);
  if (!isSettled || kind === "s") return load(t, address, 0, type);
  const held = rt.objects.read(address.address!, type);
  if (type.storage !== "ref" || held === 0)
    return kind === "i" ? Value.int(Number(held)) : Value.constant(kind, held as number | bigint);
  const object = held as number;
  if (rt.heap.nursery.contains(object)) return load(t, address, 0, type).exactly(rt.objects.typeOf(object));
  // Reflection could replace the field's value, so the code keeps the object alive by itself.
  rt.heap.permanent.push(object);
  return Value.object(object, rt.objects.typeOf(object));
}

function staticAt(t: Translator, { operand }: Instruction): Field {
  const field = t.code.scope.resolveField(operand as number, t.method);
  t.mention(field.owner);
  if (!field.isStatic) throw t.invalid(`${field} is not static`);
  return field;
}

export const statics: Handlers = {
  ldsfld: (t, instruction) => t.push(loadStatic(t, staticAt(t, instruction))),
  ldsflda: (t, instruction) => t.push(staticAddress(t, staticAt(t, instruction))),
  stsfld: (t, instruction) => {
    const field = staticAt(t, instruction);
    const value = t.pop();
    store(t, staticAddress(t, field), 0, field.type, value);
  },
};
