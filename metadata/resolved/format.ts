import { ElementType } from "../element-type.ts";
import type { Signature, Type } from "./types.ts";

const primitiveNames: Readonly<Record<number, string>> = {
  [ElementType.Void]: "System.Void",
  [ElementType.Boolean]: "System.Boolean",
  [ElementType.Char]: "System.Char",
  [ElementType.I1]: "System.SByte",
  [ElementType.U1]: "System.Byte",
  [ElementType.I2]: "System.Int16",
  [ElementType.U2]: "System.UInt16",
  [ElementType.I4]: "System.Int32",
  [ElementType.U4]: "System.UInt32",
  [ElementType.I8]: "System.Int64",
  [ElementType.U8]: "System.UInt64",
  [ElementType.R4]: "System.Single",
  [ElementType.R8]: "System.Double",
  [ElementType.String]: "System.String",
  [ElementType.TypedByRef]: "System.TypedReference",
  [ElementType.I]: "System.IntPtr",
  [ElementType.U]: "System.UIntPtr",
  [ElementType.Object]: "System.Object",
};

/** "System.Collections.Generic.List`1<!0>[]": full names without assemblies, and generic parameters by number. */
export function formatType(type: Type): string {
  switch (type.kind) {
    case "primitive":
      return primitiveNames[type.element];
    case "named":
      return type.type.fullName;
    case "generic":
      return `${type.type.fullName}<${formatTypes(type.args)}>`;
    case "var":
      return `!${type.index}`;
    case "mvar":
      return `!!${type.index}`;
    case "szarray":
      return `${formatType(type.element)}[]`;
    case "ptr":
      return `${formatType(type.element)}*`;
    case "byref":
      return `${formatType(type.element)}&`;
    case "pinned":
      return `${formatType(type.element)} pinned`;
    case "array":
      return formatType(type.element) + formatShape(type);
    case "fnptr":
      return `method ${formatSignature(type.method, "*")}`;
    case "modified":
      return `${formatType(type.element)} ${type.required ? "modreq" : "modopt"}(${formatType(type.modifier)})`;
  }
}

export function formatTypes(types: readonly Type[]): string {
  return types.map(formatType).join(",");
}

/** "System.Int32 name(System.String,System.Object)". "..." stands before the first vararg parameter. */
export function formatSignature(signature: Signature, name = ""): string {
  const params = signature.params.map(formatType);
  if (signature.sentinel >= 0) params.splice(signature.sentinel, 0, "...");
  return `${formatType(signature.returnType)} ${name}(${params.join(",")})`;
}

/** An array's bounds as ILAsm writes them (ECMA-335 II.14.2): "[0...,1...5,]". */
export function formatShape({ rank, sizes, lowerBounds }: Extract<Type, { kind: "array" }>): string {
  const dimensions = Array.from({ length: rank }, (_, i) => {
    const lower: number | undefined = lowerBounds[i];
    if (sizes[i]) return `${lower ?? 0}...${(lower ?? 0) + sizes[i] - 1}`;
    return lower !== undefined ? `${lower}...` : rank === 1 ? "..." : "";
  });
  return `[${dimensions.join(",")}]`;
}
