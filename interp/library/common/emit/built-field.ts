import { FieldAttributes, type MarshalDescriptor, TableId } from "../../../../metadata/index.ts";
import type { AttributeDefinition, Constant, CustomModifier, FieldDefinition } from "../../../types/definitions.ts";
import type { Field } from "../../../types/field.ts";
import type { Type } from "../../../types/type.ts";
import { type Builder, Built } from "./builder.ts";
import { type BuiltType, builtType, isFinished } from "./built-type.ts";
import { attributesIn, constantIn, marshalIn, modifiersIn, storedName } from "./described.ts";
import { typeIn } from "./members.ts";

/** The field of a FieldBuilder. */
export function builtField(builder: Builder): Field {
  let field = builder.rt.types.fields[builder.word("handle")];
  if (!field) {
    const owner = builtType(builder.child("typeb")!);
    const def = new BuiltField(builder, owner);
    field = owner.type.fieldFor(def);
    owner.module.set(def.token, { member: field });
    builder.setWord("handle", field.id);
  }
  return field;
}

export class BuiltField extends Built implements FieldDefinition {
  readonly token: number;
  readonly name: string;
  flags = 0;
  private hasThreadStatic = false;

  constructor(
    builder: Builder,
    private readonly owner: BuiltType,
  ) {
    super(builder);
    this.token = owner.module.nextToken(TableId.Field);
    this.name = storedName(builder);
    this.flags = builder.word("attrs");
  }

  /** Takes in what may have changed since the builder was first seen. */
  complete(): void {
    const builder = this.builder();
    this.flags = builder.word("attrs");
    if (builder.word("def_value") || this.flags & FieldAttributes.Literal) this.flags |= FieldAttributes.HasDefault;
    if (builder.word("rva_data")) this.flags |= FieldAttributes.HasFieldRVA;
    if (builder.rt.library.followsClr && this.name === "value__")
      this.flags |= FieldAttributes.SpecialName | FieldAttributes.RTSpecialName;
    const threadStatic = builder.rt.types.core("System.ThreadStaticAttribute");
    this.hasThreadStatic = this.attributes().some((attribute) => attribute.method().owner === threadStatic);
  }

  type(): Type {
    const { owner } = this;
    const builder = this.builder();
    const type = owner.adopt(typeIn(builder, "type"));
    // An enum may be built on another, and then has the same underlying type.
    const isEnumValue = builder.rt.library.followsClr && !(this.flags & FieldAttributes.Static) && owner.type.isEnum;
    return isEnumValue && type !== owner.type && isFinished(type) ? type.underlying : type;
  }

  isReference(): boolean {
    const type = this.type();
    return !type.parameter && type.storage === "ref";
  }

  isThreadStatic(): boolean {
    this.owner.requireFinished();
    return this.hasThreadStatic;
  }

  explicitOffset(): number | undefined {
    const offset = this.builder().word("offset");
    return offset < 0 ? undefined : offset;
  }

  initialData(size: number): Uint8Array | undefined {
    if (!(this.flags & FieldAttributes.HasFieldRVA)) return undefined;
    const data = new Uint8Array(size);
    data.set(this.builder().bytes("rva_data")?.subarray(0, size) ?? []);
    return data;
  }

  attributes(): readonly AttributeDefinition[] {
    return attributesIn(this.builder());
  }

  constant(): Constant | undefined {
    return this.flags & FieldAttributes.HasDefault ? constantIn(this.builder()) : undefined;
  }

  marshal(): MarshalDescriptor | undefined {
    return marshalIn(this.builder());
  }

  modifiers(): readonly CustomModifier[] {
    const builder = this.builder();
    return modifiersIn(builder.child("modReq"), builder.child("modOpt"));
  }
}
