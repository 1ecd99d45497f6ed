// An attribute's blob does not say how wide its enums are. Their definitions do, but those may lie in assemblies that
// the caller lacks. Then the widths are searched for: a wrong one almost always leaves the blob unreadable, or too long.
import { BadImageError } from "../bad-image-error.ts";
import type { EnumResolver } from "../blobs/custom-attribute.ts";
import { ElementType } from "../element-type.ts";
import { parseTypeName, type TypeName } from "../names/type-name.ts";
import type { TypeDefOrRef } from "./entities.ts";
import type { Module } from "./module.ts";
import type { TypeDef } from "./type-def.ts";

/** The enums whose definitions were not found, so that their underlying types were inferred from the blob's length. */
export interface Inferred {
  readonly inferredEnums: readonly string[];
}

/** The likeliest first. */
const candidates = [ElementType.I4, ElementType.U1, ElementType.I2, ElementType.I8];
const maxAttempts = 256;

/** Calls `decode` until it accepts the widths on offer. `guessed` tells it whether any so far was a guess. */
export function decodeWithEnums<Result extends object>(
  module: Module,
  decode: (enumType: EnumResolver, guessed: () => boolean) => Result,
): Result & Inferred {
  let firstError: unknown;
  // For each unknown enum, in the order met, its index in `candidates`.
  const choices: number[] = [];
  for (let attempt = 0; attempt < maxAttempts; attempt++) {
    const inferredEnums: string[] = [];
    const enumType: EnumResolver = (type) => {
      const { name, definition } = findEnum(module, type);
      const element = definition?.enumElement;
      if (element !== undefined) return element;
      if (!inferredEnums.includes(name)) inferredEnums.push(name);
      return candidates[(choices[inferredEnums.indexOf(name)] ??= 0)];
    };
    try {
      const result = decode(enumType, () => inferredEnums.length > 0) as Result & { inferredEnums: string[] };
      result.inferredEnums = inferredEnums;
      return result;
    } catch (error) {
      if (!(error instanceof BadImageError)) throw error;
      firstError ??= error;
    }
    choices.length = inferredEnums.length;
    while (choices.at(-1) === candidates.length - 1) choices.pop();
    if (choices.length === 0) break;
    choices[choices.length - 1]++;
  }
  throw firstError;
}

function findEnum(module: Module, type: number | string): { name: string; definition: TypeDef | undefined } {
  if (typeof type === "string") return { name: type, definition: findByName(module, type) };
  const entity = module.entity(type) as TypeDefOrRef;
  return { name: entity.fullName, definition: entity.resolve() };
}

/** A name without an assembly means this assembly or the core library (ECMA-335 II.23.3). */
function findByName(module: Module, text: string): TypeDef | undefined {
  let name: TypeName;
  try {
    name = parseTypeName(text);
  } catch {
    return undefined;
  }
  const findIn = (home: Module | undefined): TypeDef | undefined =>
    name.nested.reduce(
      (outer, inner) => outer?.nestedTypes.find((nested) => nested.name === inner),
      home?.resolveType(name.namespace, name.name),
    );
  if (name.assembly) return findIn(module.resolveAssembly(name.assembly));
  const coreLibraries = ["mscorlib", "netstandard", "System.Runtime", "System.Private.CoreLib"];
  return findIn(module) ?? findIn(module.assemblyRefs.find((ref) => coreLibraries.includes(ref.name))?.resolve());
}
