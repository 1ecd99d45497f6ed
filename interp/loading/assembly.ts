import {
  type AssemblyName,
  FileAttributes,
  formatAssemblyName,
  type Image,
  makeToken,
  readAssemblyName,
  TableId,
  tokenRow,
  tokenTable,
} from "../../metadata/index.ts";
import { ManagedError } from "../errors.ts";
import type { Assembly } from "../types/definitions.ts";
import type { Method } from "../types/method.ts";
import type { Type } from "../types/type.ts";
import { ImageModule } from "./image-module.ts";
import { directoryOf, type Loader } from "./loader.ts";

export function assemblyNotFound(name: AssemblyName): ManagedError {
  const fullName = formatAssemblyName(name);
  const message = `Could not load file or assembly '${fullName}' or one of its dependencies.`;
  return new ManagedError("System.IO.FileNotFoundException", message, fullName);
}

/** An assembly that was loaded from an image. */
export class ImageAssembly implements Assembly {
  readonly name: AssemblyName;
  readonly mainModule: ImageModule;
  private readonly otherModules = new Map<string, ImageModule>();
  private readonly references = new Map<string, Assembly>();
  private exportedRows: Map<string, number> | undefined = undefined;
  /** The forwarders being followed, to end cycles. */
  private readonly following = new Set<number>();

  constructor(
    readonly loader: Loader,
    image: Image,
    readonly location: string,
  ) {
    if (image.tables.Assembly.count === 0) image.fail("an assembly's manifest, which a netmodule lacks");
    this.name = readAssemblyName(image);
    this.mainModule = new ImageModule(loader.system, this, image);
  }

  get entryPoint(): Method | undefined {
    const { mainModule } = this;
    const token = mainModule.image.cli.entryPointToken;
    const module = tokenTable(token) === TableId.File ? this.moduleAt(tokenRow(token)) : mainModule;
    const own = module.image.cli.entryPointToken;
    if (tokenTable(own) !== TableId.MethodDef || tokenRow(own) === 0) return undefined;
    const def = module.methodDefinitionAt(tokenRow(own));
    return def.owner.type.methodFor(def);
  }

  get wrapsNonExceptions(): boolean {
    const { mainModule } = this;
    const { image } = mainModule;
    const row = mainModule.findAttribute(
      makeToken(TableId.Assembly, 1),
      "System.Runtime.CompilerServices",
      "RuntimeCompatibilityAttribute",
    );
    // The attribute has one property, so its value is the last byte.
    return row !== 0 && image.blob(image.tables.CustomAttribute.get(row, "value")).at(-1) === 1;
  }

  modules(): readonly ImageModule[] {
    const { File } = this.mainModule.image.tables;
    const rows = Array.from({ length: File.count }, (_, i) => i + 1);
    const withCode = rows.filter((row) => !(File.get(row, "flags") & FileAttributes.ContainsNoMetaData));
    return [this.mainModule, ...withCode.map((row) => this.moduleAt(row))];
  }

  private moduleAt(fileRow: number): ImageModule {
    const { image } = this.mainModule;
    return this.moduleNamed(image.string(image.tables.File.get(fileRow, "name")));
  }

  moduleNamed(name: string): ImageModule {
    let module = name === this.mainModule.name ? this.mainModule : this.otherModules.get(name);
    if (!module) {
      const image = /[\\/]/.test(name) ? undefined : this.loader.readImage(`${directoryOf(this.location)}/${name}`);
      if (!image)
        throw new ManagedError("System.IO.FileNotFoundException", `Could not load the module '${name}'.`, name);
      this.otherModules.set(name, (module = new ImageModule(this.loader.system, this, image)));
      this.loader.announceModule(module);
    }
    return module;
  }

  findType(namespace: string, name: string): Type | undefined {
    return this.mainModule.findType(namespace, name) ?? this.findExported(namespace, name);
  }

  private findExported(namespace: string, name: string): Type | undefined {
    const { image } = this.mainModule;
    const { ExportedType } = image.tables;
    if (!this.exportedRows) {
      this.exportedRows = new Map();
      for (let row = 1; row <= ExportedType.count; row++) {
        if (tokenTable(ExportedType.get(row, "implementation")) === TableId.ExportedType) continue;
        const key = `${image.string(ExportedType.get(row, "namespace"))}.${image.string(ExportedType.get(row, "name"))}`;
        this.exportedRows.set(key, row);
      }
    }
    const row = this.exportedRows.get(`${namespace}.${name}`);
    if (row === undefined || this.following.has(row)) return undefined;
    const home = ExportedType.get(row, "implementation");
    if (tokenTable(home) === TableId.File) return this.moduleAt(tokenRow(home)).findType(namespace, name);
    this.following.add(row);
    try {
      return this.resolveReference(this.mainModule, home).findType(namespace, name);
    } finally {
      this.following.delete(row);
    }
  }

  /** The assembly that an AssemblyRef of one of its modules names. */
  resolveReference(module: ImageModule, token: number): Assembly {
    const key = `${module.name}:${token}`;
    let assembly = this.references.get(key);
    if (!assembly) {
      const name = readAssemblyName(module.image, token);
      assembly = this.loader.load(name, this);
      if (!assembly) throw assemblyNotFound(name);
      this.references.set(key, assembly);
    }
    return assembly;
  }
}
