import { MethodSemanticsAttributes } from "../flags.ts";
import type { TypeDefOrRef } from "./entities.ts";
import type { Constant } from "./entity.ts";
import { formatSignature } from "./format.ts";
import { Member } from "./member.ts";
import type { MethodDef } from "./method.ts";
import type { Signature } from "./types.ts";

export interface Accessor {
  /** `MethodSemanticsAttributes` */
  readonly semantics: number;
  readonly method: MethodDef;
}

abstract class MemberWithAccessors<Kind extends "Property" | "Event"> extends Member<Kind> {
  get accessors(): Accessor[] {
    const { MethodSemantics } = this.module.image.tables;
    return MethodSemantics.find("association", this.token).map((row) => ({
      semantics: MethodSemantics.get(row, "semantics"),
      method: this.module.get("MethodDef", MethodSemantics.get(row, "method")),
    }));
  }

  protected accessor(role: number): MethodDef | undefined {
    return this.accessors.find(({ semantics }) => semantics & role)?.method;
  }
}

/** ECMA-335 II.22.34 */
export class PropertyDef extends MemberWithAccessors<"Property"> {
  /** `PropertyAttributes` */
  get flags(): number {
    return this.cell("flags");
  }

  /** The property's type is the return type, and an indexer's parameters are the parameters. */
  get signature(): Signature {
    return this.module.signatures.property(this.cell("signature"));
  }

  get fullName(): string {
    return formatSignature(this.signature, this.qualifiedName);
  }

  get constant(): Constant | undefined {
    return this.readConstant();
  }

  get getter(): MethodDef | undefined {
    return this.accessor(MethodSemanticsAttributes.Getter);
  }

  get setter(): MethodDef | undefined {
    return this.accessor(MethodSemanticsAttributes.Setter);
  }

  protected ownerRow(): number {
    const { PropertyMap } = this.module.image.tables;
    const map = PropertyMap.ownerOf("propertyList", this.row);
    return map && PropertyMap.get(map, "parent");
  }
}

/** ECMA-335 II.22.13 */
export class EventDef extends MemberWithAccessors<"Event"> {
  /** `EventAttributes` */
  get flags(): number {
    return this.cell("eventFlags");
  }

  get type(): TypeDefOrRef | undefined {
    return this.optionalLink("eventType");
  }

  get fullName(): string {
    return this.type ? `${this.type.fullName} ${this.qualifiedName}` : this.qualifiedName;
  }

  get adder(): MethodDef | undefined {
    return this.accessor(MethodSemanticsAttributes.AddOn);
  }

  get remover(): MethodDef | undefined {
    return this.accessor(MethodSemanticsAttributes.RemoveOn);
  }

  protected ownerRow(): number {
    const { EventMap } = this.module.image.tables;
    const map = EventMap.ownerOf("eventList", this.row);
    return map && EventMap.get(map, "parent");
  }
}
