// The IL of a method marked [UnsafeAccessor], which reaches a member whatever its visibility. It is written for each
// instance of a generic accessor, and only the named type is searched, not its base classes.
import { parseTypeName } from "../../../../../metadata/index.ts";
import { invalidProgram, ManagedError, typeLoadError } from "../../../../errors.ts";
import { attributesOf, type Row } from "../../../../types/annotations.ts";
import { Assembler } from "../../../../types/assembler.ts";
import { satisfiesConstraints } from "../../../../types/constraints.ts";
import type { MethodCode, Signature } from "../../../../types/definitions.ts";
import type { Field } from "../../../../types/field.ts";
import type { Method } from "../../../../types/method.ts";
import { signatureOf } from "../../../../types/synthetic.ts";
import { sameSignature } from "../../../../types/type-system.ts";
import type { Type } from "../../../../types/type.ts";
import type { LibraryParts } from "../../../common/class-library.ts";
import { AttributeArguments } from "../../../common/reflection/values/attribute-values.ts";
import { findNamedType } from "../../../common/reflection/values/type-names.ts";

/** System.Runtime.CompilerServices.UnsafeAccessorKind */
const enum Kind {
  Constructor,
  Method,
  StaticMethod,
  Field,
  StaticField,
}

const invalidUse = (): ManagedError =>
  new ManagedError("System.BadImageFormatException", "Invalid usage of UnsafeAccessorAttribute.");

const unsupportedType = (): ManagedError =>
  new ManagedError("System.NotSupportedException", "Invalid usage of UnsafeAccessorTypeAttribute.");

function findAttribute(
  rt: LibraryParts,
  { module }: Method,
  def: Row | undefined,
  name: string,
): AttributeArguments | undefined {
  const fullName = `System.Runtime.CompilerServices.${name}`;
  const found = def && attributesOf(module, def).find((attribute) => attribute.method().owner.fullName === fullName);
  return found && new AttributeArguments(rt, module.assembly, found.method(), found.blob);
}

