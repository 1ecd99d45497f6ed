import type { Image } from "../raw/image.ts";
import type { Table } from "../raw/table.ts";

/** A scan decodes no names, and costs about a tenth of building the map. */
const scansBeforeMap = 8;

/** Finds top-level types by name: by scanning at first, and through a map once lookups prove frequent. */
export class NameIndex<Type extends { readonly declaringType: unknown }> {
  private scans = 0;
  private rowsByName: Map<string, number[]> | undefined;

  constructor(
    private readonly image: Image,
    private readonly table: Pick<Table<"name" | "namespace">, "count" | "get">,
    private readonly typeAt: (row: number) => Type,
  ) {}

  find(namespace: string, name: string): Type | undefined {
    for (const row of this.scans++ < scansBeforeMap ? this.scan(name) : (this.map().get(name) ?? [])) {
      if (!this.image.stringEquals(this.table.get(row, "namespace"), namespace)) continue;
      const type = this.typeAt(row);
      if (!type.declaringType) return type;
    }
    return undefined;
  }

  private scan(name: string): number[] {
    const rows: number[] = [];
    for (let row = 1; row <= this.table.count; row++) {
      if (this.image.stringEquals(this.table.get(row, "name"), name)) rows.push(row);
    }
    return rows;
  }

  private map(): Map<string, number[]> {
    if (this.rowsByName) return this.rowsByName;
    const map = new Map<string, number[]>();
    for (let row = 1; row <= this.table.count; row++) {
      const name = this.image.string(this.table.get(row, "name"));
      const rows = map.get(name);
      if (rows) rows.push(row);
      else map.set(name, [row]);
    }
    return (this.rowsByName = map);
  }
}
