// C programs that embed the real Mono.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { cachePath, publish, stagingFolder } from "./cache.js";
import { run, toolchainFile } from "./run.js";

const headers = toolchainFile("usr/include/mono-2.0");

/** What such a program gives mono_set_dirs. */
export const monoLibraries = toolchainFile("usr/lib");

export const canEmbedMono = () => existsSync(headers) && spawnSync("cc", ["--version"]).status === 0;

/** Compiles a C file, unless the cache has it, and gives the program's path. */
export async function compileEmbedder(source) {
  const folder = cachePath("embedders", [readFileSync(source), monoLibraries]);
  if (existsSync(folder)) return join(folder, "embedder");
  const staging = stagingFolder();
  const linking = [`-L${monoLibraries}`, `-Wl,-rpath,${monoLibraries}`, "-lmonosgen-2.0"];
  const { status, stderr } = await run("cc", [
    "-O2",
    `-I${headers}`,
    source,
    "-o",
    join(staging, "embedder"),
    ...linking,
  ]);
  if (status !== 0) throw new Error(`cc could not compile ${source}:\n${stderr}`);
  publish(staging, folder);
  return join(folder, "embedder");
}
