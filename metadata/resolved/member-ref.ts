import { limits } from "../limits.ts";
import { signatureKind } from "../signatures/signatures.ts";
import type { MethodDefOrRef, TypeDefOrRef } from "./entities.ts";
import { Entity } from "./entity.ts";
import type { FieldDef } from "./field.ts";
import { formatSignature, formatType, formatTypes } from "./format.ts";
import type { ModuleRef } from "./manifest.ts";
import type { MethodDef } from "./method.ts";
import type { TypeDef } from "./type-def.ts";
import type { Signature, Type } from "./types.ts";

/** ECMA-335 II.22.25. It has a `signature` if it names a method, and a `type` if it names a field. */
export class MemberRef extends Entity<"MemberRef"> {
  private cachedIsField: boolean | undefined;

  get name(): string {
    return this.text("name");
  }

  /** A ModuleRef for a global member of another module, and a MethodDef for a vararg call. */
  get parent(): TypeDefOrRef | ModuleRef | MethodDef {
    return this.link("class");
  }

  /** Undefined for a global member of another module. */
  get declaringType(): TypeDefOrRef | undefined {
    const { parent } = this;
    return parent.kind === "ModuleRef" ? undefined : parent.kind === "MethodDef" ? parent.declaringType : parent;
  }

  get isField(): boolean {
    return (this.cachedIsField ??= signatureKind(this.blob("signature")) === "field");
  }

  get signature(): Signature | undefined {
    return this.isField ? undefined : this.module.signatures.method(this.cell("signature"));
  }

  get type(): Type | undefined {
    return this.isField ? this.module.signatures.field(this.cell("signature")) : undefined;
  }

  get fullName(): string {
    const name = qualifiedName(this);
    return this.isField ? `${formatType(this.type!)} ${name}` : formatSignature(this.signature!, name);
  }

  /** The member with this name and signature in the parent's definition, or else in a base type. */
  resolve(): MethodDef | FieldDef | undefined {
    const { parent } = this;
    if (parent.kind === "MethodDef") return parent;
    let type = parent.kind === "ModuleRef" ? parent.resolve()?.get("TypeDef", 1) : parent.resolve();
    for (let depth = 0; type; type = type.baseType?.resolve()) {
      if (depth++ > limits.nesting) this.fail("class", `at most ${limits.nesting} base types, with no cycle`);
      const member = this.findIn(type);
      if (member) return member;
    }
    return undefined;
  }

  override toString(): string {
    return this.fullName;
  }

  private findIn(owner: TypeDef): MethodDef | FieldDef | undefined {
    const { name, type, signature } = this;
    if (signature) return owner.findMethods(name).find((method) => keyOf(method.signature) === keyOf(signature));
    return owner.fields.find((field) => field.name === name && formatType(field.type) === formatType(type!));
  }
}

function qualifiedName({ declaringType, name }: MethodDefOrRef): string {
  return `${declaringType?.fullName ?? "<Module>"}::${name}`;
}

/** What a call and its target have in common. Types compare by name, since forwarding changes their assemblies. */
function keyOf({ hasThis, callingConvention, genericArity, returnType, params, sentinel }: Signature): string {
  const fixed = sentinel < 0 ? params : params.slice(0, sentinel);
  return `${hasThis} ${callingConvention} ${genericArity} ${formatTypes([returnType, ...fixed])}`;
}

/** ECMA-335 II.22.29: a generic method with its type arguments. */
export class MethodSpec extends Entity<"MethodSpec"> {
  get method(): MethodDefOrRef {
    return this.link("method");
  }

  get typeArguments(): readonly Type[] {
    return this.module.signatures.typeArguments(this.cell("instantiation"));
  }

  /** The generic method's own signature: the type arguments are not put in. */
  get signature(): Signature {
    return this.method.signature ?? this.fail("method", "a method, not a field");
  }

  get fullName(): string {
    return formatSignature(this.signature, `${qualifiedName(this.method)}<${formatTypes(this.typeArguments)}>`);
  }

  resolve(): MethodDef | undefined {
    const method = this.method.resolve();
    return method?.kind === "MethodDef" ? method : undefined;
  }

  override toString(): string {
    return this.fullName;
  }
}

/** ECMA-335 II.22.36. Exactly one of `signature`, `locals` and `type` is defined. */
export class StandAloneSig extends Entity<"StandAloneSig"> {
  /** The operand of a `calli`. */
  get signature(): Signature | undefined {
    return this.holds === "method" ? this.module.signatures.method(this.cell("signature")) : undefined;
  }

  get locals(): readonly Type[] | undefined {
    return this.holds === "locals" ? this.module.signatures.locals(this.cell("signature")) : undefined;
  }

  /** The type of a local constant, which Windows PDBs refer to. */
  get type(): Type | undefined {
    return this.holds === "field" ? this.module.signatures.field(this.cell("signature")) : undefined;
  }

  get fullName(): string {
    return this.signature ? formatSignature(this.signature) : formatTypes(this.locals ?? [this.type!]);
  }

  override toString(): string {
    return this.fullName;
  }

  private get holds(): "field" | "locals" | "method" {
    return signatureKind(this.blob("signature"));
  }
}
