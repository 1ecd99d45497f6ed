// Signatures with entities in place of tokens. They depend on no generic context, so one blob has one resolved form.
import { hex } from "../bad-image-error.ts";
import { readerFor } from "../byte-reader.ts";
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
  private nodes = 0;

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
    return this.type(parseTypeSpec(image.blob(image.tables.TypeSpec.get(type.row, "signature")), image), depth);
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
  const cached = <Result>(resolve: (blob: Uint8Array) => Result): ((index: number) => Result) => {
    const results = new Map<number, Result>();
    return (index) => {
      let result = results.get(index);
      if (result === undefined) results.set(index, (result = resolve(image.blob(index))));
      return result;
    };
  };
  return {
    method: cached((blob) => new Expansion(module, blob).signature(parseMethodSig(blob, image))),
    property: cached((blob) => new Expansion(module, blob).signature(parsePropertySig(blob, image))),
    field: cached((blob) => new Expansion(module, blob).type(parseFieldSig(blob, image))),
    typeSpec: cached((blob) => new Expansion(module, blob).type(parseTypeSpec(blob, image))),
    locals: cached((blob) => new Expansion(module, blob).types(parseLocalsSig(blob, image))),
    typeArguments: cached((blob) => new Expansion(module, blob).types(parseMethodSpec(blob, image))),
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
