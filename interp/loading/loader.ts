// Finds and loads assemblies. They are told apart by simple name and culture; versions do not have to match.
import { type AssemblyName, type Image, openImage } from "../../metadata/index.ts";
import type { HostFiles } from "../host.ts";
import type { Assembly, Module } from "../types/definitions.ts";
import type { TypeSystem } from "../types/type-system.ts";
import { ImageAssembly } from "./assembly.ts";
import { InspectedAssemblies } from "./inspected.ts";
import type { LibraryFiles } from "./library.ts";

export type AssemblyHook = (name: AssemblyName, requester: Assembly | undefined) => Assembly | undefined;

export function directoryOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

/** Assemblies with the same identity are the same one. */
export const identity = (name: AssemblyName): string => `${name.name.toLowerCase()}/${name.culture ?? ""}`;

export class Loader {
  /** In the order of loading. */
  readonly assemblies: Assembly[] = [];
  /** Asked for an assembly before the disk is, and after it. */
  readonly beforeSearch: AssemblyHook[] = [];
  readonly afterSearch: AssemblyHook[] = [];
  readonly onLoad: ((assembly: Assembly) => void)[] = [];
  /** The folder of the program. */
  applicationBase: string | undefined = undefined;
  /** The folder of the core library. */
  classLibrary = "";
  /** That folder, then the host's others. */
  libraryFolders: readonly string[] = [];
  library!: LibraryFiles;
  /** MONO_LOG_LEVEL */
  log: ((level: "info" | "debug", message: string) => void) | undefined;
  readonly inspected = new InspectedAssemblies(this);
  /** By full path: images that were opened before the runtime existed. `open` takes each in place of its file. */
  readonly readAhead = new Map<string, Image>();
  private readonly byName = new Map<string, Assembly>();
  private readonly byPath = new Map<string, ImageAssembly>();

  constructor(
    readonly system: TypeSystem,
    readonly files: HostFiles,
    /** Searched first: MONO_PATH. */
    readonly searchPath: string[],
  ) {}

  /** Returns false if none of the folders has it. */
  loadCorlib(library: LibraryFiles, folders: readonly string[]): boolean {
    this.library = library;
    for (const folder of [...this.searchPath, ...folders]) {
      const path = this.files.resolve(`${folder}/${library.coreFile}`);
      const image = this.readImage(path);
      if (!image) continue;
      const corlib = new ImageAssembly(this, image, path);
      library.checkVersion(corlib);
      this.classLibrary = directoryOf(path);
      this.libraryFolders = [...new Set([this.classLibrary, ...folders])];

      this.system.setCorlib(corlib, library);
      this.byPath.set(path, corlib);
      this.register(corlib);
      return true;
    }
    return false;
  }

  /** An assembly of the class library, whatever the program has beside it. */
  openShipped(name: string): Assembly | undefined {
    for (const folder of this.libraryFolders) {
      const assembly = this.open(`${folder}/${name}.dll`);
      if (assembly) return assembly;
    }
    return undefined;
  }

  ships({ location }: Assembly): boolean {
    return directoryOf(location) === this.classLibrary;
  }

  readImage(path: string): Image | undefined {
    const bytes = this.probe(path);
    return bytes && openImage(bytes, path);
  }

  private probe(path: string): Uint8Array | undefined {
    this.log?.("info", `Assembly Loader probing location: '${path}'.`);
    return this.readAhead.get(path)?.bytes ?? this.files.readFile(path);
  }

  /** Undefined if there is no such file. */
  open(path: string): ImageAssembly | undefined {
    const location = this.files.resolve(path);
    let assembly = this.byPath.get(location);
    if (assembly) return assembly;
    const bytes = this.probe(location);
    if (!bytes) return undefined;
    const image = this.readAhead.get(location) ?? openImage(bytes, path);
    this.readAhead.delete(location);
    assembly = new ImageAssembly(this, image, location);
    const twin = this.findLoaded(assembly.name);
    const isSame = twin instanceof ImageAssembly && (twin === this.system.corlib || sameModule(twin, assembly));
    this.byPath.set(location, isSame ? twin : assembly);
    return isSame ? twin : this.register(assembly);
  }

  /** Makes a new assembly of an image, whatever else is loaded. */
  add(image: Image, location = ""): ImageAssembly {
    return this.register(new ImageAssembly(this, image, location));
  }

  /** A private assembly is not found by its name. */
  register<Loaded extends Assembly>(assembly: Loaded, visibility: "shared" | "private" = "shared"): Loaded {
    const { events } = this.system;
    this.announceModule(assembly.mainModule);
    events.assembly_loading?.(assembly);
    this.assemblies.push(assembly);
    // A dynamic assembly is not found by its name, which may be that of a file too.
    if (visibility === "shared" && assembly instanceof ImageAssembly && !this.findLoaded(assembly.name))
      this.byName.set(identity(assembly.name), assembly);
    events.assembly_loaded?.(assembly);
    for (const callback of this.onLoad) callback(assembly);
    this.library.announce(assembly);
    return assembly;
  }

  announceModule(module: Module): void {
    this.system.events.image_loading?.(module);
    this.system.events.image_loaded?.(module);
  }

  findLoaded(name: AssemblyName): Assembly | undefined {
    return this.byName.get(identity(name));
  }

  load(name: AssemblyName, requester?: Assembly): Assembly | undefined {
    const { library } = this;
    return (
      library.findPrivate?.(name, requester) ?? this.find(name, requester) ?? library.resolveMissing(name, requester)
    );
  }

  /** Like `load`, without asking the program. */
  find(name: AssemblyName, requester?: Assembly): Assembly | undefined {
    const ask = (hooks: readonly AssemblyHook[]): Assembly | undefined =>
      hooks.reduce<Assembly | undefined>((found, hook) => found ?? hook(name, requester), undefined);
    return this.findLoaded(name) ?? ask(this.beforeSearch) ?? this.search(name, requester) ?? ask(this.afterSearch);
  }

  /** Looks on disk alone. */
  search(name: AssemblyName, requester?: Assembly): Assembly | undefined {
    for (const path of this.library.candidates(name, requester)) {
      const assembly = this.open(path);
      if (assembly) return assembly;
    }
    return undefined;
  }

  /** The file that `search` would load. */
  locate(name: AssemblyName, requester?: Assembly): string | undefined {
    const path = [...this.library.candidates(name, requester)].find((candidate) => this.probe(candidate));
    return path && this.files.resolve(path);
  }
}

export function sameModule(a: ImageAssembly, b: ImageAssembly): boolean {
  const [first, second] = [a, b].map(({ mainModule: { image } }) =>
    image.guid(image.tables.Module.get(1, "mvid")).join(),
  );
  return first === second;
}
