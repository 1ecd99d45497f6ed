import { BadImageError } from "../bad-image-error.ts";
import type { ReadFile } from "../symbols/load.ts";
import { type Module, openModule, type Resolver } from "./module.ts";

/**
 * Looks for NAME.dll, then NAME.exe, in each folder in turn, without regard to versions. Each file is opened once.
 * Names come from the file being read, so one that could lead out of the folders is not looked for.
 */
export function folderResolver(folders: readonly string[], readFile: ReadFile): Resolver {
  const opened = new Map<string, Module | undefined>();
  const open = (path: string): Module | undefined => {
    const bytes = readFile(path);
    try {
      return bytes && openModule(bytes, { file: path, resolver });
    } catch (error) {
      // A native library may share an assembly's name.
      if (error instanceof BadImageError && (error.reason === "native" || error.reason === "not-pe")) return undefined;
      throw error;
    }
  };
  const find = (fileNames: string[]): Module | undefined => {
    if (/^\.*$|[/\\:\0]/.test(fileNames[0])) return undefined;
    for (const path of folders.flatMap((folder) => fileNames.map((name) => `${folder}/${name}`))) {
      if (!opened.has(path)) opened.set(path, open(path));
      if (opened.get(path)) return opened.get(path);
    }
    return undefined;
  };
  const resolver: Resolver = {
    assembly: ({ name }) => find([`${name}.dll`, `${name}.exe`]),
    module: (fileName) => find([fileName]),
  };
  return resolver;
}
