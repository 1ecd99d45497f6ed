// Chooses the class library by what a program was built for.
import { failureCode, type Host } from "../../../interp/host.ts";
import { netCoreFile, netCoreName, netVersion } from "../../../interp/library/names/net.ts";
import type { RuntimeOptions } from "../../../interp/options.ts";
import { BadImageError, type Image, openImage, TableId, makeToken } from "../../../metadata/index.ts";

/** Undefined if the file is missing or is no assembly, which opening it in the runtime then reports. */
export function readProgram(bytes: Uint8Array | undefined, path: string): Image | undefined {
  return bytes && unlessMalformed(() => openImage(bytes, path));
}

function unlessMalformed<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof BadImageError) return undefined;
    throw error;
  }
}

/** The major version in the assembly's TargetFrameworkAttribute, if that names .NET Core. */
function declaredVersion(image: Image): number | undefined {
  const { CustomAttribute } = image.tables;
  for (const row of CustomAttribute.find("parent", makeToken(TableId.Assembly, 1))) {
    const text = new TextDecoder().decode(image.blob(CustomAttribute.get(row, "value")));
    const version = /\.NETCoreApp,Version=v(\d+)/.exec(text)?.[1];
    if (version) return Number(version);
  }
  return undefined;
}

/** The major version of .NET or .NET Core that a program was built for; 0 for anything before .NET Core 2. */
function targetVersion(image: Image): number {
  const { AssemblyRef } = image.tables;
  let newest = 0;
  for (let row = 1; row <= AssemblyRef.count; row++) {
    const name = image.string(AssemblyRef.get(row, "name"));
    if (name !== "System.Runtime" && name !== netCoreName) continue;
    const { majorVersion, minorVersion, buildNumber } = AssemblyRef.row(row);
    if (majorVersion >= 5) newest = Math.max(newest, majorVersion);
    // .NET Core 2.0 to 3.1 number System.Runtime 4.2.x, and 2.1 and 3.0 share 4.2.1.
    else if (majorVersion === 4 && minorVersion === 2)
      newest = Math.max(newest, buildNumber >= 2 ? 3 : (declaredVersion(image) ?? 2));
  }
  return newest;
}

function hasNetLibrary({ classLibraries, files }: Host): boolean {
  return classLibraries.some((folder) => {
    try {
      return files.status(`${folder}/${netCoreFile}`, true).kind === "file";
    } catch (error) {
      failureCode(error);
      return false;
    }
  });
}

/** Throws for a program that is too new for both libraries. */
export function chooseLibrary(image: Image, host: Host): RuntimeOptions["library"] {
  const version = unlessMalformed(() => targetVersion(image)) ?? 0;
  if (version < 3 || !hasNetLibrary(host)) return "mono";
  if (version <= netVersion) return "net";
  throw new Error(
    `'${image.file}' is built for .NET ${version}, and cilvm has the class library of .NET ${netVersion}. ` +
      `Build it for net${netVersion}.0, or try it as it is with --library=net.`,
  );
}
