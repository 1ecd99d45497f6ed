import { Entity } from "./entity.ts";
import { formatType } from "./format.ts";
import type { AssemblyRef, ModuleRef } from "./manifest.ts";
import type { Module } from "./module.ts";
import { NamedType } from "./named-type.ts";
import type { TypeDef } from "./type-def.ts";
import { type Type, withoutModifiers } from "./types.ts";

/** ECMA-335 II.22.38 */
export class TypeRef extends NamedType<"TypeRef"> {
  private definition: TypeDef | undefined;

  /** Where the type, or the outermost type around it, is said to be. Undefined means "among the exported types". */
  get scope(): Module | ModuleRef | AssemblyRef | undefined {
    const { declaringType } = this;
    return declaringType ? declaringType.scope : this.optionalLink("resolutionScope");
  }

  /** The definition, through any forwarders; undefined if the module's resolver does not lead to one. */
  resolve(): TypeDef | undefined {
    if (this.definition) return this.definition;
    const { declaringType, scope = this.module, name, namespace } = this;
    return (this.definition = declaringType
      ? declaringType.resolve()?.nestedTypes.find((type) => type.name === name && type.namespace === namespace)
      : (scope.kind === "Module" ? scope : scope.resolve())?.resolveType(namespace, name));
  }

  protected enclosing(): this | undefined {
    const scope = this.optionalLink<TypeRef | Module>("resolutionScope");
    return scope?.kind === "TypeRef" ? (scope as this) : undefined;
  }
}

/** ECMA-335 II.22.39 */
export class TypeSpec extends Entity<"TypeSpec"> {
  get type(): Type {
    return this.module.signatures.typeSpec(this.cell("signature"));
  }

  get fullName(): string {
    return formatType(this.type);
  }

  /** The definition of a generic instance. Arrays, pointers and generic parameters have none. */
  resolve(): TypeDef | undefined {
    const type = withoutModifiers(this.type);
    return type.kind === "generic" || type.kind === "named" ? type.type.resolve() : undefined;
  }

  override toString(): string {
    return this.fullName;
  }
}
