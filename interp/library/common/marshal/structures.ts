// What Marshal does with structures. Each library has checked more or less of the arguments by then.
import { argumentError, argumentNull } from "../../../errors.ts";
import { Offset } from "../../../memory/layout.ts";
import type { Type } from "../../../types/type.ts";
import { bytesAt } from "../c-strings.ts";
import type { LibraryParts } from "../class-library.ts";
import { hasLayout, type Marshaller, type NativeForm } from "./marshaller.ts";

export class Structures {
  constructor(
    private readonly rt: LibraryParts,
    private readonly marshaller: Marshaller,
  ) {}

  /** The type of an argument that must be a RuntimeType. */
  typeAt(object: number, parameter: string): Type {
    const { objects } = this.rt;
    if (object === 0) throw argumentNull(parameter);
    if (objects.typeOf(object).name !== "RuntimeType")
      throw argumentError("Type must be a runtime Type object.", parameter);
    return objects.typeFromObject(object);
  }

  /** A primitive is a struct whose one field is itself. */
  formOf(type: Type): NativeForm {
    return type.storage === "ref" || type.storage === "struct" || type.isEnum
      ? this.marshaller.layoutOf(type)
      : this.marshaller.formOf(type);
  }

  /** Checks that a value of this type fits in memory at `address`. */
  formAt(type: Type, address: number, parameter = "structure"): NativeForm {
    if (!hasLayout(type))
      throw argumentError("The specified structure must be blittable or have layout information.", parameter);
    const form = this.formOf(type);
    bytesAt(this.rt, address, form.size);
    return form;
  }

  /** Undefined if the type has no such field. */
  offsetOf(type: Type, name: string): number | undefined {
    return this.marshaller.layoutOf(type).fields.findLast(({ field }) => field.name === name)?.offset;
  }

  write(object: number, address: number, deletesOld: boolean): void {
    const form = this.formAt(this.rt.objects.typeOf(object), address);
    if (deletesOld) form.destroy?.(address);
    form.toNative(address, this.fieldsOf(object));
  }

  read(address: number, object: number, allowsValues: boolean): void {
    const type = this.rt.objects.typeOf(object);
    if (type.isValueType && !allowsValues) throw argumentError("The structure must not be a value class.", "structure");
    this.formAt(type, address).fromNative(address, this.fieldsOf(object));
  }

  private fieldsOf(object: number): number {
    return object + (this.rt.objects.typeOf(object).isValueType ? Offset.Data : 0);
  }
}
