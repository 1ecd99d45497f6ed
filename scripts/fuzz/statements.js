// Random C# statements, as lines. Every loop has a counter that nothing else assigns, so every method ends.
//
// Beyond what expressions need, a scope has `result` (the method's type), `loops` (how many enclose it), and `mayBreak`
// and `mayReturn`, which a finally block clears.
import { arrayLength, call, condition, expression, operand, place } from "./expressions.js";
import { int, member } from "./types.js";

export const braces = (lines) => ["{", ...lines.map((line) => `    ${line}`), "}"];

const block = (scope, depth, last = []) => braces([...statements(scope, depth - 1, 1, 3), ...last]);

function assignment(scope) {
  const { random } = scope;
  const { name, type } = random.pick(scope.places);
  const target = random.chance(0.75) ? name : place(scope, type);
  const compound = type.kind !== "struct" && type.name !== "char" && random.chance(0.4);
  const operator = compound ? random.pick(["+=", "-=", "*="]) : "=";
  return [`${target} ${operator} ${operand(scope, type, random.between(1, 3))};`];
}

function branch(scope, depth) {
  const otherwise = scope.random.chance(0.5) ? ["else", ...block(scope, depth)] : [];
  return [`if ${condition(scope, 2)}`, ...block(scope, depth), ...otherwise];
}

function loop(scope, depth) {
  const { random } = scope;
  const counter = `i${scope.loops}`;
  const turns = random.between(1, 6);
  const inner = { ...scope, loops: scope.loops + 1, mayBreak: true };
  const body = block(inner, depth, [`${place(scope, int, 0)} += ${counter};`]);
  return random.pick([
    [`for (int ${counter} = 0; ${counter} < ${turns}; ${counter}++)`, ...body],
    [`for (int ${counter} = ${turns}; ${counter} > 0 && ${condition(scope, 1)}; ${counter}--)`, ...body],
    braces([`int ${counter} = 0;`, "do", ...body, `while (++${counter} < ${turns});`]),
  ]);
}

function selection(scope, depth) {
  const { random } = scope;
  const step = random.pick([1, 1, 2]);
  const arm = (label) => [label, ...block(scope, depth), "break;"];
  const cases = random.several(2, 4, (index) => arm(`case ${index * step}:`));
  return [`switch (${expression(scope, int, 1)} & 7)`, ...braces([...cases.flat(), ...arm("default:")])];
}

/** Ends a try block, since without it most handlers would never run. */
function likelyFault(scope) {
  const value = expression(scope, int, 1);
  return scope.random.pick([
    `if ${condition(scope, 1)} throw new Thrown();`,
    `Mix(100 / (${value} & 1));`,
    `Mix(${member("array", int)}[${value} & ${2 * arrayLength - 1}]);`,
    `Mix(checked((byte)unchecked(${value})));`,
  ]);
}

function protectedBlock(scope, depth) {
  const { random } = scope;
  const caught = random.chance(0.8);
  const name = `e${depth}`;
  const handler = (type, when = "") => [
    `catch (${type} ${name})${when}`,
    ...block(scope, Math.min(depth, random.pick([1, 1, 2])), [`Mix(${name});`]),
  ];
  // Mono ends the process when a filter throws, so filters neither fault nor call.
  const filter = () => ` when ${condition({ ...scope, mayThrow: false, callees: [] }, 1)}`;
  const kind = () => random.pick(["ArithmeticException", "IndexOutOfRangeException", "Thrown", "Exception"]);
  const filtered = caught ? random.several(0, 2, () => handler(kind(), filter())) : [];
  const finalScope = { ...scope, mayBreak: false, mayReturn: false };
  return [
    "try",
    ...block({ ...scope, mayThrow: scope.mayThrow || caught }, depth, caught ? [likelyFault(scope)] : []),
    ...filtered.flat(),
    ...(caught ? handler("Exception") : []),
    ...(!caught || random.chance(0.4) ? ["finally", ...block(finalScope, depth)] : []),
  ];
}

function statement(scope, depth) {
  const { random } = scope;
  const guarded = (jump) => [`if ${condition(scope, 1)} ${jump};`];
  return random.weighted([
    [10, () => assignment(scope)],
    [2, () => [`Mix(${expression(scope, random.pick(scope.types), 3)});`]],
    [scope.callees.length > 0, () => [`${call(scope, random.pick(scope.callees), 2)};`]],
    [depth > 0 && 3, () => branch(scope, depth)],
    [depth > 0 && scope.loops < 2 && 3, () => loop(scope, depth)],
    [depth > 0, () => selection(scope, depth)],
    [depth > 0 && 3, () => protectedBlock(scope, depth)],
    [scope.mayBreak && 2, () => guarded(random.pick(["break", "continue"]))],
    [scope.mayReturn && random.chance(0.5), () => guarded(`return ${operand(scope, scope.result, 1)}`)],
    [scope.mayThrow, () => guarded("throw new Thrown()")],
  ]);
}

export const statements = (scope, depth, least, most) =>
  scope.random.several(least, most, () => statement(scope, depth)).flat();
