// The rows that describe an assembly as a whole: its identity, what it refers to, and what it exports.
import { FileAttributes, ManifestResourceAttributes, TypeAttributes } from "../flags.ts";
import { type AssemblyName, formatAssemblyName, readAssemblyName } from "../names/assembly-name.ts";
import type { ColumnName } from "../raw/schema.ts";
import type { DeclSecurity } from "./attributes.ts";
import { Entity } from "./entity.ts";
import type { Module } from "./module.ts";
import { NamedType } from "./named-type.ts";
import type { TypeDef } from "./type-def.ts";

abstract class AssemblyRow<Kind extends "Assembly" | "AssemblyRef"> extends Entity<Kind> {
  /** The simple name: "System.Core". */
  get name(): string {
    return this.text("name" as ColumnName<Kind>);
  }

  /** `AssemblyFlags` */
  get flags(): number {
    return this.cell("flags" as ColumnName<Kind>);
  }

  /** The name with its version, culture and key. */
  get identity(): AssemblyName {
    return readAssemblyName(this.module.image, this.token);
  }

  get fullName(): string {
    return formatAssemblyName(this.identity);
  }

  override toString(): string {
    return this.fullName;
  }
}

/** ECMA-335 II.22.2 */
export class Assembly extends AssemblyRow<"Assembly"> {
  get hashAlgorithm(): number {
    return this.cell("hashAlgId");
  }

  get security(): DeclSecurity[] {
    return this.module.find("DeclSecurity", "parent", this.token);
  }
}

/** ECMA-335 II.22.5 */
export class AssemblyRef extends AssemblyRow<"AssemblyRef"> {
  private target: Module | undefined;

  /** The assembly's manifest module, if the module's resolver has it. */
  resolve(): Module | undefined {
    return (this.target ??= this.module.resolveAssembly(this.identity));
  }
}

/** ECMA-335 II.22.31: another module of this assembly, or a native library. */
export class ModuleRef extends Entity<"ModuleRef"> {
  get name(): string {
    return this.text("name");
  }

  resolve(): Module | undefined {
    return this.module.resolver?.module?.(this.name, this.module);
  }
}

/** ECMA-335 II.22.19: another file of this assembly. */
export class AssemblyFile extends Entity<"File"> {
  get name(): string {
    return this.text("name");
  }

  get hasMetadata(): boolean {
    return (this.cell("flags") & FileAttributes.ContainsNoMetaData) === 0;
  }

  get hash(): Uint8Array {
    return this.blob("hashValue");
  }

  resolve(): Module | undefined {
    return this.hasMetadata ? this.module.resolver?.module?.(this.name, this.module) : undefined;
  }
}

/** ECMA-335 II.22.14: a type that lies in another module of this assembly, or is forwarded to another assembly. */
export class ExportedType extends NamedType<"ExportedType"> {
  /** `TypeAttributes` */
  get flags(): number {
    return this.cell("flags");
  }

  /** Where the type, or the outermost type around it, lies. */
  get scope(): AssemblyFile | AssemblyRef {
    return this.declaringType?.scope ?? this.link("implementation");
  }

  get isForwarder(): boolean {
    return (this.flags & TypeAttributes.Forwarder) !== 0 || this.scope.kind === "AssemblyRef";
  }

  resolve(): TypeDef | undefined {
    const { declaringType, namespace, name } = this;
    if (declaringType) return declaringType.resolve()?.nestedTypes.find((type) => type.name === name);
    return this.scope.resolve()?.resolveType(namespace, name);
  }

  protected enclosing(): this | undefined {
    const implementation = this.link<ExportedType | AssemblyRef>("implementation");
    return implementation.kind === "ExportedType" ? (implementation as this) : undefined;
  }
}

/** ECMA-335 II.22.24 */
export class ManifestResource extends Entity<"ManifestResource"> {
  get name(): string {
    return this.text("name");
  }

  get isPublic(): boolean {
    return (this.cell("flags") & ManifestResourceAttributes.VisibilityMask) === ManifestResourceAttributes.Public;
  }

  /** Within the resources of the file that holds it. */
  get offset(): number {
    return this.cell("offset");
  }

  /** Where the resource lies, when not in this module. */
  get scope(): AssemblyFile | AssemblyRef | undefined {
    const scope = this.optionalLink<AssemblyFile | AssemblyRef | ExportedType>("implementation");
    return scope?.kind === "ExportedType" ? this.fail("implementation", "a file or an assembly") : scope;
  }

  /** The content of an embedded resource. */
  get data(): Uint8Array | undefined {
    return this.scope ? undefined : this.module.image.resource(this.offset);
  }
}
