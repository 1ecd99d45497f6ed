// Constants, marshalling descriptors and the arguments of attributes, as text.
import {
  type AttributeArgument,
  type AttributeValue,
  type Constant,
  ElementType,
  type MarshalDescriptor,
  type NamedArgument,
  NativeType,
  type PermissionSet,
} from "../../../metadata/package.ts";
import { formatBytes } from "../../../metadata/text.ts";
import { hex, identifier, quoted, singleQuoted, stringLiteral, words } from "./quoting.ts";
import { primitiveKeywords } from "./references.ts";

export function constantText({ type, value }: Constant): string {
  if (value === null) return "nullref";
  if (typeof value === "string") return stringLiteral(value);
  const keyword = primitiveKeywords[type];
  if (type === ElementType.R4 || type === ElementType.R8) {
    const size = type === ElementType.R4 ? 4 : 8;
    const number = value as number;
    return `${keyword}(${decimalText(number, size) ?? `0x${formatBytes(floatBytes(number, size).reverse())}`})`;
  }
  // Assemblers read decimal digits as a signed number.
  const isHex = type === ElementType.Char || type === ElementType.U4 || type === ElementType.U8;
  return `${keyword}(${isHex ? `0x${hex(value as number | bigint, 4)}` : value})`;
}

/** The operand of `ldc.r4` or `ldc.r8`. */
export function floatOperand(value: number, size: 4 | 8): string {
  const name = Object.is(value, -0) ? "-0" : value;
  return decimalText(value, size) ?? `(${formatBytes(floatBytes(value, size), " ")}) /* ${name} */`;
}

/** The fewest digits that read back as `value`; undefined for a value that only its bytes can spell. */
function decimalText(value: number, size: 4 | 8): string | undefined {
  if (!Number.isFinite(value) || Object.is(value, -0)) return undefined;
  let shortest = value;
  for (let digits = 9; size === 4 && digits > 0; digits--) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) shortest = rounded;
  }
  return String(shortest).replace(/^-?\d+(?=e|$)/, "$&.0");
}

function floatBytes(value: number, size: 4 | 8): Uint8Array {
  const view = new DataView(new ArrayBuffer(size));
  if (size === 4) view.setFloat32(0, value, true);
  else view.setFloat64(0, value, true);
  return new Uint8Array(view.buffer);
}

// ECMA-335 II.7.4
const nativeKeywords: Readonly<Record<number, string>> = {
  [NativeType.Bool]: "bool",
  [NativeType.I1]: "int8",
  [NativeType.U1]: "unsigned int8",
  [NativeType.I2]: "int16",
  [NativeType.U2]: "unsigned int16",
  [NativeType.I4]: "int32",
  [NativeType.U4]: "unsigned int32",
  [NativeType.I8]: "int64",
  [NativeType.U8]: "unsigned int64",
  [NativeType.R4]: "float32",
  [NativeType.R8]: "float64",
  [NativeType.Currency]: "currency",
  [NativeType.BStr]: "bstr",
  [NativeType.LPStr]: "lpstr",
  [NativeType.LPWStr]: "lpwstr",
  [NativeType.LPTStr]: "lptstr",
  [NativeType.IUnknown]: "iunknown",
  [NativeType.IDispatch]: "idispatch",
  [NativeType.Struct]: "struct",
  [NativeType.Interface]: "interface",
  [NativeType.SafeArray]: "safearray",
  [NativeType.SysInt]: "int",
  [NativeType.SysUInt]: "unsigned int",
  [NativeType.VBByRefStr]: "byvalstr",
  [NativeType.AnsiBStr]: "ansi bstr",
  [NativeType.TBStr]: "tbstr",
  [NativeType.VariantBool]: "variant bool",
  [NativeType.FunctionPtr]: "method",
  [NativeType.AsAny]: "as any",
  [NativeType.LPStruct]: "lpstruct",
  [NativeType.Error]: "error",
  [NativeType.Max]: "",
};

