import { FieldAttributes } from "../../metadata/index.ts";
import type { CustomModifier, FieldDefinition } from "./definitions.ts";
import type { Storage, Type } from "./type.ts";

export class Field {
  readonly id: number;
  /** Set when its owner is laid out. */
  assignedOffset = -1;
  /** A static field's address, or its offset among a thread's statics; 0 until first needed. */
  location = 0;
  private knownType: Type | undefined = undefined;

  constructor(
    readonly owner: Type,
    readonly def: FieldDefinition,
  ) {
    this.id = owner.system.fields.push(this) - 1;
  }

  get name(): string {
    return this.def.name;
  }

  get isStatic(): boolean {
    return (this.def.flags & FieldAttributes.Static) !== 0;
  }

  get isLiteral(): boolean {
    return (this.def.flags & FieldAttributes.Literal) !== 0;
  }

  get isReadOnly(): boolean {
    return (this.def.flags & FieldAttributes.InitOnly) !== 0;
  }

  get type(): Type {
    return (this.knownType ??= this.owner.close(this.def.type()));
  }

  get storage(): Storage {
    return this.knownType === undefined && this.def.isReference() ? "ref" : this.type.storage;
  }

  get modifiers(): readonly CustomModifier[] {
    return this.def.modifiers?.(this.owner) ?? [];
  }

  /** From the start of an object, or of a value type's unboxed data. */
  get offset(): number {
    if (this.assignedOffset < 0) void this.owner.layout;
    return this.assignedOffset;
  }

  toString(): string {
    return `${this.owner}.${this.name}`;
  }
}
