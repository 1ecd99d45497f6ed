// What dotnet's host works out before it starts the runtime: the program's assemblies, and the properties of AppContext.
import { readAssemblyName } from "../../../../metadata/index.ts";
import { failureCode } from "../../../host.ts";
import { directoryOf, type Loader } from "../../../loading/loader.ts";
import { type Dependency, readDependencies, simpleNameOf } from "./dependencies.ts";
import { checkFrameworks, configProperties } from "./runtime-config.ts";
import { readSettingsFile } from "./settings-file.ts";

const asFolder = (path: string): string => (path.endsWith("/") ? path : `${path}/`);

function isNewer(a: readonly number[], b: readonly number[]): boolean {
  const differences = [0, 1, 2, 3].map((i) => (a[i] ?? 0) - (b[i] ?? 0));
  return (differences.find((difference) => difference !== 0) ?? 0) > 0;
}

export class Application {
  private program: string | undefined = undefined;
  private depsFile = "";
  private switches: ReadonlyMap<string, string> = new Map();
  /** Undefined if the program has no deps.json. */
  private dependencies: ReadonlyMap<string, Dependency> | undefined = undefined;

  constructor(private readonly loader: Loader) {}

  /** Reads the files beside the program at `path`. Throws an `Error` if one is malformed or asks for the impossible. */
  configure(path: string): void {
    if (path === this.program) return;
    const { files } = this.loader;
    const stem = path.replace(/\.(dll|exe)$/i, "");
    const config = readSettingsFile(files, `${stem}.runtimeconfig.json`);
    if (config) checkFrameworks(config, path);
    const switches = config ? configProperties(config) : new Map();
    const deps = readSettingsFile(files, `${stem}.deps.json`);
    this.dependencies = deps && readDependencies(deps, directoryOf(path));
    this.switches = switches;
    this.depsFile = `${stem}.deps.json`;
    this.program = path;
  }

  /** The file that deps.json gives for an assembly, unless the class library's is at least as new. */
  ownCopy(name: string): string | undefined {
    const own = this.dependencies?.get(name.toLowerCase());
    if (!own) return undefined;
    const shipped = this.loader.readImage(`${this.loader.classLibrary}/${name}.dll`);
    return !shipped || isNewer(own.version, readAssemblyName(shipped).version!) ? own.path : undefined;
  }

  /** The files of the class library and of the program, by `simpleNameOf`. It lists folders, so start-up avoids it. */
  platformAssemblies(): Map<string, string> {
    const { applicationBase, classLibrary } = this.loader;
    const own = this.dependencies
      ? [...this.dependencies.values()].map(({ path }) => path)
      : [...(this.program ? [this.program] : []), ...this.assembliesIn(applicationBase)];
    const found = new Map(own.map((path) => [simpleNameOf(path), path]));
    for (const path of this.assembliesIn(classLibrary)) {
      const name = path.slice(classLibrary.length + 1, -".dll".length);
      found.set(name.toLowerCase(), this.ownCopy(name) ?? path);
    }
    return found;
  }

  property(name: string): string | undefined {
    return this.switches.get(name) ?? this.hostProperty(name);
  }

  private hostProperty(name: string): string | undefined {
    const { applicationBase, classLibrary, files } = this.loader;
    const base = (): string => asFolder(applicationBase ?? files.resolve("."));
    switch (name) {
      case "APP_CONTEXT_BASE_DIRECTORY":
        return base();
      case "APP_CONTEXT_DEPS_FILES":
        return this.depsFile;
      case "TRUSTED_PLATFORM_ASSEMBLIES":
        return [...this.platformAssemblies().values()].join(":");
      case "PLATFORM_RESOURCE_ROOTS":
        return `${base()}:`;
      case "NATIVE_DLL_SEARCH_DIRECTORIES":
        return `${base()}:${classLibrary}/:`;
      case "PROBING_DIRECTORIES":
        return "";
      case "RUNTIME_IDENTIFIER":
        return "linux-wasm";
      default:
        return undefined;
    }
  }

  /** None if the folder cannot be listed, as in a sandbox. */
  private assembliesIn(folder: string | undefined): string[] {
    if (folder === undefined) return [];
    try {
      const names = this.loader.files.list(asFolder(folder)).map(({ name }) => name);
      return names.filter((name) => /\.(dll|exe)$/.test(name)).map((name) => `${folder}/${name}`);
    } catch (error) {
      failureCode(error);
      return [];
    }
  }
}
