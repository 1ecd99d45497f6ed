// Making objects for the host.
import { isByRefLike } from "../../../../interp/types/annotations.ts";
import type { Type } from "../../../../interp/types/type.ts";
import { typeError } from "../misuse.ts";
import type { MonoObject } from "../mono-object.ts";
import { addressOf, objectType, rooted } from "../objects.ts";
import { sessionOf } from "../opaque.ts";
import type { Session } from "../session.ts";

/** Throws unless values of the type can lie in the heap. */
export function checkStorable(type: Type, argument: string): Type {
  if (type.isOpen) throw typeError(`${argument} is ${type}, which has generic parameters`);
  if (type.storage === "void" || isByRefLike(type))
    throw typeError(`${argument} is ${type}, which cannot live in the heap`);
  return type;
}

/** Runs no constructor. */
export function newInstance(session: Session, type: Type, argument: string): MonoObject {
  const { objects, types } = session.unrestricted;
  checkStorable(type, argument);
  if (type.isAbstract || type.isInterface) throw typeError(`${argument} is ${type}, which is abstract`);
  if (type.kind !== "class" || type === types.string)
    throw typeError(`${argument} is ${type}; strings and arrays come from mono_string_new and mono_array_new`);
  return rooted(session, objects.newObject(type.nullableOf ?? type))!;
}

export const newString = (session: Session, text: string): MonoObject =>
  rooted(session, session.unrestricted.objects.newString(text))!;

export function stringFrom(string: MonoObject, argument: string, session?: Session): string {
  const type = objectType(string, argument, session);
  if (type !== type.system.string) throw typeError(`${argument} must be a System.String, not a ${type}`);
  return sessionOf(string).rt.objects.readString(addressOf(string))!;
}

export function arrayTypeOf(array: MonoObject, argument = "array", session?: Session): Type {
  const type = objectType(array, argument, session);
  if (type.rank === 0) throw typeError(`${argument} must be an array, not a ${type}`);
  return type;
}
