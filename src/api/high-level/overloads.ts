// Choosing among a method's overloads by the JavaScript values given. The lowest cost wins, and then the first declared.
import { attributesOf, constantOf } from "../../../interp/types/annotations.ts";
import { isAssignable } from "../../../interp/types/casting.ts";
import type { Method } from "../../../interp/types/method.ts";
import type { Type } from "../../../interp/types/type.ts";
import { ElementType, ParamAttributes } from "../../../metadata/index.ts";
import { stackOnlyTypeOf } from "../core/calls/invocation.ts";
import { describe, Misuse, typeError } from "../core/misuse.ts";
import { signatureDescription } from "../core/names.ts";
import { objectType } from "../core/objects.ts";
import { isDecimal, isDecimalSource } from "../core/values/decimals.ts";
import {
  type Dialect,
  isRecord,
  isSequence,
  naturalType,
  scalarFrom,
  vectorTypeFor,
} from "../core/values/plain-values.ts";

const { I4, I8, R8, U4, U8, R4, I2, U2, I1, U1 } = ElementType;

/** The types that a number may become, best first. A fraction skips the integers. */
const numberTypes: readonly number[] = [I4, I8, R8, U4, U8, R4, I2, U2, I1, U1];

/** Costs more than any conversion of a number. */
const widening = 20;

function scalarCost(dialect: Dialect, type: Type, value: unknown): number {
  try {
    scalarFrom(dialect.session, type, value, "");
  } catch (error) {
    if (error instanceof Misuse) return Infinity;
    throw error;
  }
  if (typeof value === "boolean") return 0;
  return numberTypes.includes(type.primitive) ? numberTypes.indexOf(type.primitive) : numberTypes.length;
}

function objectCost(actual: Type, type: Type): number {
  if (actual === type) return 0;
  if (type.storage !== "ref" || !isAssignable(actual, type)) return Infinity;
  return type === type.system.object
    ? 3 * widening
    : type.isInterface
      ? 2 * widening
      : widening + actual.depth - type.depth;
}

function cost(dialect: Dialect, type: Type, value: unknown): number {
  const { session } = dialect;
  if (type.kind === "byref")
    return isRecord(value) ? ("value" in value ? cost(dialect, type.element!, value.value) : 0) : Infinity;
  if (value === null || value === undefined) return type.storage === "ref" || type.nullableOf ? 0 : Infinity;
  if (type.nullableOf) return 1 + cost(dialect, type.nullableOf, value);
  const handle = dialect.handleOf(value);
  if (handle) return objectCost(objectType(handle, "an argument", session), type);
  // After the other numbers. A string costs more than it would as an object, as it may be no number at all.
  if (isDecimalSource(value) && isDecimal(type))
    return typeof value === "string" ? 3 * widening + 1 : numberTypes.length;
  if (type.storage === "struct") return isRecord(value) ? 1 : Infinity;
  if (type.storage !== "ref") return scalarCost(dialect, type, value);
  if (typeof value === "function")
    return type.isDelegate ? Math.abs(type.method("Invoke").signature.params.length - value.length) : Infinity;
  const natural = naturalType(session, value);
  if (
    !isSequence(value) ||
    (natural === type.system.vectorOf(type.element ?? type.system.object) && !Array.isArray(value))
  )
    return natural ? objectCost(natural, type) : Infinity;
  const vector = vectorTypeFor(session, type, value);
  if (!vector) return Infinity;
  return (
    1 +
    objectCost(vector, type) +
    Array.from(value).reduce<number>((worst, item) => Math.max(worst, cost(dialect, vector.element!, item)), 0)
  );
}

/** Metadata spells the `default` of a value type, such as a CancellationToken's, as a null constant. */
function defaultFor(type: Type, constant: { readonly value: unknown } | undefined): unknown {
  if (constant?.value !== null || type.storage === "ref" || type.nullableOf) return constant?.value ?? null;
  if (type.storage === "struct" || type.kind === "byref") return {};
  return type.primitive === ElementType.Boolean ? false : 0;
}

/** The values for all of a method's parameters, with defaults filled in or the rest gathered; and what that costs. */
function* arrangements(method: Method, given: readonly unknown[]): Generator<[args: readonly unknown[], cost: number]> {
  const { params } = method.signature;
  const { module } = method;
  if (given.length === params.length) yield [given, 0];
  const missing = params.slice(given.length).map((_, i) => method.def.parameter?.(given.length + i + 1));
  if (missing.length > 0 && missing.every((parameter) => (parameter?.flags ?? 0) & ParamAttributes.Optional)) {
    const defaults = missing.map((parameter, i) =>
      defaultFor(params[given.length + i], constantOf(module, parameter!)),
    );
    yield [[...given, ...defaults], 0.5];
  }
  const last =
    params.at(-1)?.kind === "szarray" && given.length >= params.length - 1
      ? method.def.parameter?.(params.length)
      : undefined;
  if (last && attributesOf(module, last).some((def) => def.method().owner.name === "ParamArrayAttribute"))
    yield [[...given.slice(0, params.length - 1), given.slice(params.length - 1)], 4 * widening * given.length];
}

const isUsable = (method: Method): boolean => !method.isOpen && !method.isVararg && !stackOnlyTypeOf(method);

export function chooseOverload(
  dialect: Dialect,
  candidates: readonly Method[],
  given: readonly unknown[],
): [method: Method, args: readonly unknown[]] {
  const usable = candidates.filter(isUsable);
  // With one candidate, converting the arguments gives the better error.
  if (
    usable.length === 1 &&
    usable[0].signature.params.length === given.length &&
    usable[0].signature.params.at(-1)?.kind !== "szarray"
  )
    return [usable[0], given];
  let best: { method: Method; args: readonly unknown[]; total: number } | undefined;
  for (const method of usable) {
    for (const [args, base] of arrangements(method, given)) {
      const total = method.signature.params.reduce((sum, type, i) => sum + cost(dialect, type, args[i]), base);
      if (total < (best?.total ?? Infinity)) best = { method, args, total };
    }
  }
  if (best) return [best.method, best.args];
  if (usable.length === 0)
    throw typeError("it is generic or uses spans; generic methods need their type arguments from .of(…)");
  const taken = usable.map(({ signature }) => `(${signatureDescription(signature)})`).join(" or ");
  const shown = given.map((value) => describe(dialect.handleOf(value) ?? value));
  throw typeError(`it takes ${taken}, not (${shown.join(", ")})`);
}
