// The types of a generated program, their literals, and the variables that hold them.

const integer = (name, bits, signed, suffix = "") => ({ kind: "integer", name, bits, signed, suffix });
const float = (name, suffix, extremes) => ({ kind: "float", name, suffix, extremes });

export const int = integer("int", 32, true);
const integers = [
  integer("sbyte", 8, true),
  integer("byte", 8, false),
  integer("short", 16, true),
  integer("ushort", 16, false),
  integer("char", 16, false),
  int,
  integer("uint", 32, false, "U"),
  integer("long", 64, true, "L"),
  integer("ulong", 64, false, "UL"),
];
const floats = [float("float", "f", ["3.4e38", "1.5e-45"]), float("double", "d", ["1.7e308", "5e-324"])];
export const numbers = [...integers, ...floats];

function integerLiteral(random, { name, bits, signed, suffix }) {
  const raw = random.weighted([
    [4, () => BigInt(random.between(-10, 40))],
    [3, () => (1n << BigInt(random.between(0, bits - 1))) + BigInt(random.between(-1, 1))],
    [1, () => (1n << BigInt(bits - 1)) - BigInt(random.between(0, 1))],
    [2, () => (BigInt(random.bits()) << 32n) | BigInt(random.bits())],
  ]);
  // The compiler folds `x * 0` to a constant, and then refuses to divide by it.
  const value = (signed ? BigInt.asIntN(bits, raw) : BigInt.asUintN(bits, raw)) || 1n;
  return bits < 32 ? `((${name})(${value}))` : `(${value}${suffix})`;
}

function floatLiteral(random, { name, suffix, extremes }) {
  const signed = (text) => `(${random.pick(["", "-"])}${text}${suffix})`;
  return random.weighted([
    [16, () => signed(random.between(1, 4000) / random.pick([1, 4, 10, 1000]))],
    [4, () => signed(2 ** random.pick([7, 8, 15, 16, 24, 31, 32, 53, 63, 64]) - random.pick([0, 0.5, 1]))],
    [2, () => signed(random.pick(["0.0", ...extremes]))],
    [1, () => `${name}.${random.pick(["NaN", "PositiveInfinity", "NegativeInfinity"])}`],
  ]);
}

export const literal = (random, type) => (type.kind === "float" ? floatLiteral : integerLiteral)(random, type);

/** Structs of random fields. Each may hold one of those before it. */
export function createStructs(random, count) {
  const structs = [];
  while (structs.length < count) {
    const fields = random.several(1, 4, (index) => ({ name: `f${index}`, type: random.pick(numbers) }));
    if (structs.length > 0 && random.chance(0.5)) fields.push({ name: "inner", type: random.pick(structs) });
    structs.push({ kind: "struct", name: `S${structs.length}`, fields });
  }
  return structs;
}

/** A variable and every field within it, each as `{ name, type }`. */
export function placesOf({ name, type }) {
  const inside = (type.fields ?? []).flatMap((field) => placesOf({ name: `${name}.${field.name}`, type: field.type }));
  return [{ name, type }, ...inside];
}

/** The name of a member that a program has once for each type: `array_int`, `static_S0`. */
export const member = (prefix, type) => `${prefix}_${type.name}`;
