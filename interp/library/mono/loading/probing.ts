// Where Mono looks for an assembly.
import type { AssemblyName } from "../../../../metadata/index.ts";
import { directoryOf, type Loader } from "../../../loading/loader.ts";
import type { Assembly } from "../../../types/definitions.ts";
import { monoFacades } from "../../names/mono.ts";
import { isFrameworkName } from "./compatibility.ts";
import { pathsInGlobalCache } from "./global-cache.ts";
import { probingFolders } from "./private-paths.ts";

export class Probing {
  private selfContained: boolean | undefined = undefined;
  private configured: readonly string[] | undefined;

  constructor(
    private readonly loader: Loader,
    /** Folders under the program's, from AppDomainSetup.PrivateBinPath. */
    private readonly privateFolders: () => readonly string[],
  ) {}

  /** The folders of `<probing privatePath="…"/>` in the configuration file of the program, which is loaded first. */
  private configuredFolders(): readonly string[] {
    const { applicationBase } = this.loader;
    const program = this.loader.assemblies[1]?.location;
    if (!program || directoryOf(program) !== applicationBase) return [];
    return (this.configured ??= probingFolders(this.loader.files.readFile(`${program}.config`), applicationBase));
  }

  /** A self-contained program comes with the class library of CoreCLR, which runs on nothing else. */
  private get isSelfContained(): boolean {
    if (this.loader.applicationBase === undefined) return false;
    const marker = `${this.loader.applicationBase}/System.Private.CoreLib.dll`;
    return (this.selfContained ??= this.loader.files.readFile(marker) !== undefined);
  }

  *candidates(wanted: AssemblyName, requester: Assembly | undefined): Generator<string> {
    const { name, culture } = wanted;
    if (/[\\/]/.test(name)) return;
    const beside = requester?.location ? directoryOf(requester.location) : undefined;
    const { classLibrary } = this.loader;
    const folders = new Set([
      ...this.loader.searchPath,
      this.loader.applicationBase,
      ...this.configuredFolders(),
      ...this.privateFolders(),
      beside,
      classLibrary,
      `${classLibrary}/${monoFacades}`,
    ]);
    folders.delete(undefined);
    if (isFrameworkName(name) && this.isSelfContained) folders.delete(this.loader.applicationBase);
    const stems = [...folders].map((folder) => (culture ? `${folder}/${culture}/${name}` : `${folder}/${name}`));
    yield* stems.flatMap((stem) => [`${stem}.dll`, `${stem}.exe`]);
    for (const home of this.loader.libraryFolders)
      yield* pathsInGlobalCache(this.loader.files, `${directoryOf(home)}/gac`, wanted);
  }
}
