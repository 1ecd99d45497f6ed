// Signatures with entities in place of tokens. They depend on no generic context, so one blob has one resolved form.
import { hex } from "../bad-image-error.ts";
import { type Origin, readerFor } from "../byte-reader.ts";
import { ElementType } from "../element-type.ts";
import { limits } from "../limits.ts";
import {
  type MethodSig,
  parseFieldSig,
  parseLocalsSig,
  parseMethodSig,
  parseMethodSpec,
  parsePropertySig,
  parseTypeSpec,
  type TypeSig,
} from "../signatures/signatures.ts";
import type { TypeDefOrRef } from "./entities.ts";
import type { Module } from "./module.ts";
import type { TypeDef } from "./type-def.ts";
import type { TypeRef } from "./type-ref.ts";

/** Has the kinds of `TypeSig`. A TypeSpec within a signature is replaced by the type it stands for. */
export type Type =
  | { readonly kind: "primitive"; readonly element: number }
  | { readonly kind: "named"; readonly type: TypeDef | TypeRef; readonly valueType: boolean }
  | {
      readonly kind: "generic";
      readonly type: TypeDef | TypeRef;
      readonly valueType: boolean;
      readonly args: readonly Type[];
    }
  | { readonly kind: "var" | "mvar"; readonly index: number }
  | { readonly kind: "szarray" | "ptr" | "byref" | "pinned"; readonly element: Type }
  | {
      readonly kind: "array";
      readonly element: Type;
      readonly rank: number;
      readonly sizes: readonly number[];
      readonly lowerBounds: readonly number[];
    }
  | { readonly kind: "fnptr"; readonly method: Signature }
  | { readonly kind: "modified"; readonly required: boolean; readonly modifier: Type; readonly element: Type };

export interface Signature extends Omit<MethodSig, "returnType" | "params"> {
  readonly returnType: Type;
  readonly params: readonly Type[];
}

/** Resolves one blob, counting its nodes and depth through the TypeSpec rows that it reaches. */
class Expansion {
  nodes = 0;
  private expandedNodes = 0;
  private openTypeSpecs = 0;

  constructor(
    private readonly module: Module,
    private readonly blob: Uint8Array,
  ) {}

  signature(raw: MethodSig, depth = 0): Signature {
    return {
      hasThis: raw.hasThis,
      explicitThis: raw.explicitThis,
      callingConvention: raw.callingConvention,
      genericArity: raw.genericArity,
      returnType: this.type(raw.returnType, depth),
      params: this.types(raw.params, depth),
      sentinel: raw.sentinel,
    };
  }

  types(raw: TypeSig[], depth = 0): Type[] {
    return raw.map((type) => this.type(type, depth));
  }

  type(raw: TypeSig, depth = 0): Type {
    if (++this.nodes > limits.typeNodes) this.fail(`a signature of at most ${limits.typeNodes} types`);
    if (this.openTypeSpecs > 0 && ++this.expandedNodes > limits.expandedTypeNodes) {
      this.fail(`TypeSpec rows that expand to at most ${limits.expandedTypeNodes} types, with no cycle`);
    }
    if (depth++ > limits.nesting) this.fail(`a signature nested at most ${limits.nesting} deep, with no cycle`);
    switch (raw.kind) {
      case "primitive":
      case "var":
      case "mvar":
        return raw;
      case "named":
        return this.named(raw.token, raw.valueType, depth);
      case "generic": {
        const type = this.entity(raw.token);
        if (type.kind === "TypeSpec") return this.fail("a generic type's definition, not a TypeSpec");
        return { kind: "generic", type, valueType: raw.valueType, args: this.types(raw.args, depth) };
      }
      case "fnptr":
        return { kind: "fnptr", method: this.signature(raw.method, depth) };
      case "modified":
        return { ...raw, modifier: this.named(raw.modifier, false, depth), element: this.type(raw.element, depth) };
      case "array":
        return { ...raw, element: this.type(raw.element, depth) };
      default:
        return { kind: raw.kind, element: this.type(raw.element, depth) };
    }
  }

  private named(token: number, valueType: boolean, depth: number): Type {
    const type = this.entity(token);
    if (type.kind !== "TypeSpec") return { kind: "named", type, valueType };
    const { image } = this.module;
    const raw = parseTypeSpec(image.blob(image.tables.TypeSpec.get(type.row, "signature")), image);
    this.openTypeSpecs++;
    const expanded = this.type(raw, depth);
    this.openTypeSpecs--;
    return expanded;
  }

  private entity(token: number): TypeDefOrRef {
    return (this.module.entity(token) as TypeDefOrRef) ?? this.fail(`a type that exists, not ${hex(token, 8)}`);
  }

  private fail(expected: string): never {
    return readerFor(this.blob, this.module.image).fail(expected);
  }
}

/** A module's signatures by #Blob index. Many rows share each blob. */
export function signatureCache(module: Module): {
  method(index: number): Signature;
  property(index: number): Signature;
  field(index: number): Type;
  typeSpec(index: number): Type;
  locals(index: number): readonly Type[];
  typeArguments(index: number): readonly Type[];
} {
  const { image } = module;
  // A node takes at least a byte of an ordinary file. Only overlapping or self-expanding blobs use up this room.
  let room = image.bytes.length;
  const cached = <Raw, Result>(
    parse: (blob: Uint8Array, origin: Origin) => Raw,
    resolve: (expansion: Expansion, raw: Raw) => Result,
  ): ((index: number) => Result) => {
    const results = new Map<number, Result>();
    return (index) => {
      const known = results.get(index);
      if (known !== undefined) return known;
      const blob = image.blob(index);
      const expansion = new Expansion(module, blob);
      const result = resolve(expansion, parse(blob, image));
      if ((room -= expansion.nodes) >= 0) results.set(index, result);
      return result;
    };
  };
  return {
    method: cached(parseMethodSig, (expansion, raw) => expansion.signature(raw)),
    property: cached(parsePropertySig, (expansion, raw) => expansion.signature(raw)),
    field: cached(parseFieldSig, (expansion, raw) => expansion.type(raw)),
    typeSpec: cached(parseTypeSpec, (expansion, raw) => expansion.type(raw)),
    locals: cached(parseLocalsSig, (expansion, raw) => expansion.types(raw)),
    typeArguments: cached(parseMethodSpec, (expansion, raw) => expansion.types(raw)),
  };
}

export function withoutModifiers(type: Type): Type {
  while (type.kind === "modified") type = type.element;
  return type;
}

/** The bytes in a value of `ElementType.Boolean` to `ElementType.R8`; undefined for other element types. */
export function primitiveSize(element: number): number | undefined {
  return [1, 2, 1, 1, 2, 2, 4, 4, 8, 8, 4, 8][element - ElementType.Boolean];
}
