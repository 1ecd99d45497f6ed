// Comparisons, branches, and the instructions of exception handling.
import type { Instruction } from "../../../metadata/index.ts";
import { opFor } from "../op-families.ts";
import { Op } from "../op.generated.ts";
import { convertKind, popPair } from "./coercion.ts";
import { zeroOf } from "./places.ts";
import type { Handler, Handlers, Translator } from "./translator.ts";
import { Value } from "./value.ts";

const mirrored: Record<string, string> = { eq: "eq", ne: "ne", lt: "gt", le: "ge", gt: "lt", ge: "le" };
const negated: Record<string, string> = { eq: "ne", ne: "eq", lt: "ge", le: "gt", gt: "le", ge: "lt" };

const mirror = (condition: string): string => mirrored[condition.slice(0, 2)] + condition.slice(2);

const isEquality = (condition: string): boolean => condition === "eq" || condition === "ne";

function negate(condition: string, isFloat: boolean): string {
  const name = negated[condition.slice(0, 2)];
  if (isEquality(name)) return name;
  return name + (condition.endsWith("u") !== isFloat ? "u" : "");
}

function decide(condition: string, a: Value, b: Value): boolean | undefined {
  if (a.nonNull && b.int === 0 && (isEquality(condition) || condition === "gtu")) return condition !== "eq";
  if (a.meaning && a.meaning === b.meaning && isEquality(condition))
    return (a.constant === b.constant) === (condition === "eq");
  if (a.int === undefined || b.int === undefined) return undefined;
  const difference = condition.endsWith("u") ? (a.int >>> 0) - (b.int >>> 0) : a.int - b.int;
  if (condition === "ne") return difference !== 0;
  return difference === 0 ? condition[1] !== "t" : condition[0] === (difference < 0 ? "l" : "g");
}

/** An operation and its two operands. */
interface Test {
  readonly op: number;
  readonly x: number;
  readonly y: number;
}

/** `family` is "if" or "is". */
export function select(t: Translator, family: string, condition: string, a: Value, b: Value): Test {
  const { out } = t;
  if (a.kind === "f") return select(t, family, condition, convertKind(t, a, "d"), convertKind(t, b, "d"));
  if (b.int !== undefined) return { op: opFor(`${family}_${condition}`, "k")!, x: out.use(a), y: b.int };
  if (b.meaning && isEquality(condition))
    return { op: opFor(`${family}_${condition}`, b.meaning)!, x: out.use(a), y: b.constant as number };
  if (a.int !== undefined || condition[0] === "g" || (a.meaning && isEquality(condition)))
    return select(t, family, mirror(condition), b, a);
  return { op: opFor(`${family}_${condition}`, a.kind)!, x: out.use(a), y: out.use(b) };
}

function branchIf(t: Translator, condition: string, a: Value, b: Value, { operand }: Instruction): void {
  const { joins } = t;
  const join = joins.at(operand as number);
  const known = decide(condition, a, b);
  if (known === true) joins.jump(join);
  if (known !== undefined) return;
  const { op, x, y } = select(t, "if", condition, joins.protect(a, join), joins.protect(b, join));
  joins.edge(join, true);
  t.out.branch(op, join, x, y);
}

/** 1 or 0. `condition` is "eq", "lt", "gt", "ltu" or "gtu". */
export function compare(t: Translator, condition: string, a: Value, b: Value): Value {
  const known = decide(condition, a, b);
  if (known !== undefined) return Value.int(Number(known));
  const { op, x, y } = select(t, "is", condition, a, b);
  const result = t.out.compute(op, "i", x, y);
  result.range = "bit";
  return result;
}

function comparison(condition: string): Handler {
  return (t) => {
    const { a, b, kind } = popPair(t);
    const next = t.peek(1);
    if (!next || !/^br(true|false)/.test(next.opcode.name)) return t.push(compare(t, condition, a, b));
    t.index++;
    const isTrue = next.opcode.name.startsWith("brtrue");
    branchIf(t, isTrue ? condition : negate(condition, kind === "f" || kind === "d"), a, b, next);
  };
}

function test(condition: string): Handler {
  return (t, instruction) => {
    const value = t.pop();
    if (value.kind === "s") throw t.invalid("a struct is neither true nor false");
    branchIf(t, condition, value, zeroOf(value.kind), instruction);
  };
}

export const branches: Handlers = {
  br: (t, { operand }) => t.joins.jump(t.joins.at(operand as number)),
  brtrue: test("ne"),
  brfalse: test("eq"),
  ceq: comparison("eq"),
  clt: comparison("lt"),
  cgt: comparison("gt"),
  "clt.un": comparison("ltu"),
  "cgt.un": comparison("gtu"),
  switch: (t, { operand }) => {
    const { joins } = t;
    const index = t.popWord();
    const targets = (operand as number[]).map((offset) => joins.at(offset));
    if (index.int !== undefined) return targets[index.int] && joins.jump(targets[index.int]);
    const register = t.out.use(t.stack.length > 0 ? t.out.copy(index) : index);
    for (const join of new Set(targets)) joins.edge(join, true);
    t.out.switch(register, targets);
  },
  throw: (t) => {
    t.out.emit(Op.throw, t.out.use(t.popWord()));
    t.end();
  },
  rethrow: (t) => t.build.regions.rethrow(),
  endfinally: (t) => t.build.regions.endFinally(),
  endfilter: (t) => t.build.regions.endFilter(t.popWord()),
  leave: (t, { operand }) => {
    if (!t.isInlined) return t.build.regions.leave(operand as number);
    t.stack.length = 0;
    t.joins.jump(t.joins.at(operand as number));
  },
};

for (const name of ["eq", "ne.un", "lt", "le", "gt", "ge", "lt.un", "le.un", "gt.un", "ge.un"]) {
  const condition = name === "ne.un" ? "ne" : name.replace(".un", "u");
  branches[`b${name}`] = (t, instruction) => {
    const { a, b } = popPair(t);
    branchIf(t, condition, a, b, instruction);
  };
}
