// What the CLR refuses in CreateType, and the library's builders let through.
import { FieldAttributes } from "../../../../metadata/index.ts";
import { typeLoadError } from "../../../errors.ts";
import { looksAlike } from "../../../types/matching.ts";
import type { Method } from "../../../types/method.ts";
import { sameSignature } from "../../../types/type-system.ts";
import type { Type } from "../../../types/type.ts";

function refuse(type: Type, reason: string): never {
  throw typeLoadError(`Could not load type '${type}': ${reason}.`);
}

/** Throws a TypeLoadException. Only the type's base classes and interfaces need be finished. */
export function checkBuiltType(type: Type): void {
  const { FieldAccessMask } = FieldAttributes;
  const field = type.def!.fields().find(({ flags }) => (flags & FieldAccessMask) === FieldAccessMask);
  if (field) refuse(type, `its field ${field.name} has no valid accessibility`);
  if (type.isEnum && !type.underlying.isValueType) refuse(type, `an enum cannot be based on ${type.underlying}`);
  const bodies = new Map<Method, Method>();
  for (const override of type.def!.overrides()) {
    const [declaration, body] = [override.declaration(), override.body()];
    const problem = findProblem(type, declaration, body);
    if (problem) refuse(type, `${body.name} cannot override ${declaration}, ${problem}`);
    if ((bodies.get(declaration) ?? body) !== body) refuse(type, `${declaration} is overridden more than once`);
    bodies.set(declaration, body);
  }
}

/** ECMA-335 II.22.27. */
function findProblem(type: Type, declaration: Method, body: Method): string | undefined {
  const { owner } = declaration;
  if (declaration === body) return "which is the same method";
  if (!declaration.isVirtual) return "which is not virtual";
  if (declaration.isFinal) return "which is final";
  const inherited = [...type.interfaces];
  for (let at: Type | undefined = type; at; at = at.parent) inherited.push(at);
  if (!inherited.some(({ definition }) => definition === owner.definition)) return "which it does not inherit";
  // A declaration that names a generic type without its arguments has no signature to compare.
  if (!inherited.includes(owner) || looksAlike(body, declaration)) return undefined;
  return !owner.isInterface && mayReturnCovariantly(declaration, body) ? undefined : "whose signature differs";
}

/** The two return types may be unfinished, so this does not ask how they are related. */
function mayReturnCovariantly(declaration: Method, body: Method): boolean {
  if (declaration.methodArgs.length !== body.methodArgs.length) return false;
  const theirs = (body.methodArgs.length > 0 ? declaration.instantiate(body.methodArgs) : declaration).signature;
  const { returnType } = body.signature;
  if (returnType.isValueType || theirs.returnType.isValueType) return false;
  return sameSignature(body.signature, { ...theirs, returnType });
}
