// Encodes the runtime's types as the signatures of ECMA-335 II.23.2.
import { CallingConvention, ElementType, TableId, tokenRow, tokenTable } from "../../../../metadata/index.ts";
import { ByteWriter } from "../../../../metadata/writer/byte-writer.ts";
import { notSupported } from "../../../errors.ts";
import type { CustomModifier, Signature } from "../../../types/definitions.ts";
import type { Type } from "../../../types/type.ts";

/** The tags of a TypeDefOrRefOrSpecEncoded. */
const typeTables: readonly number[] = [TableId.TypeDef, TableId.TypeRef, TableId.TypeSpec];

export const SignatureHeader = { Generic: 0x10, HasThis: 0x20, ExplicitThis: 0x40 } as const;

export interface SignatureExtras {
  readonly genericArity?: number;
  /** Position 0 is the return value. */
  modifiers?(position: number): readonly CustomModifier[] | undefined;
  /** The arguments after the sentinel of a vararg call. */
  readonly varargs?: readonly Type[];
}

export class SignatureWriter extends ByteWriter {
  /** `tokenOf` names a type, or a generic type's definition. A SignatureHelper that has no module has no tokens. */
  constructor(private readonly tokenOf: ((type: Type) => number) | undefined) {
    super();
  }

  /** A property's signature has the same form. */
  method(signature: Signature, extras: SignatureExtras = {}): this {
    const { genericArity = 0, varargs = [] } = extras;
    const header = signature.callingConvention | (signature.hasThis ? SignatureHeader.HasThis : 0);
    this.header(header, genericArity, signature.params.length + varargs.length);
    [signature.returnType, ...signature.params].forEach((type, i) => this.modified(type, extras.modifiers?.(i) ?? []));
    return this.varargs(varargs);
  }

  field(type: Type, modifiers: readonly CustomModifier[]): this {
    return this.u8(CallingConvention.Field).modified(type, modifiers);
  }

  modified(type: Type, modifiers: readonly CustomModifier[]): this {
    for (const modifier of modifiers) this.modifier(modifier);
    return this.type(type);
  }

  /** After their count. */
  types(types: readonly Type[]): this {
    this.compressed(types.length);
    for (const type of types) this.type(type);
    return this;
  }

  type(type: Type): this {
    switch (type.kind) {
      case "szarray":
        return this.u8(ElementType.SzArray).type(type.element!);
      case "array":
        // It has no sizes and no lower bounds.
        return this.u8(ElementType.Array).type(type.element!).compressed(type.rank).u8(0).u8(0);
      case "ptr":
        return this.u8(ElementType.Ptr).type(type.element!);
      case "byref":
        return this.u8(ElementType.ByRef).type(type.element!);
      case "var":
      case "mvar":
        return this.u8(type.kind === "var" ? ElementType.Var : ElementType.MVar).compressed(type.parameter!.index);
      case "fnptr":
        return this.u8(ElementType.FnPtr).method(type.signature!);
      case "class":
        return type.primitive ? this.u8(type.primitive) : this.named(type);
    }
  }

  private named(type: Type): this {
    // Without tokens the type goes by its handle, as in .NET.
    if (!this.tokenOf) return this.u8(ElementType.Internal).u32(type.id);
    const { typeArgs } = type;
    if (typeArgs.length > 0) this.u8(ElementType.GenericInst);
    this.u8(type.isValueType ? ElementType.ValueType : ElementType.Class).token(type.definition);
    return typeArgs.length > 0 ? this.types(typeArgs) : this;
  }

  protected header(flags: number, genericArity: number, paramCount: number): this {
    if (genericArity > 0) this.u8(flags | SignatureHeader.Generic).compressed(genericArity);
    else this.u8(flags);
    return this.compressed(paramCount);
  }

  protected varargs(types: readonly Type[]): this {
    if (types.length > 0) this.u8(ElementType.Sentinel);
    for (const type of types) this.type(type);
    return this;
  }

  protected modifier({ required, type }: CustomModifier): this {
    return this.u8(required ? ElementType.CModReqd : ElementType.CModOpt).token(type);
  }

  protected token(type: Type): this {
    if (!this.tokenOf) throw notSupported(`naming ${type} in a signature that has no module`);
    const token = this.tokenOf(type);
    return this.compressed((tokenRow(token) << 2) | typeTables.indexOf(tokenTable(token)));
  }
}
