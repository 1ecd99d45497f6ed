// Reflection's type names, as `Type.GetType` takes them and custom attributes store them:
// "NS.Outer+Inner`1[[System.Int32, mscorlib]][,]*&, Library, Version=1.0.0.0".
import { limits } from "../limits.ts";
import { type AssemblyName, formatAssemblyName, scanAssemblyName } from "./assembly-name.ts";
import { NameScanner } from "./name-scanner.ts";

/** The kinds are those of `TypeSig`. "[]" is an `szarray`; "[*]" is an `array` of rank 1. */
export type TypeNameSuffix =
  { readonly kind: "szarray" | "ptr" | "byref" } | { readonly kind: "array"; readonly rank: number };

/** Names are unescaped. */
export interface TypeName {
  /** Of the outermost type, like `name`. */
  readonly namespace: string;
  readonly name: string;
  /** The nested types, from the outside in. */
  readonly nested: readonly string[];
  readonly args: readonly TypeName[];
  /** In the order written, which is the order in which they apply. */
  readonly suffixes: readonly TypeNameSuffix[];
  readonly assembly?: AssemblyName;
}

/** Throws a `SyntaxError` for a malformed name. */
export function parseTypeName(text: string): TypeName {
  const scanner = new NameScanner(text, "type name");
  const name = scanQualified(scanner, "", 0);
  scanner.expectEnd();
  return name;
}

function scanQualified(scanner: NameScanner, terminator: string, depth: number): TypeName {
  const type = scanType(scanner, depth);
  return scanner.take(",") ? { ...type, assembly: scanAssemblyName(scanner, terminator) } : type;
}

function scanType(scanner: NameScanner, depth: number): TypeName {
  if (depth >= limits.nesting) scanner.fail(`type arguments nested at most ${limits.nesting} deep`);
  const identifier = (): string => scanner.until(",+&*[]") || scanner.fail("a type's name");
  scanner.peek();
  const outermost = identifier();
  const nested: string[] = [];
  while (scanner.take("+")) nested.push(identifier());
  const args = scanArguments(scanner, depth);
  // Of two dots in a row the first divides, since the second starts a name such as ".ctor".
  let dot = outermost.lastIndexOf(".");
  if (outermost[dot - 1] === ".") dot--;
  const [namespace, name] = dot > 0 ? [outermost.slice(0, dot), outermost.slice(dot + 1)] : ["", outermost];
  return { namespace, name, nested, args, suffixes: scanSuffixes(scanner) };
}

function scanArguments(scanner: NameScanner, depth: number): TypeName[] {
  const start = scanner.position;
  if (!scanner.take("[") || ",*]".includes(scanner.peek())) {
    scanner.position = start;
    return [];
  }
  const args: TypeName[] = [];
  do {
    const bracketed = scanner.take("[");
    args.push(bracketed ? scanQualified(scanner, "]", depth + 1) : scanType(scanner, depth + 1));
    if (bracketed) scanner.expect("]");
  } while (scanner.take(","));
  scanner.expect("]");
  return args;
}

function scanSuffixes(scanner: NameScanner): TypeNameSuffix[] {
  const suffixes: TypeNameSuffix[] = [];
  while (suffixes.length < limits.nesting) {
    if (scanner.take("&")) return [...suffixes, { kind: "byref" }];
    if (scanner.take("*")) suffixes.push({ kind: "ptr" });
    else if (scanner.take("[")) suffixes.push(scanArray(scanner));
    else return suffixes;
  }
  return scanner.fail(`fewer than ${limits.nesting} array and pointer suffixes`);
}

function scanArray(scanner: NameScanner): TypeNameSuffix {
  if (scanner.take("]")) return { kind: "szarray" };
  let rank = 1;
  if (!scanner.take("*")) while (scanner.take(",")) rank++;
  scanner.expect("]");
  return { kind: "array", rank };
}

/** As `Type.AssemblyQualifiedName` writes it, or as `Type.FullName` when there is no assembly. */
export function formatTypeName(type: TypeName): string {
  return formatQualified(type, false);
}

/** Puts a backslash before each character that has a meaning in a type name. */
export function escapeTypeName(identifier: string): string {
  return identifier.replace(/[,+&*[\]\\]/g, "\\$&");
}

function formatQualified(type: TypeName, bracketed: boolean): string {
  const outermost = type.namespace ? `${type.namespace}.${type.name}` : type.name;
  const args = type.args.map((arg) => (arg.assembly ? `[${formatQualified(arg, true)}]` : formatTypeName(arg)));
  const text =
    [outermost, ...type.nested].map(escapeTypeName).join("+") +
    (args.length > 0 ? `[${args.join(",")}]` : "") +
    type.suffixes.map(formatSuffix).join("");
  if (!type.assembly) return text;
  const assembly = formatAssemblyName(type.assembly);
  return `${text}, ${bracketed ? assembly.replaceAll("]", "\\]") : assembly}`;
}

function formatSuffix(suffix: TypeNameSuffix): string {
  if (suffix.kind === "array") return suffix.rank === 1 ? "[*]" : `[${",".repeat(suffix.rank - 1)}]`;
  return { szarray: "[]", ptr: "*", byref: "&" }[suffix.kind];
}