function nativeKeyword(type: number = NativeType.Max): string {
  return nativeKeywords[type] ?? `{${hex(type, 2)}}`;
}

export function nativeTypeText(marshal: MarshalDescriptor): string {
  const { nativeType, arraySubType, sizeConst, sizeParamIndex, iidParameterIndex, safeArraySubType } = marshal;
  switch (nativeType) {
    case NativeType.LPArray:
      return `${nativeKeyword(arraySubType)}[${sizeConst ?? ""}${sizeParamIndex === undefined ? "" : `+${sizeParamIndex}`}]`;
    case NativeType.ByValArray:
      return words(`fixed array [${sizeConst ?? 0}]`, nativeKeyword(arraySubType));
    case NativeType.ByValTStr:
      return `fixed sysstring [${sizeConst ?? 0}]`;
    case NativeType.CustomMarshaler:
      return `custom(${quoted(marshal.marshalType ?? "")}, ${quoted(marshal.marshalCookie ?? "")})`;
    default:
      return words(
        nativeKeyword(nativeType),
        iidParameterIndex !== undefined && `(iidparam = ${iidParameterIndex})`,
        safeArraySubType !== undefined && `/* VarEnum ${safeArraySubType} */`,
      );
  }
}

export function marshalText(marshal: MarshalDescriptor | undefined): string | undefined {
  return marshal && `marshal(${nativeTypeText(marshal)})`;
}

/** As C# would write them: `("text", typeof("System.Int32"), Name = [1, 2])`. */
export function argumentsText({ fixed, named }: AttributeValue): string {
  return `(${[...fixed.map(argumentText), ...named.map(namedText)].join(", ")})`;
}

export function permissionSetText(set: PermissionSet): string {
  if (set.kind === "xml") return quoted(set.xml);
  return set.attributes.map(({ type, named }) => identifier(type) + argumentsText({ fixed: [], named })).join(", ");
}

/** The set in ILAsm's own words; undefined if it holds something that only its bytes can spell. */
export function permissionSetSyntax(set: PermissionSet): string | undefined {
  if (set.kind === "xml") return undefined;
  const attributes = set.attributes.map(({ type, named }) => {
    const [name, members] = [classText(type), named.map(memberSyntax)];
    return name && members.every(Boolean) ? `${name} = {${members.join(" ")}}` : undefined;
  });
  return attributes.every(Boolean) ? `{${attributes.join(", ")}}` : undefined;
}

function memberSyntax({ member, name, type, boxed, value }: NamedArgument): string | undefined {
  if (boxed || value === null || Array.isArray(value)) return undefined;
  if (type.kind !== "primitive" && type.kind !== "enum") return undefined;
  const declared = type.kind === "enum" ? classText(type.type as string) : primitiveKeywords[type.element];
  const text =
    typeof value === "string" ? `string(${singleQuoted(value)})` : constantText({ type: type.element, value });
  return declared && words(member, type.kind === "enum" && "enum", declared, singleQuoted(name), "=", text);
}

/** "[mscorlib]System.Outer/Inner" for the name that reflection gives a plain class. */
function classText(reflectionName: string): string | undefined {
  const [, path, assembly] = /^([\w.+]+)(?:, *([\w.]+)(?:,.*)?)?$/.exec(reflectionName) ?? [];
  return path && (assembly ? `[${identifier(assembly)}]` : "") + path.split("+").map(identifier).join("/");
}

function namedText(argument: NamedArgument): string {
  return `${identifier(argument.name)} = ${argumentText(argument)}`;
}

function argumentText({ type, value }: AttributeArgument): string {
  if (Array.isArray(value)) return `[${value.map(argumentText).join(", ")}]`;
  if (typeof value === "string") return type.kind === "type" ? `typeof(${quoted(value)})` : quoted(value);
  if (type.kind === "primitive" && type.element === ElementType.Char) {
    return singleQuoted(String.fromCharCode(value as number));
  }
  const isSingle = type.kind === "primitive" && type.element === ElementType.R4;
  return (isSingle && decimalText(value as number, 4)) || String(value);
}
