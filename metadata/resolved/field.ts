import type { MarshalDescriptor } from "../blobs/marshal.ts";
import { ElementType } from "../element-type.ts";
import type { Constant } from "./entity.ts";
import { formatType } from "./format.ts";
import { Member } from "./member.ts";
import { primitiveSize, type Type, withoutModifiers } from "./types.ts";

/** ECMA-335 II.22.15 */
export class FieldDef extends Member<"Field"> {
  /** `FieldAttributes` */
  get flags(): number {
    return this.cell("flags");
  }

  get type(): Type {
    return this.module.signatures.field(this.cell("signature"));
  }

  get fullName(): string {
    return `${formatType(this.type)} ${this.qualifiedName}`;
  }

  get constant(): Constant | undefined {
    return this.readConstant();
  }

  get marshal(): MarshalDescriptor | undefined {
    return this.readMarshal();
  }

  /** The offset in a type with explicit layout. */
  get offset(): number | undefined {
    const { FieldLayout } = this.module.image.tables;
    const row = FieldLayout.findFirst("field", this.row);
    return row === 0 ? undefined : FieldLayout.get(row, "offset");
  }

  /** Where a static field's data lies in the image; 0 for ordinary fields. */
  get rva(): number {
    const { FieldRVA } = this.module.image.tables;
    const row = FieldRVA.findFirst("field", this.row);
    return row === 0 ? 0 : FieldRVA.get(row, "rva");
  }

  /** The bytes at `rva`, when the type is a primitive, a pointer, an enum or a struct that states its size. */
  get initialValue(): Uint8Array | undefined {
    const { rva } = this;
    const size = rva === 0 ? undefined : this.size();
    return size === undefined ? undefined : this.module.image.dataAt(rva, size);
  }

  resolve(): FieldDef {
    return this;
  }

  protected ownerRow(): number {
    return this.module.image.tables.TypeDef.ownerOf("fieldList", this.row);
  }

  private size(): number | undefined {
    const type = withoutModifiers(this.type);
    const pointerSize = this.module.image.pe.is64Bit ? 8 : 4;
    const sizeOf = (element: number): number | undefined =>
      element === ElementType.I || element === ElementType.U ? pointerSize : primitiveSize(element);
    if (type.kind === "primitive") return sizeOf(type.element);
    if (type.kind === "ptr" || type.kind === "fnptr") return pointerSize;
    const definition = type.kind === "named" && type.valueType ? type.type.resolve() : undefined;
    return definition?.isEnum ? sizeOf(definition.enumElement!) : definition?.layout?.classSize || undefined;
  }
}
