// From the managed objects that stand for types and members, finished or not, to the runtime's own. Nothing here needs a
// type to be finished, so nothing here runs managed code.
import { ManagedError, notSupported } from "../../../errors.ts";
import type { Field } from "../../../types/field.ts";
import type { Method } from "../../../types/method.ts";
import type { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../class-library.ts";
import { arrayType } from "../reflection/values/type-names.ts";
import { Builder } from "./builder.ts";
import { builtField } from "./built-field.ts";
import { builtMethod } from "./built-method.ts";
import { builtType } from "./built-type.ts";
import { dynamicMethod } from "./dynamic-method.ts";

export type Member = Type | Method | Field;

/** System.Reflection.CallingConventions */
export const Conventions = { VarArgs: 2, HasThis: 0x20, ExplicitThis: 0x40 } as const;

/** System.Reflection.Emit.TypeKind, which counts from 1. */
const symbolKinds = ["array", "ptr", "byref"] as const;

export const findMemberAt = (rt: LibraryParts, address: number): Member | undefined =>
  findMember(new Builder(rt, address));

/** Undefined for any other object, and for a subclass of the program's own. */
export function findMember(object: Builder): Member | undefined {
  const { rt, address, type } = object;
  const { types } = rt;
  if (type.module.assembly !== types.corlib) return undefined;
  switch (object.kind) {
    case "RuntimeType":
    case "MonoType":
      return rt.objects.typeFromObject(address);
    case "TypeBuilder":
      return builtType(object).type;
    case "EnumBuilder":
      return typeIn(object, "_tb");
    case "TypeDelegator":
      return typeIn(object, "typeImpl");
    case "GenericTypeParameterBuilder": {
      const method = object.child("mbuilder");
      return (method ? methodOf(method).methodArgs : typeIn(object, "tbuilder").typeArgs)[object.word("index")];
    }
    case "TypeBuilderInstantiation":
      return types.instantiate(typeIn(object, "generic_type"), typesIn(object, "type_arguments"));
    case "ArrayType":
      return arrayType(typeIn(object, "m_baseType"), object.word("rank"));
    case "ByRefType":
      return types.byrefTo(typeIn(object, "m_baseType"));
    case "PointerType":
      return types.pointerTo(typeIn(object, "m_baseType"));
    case "SymbolType":
      return symbolType(object);
    case "RuntimeMethodInfo":
    case "RuntimeConstructorInfo":
      return rt.library.mirrors.methodFrom(address);
    case "MethodBuilder":
    case "ConstructorBuilder":
      return builtMethod(object);
    case "DynamicMethod":
      return dynamicMethod(object);
    case "MonoArrayMethod":
      return arrayMethod(object);
    case "ConstructorOnTypeBuilderInst":
      return typeIn(object, "instantiation").methodFor(methodOf(object.child("cb")!).def);
    case "MethodOnTypeBuilderInst": {
      const method = typeIn(object, "instantiation").methodFor(methodOf(object.child("base_method")!).def);
      return object.word("method_arguments") ? method.instantiate(typesIn(object, "method_arguments")) : method;
    }
    case "RuntimeFieldInfo":
      return rt.library.mirrors.fieldFrom(address);
    case "FieldBuilder":
      return builtField(object);
    case "FieldOnTypeBuilderInst":
      return typeIn(object, "instantiation").fieldFor((memberOf(object.child("fb")!) as Field).def);
    default:
      return undefined;
  }
}

export function memberOf(object: Builder): Member {
  const member = findMember(object);
  if (!member) throw notSupported(`${object.type} in System.Reflection.Emit`);
  return member;
}

// The class library's own types ensure the kind of member.
export const typeOf = (object: Builder): Type => memberOf(object) as Type;
export const methodOf = (object: Builder): Method => memberOf(object) as Method;

/** The type in one of a builder's fields. Null stands for void. */
export function typeIn(builder: Builder, name: string): Type {
  const object = builder.child(name);
  return object ? typeOf(object) : builder.rt.types.void;
}

export const typesIn = (builder: Builder, name: string): Type[] => builder.children(name).map(typeOf);

/** .NET has this one class for arrays, pointers and references. */
function symbolType(object: Builder): Type {
  const { types } = object.rt;
  const element = typeIn(object, "_baseType");
  const kind = symbolKinds[object.word("_typeKind") - 1];
  if (kind !== "array") return kind === "ptr" ? types.pointerTo(element) : types.byrefTo(element);
  const rank = object.word("_rank");
  return arrayType(element, rank === 1 && object.flag("_isSzArray") ? 0 : rank);
}

function arrayMethod(object: Builder): Method {
  const array = typeIn(object, "parent");
  const name = object.text("name")!;
  const count = object.children("parameters").length;
  const method = array.rank > 0 ? array.findMethod(name, count) : undefined;
  if (!method) throw new ManagedError("System.MissingMethodException", `Method not found: ${array}.${name}`);
  return method;
}
