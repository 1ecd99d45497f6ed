// Types, signatures and references to members, in the syntax of ECMA-335 II.7 and II.15.
import {
  CallingConvention,
  ElementType,
  type ExportedType,
  type FieldDef,
  type GenericParam,
  type MethodDefOrRef,
  type OperandEntity,
  type Signature,
  type Type,
  type TypeDef,
  type TypeDefOrRef,
  type TypeRef,
} from "../../../metadata/package.ts";
import { formatShape } from "../../../metadata/resolved/format.ts";
import { identifier, words } from "./quoting.ts";

/** The generic parameters that are in scope. Those it lacks are written by number. */
export interface Scope {
  readonly var?: readonly GenericParam[];
  readonly mvar?: readonly GenericParam[];
}

export const primitiveKeywords: Readonly<Record<number, string>> = {
  [ElementType.Void]: "void",
  [ElementType.Boolean]: "bool",
  [ElementType.Char]: "char",
  [ElementType.I1]: "int8",
  [ElementType.U1]: "uint8",
  [ElementType.I2]: "int16",
  [ElementType.U2]: "uint16",
  [ElementType.I4]: "int32",
  [ElementType.U4]: "uint32",
  [ElementType.I8]: "int64",
  [ElementType.U8]: "uint64",
  [ElementType.R4]: "float32",
  [ElementType.R8]: "float64",
  [ElementType.String]: "string",
  [ElementType.TypedByRef]: "typedref",
  [ElementType.I]: "native int",
  [ElementType.U]: "native unsigned int",
  [ElementType.Object]: "object",
};

const conventions: Readonly<Record<number, string>> = {
  [CallingConvention.C]: "unmanaged cdecl",
  [CallingConvention.StdCall]: "unmanaged stdcall",
  [CallingConvention.ThisCall]: "unmanaged thiscall",
  [CallingConvention.FastCall]: "unmanaged fastcall",
  [CallingConvention.VarArg]: "vararg",
  [CallingConvention.Unmanaged]: "unmanaged",
};

/** The name with its namespace, without any enclosing type. */
export function ownName({ namespace, name }: TypeDef | TypeRef | ExportedType): string {
  return identifier(namespace ? `${namespace}.${name}` : name);
}

/** "[mscorlib]System.Environment/SpecialFolder" */
export function typeName(type: TypeDefOrRef, scope: Scope = {}): string {
  if (type.kind === "TypeSpec") return typeText(type.type, scope);
  const outer = type.declaringType;
  if (outer) return `${typeName(outer)}/${ownName(type)}`;
  const home = type.kind === "TypeRef" ? type.scope : undefined;
  if (!home || home.kind === "Module") return ownName(type);
  return `[${home.kind === "ModuleRef" ? ".module " : ""}${identifier(home.name)}]${ownName(type)}`;
}

export function typeText(type: Type, scope: Scope = {}): string {
  switch (type.kind) {
    case "primitive":
      return primitiveKeywords[type.element];
    case "named":
      return `${type.valueType ? "valuetype" : "class"} ${typeName(type.type)}`;
    case "generic":
      return `${type.valueType ? "valuetype" : "class"} ${typeName(type.type)}<${typeList(type.args, scope)}>`;
    case "var":
    case "mvar":
      return (type.kind === "var" ? "!" : "!!") + genericParamName(scope[type.kind] ?? [], type.index);
    case "szarray":
      return `${typeText(type.element, scope)}[]`;
    case "array":
      return typeText(type.element, scope) + formatShape(type);
    case "ptr":
      return `${typeText(type.element, scope)}*`;
    case "byref":
      return `${typeText(type.element, scope)}&`;
    case "pinned":
      return `${typeText(type.element, scope)} pinned`;
    case "fnptr":
      return `method ${signatureText(type.method, "*", scope)}`;
    case "modified": {
      const { modifier } = type;
      const name = modifier.kind === "named" ? typeName(modifier.type) : typeText(modifier, scope);
      return `${typeText(type.element, scope)} ${type.required ? "modreq" : "modopt"}(${name})`;
    }
  }
}

/** Two parameters may share a name, and then only the number tells them apart. */
function genericParamName(params: readonly GenericParam[], index: number): string {
  const name = params[index]?.name;
  return name && params.findIndex((param) => param.name === name) === index ? identifier(name) : String(index);
}

export function typeList(types: readonly Type[], scope: Scope = {}): string {
  return types.map((type) => typeText(type, scope)).join(", ");
}

export function conventionText({ hasThis, explicitThis, callingConvention }: Signature): string {
  return words(hasThis && "instance", explicitThis && "explicit", conventions[callingConvention]);
}

export function signatureText(signature: Signature, name: string, scope: Scope = {}): string {
  const params = signature.params.map((param) => typeText(param, scope));
  if (signature.sentinel >= 0) params.splice(signature.sentinel, 0, "...");
  return `${words(conventionText(signature), typeText(signature.returnType, scope), name)}(${params.join(", ")})`;
}

/** A member's signature is in terms of its own generic parameters, so `scope` applies only to its owner. */
export function referenceText(entity: OperandEntity, scope: Scope = {}): string {
  switch (entity.kind) {
    case "Field":
      return `${typeText(entity.type)} ${memberName(entity, scope)}`;
    case "MethodDef":
    case "MemberRef": {
      const { signature } = entity;
      const name = memberName(entity, scope);
      if (!signature) return `${typeText((entity as { type: Type }).type)} ${name}`;
      return signatureText(signature, signature.genericArity ? `${name}<[${signature.genericArity}]>` : name);
    }
    case "MethodSpec":
      return signatureText(
        entity.signature,
        `${memberName(entity.method, scope)}<${typeList(entity.typeArguments, scope)}>`,
      );
    case "StandAloneSig": {
      const { signature } = entity;
      return signature ? signatureText(signature, "", scope) : typeList(entity.locals ?? [entity.type!], scope);
    }
    default:
      return typeName(entity, scope);
  }
}

function memberName(member: MethodDefOrRef | FieldDef, scope: Scope): string {
  const name = identifier(member.name);
  if (member.kind === "MemberRef" && member.parent.kind === "ModuleRef") {
    return `[.module ${identifier(member.parent.name)}]::${name}`;
  }
  const owner = member.declaringType!;
  return isGlobal(owner) ? name : `${typeName(owner, scope)}::${name}`;
}

/** The first type of a module holds its global members. */
export function isGlobal(type: TypeDefOrRef): boolean {
  return type.kind === "TypeDef" && type.row === 1;
}
