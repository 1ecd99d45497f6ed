// Rewrites a ReadyToRun image without its native code, which is about two thirds of it. The metadata is kept byte for
// byte but for the addresses in it, so every token stays what it was.
import { CliFlags, readMethodBody, type Table } from "../../metadata/index.ts";
import { openModule } from "../../metadata/package.ts";
import { ImageWriter } from "../../metadata/writer/image-writer.ts";

const anyProcessor = 0x14c;

/** An image without native code comes back as it is. The result has no signature, debug directory or Win32 resources. */
export function withoutNativeCode(bytes: Uint8Array, file: string): Uint8Array {
  const module = openModule(bytes, { file });
  const { image } = module;
  const { cli, tables } = image;
  if (cli.managedNativeHeader.rva === 0) return bytes;

  const writer = new ImageWriter();
  const metadata = image.dataAt(cli.metadata.rva, cli.metadata.size).slice();
  const cells = new DataView(metadata.buffer);
  const metadataOffset = image.rvaToOffset(cli.metadata.rva);
  // The column to change is the first of its table, and four bytes wide, in all three tables.
  const setAddress = (table: Table, row: number, value: number): void =>
    cells.setUint32(table.offset - metadataOffset + (row - 1) * table.rowSize, value, true);

  const movedBodies = new Map<number, number>();
  for (let row = 1; row <= tables.MethodDef.count; row++) {
    const rva = tables.MethodDef.get(row, "rva");
    if (rva === 0) continue;
    if (!movedBodies.has(rva)) movedBodies.set(rva, writer.addMethodBody(readMethodBody(image, rva)));
    setAddress(tables.MethodDef, row, movedBodies.get(rva)!);
  }
  for (let row = 1; row <= tables.FieldRVA.count; row++) {
    const field = module.get("Field", tables.FieldRVA.get(row, "field"));
    const data = field.initialValue ?? image.fail(`data of a known size for ${field.fullName}`);
    setAddress(tables.FieldRVA, row, writer.addData(data));
  }
  for (let row = 1; row <= tables.ManifestResource.count; row++) {
    const { offset, implementation } = tables.ManifestResource.row(row);
    if (implementation === 0) setAddress(tables.ManifestResource, row, writer.addResource(image.resource(offset)));
  }

  const { entryPointToken } = cli;
  const kind = entryPointToken === 0 ? "library" : "console";
  return writer.finish(
    { kind, machine: anyProcessor, flags: CliFlags.ILOnly, entryPointToken, signatureSize: 0, win32Resources: [] },
    metadata,
  );
}
