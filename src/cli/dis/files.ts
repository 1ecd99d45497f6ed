import { readFileSync, statSync, writeFileSync } from "node:fs";
import type { Module } from "../../../metadata/package.ts";
import { attempt } from "../system/files.ts";

/** For files that only add to the output: referenced assemblies and symbols. */
export function readIfPresent(path: string): Uint8Array | undefined {
  try {
    return statSync(path).isFile() ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/** Names come from the assembly, so none may lead out of the current folder or replace a file in it. */
export function saveResources(module: Module): void {
  for (const { name, data } of module.resources) {
    const path = name.replace(/^\.|^$|[/\\:\p{Cc}]/gu, "_");
    if (!data || (readIfPresent(path) as Buffer | undefined)?.equals(data)) continue;
    attempt(`write ${path}`, () => writeFileSync(path, data, { flag: "wx" }));
  }
}
