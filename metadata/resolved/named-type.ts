import { limits } from "../limits.ts";
import type { ColumnName } from "../raw/schema.ts";
import { Entity } from "./entity.ts";

type NamedKind = "TypeDef" | "TypeRef" | "ExportedType";

/** What TypeDef, TypeRef and ExportedType rows share: a name, within a namespace or within another such row. */
export abstract class NamedType<Kind extends NamedKind> extends Entity<Kind> {
  private cachedFullName: string | undefined;

  get name(): string {
    return this.text("name" as ColumnName<Kind>);
  }

  get namespace(): string {
    return this.text("namespace" as ColumnName<Kind>);
  }

  /** The type that this one is nested in. The chain of them is known to end. */
  get declaringType(): this | undefined {
    const parent = this.enclosing();
    for (let type = parent, depth = 1; type; type = type.enclosing()) {
      if (depth++ > limits.nesting) this.failOnName(`types nested at most ${limits.nesting} deep, with no cycle`);
    }
    return parent;
  }

  /** "Namespace.Outer/Inner`1" */
  get fullName(): string {
    if (this.cachedFullName !== undefined) return this.cachedFullName;
    const { declaringType, namespace, name } = this;
    const fullName = (declaringType ? `${declaringType.fullName}/` : "") + (namespace ? `${namespace}.${name}` : name);
    if (fullName.length > limits.nameLength) this.failOnName(`a name of at most ${limits.nameLength} characters`);
    return (this.cachedFullName = fullName);
  }

  override toString(): string {
    return this.fullName;
  }

  protected abstract enclosing(): this | undefined;

  private failOnName(expected: string): never {
    return this.fail("name" as ColumnName<Kind>, expected);
  }
}
