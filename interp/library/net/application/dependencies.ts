// app.deps.json: the file of each assembly that a program brings.
import type { Setting } from "./settings-file.ts";

export interface Dependency {
  readonly path: string;
  /** Empty if the file states none. */
  readonly version: readonly number[];
}

/** The systems whose builds suit cilvm, best first. x64's may assume 8-byte pointers, so it follows the portable ones. */
const systems = ["linux", "unix", "linux-x64", "any"];

const fileNameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

/** The name by which a file's assembly is asked for. Case does not matter in it. */
export const simpleNameOf = (path: string): string =>
  fileNameOf(path)
    .replace(/\.(dll|exe)$/i, "")
    .toLowerCase();

/** A package's builds for a system take the place of all its portable ones, which lie in the program's own folder. */
function assetsOf(library: Setting): [path: string, asset: Setting][] {
  const specific = library
    .member("runtimeTargets")
    .members.filter(([, asset]) => asset.member("assetType").text === "runtime");
  for (const system of systems) {
    const suited = specific.filter(([, asset]) => asset.member("rid").text === system);
    if (suited.length > 0) return suited;
  }
  return library.member("runtime").members.map(([path, asset]) => [fileNameOf(path), asset]);
}

function versionOf(setting: Setting): number[] {
  const { text } = setting;
  if (!text) return [];
  return /^\d+(\.\d+){0,3}$/.test(text) ? text.split(".").map(Number) : setting.fail("a version");
}

/** By `simpleNameOf`. */
export function readDependencies(deps: Setting, folder: string): Map<string, Dependency> {
  const choice = deps.member("runtimeTarget");
  const targets = deps.member("targets");
  const name = typeof choice.value === "string" ? choice.value : choice.member("name").text;
  const libraries = name === undefined ? (targets.members[0]?.[1].members ?? []) : targets.member(name).members;
  const found = new Map<string, Dependency>();
  for (const [library, contents] of libraries) {
    // The class library of a self-contained program runs only on CoreCLR.
    if (library.startsWith("runtimepack.")) continue;
    for (const [path, asset] of assetsOf(contents)) {
      if (fileNameOf(path) === "_._") continue;
      found.set(simpleNameOf(path), {
        path: `${folder}/${asset.member("localPath").text ?? path}`,
        version: versionOf(asset.member("assemblyVersion")),
      });
    }
  }
  return found;
}
