import { ElementType } from "../element-type.ts";
import { FieldAttributes, TypeAttributes } from "../flags.ts";
import type { DeclSecurity } from "./attributes.ts";
import type { TypeDefOrRef } from "./entities.ts";
import { Entity } from "./entity.ts";
import type { FieldDef } from "./field.ts";
import { type GenericParam, genericParamsOf } from "./generics.ts";
import type { MethodDef, MethodImpl } from "./method.ts";
import { NamedType } from "./named-type.ts";
import type { EventDef, PropertyDef } from "./property.ts";
import { withoutModifiers } from "./types.ts";

export interface ClassLayout {
  readonly packingSize: number;
  readonly classSize: number;
}

/** ECMA-335 II.22.37. Its lists hold what the type declares, not what it inherits. */
export class TypeDef extends NamedType<"TypeDef"> {
  private cachedEnumElement: number | undefined;

  /** `TypeAttributes` */
  get flags(): number {
    return this.cell("flags");
  }

  get baseType(): TypeDefOrRef | undefined {
    return this.optionalLink("extends");
  }

  get interfaces(): InterfaceImpl[] {
    return this.module.find("InterfaceImpl", "class", this.row);
  }

  get genericParams(): GenericParam[] {
    return genericParamsOf(this);
  }

  get fields(): FieldDef[] {
    return this.list("fieldList", "Field");
  }

  get methods(): MethodDef[] {
    return this.list("methodList", "MethodDef");
  }

  get properties(): PropertyDef[] {
    const { PropertyMap } = this.module.image.tables;
    const map = PropertyMap.findFirst("parent", this.row);
    return map === 0 ? [] : PropertyMap.range(map, "propertyList").map((row) => this.module.get("Property", row));
  }

  get events(): EventDef[] {
    const { EventMap } = this.module.image.tables;
    const map = EventMap.findFirst("parent", this.row);
    return map === 0 ? [] : EventMap.range(map, "eventList").map((row) => this.module.get("Event", row));
  }

  get nestedTypes(): TypeDef[] {
    const { NestedClass } = this.module.image.tables;
    return NestedClass.find("enclosingClass", this.row).map((row) => {
      const nested = this.module.get("TypeDef", NestedClass.get(row, "nestedClass"));
      // With one row per nested type, and no cycle, a walk down from any type ends.
      const onlyRow = NestedClass.findFirst("nestedClass", nested.row) === row && nested.declaringType === this;
      return onlyRow ? nested : NestedClass.fail(row, "nestedClass", "a type with one enclosing type");
    });
  }

  /** Explicit overrides, such as explicit interface implementations. */
  get methodImpls(): MethodImpl[] {
    return this.module.find("MethodImpl", "class", this.row);
  }

  get security(): DeclSecurity[] {
    return this.module.find("DeclSecurity", "parent", this.token);
  }

  get layout(): ClassLayout | undefined {
    const { ClassLayout } = this.module.image.tables;
    const row = ClassLayout.findFirst("parent", this.row);
    if (row === 0) return undefined;
    return { packingSize: ClassLayout.get(row, "packingSize"), classSize: ClassLayout.get(row, "classSize") };
  }

  get isInterface(): boolean {
    return (this.flags & TypeAttributes.Interface) !== 0;
  }

  get isEnum(): boolean {
    return this.baseType?.fullName === "System.Enum";
  }

  get isValueType(): boolean {
    return this.isEnum || (this.baseType?.fullName === "System.ValueType" && this.fullName !== "System.Enum");
  }

  /** The `ElementType` under an enum; undefined for other types. */
  get enumElement(): number | undefined {
    return (this.cachedEnumElement ??= this.isEnum ? this.readEnumElement() : undefined);
  }

  findField(name: string): FieldDef | undefined {
    const { image } = this.module;
    return this.fields.find(({ row }) => image.stringEquals(image.tables.Field.get(row, "name"), name));
  }

  /** Every overload of that name. */
  findMethods(name: string): MethodDef[] {
    const { image } = this.module;
    return this.table
      .range(this.row, "methodList")
      .filter((row) => image.stringEquals(image.tables.MethodDef.get(row, "name"), name))
      .map((row) => this.module.get("MethodDef", row));
  }

  /** A definition resolves to itself, so that any `TypeDefOrRef` can be asked. */
  resolve(): TypeDef {
    return this;
  }

  protected enclosing(): this | undefined {
    const { NestedClass } = this.module.image.tables;
    const row = NestedClass.findFirst("nestedClass", this.row);
    return row === 0 ? undefined : (this.module.get("TypeDef", NestedClass.get(row, "enclosingClass")) as this);
  }

  private readEnumElement(): number {
    const field = this.fields.find(({ flags }) => !(flags & FieldAttributes.Static));
    const type = field && withoutModifiers(field.type);
    if (type?.kind === "primitive" && type.element !== ElementType.Void) return type.element;
    return this.fail("fieldList", "an enum with an instance field of a primitive type");
  }
}

/** ECMA-335 II.22.23 */
export class InterfaceImpl extends Entity<"InterfaceImpl"> {
  get declaringType(): TypeDef {
    return this.module.get("TypeDef", this.cell("class"));
  }

  get interface(): TypeDefOrRef {
    return this.link("interface");
  }
}
