// Random C# expressions. Every result is fixed by ECMA-335: a float becomes an integer only when it is in range or the
// conversion is checked. No expression is a constant, which the compiler would fold or refuse.
//
// A scope has `random`, `types`, `places` (variables and their fields), `callees`, and `mayThrow`, which is set inside
// a try block. Faults elsewhere would leave most of a method unrun.
import { int, literal, member, numbers } from "./types.js";

export const arrayLength = 8;

function index(scope, depth) {
  const value = expression(scope, int, depth - 1);
  return scope.mayThrow && scope.random.chance(0.3) ? `${value} % ${arrayLength + 1}` : `${value} & ${arrayLength - 1}`;
}

/** Something of `type` that can be read, assigned and passed by reference. */
export function place(scope, type, depth = 1) {
  const { random } = scope;
  const variables = scope.places.filter((candidate) => candidate.type === type);
  return random.weighted([
    [variables.length > 0 && 12, () => random.pick(variables).name],
    [1, () => member("static", type)],
    [1, () => `heap.${member("field", type)}`],
    [scope.mayThrow && random.chance(0.1), () => `nothing.${member("field", type)}`],
    [depth > 0 && 2, () => `${member("array", type)}[${index(scope, depth)}]`],
  ]);
}

/** An expression, or sometimes a literal. */
export const operand = (scope, type, depth) =>
  type.kind !== "struct" && scope.random.chance(0.3) ? literal(scope.random, type) : expression(scope, type, depth);

function operands(scope, type, depth) {
  const pair = [expression(scope, type, depth - 1), operand(scope, type, depth - 1)];
  return scope.random.chance(0.25) ? pair.reverse() : pair;
}

const cast = (type, text) => `((${type.name})(${text}))`;

export function condition(scope, depth) {
  const { random } = scope;
  const comparison = random.pick([" < ", " <= ", " > ", " >= ", " == ", " != "]);
  const logic = random.pick(["&&", "||", "&", "|", "^"]);
  return random.weighted([
    [6, () => `(${operands(scope, random.pick(numbers), depth).join(comparison)})`],
    [2, () => `((${expression(scope, int, depth - 1)} & ${random.between(1, 7)}) == 0)`],
    [depth > 0 && 2, () => `(${condition(scope, depth - 1)} ${logic} ${condition(scope, depth - 1)})`],
    [depth > 0, () => `(!${condition(scope, depth - 1)})`],
  ]);
}

export function call(scope, { name, parameters }, depth) {
  const argument = ({ type, byReference }) =>
    byReference ? `ref ${place(scope, type, 0)}` : operand(scope, type, depth - 1);
  return `${name}(${parameters.map(argument).join(", ")})`;
}

function conversion(scope, type, depth) {
  const from = scope.random.pick(numbers);
  const value = expression(scope, from, depth - 1);
  if (scope.mayThrow && scope.random.chance(0.3)) return `checked(${cast(type, `unchecked(${value})`)})`;
  if (from.kind === "integer" || type.kind === "float") return cast(type, value);
  const limit = 2 ** (type.bits - Number(type.signed)) * 0.99;
  return cast(type, `Within(${value}, ${type.signed ? -limit : 0}d, ${limit}d)`);
}

function division(scope, type, depth) {
  const { random } = scope;
  const divisor = random.weighted([
    [2, () => cast(type, random.pick([2, 3, 4, 7, 10, 16, 100]))],
    // Clearing one bit and setting another keeps the divisor from 0 and -1.
    [2, () => cast(type, `(${expression(scope, type, depth - 1)} | 3) ^ 2`)],
    [scope.mayThrow && 3, () => operand(scope, type, depth - 1)],
  ]);
  return cast(type, `${expression(scope, type, depth - 1)} ${random.pick(["/", "%"])} ${divisor}`);
}

function integerForms(scope, type, depth) {
  const { random } = scope;
  const inner = () => expression(scope, type, depth - 1);
  const count = () => (random.chance(0.5) ? random.between(0, 65) : expression(scope, int, depth - 1));
  const overflowing = () =>
    operands(scope, type, depth)
      .map((value) => `unchecked(${value})`)
      .join(random.pick([" + ", " - ", " * "]));
  return [
    [8, () => cast(type, operands(scope, type, depth).join(random.pick([" + ", " - ", " * ", " & ", " | ", " ^ "])))],
    [2, () => cast(type, `${inner()} ${random.pick(["<<", ">>"])} ${count()}`)],
    [2, () => division(scope, type, depth)],
    [1, () => cast(type, `${type.signed ? random.pick(["-", "~"]) : "~"}(${inner()})`)],
    [1, () => cast(type, `${condition(scope, depth - 1)} ? 1 : 0`)],
    [1, () => `(${place(scope, type, 0)}${random.pick(["++", "--"])})`],
    [scope.mayThrow && 2, () => `checked(${cast(type, overflowing())})`],
    [4, () => conversion(scope, type, depth)],
  ];
}

function floatForms(scope, type, depth) {
  const { random } = scope;
  const inner = () => expression(scope, type, depth - 1);
  return [
    [8, () => cast(type, operands(scope, type, depth).join(random.pick([" + ", " - ", " * ", " / ", " % "])))],
    [1, () => `(-${inner()})`],
    [1, () => cast(type, `Math.${random.pick(["Abs", "Sqrt", "Floor", "Ceiling"])}((double)${inner()})`)],
    [4, () => conversion(scope, type, depth)],
  ];
}

/** A struct made from `value(type)` for each field. */
export const construct = (type, value) => `new ${type.name}(${type.fields.map((f) => value(f.type)).join(", ")})`;

function structForms(scope, type, depth) {
  return [
    [4, () => construct(type, (fieldType) => operand(scope, fieldType, depth - 1))],
    [1, () => `default(${type.name})`],
  ];
}

/** Prefers variables, even of another type, to fields: variables are what a compiler keeps in registers. */
function leaf(scope, type) {
  const { random, places } = scope;
  const others = places.filter((candidate) => candidate.type.kind === "integer");
  const direct = type.kind === "struct" || others.length === 0 || places.some((candidate) => candidate.type === type);
  return direct || random.chance(0.2) ? place(scope, type, 0) : cast(type, random.pick(others).name);
}

const formsByKind = { integer: integerForms, float: floatForms, struct: structForms };

/** An expression of exactly `type`, at most `depth` operators deep. */
export function expression(scope, type, depth) {
  if (depth <= 0) return leaf(scope, type);
  const { random } = scope;
  const callees = scope.callees.filter(({ result }) => result === type);
  const inner = () => expression(scope, type, depth - 1);
  return random.weighted([
    [5, () => place(scope, type, depth)],
    [2, () => `(${condition(scope, depth - 1)} ? ${inner()} : ${inner()})`],
    [1, () => random.pick([() => cast(type, `(object)${inner()}`), () => `Same(${inner()})`])()],
    [1, () => `(${place(scope, type, 0)} = ${inner()})`],
    [callees.length > 0 && 3, () => call(scope, random.pick(callees), depth)],
    ...formsByKind[type.kind](scope, type, depth),
  ]);
}
