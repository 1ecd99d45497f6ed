// What set-up makes of the SDK's files.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CliFlags, readMethodBody } from "../../metadata/index.ts";
import { openModule } from "../../metadata/package.ts";
import { withoutNativeCode } from "../../scripts/setup/il-only.ts";
import { framework } from "./metadata/dotnet.js";

function contentsOf(bytes) {
  const module = openModule(bytes);
  const { image } = module;
  const { MethodDef, ManifestResource } = image.tables;
  const column = (table, name) => Array.from({ length: table.count }, (_, i) => table.get(i + 1, name));
  const hex = (data) => Buffer.from(data).toString("hex");
  return {
    bodies: column(MethodDef, "rva")
      .filter(Boolean)
      .map((rva) => readMethodBody(image, rva))
      .map(({ code, clauses, localsToken }) => [hex(code), clauses, localsToken]),
    data: module.all("Field").flatMap(({ initialValue }) => (initialValue ? hex(initialValue) : [])),
    resources: column(ManifestResource, "offset").map((offset) => hex(image.resource(offset))),
  };
}

test("an image without its native code keeps its IL, data and resources", () => {
  const original = new Uint8Array(readFileSync(join(framework.folder, "System.IO.Compression.dll")));
  const stripped = withoutNativeCode(original, "System.IO.Compression.dll");
  expect(stripped.length).toBeLessThan(original.length / 2);
  expect(openModule(stripped).image.cli).toMatchObject({ flags: CliFlags.ILOnly, managedNativeHeader: { rva: 0 } });
  const expected = contentsOf(original);
  for (const part of Object.values(expected)) expect(part).not.toEqual([]);
  expect(contentsOf(stripped)).toEqual(expected);
});
