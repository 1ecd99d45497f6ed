// What makes a type unfit to have instances, beyond its layout: ECMA-335 II.22.37 and II.10.3. The checks go by name
// and parameter count, so that they load no signatures; `findImplementation` catches the rest when a call is made.
import { MethodAttributes } from "../../metadata/index.ts";
import { typeLoadError } from "../errors.ts";
import type { MethodDefinition } from "./definitions.ts";
import { findOverridden } from "./overrides.ts";
import type { Type } from "./type.ts";

const { Abstract, Virtual, Final, NewSlot, Static } = MethodAttributes;

const parameterCount = (def: MethodDefinition): number => def.parameterCount ?? def.signature().params.length;

/** Throws a TypeLoadException. */
export function checkArguments(type: Type): void {
  const bad = type.typeArgs.find((arg) => arg.kind === "byref" || arg === type.system.void);
  if (bad) throw typeLoadError(`The type '${bad}' may not be used as a type argument of ${type.fullName}.`);
}

/** Throws a TypeLoadException. `type` is a definition. */
export function checkDefinition(type: Type): void {
  const hierarchy = [type];
  while (hierarchy.length <= type.depth) hierarchy.push(hierarchy.at(-1)!.parent!);
  const notInterface = type.declaredInterfaces.find((listed) => !listed.isInterface);
  if (notInterface) throw typeLoadError(`${type} implements ${notInterface}, which is not an interface.`);
  const bases = hierarchy.slice(1);
  for (const def of type.def!.methods())
    if ((def.flags & (Virtual | NewSlot)) === Virtual) checkOverride(type, bases, def);
  if (type.isAbstract) return;
  hierarchy.forEach((at, level) => {
    if (level === 0 || at.isAbstract) checkImplemented(type, at, hierarchy.slice(0, level));
  });
  for (const listed of type.interfaces) checkImplemented(type, listed, hierarchy);
}

function checkOverride(type: Type, bases: readonly Type[], def: MethodDefinition): void {
  if (!bases.some((base) => base.def!.methodsNamed(def.name).some(({ flags }) => flags & Final))) return;
  const overridden = findOverridden(type.methodFor(def));
  if (overridden?.isFinal) throw typeLoadError(`${type} overrides the final method ${overridden}.`);
}

/** An interface makes an inherited method abstract again with a final one, which is no slot of its own. */
const needsImplementation = ({ flags }: MethodDefinition): boolean =>
  (flags & (Abstract | Static | Final)) === Abstract;

function checkImplemented(type: Type, declaring: Type, implementers: readonly Type[]): void {
  for (const wanted of declaring.def!.methods().filter(needsImplementation)) {
    const implementsByName = ({ def }: Type): boolean =>
      def!
        .methodsNamed(wanted.name)
        .some((own) => own.flags & Virtual && parameterCount(own) === parameterCount(wanted));
    const overrides = ({ def }: Type): boolean => def!.overrides().some(({ name }) => name === wanted.name);
    if (implementers.some(implementsByName) || implementers.some(overrides)) continue;
    if (declaring.isInterface && type.interfaces.some(overrides)) continue;
    throw typeLoadError(`Could not load type '${type}': it has no implementation of ${declaring}:${wanted.name}.`);
  }
}
