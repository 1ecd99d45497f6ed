// When two methods have the same signature. Callers compare them as a definition sees them, since type arguments can
// make two different methods look alike.
import type { Method } from "./method.ts";
import { sameSignature } from "./type-system.ts";

export function looksAlike(a: Method, b: Method): boolean {
  if (a.methodArgs.length !== b.methodArgs.length) return false;
  if (a.methodArgs.length === 0) return sameSignature(a.signature, b.signature);
  const context = { typeArgs: [], methodArgs: a.methodArgs };
  return sameSignature(a.signature, a.owner.system.substituteSignature(b.signature, context));
}

/** ECMA-335 II.7.1.1: signatures that differ in their custom modifiers, or in the order of those, do not match. */
export function sameModifiers(a: Method, b: Method): boolean {
  for (let position = 0; position <= a.signature.params.length; position++) {
    const ours = a.modifiersAt(position);
    const theirs = b.modifiersAt(position);
    if (ours.length !== theirs.length) return false;
    // By name, since a library for an older framework declares its own IsExternalInit.
    if (ours.some(({ required, type }, i) => required !== theirs[i].required || type.name !== theirs[i].type.name))
      return false;
  }
  return true;
}
