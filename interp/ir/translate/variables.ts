// Arguments, locals and the evaluation stack itself.
import { Variable } from "../frame.ts";
import { assign, read } from "./places.ts";
import type { Handlers, Translator } from "./translator.ts";
import { Value } from "./value.ts";

function pick<Item>(t: Translator, items: readonly Item[], index: unknown): Item {
  const item = items[index as number];
  if (!item) throw t.invalid(`there is no argument or local ${index}`);
  return item;
}

export function loadArgument(t: Translator, index: unknown): Value {
  const argument = pick(t, t.args, index);
  return argument instanceof Variable ? loadVariable(t, argument) : argument;
}

function loadVariable(t: Translator, variable: Variable): Value {
  // Saves copying a whole struct to get at one field.
  if (variable.addressed && variable.type!.storage === "struct" && t.peek(1)?.opcode.name === "ldfld") {
    return Value.addressOf(variable);
  }
  return read(t, variable);
}

export const variables: Handlers = {
  nop: () => {},
  break: () => {},
  pop: (t) => void t.pop(),
  dup: (t) => {
    const value = t.pop();
    t.out.share();
    t.stack.push(value);
    t.stack.push(value);
  },
  ldarg: (t, { operand }) => t.push(loadArgument(t, operand)),
  ldloc: (t, { operand }) => t.push(loadVariable(t, pick(t, t.locals, operand))),
  ldarga: (t, { operand }) => t.push(Value.addressOf(pick(t, t.args, operand) as Variable)),
  ldloca: (t, { operand }) => t.push(Value.addressOf(pick(t, t.locals, operand))),
  starg: (t, { operand }) => assign(t, pick(t, t.args, operand) as Variable, t.pop()),
  stloc: (t, { operand }) => assign(t, pick(t, t.locals, operand), t.pop()),
};

for (let index = 0; index < 4; index++) {
  variables[`ldarg.${index}`] = (t) => t.push(loadArgument(t, index));
  variables[`ldloc.${index}`] = (t) => t.push(loadVariable(t, pick(t, t.locals, index)));
  variables[`stloc.${index}`] = (t) => assign(t, pick(t, t.locals, index), t.pop());
}
