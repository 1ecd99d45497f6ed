import { opFor } from "../op-families.ts";
import { Op } from "../op.generated.ts";
import { convertKind, popPair } from "./coercion.ts";
import type { Handler, Handlers, Translator } from "./translator.ts";
import { Value } from "./value.ts";

const folds: Record<string, ((a: number, b: number) => number) | undefined> = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: Math.imul,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  shl: (a, b) => a << b,
  shr: (a, b) => a >> b,
  shru: (a, b) => a >>> b,
};

const commutative = new Set(["add", "mul", "and", "or", "xor"]);

/** An operation on two 32-bit integers. */
export function integerOp(t: Translator, name: string, a: Value, b: Value): Value {
  const { out } = t;
  const fold = folds[name];
  if (fold && a.int !== undefined && b.int !== undefined) return Value.int(fold(a.int, b.int));
  if (a.int !== undefined && commutative.has(name)) return integerOp(t, name, b, a);
  const constant = b.int;
  if (constant !== undefined) {
    if (name === "sub") return integerOp(t, "add", a, Value.int(-constant));
    if (name === "add" && a.variable) return Value.addressOf(a.variable, a.offset + constant);
    if ((name === "add" && constant === 0) || (name === "mul" && constant === 1)) return a;
    const op = opFor(name, "k");
    if (op !== undefined && (fold || (constant !== 0 && constant !== -1)))
      return out.compute(op, "i", out.use(a), constant);
  }
  const result = out.compute(opFor(name, "i")!, "i", out.use(a), out.use(b));
  if (a.range === b.range && (name === "and" || name === "or" || name === "xor")) result.range = a.range;
  return result;
}

function binary(name: string): Handler {
  return (t) => {
    const { out } = t;
    const { a, b, kind } = popPair(t);
    if (kind === "i") return t.push(integerOp(t, name, a, b));
    if (name === "rem" && kind === "f") {
      const [x, y] = [a, b].map((value) => out.use(convertKind(t, value, "d")));
      return t.push(convertKind(t, out.compute(Op.rem_d, "d", x, y), "f"));
    }
    const op = opFor(name, kind);
    if (op === undefined) throw t.invalid("this instruction takes integers");
    t.push(out.compute(op, kind, out.use(a), out.use(b)));
  };
}

function shift(name: string): Handler {
  return (t) => {
    const amount = t.popWord();
    const value = t.pop();
    if (value.kind === "l") t.push(t.out.compute(opFor(name, "l")!, "l", t.out.use(value), t.out.use(amount)));
    else t.push(integerOp(t, name, t.asWord(value), amount));
  };
}

export const arithmetic: Handlers = {
  "div.un": binary("divu"),
  "rem.un": binary("remu"),
  shl: shift("shl"),
  shr: shift("shr"),
  "shr.un": shift("shru"),
  neg: (t) => {
    const { out } = t;
    const value = t.pop();
    const { kind } = value;
    if (kind === "s") throw t.invalid("a number was expected");
    if (kind === "l") t.push(out.compute(Op.sub_l, "l", out.use(Value.constant("l", 0n)), out.use(value)));
    else t.push(out.compute(opFor("neg", kind)!, kind, out.use(value)));
  },
  not: (t, instruction) => {
    t.push(Value.int(-1));
    arithmetic.xor(t, instruction);
  },
};

for (const name of ["add", "sub", "mul", "div", "rem", "and", "or", "xor"]) arithmetic[name] = binary(name);
for (const name of ["add", "sub", "mul"]) {
  arithmetic[`${name}.ovf`] = binary(`${name}_checked`);
  arithmetic[`${name}.ovf.un`] = binary(`${name}_checkedu`);
}
