import { existsSync, readFileSync } from "node:fs";
import { cachePath, publishText } from "./cache.js";
import { runMono } from "./run.js";

/**
 * What Mono does with an assembly: `{ stdout, stderr, status }`, remembered by the assembly's content.
 * `options` are those of `run`. A run that did not end by itself is not remembered.
 */
export async function monoResult(assembly, args = [], options = {}) {
  const path = cachePath("mono-results", [readFileSync(assembly), JSON.stringify([args, options.stdin ?? ""])]);
  if (existsSync(path)) return JSON.parse(readFileSync(path, "utf8"));
  const result = await runMono([assembly, ...args], options);
  if (typeof result.status === "number") publishText(JSON.stringify(result), path);
  return result;
}
