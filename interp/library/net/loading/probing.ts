// Where .NET looks for an assembly.
import type { AssemblyName } from "../../../../metadata/index.ts";
import { directoryOf, type Loader } from "../../../loading/loader.ts";
import type { Assembly } from "../../../types/definitions.ts";

/** The framework comes first, so that a self-contained program does not bring its own. */
export function* netCandidates(
  loader: Loader,
  { name, culture }: AssemblyName,
  requester: Assembly | undefined,
): Generator<string> {
  if (/[\\/]/.test(name)) return;
  const beside = requester?.location ? directoryOf(requester.location) : undefined;
  for (const folder of new Set([loader.classLibrary, loader.applicationBase, beside, ...loader.searchPath])) {
    if (folder !== undefined) yield culture ? `${folder}/${culture}/${name}.dll` : `${folder}/${name}.dll`;
  }
}

export function checkNetVersion({ name, location, mainModule }: Assembly): void {
  const version = name.version?.slice(0, 2).join(".");
  if (version === "10.0" && mainModule.findType("Mono", "RuntimeStructs")) return;
  throw new Error(`'${location}' is not the class library of .NET 10 for WebAssembly, on which cilvm runs.`);
}
