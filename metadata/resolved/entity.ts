// An entity is a row number and nothing more until it is asked something. A module makes at most one per row, so
// entities compare with ===. Every link is checked when it is followed, and a bad one is blamed on its cell.
import { hex } from "../bad-image-error.ts";
import { type ConstantValue, decodeConstant } from "../blobs/constant.ts";
import { decodeMarshalDescriptor, type MarshalDescriptor } from "../blobs/marshal.ts";
import type { ColumnName } from "../raw/schema.ts";
import type { Table } from "../raw/table.ts";
import { makeToken } from "../tokens.ts";
import type { CustomAttribute } from "./attributes.ts";
import type { Entities, EntityKind } from "./entities.ts";
import type { Module } from "./module.ts";

export interface Constant {
  /** An `ElementType`. */
  readonly type: number;
  readonly value: ConstantValue;
}

export abstract class Entity<Kind extends EntityKind> {
  declare readonly module: Module;
  declare readonly row: number;
  declare protected readonly table: Table<ColumnName<Kind>>;

  constructor(module: Module, table: Table, row: number) {
    this.module = module;
    this.table = table as Table<ColumnName<Kind>>;
    this.row = row;
  }

  /** The name of the row's table. */
  get kind(): Kind {
    return this.table.name as Kind;
  }

  get token(): number {
    return makeToken(this.table.id, this.row);
  }

  get customAttributes(): CustomAttribute[] {
    return this.module.find("CustomAttribute", "parent", this.token);
  }

  protected cell(column: ColumnName<Kind>): number {
    return this.table.get(this.row, column);
  }

  protected text(column: ColumnName<Kind>): string {
    return this.module.image.string(this.cell(column));
  }

  protected blob(column: ColumnName<Kind>): Uint8Array {
    return this.module.image.blob(this.cell(column));
  }

  /** Follows a coded index that may be null. The schema limits which kinds it can reach. */
  protected optionalLink<Target>(column: ColumnName<Kind>): Target | undefined {
    const token = this.cell(column);
    if (token === 0) return undefined;
    return (this.module.entity(token) ?? this.fail(column, `a row that exists, not ${hex(token, 8)}`)) as Target;
  }

  protected link<Target>(column: ColumnName<Kind>): Target {
    return this.optionalLink<Target>(column) ?? this.fail(column, "a row, not null");
  }

  protected list<Target extends EntityKind>(column: ColumnName<Kind>, kind: Target): Entities[Target][] {
    return this.table.range(this.row, column).map((row) => this.module.get(kind, row));
  }

  protected readConstant(): Constant | undefined {
    const { image } = this.module;
    const { Constant } = image.tables;
    const row = Constant.findFirst("parent", this.token);
    if (row === 0) return undefined;
    const type = Constant.get(row, "type");
    return { type, value: decodeConstant(type, image.blob(Constant.get(row, "value")), image) };
  }

  protected readMarshal(): MarshalDescriptor | undefined {
    const { image } = this.module;
    const { FieldMarshal } = image.tables;
    const row = FieldMarshal.findFirst("parent", this.token);
    return row === 0 ? undefined : decodeMarshalDescriptor(image.blob(FieldMarshal.get(row, "nativeType")), image);
  }

  protected fail(column: ColumnName<Kind>, expected: string): never {
    return this.table.fail(this.row, column, expected);
  }
}
