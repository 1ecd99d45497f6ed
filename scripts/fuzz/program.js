// A whole random program. For each generated method it prints a hash of all that the method computed over many
// inputs. State is reset between methods, so the first line that differs names the method at fault.
import { arrayLength, construct, expression } from "./expressions.js";
import { Random } from "./random.js";
import { braces, statements } from "./statements.js";
import { createStructs, literal, member, numbers, placesOf } from "./types.js";

const inputCount = 23;

// The sign and payload of a NaN are unspecified, as is the type of the exception for MinValue / -1.
const helpers = `static ulong hash;
static Heap heap, nothing;
static void Mix(ulong x) { hash = (hash ^ x) * 0x9E3779B97F4A7C15; hash ^= hash >> 29; }
static void Mix(long x) { Mix((ulong)x); }
static void Mix(double x) { Mix(double.IsNaN(x) ? 1 : BitConverter.DoubleToInt64Bits(x)); }
static void Mix(Exception e) { Mix(e is ArithmeticException && !(e is DivideByZeroException) ? 1L : e.GetType().Name.Length); }
static double Within(double x, double least, double most) { return x >= least && x <= most ? x : 1; }
static T Same<T>(T x) { return x; }`.split("\n");

const declare = ({ name, type, byReference }) => `${byReference ? "ref " : ""}${type.name} ${name}`;
const constant = (random, type) =>
  type.kind === "struct" ? construct(type, (field) => constant(random, field)) : literal(random, type);
const input = (random, type) =>
  `${member("inputs", type)}[(round * ${random.between(1, inputCount - 1)} + ${random.between(0, 99)}) % ${inputCount}]`;

function structLines({ name, fields }) {
  const assignments = fields.map((field) => `this.${field.name} = ${field.name};`).join(" ");
  const constructor = `public ${name}(${fields.map(declare).join(", ")}) { ${assignments} }`;
  return [`struct ${name}`, ...braces([...fields.map((field) => `public ${declare(field)};`), constructor])];
}

function stateLines(random, types) {
  const forEachType = (lines) => types.flatMap((type) => lines(type, (prefix) => member(prefix, type)));
  const values = (type) => Array.from({ length: inputCount }, () => constant(random, type)).join(", ");
  return [
    ...forEachType((type, name) => [
      `static readonly ${type.name}[] ${name("inputs")} = { ${values(type)} };`,
      `static ${type.name}[] ${name("array")};`,
      `static ${type.name} ${name("static")};`,
      ...(type.fields
        ? [`static void Mix(${type.name} x) { ${type.fields.map((f) => `Mix(x.${f.name});`).join(" ")} }`]
        : []),
    ]),
    "static void Reset(int round)",
    ...braces([
      "heap = new Heap();",
      ...forEachType((type, name) => [
        `${name("static")} = ${input(random, type)};`,
        `heap.${name("field")} = ${input(random, type)};`,
        `${name("array")} = new ${type.name}[${arrayLength}];`,
        `for (int i = 0; i < ${arrayLength}; i++) ${name("array")}[i] = ${name("inputs")}[(round + i) % ${inputCount}];`,
      ]),
    ]),
    "static void MixState()",
    ...braces(
      forEachType((_, name) => [
        `Mix(${name("static")}); Mix(heap.${name("field")}); foreach (var x in ${name("array")}) Mix(x);`,
      ]),
    ),
  ];
}

/** A small method is one expression, which the compiler may inline. Only small methods are called, to bound the time. */
function createMethod(random, types, name, callees) {
  const variable = (prefix) => (index) => ({ name: `${prefix}${index}`, type: random.pick(types) });
  const parameters = random.several(1, 5, variable("p")).map((p) => ({ ...p, byReference: random.chance(0.15) }));
  const result = random.pick(types);
  const small = random.chance(0.3);
  const locals = small ? [] : random.several(2, 6, variable("v"));
  const scope = { random, types, result, loops: 0, mayThrow: false, mayBreak: false, mayReturn: true };
  const inputs = { ...scope, places: parameters.flatMap(placesOf), callees: small ? [] : callees };
  const whole = { ...inputs, places: [...parameters, ...locals].flatMap(placesOf) };
  const body = [
    ...locals.map((local) => `${declare(local)} = ${expression(inputs, local.type, 1)};`),
    ...(small ? [] : statements(whole, 3, 2, 5)),
    ...(small ? [] : [[...parameters, ...locals].map((each) => `Mix(${each.name});`).join(" ")]),
    `return ${expression(whole, result, small ? 3 : 1)};`,
  ];
  const argument = ({ type, byReference }) => (byReference ? `ref ${member("static", type)}` : input(random, type));
  const lines = [
    `static ${result.name} ${name}(${parameters.map(declare).join(", ")})`,
    ...braces(body),
    `static void Call${name}(int round) { Mix(${name}(${parameters.map(argument).join(", ")})); }`,
  ];
  return { name, parameters, result, small, lines };
}

const runner = `static void Run(string[] args, string name, Action<int> call)
{
    if (args.Length > 1 && args[1] != name) return;
    hash = 0;
    for (int round = 0, rounds = int.Parse(args[0]); round < rounds; round++)
    {
        if (round % 4 == 0) Reset(round);
        call(round);
        if (round % 4 == 3 || round == rounds - 1) MixState();
    }
    Console.WriteLine(name + " " + hash.ToString("x16"));
}`.split("\n");

/** C# source with `methodCount` random methods. Its arguments: how often to call each, and optionally one's name. */
export function generateProgram(seed, methodCount) {
  const random = new Random(seed);
  const structs = createStructs(random, 4);
  const types = [...numbers, ...structs];
  const state = stateLines(random, types);
  const methods = [];
  while (methods.length < methodCount) {
    const callees = methods.filter(({ small }) => small);
    methods.push(createMethod(random, types, `M${methods.length}`, callees));
  }
  const main = [
    "static void Main(string[] args)",
    ...braces(methods.map((m) => `Run(args, "${m.name}", Call${m.name});`)),
  ];
  return [
    "using System;",
    "class Thrown : Exception { }",
    ...structs.flatMap(structLines),
    "class Heap",
    ...braces(types.map((type) => `public ${type.name} ${member("field", type)};`)),
    "static class Program",
    ...braces([...helpers, ...state, ...methods.flatMap(({ lines }) => lines), ...runner, ...main]),
    "",
  ].join("\n");
}
