// The rules that .NET applies to a type as soon as code mentions it. Mono applies few of them, and later, so the library
// says whose code and types they hold for. They load little that a correct program would not load anyway.
import { GenericParamAttributes, MethodAttributes, TypeAttributes } from "../../metadata/index.ts";
import { ManagedError, notSupported, typeLoadError } from "../errors.ts";
import { isByRefLike } from "./annotations.ts";
import { isAssignable } from "./casting.ts";
import type { Override } from "./definitions.ts";
import { expandsForEver } from "./expansion.ts";
import { looksAlike } from "./matching.ts";
import type { Method } from "./method.ts";
import { findOverridden } from "./overrides.ts";
import type { Type } from "./type.ts";
import { checkArguments, checkDefinition } from "./validation.ts";
import { checkVariance } from "./variance.ts";

const { Virtual, NewSlot } = MethodAttributes;

function refuse(type: Type, reason: string): never {
  throw typeLoadError(`Could not load type '${type}': ${reason}.`);
}

/** Throws a TypeLoadException. */
export function checkSound(type: Type): void {
  if (type.isSound) return;
  // A type may mention itself.
  type.isSound = true;
  try {
    checkParts(type);
  } catch (error) {
    type.isSound = false;
    throw error;
  }
}

function checkParts(type: Type): void {
  if (type.rank > 0 && isByRefLike(type.element!)) refuse(type, "its elements are byref-like");
  if (type.element) return checkSound(type.element);
  if (!type.def) return;
  const { definition, module } = type;
  const isChecked = module.image !== undefined && type.system.library.checksSoundness(module.assembly);
  if (definition === type) return isChecked ? checkSoundDefinition(type) : undefined;
  checkArguments(type);
  type.typeArgs.forEach((arg, i) => {
    if (definition.typeArgs[i].parameter!.flags & GenericParamAttributes.AllowByRefLike || !isByRefLike(arg)) return;
    refuse(type, `its type argument ${arg} is byref-like`);
  });
  [definition, ...type.typeArgs].forEach(checkSound);
  if (isChecked) checkInterfacesStayApart(type);
}

function checkSoundDefinition(type: Type): void {
  const supertypes = [...(type.depth > 0 ? [type.parent!] : []), ...type.declaredInterfaces];
  if (supertypes.some(({ def }) => !def)) refuse(type, "it extends or implements something that is no class");
  if (expandsForEver(type)) refuse(type, "it has a recursive generic definition");
  for (const { definition } of supertypes) checkSound(definition);
  checkDefinition(type);
  checkVariance(type);
  checkLayoutKind(type);
  checkFields(type);
  if (type.isInterface) return;
  // The answers to casts are cached by type, so such an object would fail them in silence.
  if (supertypes.some(({ fullName }) => fullName === "System.Runtime.InteropServices.IDynamicInterfaceCastable"))
    throw notSupported(`IDynamicInterfaceCastable, which ${type} implements`);
  checkMethodImpls(type);
  checkConstraintsOfOverrides(type);
}

/** A byref-like value must stay on the stack, since the collector finds the pointers in it only there. */
function checkFields(type: Type): void {
  for (const field of type.fields) {
    if (field.def.isReference() || !isByRefLike(field.type)) continue;
    if (field.isStatic || !isByRefLike(type)) refuse(type, `its field ${field.name} is of a byref-like type`);
  }
}

/** ECMA-335 II.9.9: a generic method may ask no more of its arguments than the one that it overrides. */
function checkConstraintsOfOverrides(type: Type): void {
  const { system } = type;
  for (const def of type.def!.methods()) {
    if ((def.flags & (Virtual | NewSlot)) !== Virtual) continue;
    const asked = def.genericParameters().map(({ parameter }) => parameter!.constraints());
    const overridden = asked.flat().length > 0 && findOverridden(type.methodFor(def));
    if (!overridden) continue;
    const context = { typeArgs: overridden.typeArgs, methodArgs: def.genericParameters() };
    overridden.methodArgs.forEach(({ parameter }, i) => {
      const given = [system.object, system.valueType, ...system.substituteAll(parameter!.constraints(), context)];
      if (asked[i].every((constraint) => given.some((other) => isAssignable(other, constraint)))) return;
      refuse(type, `${def.name} has stricter constraints than the method that it overrides`);
    });
  }
}

/** ECMA-335 II.10.1.2 and II.22.8. */
function checkLayoutKind(type: Type): void {
  const kindOf = ({ flags }: Type): number => flags & TypeAttributes.LayoutMask;
  if (kindOf(type) === TypeAttributes.ExplicitLayout && type.typeArgs.length > 0) {
    refuse(type, "a generic type cannot have explicit layout");
  }
  if (kindOf(type) === TypeAttributes.AutoLayout || type.isValueType || type.depth < 2) return;
  if (kindOf(type.parent!) === TypeAttributes.AutoLayout) refuse(type, "it has a layout, and its base class has none");
}

/** Type arguments must not make two interfaces that one class lists the same, since a call could then mean either. */
function checkInterfacesStayApart(type: Type): void {
  const listed = new Set(type.definition.declaredInterfaces.flatMap((open) => [open, ...open.interfaces]));
  const alike = [...listed].filter((a, _, all) => all.some((b) => a !== b && a.definition === b.definition));
  if (new Set(alike.map(type.close, type)).size < alike.length) refuse(type, "two of its interfaces become the same");
}

/** ECMA-335 II.22.27, for the methods of classes. Those of interfaces are many, and a call finds their faults. */
function checkMethodImpls(type: Type): void {
  const rows = type.def!.overrides().filter((row) => !row.declaringType?.().isInterface);
  const bodies = rows.map((row) => row.body());
  const slots = new Map<Method, Method>();
  rows.forEach((row, i) => {
    const body = bodies[i];
    const declaration = declarationOf(type, row);
    const problem = findProblem(type, declaration, body);
    if (problem) refuse(type, `${body.name} cannot override ${declaration}, ${problem}`);
    const slot = introducer(declaration);
    if (bodies.includes(declaration) || (slots.get(slot) ?? body) !== body) {
      refuse(type, `${declaration} is overridden more than once`);
    }
    slots.set(slot, body);
  });
}

function declarationOf(type: Type, row: Override): Method {
  try {
    return row.declaration();
  } catch (error) {
    // Only a method that another class lacks is reported as missing.
    if (!(error instanceof ManagedError) || row.declaringType?.() !== type) throw error;
    return refuse(type, `it overrides a method ${row.name} of its own that it lacks`);
  }
}

function findProblem(type: Type, declaration: Method, body: Method): string | undefined {
  if (!declaration.isVirtual || !body.isVirtual) return "since one of them is not virtual";
  if (declaration.isFinal) return "which is final";
  if (!type.extends(declaration.owner)) return "which it does not inherit";
  return looksAlike(body, declaration) || returnsCovariantly(declaration, body) ? undefined : "whose signature differs";
}

/** The augment to II.10.3.2. */
function returnsCovariantly(declaration: Method, body: Method): boolean {
  if (declaration.methodArgs.length !== body.methodArgs.length) return false;
  const { params, returnType } = declaration.instantiate(body.methodArgs).signature;
  const own = body.signature;
  if (own.params.length !== params.length || own.params.some((param, i) => param !== params[i])) return false;
  // What a type parameter allows is known only with its argument.
  return own.returnType.isOpen || (own.returnType.storage === "ref" && isAssignable(own.returnType, returnType));
}

function introducer(method: Method): Method {
  const overridden = findOverridden(method);
  return overridden ? introducer(overridden) : method;
}
