import { isAbsolute, join } from "node:path";

/** The folder for what cilvm keeps between runs for this user. It may not exist yet. */
export function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return join(XDG_CACHE_HOME, "cilvm");
  if (process.platform === "win32" && LOCALAPPDATA) return join(LOCALAPPDATA, "cilvm");
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs never need node:os
  const { homedir } = require("node:os") as typeof import("node:os");
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache", "cilvm");
}
