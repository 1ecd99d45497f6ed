// lib/index.json, which the build writes because a browser cannot list a folder. A site may go on serving the copy of
// lib that an earlier release made.
import { download } from "./download.ts";

const knownVersion = 1;

/** The paths of the library's files, relative to `folder`. */
export async function listLibrary(folder: URL): Promise<readonly string[]> {
  const url = new URL("index.json", folder);
  const { version, files } = parse(await download(url));
  if (typeof version === "number" && version !== knownVersion)
    throw new Error(`webHost: ${url} has version ${version}, and this release reads only version ${knownVersion}`);
  if (version === knownVersion && Array.isArray(files) && files.every((path) => typeof path === "string")) return files;
  throw new Error(`webHost: ${url} is not the index of a class library`);
}

function parse(bytes: Uint8Array): { version?: unknown; files?: unknown } {
  try {
    return JSON.parse(new TextDecoder().decode(bytes)) ?? {};
  } catch {
    return {};
  }
}
