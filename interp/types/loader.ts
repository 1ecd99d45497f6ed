// Finds and loads assemblies. They are told apart by simple name and culture; versions do not have to match.
import { type AssemblyName, type Image, openImage } from "../../metadata/index.ts";
import type { HostFiles } from "../host.ts";
import { ImageAssembly } from "./assembly.ts";
import { Compatibility, isFrameworkName } from "./compatibility.ts";
import type { Assembly, Module } from "./definitions.ts";
import { pathsInGlobalCache } from "./global-cache.ts";
import { checkLibraryVersion } from "./library-version.ts";
import { probingFolders } from "./private-paths.ts";
import type { TypeSystem } from "./type-system.ts";

export type AssemblyHook = (name: AssemblyName, requester: Assembly | undefined) => Assembly | undefined;

export function directoryOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

const identity = (name: AssemblyName): string => `${name.name.toLowerCase()}/${name.culture ?? ""}`;

export class Loader {
  /** In the order of loading. */
  readonly assemblies: Assembly[] = [];
  /** Asked for an assembly before the disk is, and after it. */
  readonly beforeSearch: AssemblyHook[] = [];
  readonly afterSearch: AssemblyHook[] = [];
  readonly onLoad: ((assembly: Assembly) => void)[] = [];
  /** The folder of the program. */
  applicationBase: string | undefined = undefined;
  /** The folder of mscorlib.dll. */
  classLibrary = "";
  /** Folders under the program's, from AppDomainSetup.PrivateBinPath. */
  privateFolders: () => readonly string[] = () => [];
  /** Those of the installed Monos, searched last. */
  private globalCaches: readonly string[] = [];
  /** MONO_LOG_LEVEL */
  log: ((level: "info" | "debug", message: string) => void) | undefined;
  readonly compatibility = new Compatibility(this);
  /** The folder of mscorlib.dll, then the host's others. */
  private libraryFolders: readonly string[] = [];
  private selfContained: boolean | undefined = undefined;
  private configured: readonly string[] | undefined;
  private readonly byName = new Map<string, Assembly>();
  private readonly byPath = new Map<string, ImageAssembly>();

  constructor(
    readonly system: TypeSystem,
    private readonly files: HostFiles,
    /** Searched first: MONO_PATH. */
    readonly searchPath: string[],
  ) {}

  /** Returns false if none of the folders has it. */
  loadCorlib(folders: readonly string[]): boolean {
    for (const folder of [...this.searchPath, ...folders]) {
      const path = this.files.resolve(`${folder}/mscorlib.dll`);
      const image = this.readImage(path);
      if (!image) continue;
      const corlib = new ImageAssembly(this, image, path);
      checkLibraryVersion(corlib);
      this.classLibrary = directoryOf(path);
      this.libraryFolders = [...new Set([this.classLibrary, ...folders])];
      this.globalCaches = this.libraryFolders.map((home) => `${directoryOf(home)}/gac`);
      this.system.setCorlib(corlib);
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
    return this.files.readFile(path);
  }

  /** Undefined if there is no such file. */
  open(path: string): ImageAssembly | undefined {
    const location = this.files.resolve(path);
    let assembly = this.byPath.get(location);
    if (assembly) return assembly;
    const bytes = this.probe(location);
    if (!bytes) return undefined;
    assembly = new ImageAssembly(this, openImage(bytes, path), location);
    const twin = this.findLoaded(assembly.name);
    const isSame = twin instanceof ImageAssembly && (twin === this.system.corlib || sameModule(twin, assembly));
    this.byPath.set(location, isSame ? twin : assembly);
    return isSame ? twin : this.register(assembly);
  }

  /** Makes a new assembly of an image, whatever else is loaded. */
  add(image: Image, location = ""): ImageAssembly {
    return this.register(new ImageAssembly(this, image, location));
  }

  register<Loaded extends Assembly>(assembly: Loaded): Loaded {
    const { events } = this.system;
    this.announceModule(assembly.mainModule);
    events.assembly_loading?.(assembly);
    this.assemblies.push(assembly);
    // A dynamic assembly is not found by its name, which may be that of a file too.
    if (assembly instanceof ImageAssembly && !this.findLoaded(assembly.name))
      this.byName.set(identity(assembly.name), assembly);
    events.assembly_loaded?.(assembly);
    for (const callback of this.onLoad) callback(assembly);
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
    const ask = (hooks: readonly AssemblyHook[]): Assembly | undefined =>
      hooks.reduce<Assembly | undefined>((found, hook) => found ?? hook(name, requester), undefined);
    return this.findLoaded(name) ?? ask(this.beforeSearch) ?? this.search(name, requester) ?? ask(this.afterSearch);
  }

  /** Looks on disk alone. */
  search(name: AssemblyName, requester?: Assembly): Assembly | undefined {
    for (const path of this.candidates(name, requester)) {
      const assembly = this.open(path);
      if (assembly) return assembly;
    }
    return undefined;
  }

  /** The file that `search` would load. */
  locate(name: AssemblyName, requester?: Assembly): string | undefined {
    const path = [...this.candidates(name, requester)].find((candidate) => this.probe(candidate));
    return path && this.files.resolve(path);
  }

  /** The folders of `<probing privatePath="…"/>` in the configuration file of the program, which is loaded first. */
  private configuredFolders(): readonly string[] {
    const { applicationBase } = this;
    const program = this.assemblies[1]?.location;
    if (!program || directoryOf(program) !== applicationBase) return [];
    return (this.configured ??= probingFolders(this.files.readFile(`${program}.config`), applicationBase));
  }

  /** A self-contained program comes with the class library of CoreCLR, which runs on nothing else. */
  private get isSelfContained(): boolean {
    if (this.applicationBase === undefined) return false;
    const marker = `${this.applicationBase}/System.Private.CoreLib.dll`;
    return (this.selfContained ??= this.files.readFile(marker) !== undefined);
  }

  private *candidates(wanted: AssemblyName, requester: Assembly | undefined): Generator<string> {
    const { name, culture } = wanted;
    if (/[\\/]/.test(name)) return;
    const beside = requester?.location ? directoryOf(requester.location) : undefined;
    const { classLibrary } = this;
    const folders = new Set([
      ...this.searchPath,
      this.applicationBase,
      ...this.configuredFolders(),
      ...this.privateFolders(),
      beside,
      classLibrary,
      `${classLibrary}/Facades`,
    ]);
    folders.delete(undefined);
    if (isFrameworkName(name) && this.isSelfContained) folders.delete(this.applicationBase);
    const stems = [...folders].map((folder) => (culture ? `${folder}/${culture}/${name}` : `${folder}/${name}`));
    yield* stems.flatMap((stem) => [`${stem}.dll`, `${stem}.exe`]);
    for (const cache of this.globalCaches) yield* pathsInGlobalCache(this.files, cache, wanted);
  }
}

function sameModule(a: ImageAssembly, b: ImageAssembly): boolean {
  const [first, second] = [a, b].map(({ mainModule: { image } }) =>
    image.guid(image.tables.Module.get(1, "mvid")).join(),
  );
  return first === second;
}
