// The two ways in which Mono's C API spells types.
import type { Signature } from "../../../interp/types/definitions.ts";
import type { Method } from "../../../interp/types/method.ts";
import type { Type } from "../../../interp/types/type.ts";
import { ElementType, formatAssemblyName } from "../../../metadata/index.ts";

const keywords: Readonly<Record<number, string>> = {
  [ElementType.Void]: "void",
  [ElementType.Boolean]: "bool",
  [ElementType.Char]: "char",
  [ElementType.I1]: "sbyte",
  [ElementType.U1]: "byte",
  [ElementType.I2]: "int16",
  [ElementType.U2]: "uint16",
  [ElementType.I4]: "int",
  [ElementType.U4]: "uint",
  [ElementType.I8]: "long",
  [ElementType.U8]: "ulong",
  [ElementType.R4]: "single",
  [ElementType.R8]: "double",
  [ElementType.String]: "string",
  [ElementType.TypedByRef]: "typedbyref",
  [ElementType.I]: "intptr",
  [ElementType.U]: "uintptr",
  [ElementType.Object]: "object",
};

/** With "/" between nested classes, and without type arguments. */
export function classPath(type: Type, withNamespace = true): string {
  const enclosing = type.def?.enclosing();
  const own = withNamespace && type.namespace ? `${type.namespace}.${type.name}` : type.name;
  return enclosing ? `${classPath(enclosing, withNamespace)}/${own}` : own;
}

/** As in method descriptions: "System.Collections.Generic.List`1<int>". */
export function typeDescription(type: Type, withNamespace = true): string {
  if (type.primitive) return keywords[type.primitive];
  if (type.kind === "fnptr") return "*()";
  if (type.element)
    return (
      typeDescription(type.element, withNamespace) +
      (type.kind === "array" ? `[${",".repeat(type.rank - 1)}]` : type.suffix)
    );
  if (type.parameter) return type.name;
  const path = classPath(type, withNamespace);
  return type.definition === type ? path : path + argumentsDescription(type.typeArgs, withNamespace);
}

function argumentsDescription(args: readonly Type[], withNamespace: boolean): string {
  return args.length > 0 ? `<${args.map((arg) => typeDescription(arg, withNamespace)).join(", ")}>` : "";
}

export function signatureDescription({ params }: Signature, withNamespace = true): string {
  return params.map((type) => typeDescription(type, withNamespace)).join(",");
}

export function methodFullName(method: Method, withSignature: boolean): string {
  const name = `${typeDescription(method.owner)}:${method.name}${argumentsDescription(method.methodArgs, true)}`;
  return withSignature ? `${name} (${signatureDescription(method.signature)})` : name;
}

/** The values of MonoTypeNameFormat. */
export const enum NameFormat {
  Il,
  Reflection,
  FullName,
  AssemblyQualified,
}

export function typeName(type: Type, format: NameFormat): string {
  if (format === NameFormat.AssemblyQualified && !type.parameter)
    return `${typeName(type, NameFormat.FullName)}, ${formatAssemblyName(type.module.assembly.name)}`;
  if (type.element) return typeName(type.element, format) + type.suffix;
  if (!type.def) return type.name;
  const name = nestedName(type, format);
  if (type.typeArgs.length === 0 || (format === NameFormat.FullName && type.isGenericDefinition)) return name;
  const args = type.typeArgs.map((arg) =>
    format === NameFormat.FullName && !arg.parameter
      ? `[${typeName(arg, NameFormat.AssemblyQualified)}]`
      : typeName(arg, format),
  );
  return format === NameFormat.Il ? `${name}<${args.join(",")}>` : `${name}[${args.join(",")}]`;
}

function nestedName(type: Type, format: NameFormat): string {
  const isIl = format === NameFormat.Il;
  const escape = (name: string): string => (isIl ? name : name.replace(/[,+&*[\]\\]/g, "\\$&"));
  const own = isIl ? type.name.replace(/`.*/s, "") : escape(type.name);
  const enclosing = type.def!.enclosing();
  if (enclosing) return `${nestedName(enclosing, format)}${isIl ? "." : "+"}${own}`;
  return type.namespace ? `${escape(type.namespace)}.${own}` : own;
}
