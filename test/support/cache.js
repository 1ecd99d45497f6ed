import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { cache } from "../../scripts/paths.js";
import { toolchainFile } from "./run.js";

let toolchainIdentity;

/** A path in .cache/KIND that stands for `inputs` (strings or bytes) and for the Mono that is in use. */
export function cachePath(kind, inputs) {
  toolchainIdentity ??= String(statSync(toolchainFile("usr/lib/mono/4.5/mscorlib.dll")).size);
  const hash = createHash("sha256");
  for (const input of [toolchainIdentity, ...inputs]) hash.update(`${input.length}:`).update(input);
  return join(cache, kind, hash.digest("hex").slice(0, 16));
}

/** A new, empty folder from which `publish` can move things into the cache. */
export function stagingFolder() {
  mkdirSync(join(cache, "staging"), { recursive: true });
  return mkdtempSync(join(cache, "staging/"));
}

/** Moves a finished folder into the cache in one step. If another process was first, its folder stays. */
export function publish(folder, path) {
  mkdirSync(dirname(path), { recursive: true });
  try {
    renameSync(folder, path);
  } catch (error) {
    if (error.code !== "ENOTEMPTY" && error.code !== "EEXIST") throw error;
    rmSync(folder, { recursive: true });
  }
}

/** Writes a cache file in one step. */
export function publishText(text, path) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, text);
  renameSync(`${path}.${process.pid}`, path);
}