/** The return type and then the parameters' types, with those that [UnsafeAccessorType] names in their places. */
function intendedTypes(rt: LibraryParts, accessor: Method): Type[] {
  const { returnType, params } = accessor.signature;
  return [returnType, ...params].map((declared, position) => {
    const attribute = findAttribute(rt, accessor, accessor.def.parameter?.(position), "UnsafeAccessorTypeAttribute");
    if (!attribute) return declared;
    const text = attribute.fixed[0].value as string | null;
    const scopes = [accessor.module.assembly, rt.types.corlib];
    let type: Type | undefined;
    try {
      type = findNamedType(rt, parseTypeName(text ?? ""), { scopes, context: accessor });
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
    if (!type) throw typeLoadError(`Could not resolve type '${text}'.`);
    if (!standsFor(declared, type) || (position === 0 && type.kind === "byref")) throw unsupportedType();
    return type;
  });
}

/** An object stands for a reference type, and a void* for a pointer. */
function standsFor(declared: Type, type: Type): boolean {
  const { system } = type;
  if (type.kind === "byref") return declared.kind === "byref" && standsFor(declared.element!, type.element!);
  if (type.kind === "ptr") return declared === system.pointerTo(system.void);
  return declared === system.object && type.storage === "ref";
}

/** Of the overloads that one instance makes alike, those written with the same generic parameters as the accessor. */
function narrowed(accessor: Method, candidates: readonly Method[]): readonly Method[] {
  const { system } = accessor.owner;
  const written = accessor.definition.signature.params;
  return candidates.filter(({ definition }) => {
    const { params } = definition.signature;
    const own = system.substituteAll(written.slice(written.length - params.length), definition);
    return own.every((type, i) => type === params[i]);
  });
}

function findTarget(accessor: Method, owner: Type, name: string, signature: Signature): Method {
  const { methodArgs } = accessor;
  const fitting = owner
    .methodsNamed(name)
    .filter((method) => method.methodArgs.length === 0 || method.methodArgs.length === methodArgs.length)
    .map((method) => (method.methodArgs.length > 0 ? method.instantiate(methodArgs) : method))
    .filter((method) => sameSignature(method.signature, signature));
  if (fitting.length === 0)
    throw new ManagedError("System.MissingMethodException", `Method not found: '${owner.fullName}.${name}'.`);
  const alike = fitting.filter((method) => method.methodArgs.length === methodArgs.length);
  const best = [fitting, alike, narrowed(accessor, alike)].find((list) => list.length === 1);
  if (!best)
    throw new ManagedError(
      "System.Reflection.AmbiguousMatchException",
      "Ambiguity in binding of UnsafeAccessorAttribute.",
    );
  const [target] = best;
  if (!satisfiesConstraints(target.uninstantiated.methodArgs, target.methodArgs, target))
    throw invalidProgram("Generic type constraints do not match.");
  return target;
}

function findTargetField(owner: Type, name: string, isStatic: boolean, type: Type): Field {
  const field = owner.fields.find(
    (other) => other.name === name && other.isStatic === isStatic && !other.isLiteral && other.type === type,
  );
  if (field) return field;
  throw new ManagedError("System.MissingFieldException", `Field not found: '${owner.fullName}.${name}'.`);
}

/** Loads the arguments from `first` on, and casts each that was declared as an object. */
function loadArguments(accessor: Method, params: readonly Type[], first: number): Assembler {
  const il = new Assembler();
  for (let i = first; i < params.length; i++) {
    const type = params[i];
    il.add("ldarg", i);
    if (type === accessor.signature.params[i] || type.kind === "ptr") continue;
    if (type.kind === "byref") il.add("dup").add("ldind.ref").add("castclass", type.element!).add("pop");
    else il.add("castclass", type);
  }
  return il;
}

/** Undefined for a method without the attribute. */
export function accessorCode(rt: LibraryParts, accessor: Method): MethodCode | undefined {
  const attribute = findAttribute(rt, accessor, accessor.def, "UnsafeAccessorAttribute");
  if (!attribute) return undefined;
  const kind = attribute.fixed[0].value as Kind;
  const givenName = attribute.named.at(0)?.[1].value as string | null | undefined;
  const [returnType, ...params] = intendedTypes(rt, accessor);
  if (!accessor.isStatic || kind < Kind.Constructor || kind > Kind.StaticField) throw invalidUse();

  if (kind === Kind.Constructor) {
    if (givenName || returnType.kind !== "class" || returnType === rt.types.void) throw invalidUse();
    const target = findTarget(accessor, returnType, ".ctor", signatureOf(true, rt.types.void, params));
    return loadArguments(accessor, params, 0).add("newobj", target).add("ret").finish();
  }

  const name = givenName ?? accessor.name;
  const isStatic = kind === Kind.StaticMethod || kind === Kind.StaticField;
  const [receiver, ...rest] = params;
  const owner = receiver?.kind === "byref" ? receiver.element! : receiver;
  if (owner?.kind !== "class" || (!isStatic && receiver.isValueType)) throw invalidUse();
  if (!isStatic && receiver.kind === "byref" && !owner.isValueType) throw invalidUse();
  const il = loadArguments(accessor, params, Number(isStatic));
  if (kind === Kind.Field || kind === Kind.StaticField) {
    if (rest.length > 0 || returnType.kind !== "byref") throw invalidUse();
    il.add(isStatic ? "ldsflda" : "ldflda", findTargetField(owner, name, isStatic, returnType.element!));
  } else {
    const target = findTarget(accessor, owner, name, signatureOf(!isStatic, returnType, rest));
    il.add(isStatic || owner.isValueType || name === ".ctor" ? "call" : "callvirt", target);
  }
  return il.add("ret").finish();
}
