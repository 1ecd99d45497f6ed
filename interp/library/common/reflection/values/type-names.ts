// Reflection's names for types, in both directions.
import { escapeTypeName, formatAssemblyName, type TypeName } from "../../../../../metadata/index.ts";
import { typeLoadError } from "../../../../errors.ts";
import { assemblyNotFound } from "../../../../loading/assembly.ts";
import { isByRefLike } from "../../../../types/annotations.ts";
import type { Assembly, GenericContext, Module, Signature } from "../../../../types/definitions.ts";
import type { Type } from "../../../../types/type.ts";
import type { LibraryParts } from "../../class-library.ts";

/** The forms of Type.ToString, FullName and AssemblyQualifiedName. */
type NameForm = "display" | "full" | "qualified";

/** `spell` gives the name of a function pointer's type, for a library that has names for them. */
export function nameOf(type: Type, form: NameForm, spell?: (signature: Signature) => string): string {
  if (type.parameter) return type.name;
  if (form === "qualified") return `${nameOf(type, "full", spell)}, ${formatAssemblyName(type.module.assembly.name)}`;
  if (type.element) return nameOf(type.element, form, spell) + type.suffix;
  if (type.signature && spell) return spell(type.signature);
  if (type.typeArgs.length === 0 || (form === "full" && type.isGenericDefinition)) return pathOf(type);
  const args = type.typeArgs.map((arg) =>
    form === "display" || arg.parameter ? nameOf(arg, "display", spell) : `[${nameOf(arg, "qualified", spell)}]`,
  );
  return `${pathOf(type)}[${args.join(",")}]`;
}

function pathOf(type: Type): string {
  const enclosing = type.def?.enclosing();
  if (enclosing) return `${pathOf(enclosing)}+${escapeTypeName(type.name)}`;
  return escapeTypeName(type.kind === "fnptr" ? `System.${type.name}` : type.fullName);
}

export interface NameSearch {
  /** Where a name without an assembly is looked for, in order. */
  readonly scopes: readonly (Assembly | Module)[];
  readonly ignoreCase?: boolean;
  /** Gives meaning to the names !0 and !!0. */
  readonly context?: GenericContext;
  /** Throws if a generic type may not take these arguments. */
  readonly check?: (generic: Type, args: readonly Type[]) => void;
  /** The last resort for a name without an assembly. */
  readonly fallback?: (name: TypeName) => Assembly | undefined;
}

/** Undefined if there is no such type. An assembly that cannot be found is an error. */
export function findNamedType(rt: LibraryParts, name: TypeName, search: NameSearch): Type | undefined {
  const { types } = rt;
  let type = findDefinition(rt, name, search);
  if (type && name.args.length > 0) {
    const scopes = [...search.scopes, type.module.assembly, types.corlib];
    const args = name.args.map((arg) => findNamedType(rt, arg, { ...search, scopes }));
    if (args.length !== type.typeArgs.length || !args.every((arg) => arg !== undefined)) return undefined;
    search.check?.(type, args);
    type = types.instantiate(type, args);
  }
  for (const suffix of name.suffixes) {
    if (!type) break;
    if (suffix.kind === "array") type = arrayType(type, suffix.rank);
    else if (suffix.kind === "szarray") type = arrayType(type, 0);
    else type = suffix.kind === "ptr" ? types.pointerTo(type) : types.byrefTo(type);
  }
  return type;
}

const maxRank = 32;

/** Rank 0 stands for a vector. */
export function arrayType(element: Type, rank: number): Type {
  const { system } = element;
  if (rank > maxRank) throw typeLoadError(`An array of ${element} cannot have ${rank} dimensions.`);
  if (isByRefLike(element)) throw typeLoadError(`Could not create an array of ${element}.`);
  return rank === 0 ? system.vectorOf(element) : system.arrayOf(element, rank);
}

function findDefinition(rt: LibraryParts, name: TypeName, search: NameSearch): Type | undefined {
  const { scopes, ignoreCase = false, fallback, context } = search;
  const variable = context && /^!(!?)(\d+)$/.exec(name.name);
  if (variable) return (variable[1] ? context.methodArgs : context.typeArgs)[Number(variable[2])];
  if (name.assembly) {
    const [first] = scopes;
    const own = first && "assembly" in first ? first.assembly : first;
    // A dynamic assembly can name itself, though no other finds it by name.
    const assembly = own?.name.name === name.assembly.name ? own : rt.loader.load(name.assembly, own);
    if (!assembly) throw assemblyNotFound(name.assembly);
    return findIn(assembly, name, ignoreCase);
  }
  for (const scope of scopes) {
    const type = findIn(scope, name, ignoreCase);
    if (type) return type;
  }
  const offered = fallback?.(name);
  return offered && findIn(offered, name, ignoreCase);
}

function findForwarded(assembly: Assembly, isWanted: (namespace: string, name: string) => boolean): Type | undefined {
  const { image } = assembly.mainModule;
  for (let row = 1; image && row <= image.tables.ExportedType.count; row++) {
    const exported = image.tables.ExportedType.row(row);
    const [namespace, name] = [image.string(exported.namespace), image.string(exported.name)];
    const type = isWanted(namespace, name) ? assembly.findType(namespace, name) : undefined;
    if (type) return type;
  }
  return undefined;
}

function findIn(
  scope: Assembly | Module,
  { namespace, name, nested }: TypeName,
  ignoreCase: boolean,
): Type | undefined {
  const same = (a: string, b: string): boolean => a === b || (ignoreCase && a.toLowerCase() === b.toLowerCase());
  let type = scope.findType(namespace, name);
  if (!type && ignoreCase) {
    type = ("modules" in scope ? scope.modules() : [scope])
      .flatMap((module) => module.types())
      .find((other) => same(other.name, name) && same(other.namespace, namespace) && !other.def!.enclosing());
    if ("modules" in scope) type ??= findForwarded(scope, (a, b) => same(a, namespace) && same(b, name));
  }
  for (const inner of nested) {
    const isNamed = (other: Type): boolean =>
      same(other.name, inner) || same(`${other.namespace}.${other.name}`, inner);
    type = type?.def!.nested().find(isNamed);
  }
  return type?.name === "<Module>" ? undefined : type;
}
