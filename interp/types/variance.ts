// Where a variant type parameter may appear: ECMA-335 II.9.7.
import { GenericParamAttributes } from "../../metadata/index.ts";
import { typeLoadError } from "../errors.ts";
import type { Type } from "./type.ts";

const { Covariant, Contravariant } = GenericParamAttributes;

/** 1 where values come out, -1 where they go in, 0 where they do both. */
type Direction = number;

function directionOf({ parameter }: Type): Direction {
  return parameter!.flags & Covariant ? 1 : parameter!.flags & Contravariant ? -1 : 0;
}

function isValid(type: Type, direction: Direction): boolean {
  if (type.kind === "var") return directionOf(type) === 0 || directionOf(type) === direction;
  if (type.element) return isValid(type.element, type.rank > 0 ? direction : 0);
  if (type.signature) return [type.signature.returnType, ...type.signature.params].every((part) => isValid(part, 0));
  return type.typeArgs.every((arg, i) => isValid(arg, direction * directionOf(type.definition.typeArgs[i])));
}

/** Throws a TypeLoadException. `type` is a definition. */
export function checkVariance(type: Type): void {
  if (type.typeArgs.every((parameter) => directionOf(parameter) === 0)) return;
  const fail = (reason: string): never => {
    throw typeLoadError(`Could not load type '${type}': ${reason}.`);
  };
  if (!type.isInterface && !type.isDelegate) fail("only an interface or a delegate can have a variant type parameter");
  for (const listed of type.declaredInterfaces) {
    if (!isValid(listed, 1)) fail(`its interface ${listed} goes against the variance of a type parameter`);
  }
  for (const method of type.methods) {
    if (method.isStatic && !method.isVirtual) continue;
    const { returnType, params } = method.signature;
    const constraints = method.methodArgs.flatMap(({ parameter }) => parameter!.constraints());
    if (!isValid(returnType, 1) || ![...params, ...constraints].every((part) => isValid(part, -1))) {
      fail(`its method ${method.name} goes against the variance of a type parameter`);
    }
  }
}
