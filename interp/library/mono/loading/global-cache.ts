// An installed Mono's global assembly cache, where an assembly lies in NAME/VERSION_CULTURE_TOKEN/NAME.dll.
import type { AssemblyName } from "../../../../metadata/index.ts";
import { formatBytes } from "../../../../metadata/text.ts";
import type { HostFiles } from "../../../host.ts";

function entriesOf(files: HostFiles, folder: string): string[] {
  try {
    return files.list(folder).map(({ name }) => name);
  } catch (error) {
    if (typeof (error as { code?: unknown }).code === "string") return [];
    throw error;
  }
}

/** The files in one cache that may serve for a name: the version that it asks for, and then the others, newest first. */
export function pathsInGlobalCache(files: HostFiles, cache: string, wanted: AssemblyName): string[] {
  const { name, version, culture = "", publicKeyToken } = wanted;
  const exact = version?.join(".");
  return entriesOf(files, `${cache}/${name}`)
    .map((entry) => entry.split("_"))
    .filter(([, language]) => language?.toLowerCase() === culture.toLowerCase())
    .filter(([, , token]) => !publicKeyToken || token === formatBytes(publicKeyToken))
    .sort(([a], [b]) => Number(b === exact) - Number(a === exact) || b.localeCompare(a, "en", { numeric: true }))
    .map((parts) => `${cache}/${name}/${parts.join("_")}/${name}.dll`);
}
