// Where assemblies are looked for.

export class Directories {
  /** Takes the place of MONO_PATH. */
  assemblies: readonly string[] | undefined;
  /** The folder that holds mono/4.5. */
  root: string | undefined;
  config: string | undefined;
}

/** A colon after a drive letter does not separate. */
export function splitSearchPath(path: string): string[] {
  return path.split(/;|(?<!(?:^|[:;])[A-Za-z]):|:(?![\\/])/).filter((folder) => folder !== "");
}

/** Files that the loader finds in whichever folder it looks. */
export class Bundles {
  /** By file name, which for a satellite assembly starts with its culture: "de/App.resources.dll". */
  readonly files = new Map<string, Uint8Array>();

  find(path: string): Uint8Array | undefined {
    if (this.files.size === 0) return undefined;
    const parts = path.split(/[\\/]/);
    return this.files.get(parts.slice(-2).join("/")) ?? this.files.get(parts.at(-1)!);
  }
}

/** What follows the last separator of either kind. */
export const baseName = (path: string): string => path.replace(/.*[\\/]/s, "");
