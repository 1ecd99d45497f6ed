import { Field } from "../../types/field.ts";
import { Type } from "../../types/type.ts";
import { Op } from "../op.generated.ts";
import type { Handlers, Translator } from "./translator.ts";
import { Value } from "./value.ts";

/** `typeof(T)`. */
export function typeConstant(t: Translator, type: Type): Value {
  const object = t.rt.objects.typeObject(type);
  const value = Value.object(object, t.rt.objects.typeOf(object));
  value.denotes = type;
  return value;
}

/** One of the Runtime…Handle structs, which hold one word. */
export function handleOf(t: Translator, name: string, word: Value): Value {
  const handle = t.out.fresh(t.types.core(`System.Runtime${name}Handle`));
  t.out.move(handle.word, word);
  return handle;
}

export const constants: Handlers = {
  ldnull: (t) => t.push(Value.int(0)),
  "ldc.i4": (t, { operand }) => t.push(Value.int(operand as number)),
  "ldc.i4.m1": (t) => t.push(Value.int(-1)),
  "ldc.i8": (t, { operand }) => t.push(Value.constant("l", operand as bigint)),
  "ldc.r4": (t, { operand }) => t.push(Value.constant("f", operand as number)),
  "ldc.r8": (t, { operand }) => t.push(Value.constant("d", operand as number)),
  ldstr: (t, { operand }) => {
    t.push(Value.object(t.rt.objects.literal(t.code.scope.resolveString(operand as number)), t.types.string));
  },
  sizeof: (t, instruction) => t.push(Value.int(t.typeAt(instruction).size)),
  ldtoken: (t, { operand }) => {
    const { scope } = t.code;
    const member = scope.resolveMember(operand as number, t.method);
    t.mention(member instanceof Type ? member : member.owner, true);
    const next = t.peek(1);
    if (member instanceof Type && next?.opcode.name === "call") {
      const { name, owner } = scope.resolveMethod(next.operand as number, t.method);
      if (name === "GetTypeFromHandle" && owner === t.types.core("System.Type")) {
        t.index++;
        return t.push(typeConstant(t, member));
      }
    }
    const kind = member instanceof Type ? "Type" : member instanceof Field ? "Field" : "Method";
    const handle = handleOf(t, kind, Value.idOf(member));
    if (member instanceof Field) handle.denotes = member;
    t.push(handle);
  },
  ckfinite: (t) => {
    const value = t.pop();
    const { out } = t;
    if (value.kind !== "f" && value.kind !== "d") throw t.invalid("a float was expected");
    out.emit(Op.check_finite, value.kind === "f" ? out.compute(Op.f_to_d, "d", out.use(value)).word : out.use(value));
    t.push(value);
  },
};

for (let n = 0; n <= 8; n++) constants[`ldc.i4.${n}`] = (t) => t.push(Value.int(n));
