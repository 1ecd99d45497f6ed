import { createRequire } from "node:module";
import type * as Os from "node:os";
import { isAbsolute, join } from "node:path";

/** The folder for what cilvm keeps between runs for this user. It may not exist yet. */
export function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return join(XDG_CACHE_HOME, "cilvm");
  if (process.platform === "win32" && LOCALAPPDATA) return join(LOCALAPPDATA, "cilvm");
  // Most runs never need node:os.
  const { homedir }: typeof Os = createRequire(process.execPath)("node:os");
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache", "cilvm");
}
