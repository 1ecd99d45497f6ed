// Where .NET looks for an assembly.
import type { AssemblyName } from "../../../../metadata/index.ts";
import { directoryOf } from "../../../loading/loader.ts";
import type { Assembly } from "../../../types/definitions.ts";
import { netVersion } from "../../names/net.ts";
import type { NetParts } from "../state/parts.ts";

/**
 * The class library comes before the program's folder, so that a self-contained program does not bring its own. Unlike
 * dotnet, this also finds a file beside the program that its deps.json does not list.
 */
export function* netCandidates(
  { loader, library: { application } }: NetParts,
  { name, culture }: AssemblyName,
  requester: Assembly | undefined,
): Generator<string> {
  if (/[\\/]/.test(`${name}${culture ?? ""}`)) return;
  const beside = requester?.location ? directoryOf(requester.location) : undefined;
  const folders = new Set([loader.applicationBase, beside, ...loader.searchPath].filter((path) => path !== undefined));
  if (culture) {
    for (const folder of folders)
      for (const spelling of new Set([culture, culture.toLowerCase()])) yield `${folder}/${spelling}/${name}.dll`;
    return;
  }
  const own = application.ownCopy(name);
  if (own !== undefined) yield own;
  for (const folder of new Set([loader.classLibrary, ...folders])) yield `${folder}/${name}.dll`;
  // An .exe, or a name in another case than its file's.
  const listed = application.platformAssemblies().get(name.toLowerCase());
  if (listed !== undefined) yield listed;
}

export function checkNetVersion({ name, location, mainModule }: Assembly): void {
  const version = name.version?.slice(0, 2).join(".");
  if (version === `${netVersion}.0` && mainModule.findType("Mono", "RuntimeStructs")) return;
  throw new Error(`'${location}' is not the class library of .NET 10 for WebAssembly, on which cilvm runs.`);
}
