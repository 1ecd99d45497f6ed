import {
  type AttributeValue,
  decodePermissionSet,
  type PermissionSet,
  readCustomAttribute,
} from "../blobs/custom-attribute.ts";
import { readerFor } from "../byte-reader.ts";
import type { TypeSig } from "../signatures/signatures.ts";
import type { AnyEntity, MethodDefOrRef, TypeDefOrRef } from "./entities.ts";
import { Entity } from "./entity.ts";
import { decodeWithEnums, type Inferred } from "./enum-sizes.ts";
import type { Assembly } from "./manifest.ts";
import type { MethodDef } from "./method.ts";
import type { TypeDef } from "./type-def.ts";
import { type Type, withoutModifiers } from "./types.ts";

/** ECMA-335 II.22.10 */
export class CustomAttribute extends Entity<"CustomAttribute"> {
  get parent(): AnyEntity {
    return this.link("parent");
  }

  /** The constructor that makes the attribute. */
  get method(): MethodDefOrRef {
    return this.link("type");
  }

  get type(): TypeDefOrRef {
    return this.method.declaringType ?? this.fail("type", "a constructor of a type");
  }

  /** The arguments as stored. */
  get data(): Uint8Array {
    return this.blob("value");
  }

  /** Decodes the arguments anew at each call. */
  readValue(): AttributeValue & Inferred {
    const { data, module, type } = this;
    const signature = this.method.signature ?? this.fail("type", "a constructor, not a field");
    const typeArguments = type.kind === "TypeSpec" && type.type.kind === "generic" ? type.type.args : [];
    const params = signature.params.map((param) => this.parameterType(param, typeArguments));
    return decodeWithEnums(module, (enumType, guessed) =>
      readCustomAttribute(readerFor(data, module.image), params, enumType, guessed),
    );
  }

  private parameterType(param: Type, typeArguments: readonly Type[]): TypeSig {
    const type = withoutModifiers(param);
    if (type.kind === "primitive") return type;
    if (type.kind === "szarray") return { kind: "szarray", element: this.parameterType(type.element, typeArguments) };
    if (type.kind === "var" && typeArguments[type.index]) return this.parameterType(typeArguments[type.index], []);
    if (type.kind === "named" || type.kind === "generic") {
      return { kind: "named", token: type.type.token, valueType: type.valueType };
    }
    return this.fail("type", "a constructor whose parameters a custom attribute can hold");
  }
}

/** ECMA-335 II.22.11 */
export class DeclSecurity extends Entity<"DeclSecurity"> {
  get parent(): TypeDef | MethodDef | Assembly {
    return this.link("parent");
  }

  /** A `System.Security.Permissions.SecurityAction`. */
  get action(): number {
    return this.cell("action");
  }

  get data(): Uint8Array {
    return this.blob("permissionSet");
  }

  readValue(): PermissionSet & Inferred {
    return decodeWithEnums(this.module, (enumType) => decodePermissionSet(this.data, enumType, this.module.image));
  }
}
