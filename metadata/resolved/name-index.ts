import type { Image } from "../raw/image.ts";
import type { Table } from "../raw/table.ts";

/** A scan decodes no names, and costs far less than a hundredth of building the map. */
const scansBeforeMap = 128;

/** What `stringPrefix` gives for this name, if that part of it is ASCII. */
function asciiPrefix(name: string): number | undefined {
  let prefix = 0;
  for (let i = 0; i < 4 && i < name.length; i++) {
    if (name.charCodeAt(i) >= 0x80) return undefined;
    prefix |= name.charCodeAt(i) << (8 * i);
  }
  return prefix;
}

/** Finds top-level types by name: by scanning at first, and through a map once lookups prove frequent. */
export class NameIndex<Type extends { readonly declaringType: unknown }> {
  private scans = 0;
  /** By row, the first bytes of its name. */
  private prefixes: Int32Array | undefined;
  private rowsByName: Map<string, number[]> | undefined;

  constructor(
    private readonly image: Image,
    private readonly table: Pick<Table<"name" | "namespace">, "count" | "get">,
    private readonly typeAt: (row: number) => Type,
  ) {}

  find(namespace: string, name: string): Type | undefined {
    const prefix = this.scans++ < scansBeforeMap ? asciiPrefix(name) : undefined;
    for (const row of prefix === undefined ? (this.map().get(name) ?? []) : this.scan(name, prefix)) {
      if (!this.image.stringEquals(this.table.get(row, "namespace"), namespace)) continue;
      const type = this.typeAt(row);
      if (!type.declaringType) return type;
    }
    return undefined;
  }

  private scan(name: string, prefix: number): number[] {
    const prefixes = (this.prefixes ??= this.readPrefixes());
    const rows: number[] = [];
    for (let row = prefixes.indexOf(prefix, 1); row > 0; row = prefixes.indexOf(prefix, row + 1)) {
      if (this.image.stringEquals(this.table.get(row, "name"), name)) rows.push(row);
    }
    return rows;
  }

  private readPrefixes(): Int32Array {
    const { image, table } = this;
    const prefixes = new Int32Array(table.count + 1);
    for (let row = 1; row < prefixes.length; row++) prefixes[row] = image.stringPrefix(table.get(row, "name"));
    return prefixes;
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
