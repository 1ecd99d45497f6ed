// An id depends on the order in which a run met things. A key names the same type or member in every run: it is made of
// MVIDs, tokens and type arguments. What a program or its host made at run time has none, nor has anything built on that.
import { formatGuid } from "../../metadata/index.ts";
import type { Signature } from "./definitions.ts";
import type { Field } from "./field.ts";
import { Method } from "./method.ts";
import { Type } from "./type.ts";

/** Thrown inside this file for a part that has no key. */
class Unstable {}

/** Undefined for what exists only in this run. */
export function stableKey(member: Type | Method | Field): string | undefined {
  try {
    return keyOf(member);
  } catch (error) {
    if (error instanceof Unstable) return undefined;
    throw error;
  }
}

const hex = (token: number): string => token.toString(16).padStart(8, "0");
const keysOf = (types: readonly Type[]): string => types.map(typeKey).join();

function keyOf(member: Type | Method | Field): string {
  if (member instanceof Type) return typeKey(member);
  return member instanceof Method ? methodKey(member) : `${typeKey(member.owner)}:${hex(member.def.token)}`;
}

function signatureKey({ hasThis, callingConvention, returnType, params }: Signature): string {
  return `(${callingConvention}${hasThis ? " this" : ""} ${keysOf([returnType, ...params])})`;
}

function typeKey(type: Type): string {
  const { def, element, parameter, signature, definition } = type;
  if (element) return typeKey(element) + type.suffix;
  if (parameter) return `${keyOf(parameter.owner)}!${parameter.index}`;
  if (signature) return signatureKey(signature);
  if (definition !== type) return `${typeKey(definition)}<${keysOf(type.typeArgs)}>`;
  const { image } = def!.module;
  if (!image) throw new Unstable();
  return `${formatGuid(image.guid(image.tables.Module.get(1, "mvid")))}/${hex(def!.token)}`;
}

function methodKey(method: Method): string {
  const { def, owner, uninstantiated, wrapped } = method;
  if (uninstantiated !== method) return `${methodKey(uninstantiated)}<${keysOf(method.methodArgs)}>`;
  if (def.origin === "image") return `${typeKey(owner)}:${hex(def.token)}`;
  if (wrapped) return `${methodKey(wrapped)}:${def.name}`;
  // The methods of arrays, and stand-ins. A wrapper that leads to no method belongs to System.Object.
  if (def.origin === "dynamic" || owner === owner.system.object) throw new Unstable();
  return `${typeKey(owner)}:${def.name}${method.methodArgs.length > 0 ? `\`${method.methodArgs.length}` : signatureKey(method.signature)}`;
}
