import { argumentError, ManagedError } from "../../../errors.ts";
import type { Steps } from "../../../execute/steps.ts";
import { Offset } from "../../../memory/layout.ts";
import { constantOf } from "../../../types/annotations.ts";
import { isAssignable } from "../../../types/casting.ts";
import type { Field } from "../../../types/field.ts";
import type { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../class-library.ts";
import { fromHandle } from "../mirrors.ts";
import { internalCalls } from "../native-tables.ts";
import { boxConstant, marshalAttribute, modifierTypes } from "./constants.ts";
import { ancestorLike } from "./methods.ts";
import { boxForReflection, unboxed } from "./values/boxing.ts";

function literalValue(rt: LibraryParts, field: Field, declared?: Type): number {
  const constant = constantOf(field.owner.module, field.def);
  if (!constant) throw new ManagedError("System.InvalidOperationException");
  return boxConstant(rt, constant, declared);
}

/** Runs `use` on a field's address, after the static constructor if that is needed. */
function access(
  rt: LibraryParts,
  field: Field,
  target: number,
  use: (address: number) => number,
): number | Steps<number> {
  if (!field.isStatic) return use(rt.objects.fieldAddress(target, field));
  if (rt.classes.mayUse(field.owner)) return use(rt.statics.addressOf(field));
  return (function* () {
    yield* rt.classes.initialize(field.owner);
    return use(rt.statics.addressOf(field));
  })();
}

function store(rt: LibraryParts, address: number, { type }: Field, value: number): number {
  rt.objects.write(address, type, unboxed(rt, type, value));
  return 0;
}

export function getFieldValue(rt: LibraryParts, self: number, target: number): number | Steps<number> {
  const field = rt.library.mirrors.fieldFrom(self);
  if (field.isLiteral) return literalValue(rt, field, field.type);
  return access(rt, field, target, (address) => boxForReflection(rt, field.type, address));
}

export function setFieldValue(rt: LibraryParts, self: number, target: number, value: number): number | Steps<number> {
  const field = rt.library.mirrors.fieldFrom(self);
  return access(rt, field, target, (address) => store(rt, address, field, value));
}

/** Where a field lies in what a TypedReference refers to, as if that were an object. */
function referent({ types, memory }: LibraryParts, field: Field, reference: number): number {
  const word = (name: "typedReferenceHandle" | "typedReferenceValue"): number =>
    memory.word(reference + types.known[name].offset);
  if (field.isStatic) return 0;
  const type = fromHandle(types.types, word("typedReferenceHandle"));
  if (!isAssignable(type, field.owner)) throw argumentError(`${field} is not a field of ${type}.`, "obj");
  const target = type.isValueType
    ? word("typedReferenceValue") - Offset.Data
    : memory.word(word("typedReferenceValue"));
  if (target === 0) throw new ManagedError("System.Reflection.TargetException", "Non-static field requires a target");
  return target;
}

export const fields = [
  internalCalls("System.Reflection.RuntimeFieldInfo", (rt) => {
    const { objects, types } = rt;
    const { mirrors } = rt.library;
    const of = (object: number): Field => mirrors.fieldFrom(object);
    return {
      ResolveType: (self: number) => mirrors.type(of(self).type),
      GetParentType: (self: number, isDeclaring: boolean) =>
        mirrors.type(isDeclaring ? of(self).owner : types.typeWithId(objects.get(self, "klass"))),
      GetFieldOffset: (self: number) => of(self).offset - (of(self).owner.isValueType ? 0 : Offset.Data),
      GetRawConstantValue: (self: number) => literalValue(rt, of(self)),
      GetTypeModifiers: (self: number, optional: boolean) => modifierTypes(rt, of(self).modifiers, optional),
      get_metadata_token: (self: number) => of(self).def.token,
    };
  }),
  internalCalls("System.Reflection.FieldInfo", (rt) => {
    const { mirrors } = rt.library;
    return {
      internal_from_handle_type(handle: number, typeHandle: number) {
        const field = fromHandle(rt.types.fields, handle);
        const type = typeHandle ? fromHandle(rt.types.types, typeHandle) : field.owner;
        const owner = ancestorLike(type, field.owner);
        return owner ? mirrors.field(owner.fieldFor(field.def), type) : 0;
      },
      get_marshal_info(self: number) {
        if (rt.objects.typeOf(self).name !== "RuntimeFieldInfo") return 0;
        const { owner, def } = mirrors.fieldFrom(self);
        return marshalAttribute(rt, owner.module, def);
      },
    };
  }),
  internalCalls("System.RuntimeFieldHandle", (rt) => {
    const { mirrors } = rt.library;
    return {
      GetValueDirect: (self: number, _type: number, reference: number) =>
        getFieldValue(rt, self, referent(rt, mirrors.fieldFrom(self), reference)),
      SetValueDirect(self: number, _type: number, reference: number, value: number) {
        const field = mirrors.fieldFrom(self);
        if (value !== 0 && field.type.kind !== "ptr" && !rt.objects.isInstance(value, field.type)) {
          throw argumentError(
            `Object of type '${rt.objects.typeOf(value)}' cannot be converted to type '${field.type}'.`,
          );
        }
        return setFieldValue(rt, self, referent(rt, field, reference), value);
      },
    };
  }),
];
