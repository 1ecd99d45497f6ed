// Encodes the types of a SignatureHelper: ECMA-335 II.23.2.
import { CallingConvention, ElementType, TableId, tokenRow, tokenTable } from "../../../metadata/index.ts";
import { notSupported } from "../../errors.ts";
import type { Type } from "../../types/type.ts";
import { Mirrors } from "../reflection/mirrors.ts";
import { BlobWriter } from "./blob-writer.ts";
import type { Builder } from "./builder.ts";
import type { BuiltModule } from "./built-assembly.ts";
import { modifiersIn } from "./described.ts";
import { typesIn } from "./members.ts";

/** The tags of a TypeDefOrRefOrSpecEncoded. */
const typeTables: readonly number[] = [TableId.TypeDef, TableId.TypeRef, TableId.TypeSpec];

export class SignatureBlob extends BlobWriter {
  private readonly module: BuiltModule | undefined;

  constructor(private readonly helper: Builder) {
    super();
    const module = helper.word("module");
    this.module = module ? (helper.rt.service(Mirrors).moduleFrom(module) as BuiltModule) : undefined;
  }

  locals(): Uint8Array {
    return this.u8(CallingConvention.Locals).compressed(this.helper.children("arguments").length).arguments().bytes;
  }

  field(): Uint8Array {
    return this.u8(CallingConvention.Field).arguments().bytes;
  }

  private arguments(): this {
    const { helper } = this;
    typesIn(helper, "arguments").forEach((argument, i) => {
      for (const { required, type } of modifiersIn(helper.element("modreqs", i), helper.element("modopts", i))) {
        this.u8(required ? ElementType.CModReqd : ElementType.CModOpt).token(type);
      }
      this.type(argument);
    });
    return this;
  }

  private token(type: Type): this {
    if (!this.module) throw notSupported(`naming ${type} in a signature that has no module`);
    const token = this.module.tokenFor(type, false);
    return this.compressed((tokenRow(token) << 2) | typeTables.indexOf(tokenTable(token)));
  }

  private type(type: Type): this {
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
        return this.u8(ElementType.I);
      case "class":
        return type.primitive ? this.u8(type.primitive) : this.named(type);
    }
  }

  private named(type: Type): this {
    // Without a module there are no tokens, so the type goes by its handle, as in .NET.
    if (!this.module) return this.u8(ElementType.Internal).u32(type.id);
    const { typeArgs } = type;
    if (typeArgs.length > 0) this.u8(ElementType.GenericInst);
    this.u8(type.isValueType ? ElementType.ValueType : ElementType.Class).token(type.definition);
    if (typeArgs.length > 0) this.compressed(typeArgs.length);
    for (const arg of typeArgs) this.type(arg);
    return this;
  }
}
