// AssemblyBuilder.Save. The class library calls `build` and then `write` for each module, the one with the manifest last.
// It replaces the file between the two, so whatever can be refused is refused by `build`.
import { CliFlags } from "../../../../../metadata/index.ts";
import { type ImageSettings, ImageWriter } from "../../../../../metadata/writer/image-writer.ts";
import { call, type Steps } from "../../../../execute/steps.ts";
import type { Builder } from "../../../common/emit/builder.ts";
import type { BuiltModule } from "../../../common/emit/built-assembly.ts";
import { methodOf } from "../../../common/emit/members.ts";
import { throwingFailure } from "../../state/error-codes.ts";
import type { OpenFiles } from "../../state/open-files.ts";
import { definedTypes, DefinitionRows } from "./definitions.ts";
import { addManifest, addResources } from "./manifest.ts";
import { References } from "./references.ts";

/** By System.Reflection.Emit.PEFileKinds. */
const fileKinds = ["library", "library", "console", "window"] as const;
/** System.Reflection.PortableExecutableKinds */
const Kinds = { ILOnly: 1, Required32Bit: 2, Preferred32Bit: 16 } as const;
/** A public key is this much longer than its signatures. The ECMA key, which is shorter, stands for one of 1,024 bits. */
const keyHeaderSize = 32;
const leastSignatureSize = 128;

export class Saving {
  /** Each is kept until its assembly's manifest, which describes it, has been written. */
  private readonly images = new Map<BuiltModule, Uint8Array>();

  constructor(private readonly files: OpenFiles) {}

  *build(module: BuiltModule): Steps {
    const { assembly } = module;
    const isMain = module.builder().flag("is_main");
    const key = isMain ? assembly.builder().child("sn") : undefined;
    const willBeSigned = key !== undefined && (yield* call<boolean>(key.type.method("get_CanSign"), key.address));

    if (isMain) mendEntryStub(assembly.builder());
    const image = new ImageWriter();
    const { metadata } = image;
    const types = definedTypes(module);
    const references = new References(module, metadata, types);
    const rows = new DefinitionRows(image, references);
    const token = metadata.add("Module", { name: module.name, mvid: module.builder().bytes("guid") });
    rows.addAttributes(token, module.attributes());
    for (const type of types) rows.addType(type);
    addResources(image, module.builder(), this.files);
    if (isMain) addManifest(image, rows, assembly, this.images, this.files);

    const settings = settingsOf(assembly.builder(), isMain, willBeSigned);
    const entryPoint = isMain ? assembly.builder().child("entry_point") : undefined;
    const entryPointToken = entryPoint ? references.method(methodOf(entryPoint)) : 0;
    this.images.set(module, image.finish({ ...settings, entryPointToken }));
  }

  /** `handle` is that of a FileStream. */
  write(module: BuiltModule, handle: number): void {
    const builder = module.builder();
    const image = this.images.get(module)!;
    if (builder.flag("is_main")) for (const other of module.assembly.defined) this.images.delete(other);
    throwingFailure(builder.text("fqname")!, () => this.files.write(handle, image));
  }
}

/** For an entry point in another module, the class library makes a stub, but has it take a string for a string[]. */
function mendEntryStub(assembly: Builder): void {
  const { objects, types } = assembly.rt;
  const stub = assembly.child("entry_point");
  if (!stub || methodOf(stub).name !== "__EntryPoint$" || stub.children("parameters").length === 0) return;
  const parameters = objects.vectorFrom("System.Type", [objects.typeObject(types.vectorOf(types.string))]);
  objects.set(stub.address, "parameters", parameters);
}

function settingsOf(assembly: Builder, isMain: boolean, willBeSigned: boolean): Omit<ImageSettings, "entryPointToken"> {
  const kinds = assembly.word("peKind");
  const publicKey = isMain ? assembly.bytes("public_key") : undefined;
  return {
    kind: (isMain && fileKinds[assembly.word("pekind")]) || "library",
    machine: assembly.word("machine"),
    flags:
      (kinds & Kinds.ILOnly ? CliFlags.ILOnly : 0) |
      (kinds & Kinds.Required32Bit ? CliFlags.Requires32Bit : 0) |
      (kinds & Kinds.Preferred32Bit ? CliFlags.Requires32Bit | CliFlags.Prefers32Bit : 0) |
      (willBeSigned ? CliFlags.StrongNameSigned : 0),
    signatureSize: publicKey ? Math.max(publicKey.length - keyHeaderSize, leastSignatureSize) : 0,
    win32Resources: (isMain ? assembly.children("win32_resources") : []).map((resource) => ({
      path: ["res_type", "res_id", "lang_id"].map((name) => resource.word(name)),
      data: resource.bytes("data")!,
    })),
  };
}
