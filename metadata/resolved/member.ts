import type { ColumnName } from "../raw/schema.ts";
import { Entity } from "./entity.ts";
import type { TypeDef } from "./type-def.ts";

/** A field, method, property or event that this module defines. */
export abstract class Member<Kind extends "Field" | "MethodDef" | "Property" | "Event"> extends Entity<Kind> {
  private owner: TypeDef | undefined;

  get name(): string {
    return this.text("name" as ColumnName<Kind>);
  }

  /** Global members belong to the type "<Module>". */
  get declaringType(): TypeDef {
    return (this.owner ??= this.module.get(
      "TypeDef",
      this.ownerRow() || this.fail("name" as ColumnName<Kind>, "a member that belongs to a type"),
    ));
  }

  /** "System.Int32 Namespace.Type::Name", then any parameter types. */
  abstract get fullName(): string;

  override toString(): string {
    return this.fullName;
  }

  protected get qualifiedName(): string {
    return `${this.declaringType.fullName}::${this.name}`;
  }

  /** The TypeDef row whose list holds this member, or 0. */
  protected abstract ownerRow(): number;
}
