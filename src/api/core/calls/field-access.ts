// Reading and writing fields for the host.
import type { RawValue } from "../../../../interp/objects/objects.ts";
import { constantOf } from "../../../../interp/types/annotations.ts";
import type { Field } from "../../../../interp/types/field.ts";
import { notMember, typeError } from "../misuse.ts";
import type { MonoObject } from "../mono-object.ts";
import { addressOf, objectType } from "../objects.ts";
import type { Session } from "../session.ts";
import { initializeClass } from "./invocation.ts";

/** The address of a field, after running the static constructor for a static one. `obj` is ignored for that. */
export function fieldAddress(session: Session, field: Field, obj: MonoObject | null): number {
  const { objects, statics } = session.rt;
  const { owner } = field;
  if (field.isLiteral) throw typeError(`field ${field} is a constant`);
  if (owner.isOpen) throw typeError(`field ${field} belongs to a class with generic parameters`);
  if (field.isStatic) {
    if (session.restriction === undefined) initializeClass(session, owner);
    return statics.addressOf(field);
  }
  const type = objectType(obj!, "obj", session);
  if (!type.extends(owner)) throw notMember("obj", type, field);
  return objects.fieldAddress(addressOf(obj!), field);
}

/** What `Objects.read` gives, for a constant too. */
export function rawField(session: Session, field: Field, obj: MonoObject | null): RawValue {
  const { objects } = session.rt;
  if (!field.isLiteral) return objects.read(fieldAddress(session, field, obj), field.type);
  const value = constantOf(field.owner.module, field.def)?.value ?? 0;
  return typeof value === "string" ? session.unrestricted.objects.literal(value) : value;
}
