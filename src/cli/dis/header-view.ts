import { DirectoryId, type Image, readDebugDirectory, type Table } from "../../../metadata/package.ts";
import type { Listing } from "./listing.ts";
import { hex, quoted } from "./quoting.ts";
import type { View } from "./view.ts";

function describeHeaders(image: Image): object {
  const { directories, sections, ...pe } = image.pe;
  return {
    pe,
    directories: Object.entries(DirectoryId)
      .map(([name, id]) => ({ name, ...directories[id] }))
      .filter(({ rva }) => rva !== 0),
    sections,
    debugDirectory: readDebugDirectory(image).map(({ data, ...entry }) => ({ ...entry, size: data.length })),
    cli: image.cli,
    metadata: { runtimeVersion: image.runtimeVersion, ...image.tableStream },
    streams: image.streams,
    tables: (Object.values(image.tables) as Table[])
      .filter(({ count }) => count > 0)
      .map(({ name, id, count, rowSize, offset }) => ({ name, id, count, rowSize, offset })),
  };
}

export const headerView: View = {
  print(out, { image }) {
    for (const [title, part] of Object.entries(describeHeaders(image))) printPart(out, title, part);
  },
  describe: ({ image }) => ({ headers: describeHeaders(image) }),
};

function printPart(out: Listing, title: string, part: object): void {
  out.line(`${title}:`);
  for (const [key, value] of Object.entries(part)) {
    out.line(`  ${Array.isArray(part) ? "" : key.padEnd(25)}${valueText(key, value)}`);
  }
}

function valueText(key: string, value: unknown): string {
  if (typeof value === "string") return quoted(value);
  if (typeof value === "object") {
    return Object.entries(value!)
      .map(([name, item]) => `${name}=${valueText(name, item)}`)
      .join(" ");
  }
  const isDecimal = typeof value === "boolean" || /version|size$|count|type/i.test(key);
  return isDecimal ? String(value) : `0x${hex(value as number | bigint)}`;
}
