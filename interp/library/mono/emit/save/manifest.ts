// What makes a module the head of an assembly: ECMA-335 II.6.
import {
  FileAttributes,
  type Image,
  makeToken,
  openImage,
  TableId,
  TypeAttributes,
} from "../../../../../metadata/index.ts";
import { sha1 } from "../../../../../metadata/names/public-key-token.ts";
import type { ImageWriter } from "../../../../../metadata/writer/image-writer.ts";
import type { MetadataWriter } from "../../../../../metadata/writer/metadata-writer.ts";
import { failureCode } from "../../../../host.ts";
import type { Builder } from "../../../common/emit/builder.ts";
import type { BuiltAssembly, BuiltModule } from "../../../common/emit/built-assembly.ts";
import { throwingFailure } from "../../state/error-codes.ts";
import { Access, type OpenFiles } from "../../state/open-files.ts";
import type { DefinitionRows } from "./definitions.ts";
import { identityCells } from "./references.ts";

const sha1Algorithm = 0x8004;

/** `images` has those of the assembly's other modules that were saved. */
export function addManifest(
  image: ImageWriter,
  rows: DefinitionRows,
  assembly: BuiltAssembly,
  images: ReadonlyMap<BuiltModule, Uint8Array>,
  files: OpenFiles,
): void {
  const { metadata } = image;
  const token = metadata.add("Assembly", {
    ...identityCells(assembly.name),
    hashAlgId: sha1Algorithm,
    flags: assembly.builder().word("flags"),
    publicKey: assembly.builder().bytes("public_key"),
  });
  rows.addAttributes(token, assembly.attributes());
  for (const request of ["minimum", "optional", "refused"]) {
    rows.addPermissions(token, assembly.builder().children(`permissions_${request}`));
  }
  for (const module of assembly.defined) {
    const bytes = images.get(module);
    if (!bytes || module.builder().flag("is_main")) continue;
    const name = module.builder().text("fqname")!;
    exportModule(metadata, openImage(bytes, name), metadata.add("File", { name, hashValue: sha1(bytes) }));
  }
  addResources(image, assembly.builder(), files);
}

/** Lists a module's public types and its resources in the manifest. */
function exportModule(metadata: MetadataWriter, module: Image, file: number): void {
  const { TypeDef, NestedClass, ManifestResource } = module.tables;
  // A type comes after the one that encloses it.
  const exported = new Map<number, number>();
  for (let row = 1; row <= TypeDef.count; row++) {
    const { flags, name, namespace } = TypeDef.row(row);
    const visibility = flags & TypeAttributes.VisibilityMask;
    const nesting = visibility === TypeAttributes.NestedPublic ? NestedClass.findFirst("nestedClass", row) : 0;
    const outer = nesting ? exported.get(NestedClass.get(nesting, "enclosingClass")) : undefined;
    const implementation = visibility === TypeAttributes.Public ? file : outer;
    if (!implementation) continue;
    const names = { name: module.string(name), namespace: module.string(namespace) };
    const typeDefId = makeToken(TableId.TypeDef, row);
    exported.set(row, metadata.add("ExportedType", { flags, typeDefId, ...names, implementation }));
  }
  for (let row = 1; row <= ManifestResource.count; row++) {
    const { offset, flags, name } = ManifestResource.row(row);
    metadata.add("ManifestResource", { offset, flags, name: module.string(name), implementation: file });
  }
}

/** Of an AssemblyBuilder or ModuleBuilder. Each is embedded, or is a file of its own. */
export function addResources(image: ImageWriter, owner: Builder, files: OpenFiles): void {
  const { metadata } = image;
  for (const resource of owner.children("resources")) {
    const cells = { flags: resource.word("attrs"), name: resource.text("name")! };
    const path = resource.text("filename");
    if (path === null) {
      const offset = image.addResource(resource.bytes("data") ?? new Uint8Array(0));
      metadata.add("ManifestResource", { ...cells, offset });
      continue;
    }
    const implementation = metadata.add("File", {
      flags: FileAttributes.ContainsNoMetaData,
      name: path.slice(path.lastIndexOf("/") + 1),
      hashValue: throwingFailure(path, () => hashOf(files, path)),
    });
    metadata.add("ManifestResource", { ...cells, implementation });
  }
}

/** The file is opened as the program would open it, so a sandbox has its say. */
function hashOf(open: OpenFiles, path: string): Uint8Array | undefined {
  let handle: number | undefined;
  try {
    handle = open.add(path, "never", Access.Read, Access.Read | Access.Write);
    const bytes = new Uint8Array(open.get(handle).file.status().size);
    open.readAll(handle, bytes);
    return sha1(bytes);
  } catch (error) {
    // DefineResource writes its file to the working folder, but names one in the assembly's.
    if (failureCode(error) === "ENOENT") return undefined;
    throw error;
  } finally {
    if (handle !== undefined) open.close(handle);
  }
}
