import { copyFileSync, existsSync, readFileSync, rmSync } from "node:fs";
import { basename, extname, join, resolve } from "node:path";
import { root } from "../../scripts/paths.js";
import { cachePath, publish, publishText, stagingFolder } from "./cache.js";
import { runTool } from "./run.js";

/** Everything about one compilation. `output` is where the assembly is once it has been built. */
export function planCompilation(path, { options = [], references = [], library = false } = {}) {
  const source = resolve(root, path);
  const isIL = extname(source) === ".il";
  const name = basename(source, extname(source)) + (library ? ".dll" : ".exe");
  const contents = [source, ...references].map((file) => readFileSync(file));
  const folder = cachePath("assemblies", [source, name, JSON.stringify(options), ...contents]);
  const args = (staging) =>
    isIL
      ? ["-quiet", library ? "-dll" : "-exe", `-output:${join(staging, name)}`, ...options, source]
      : [
          library ? "-target:library" : "-target:exe",
          `-out:${join(staging, name)}`,
          ...references.map((reference) => `-r:${reference}`),
          ...options,
          source,
        ];
  const finish = (staging) => {
    for (const reference of references) copyFileSync(reference, join(staging, basename(reference)));
    publish(staging, folder);
  };
  return { source, tool: isIL ? "ilasm" : "mcs", output: join(folder, name), name, args, finish };
}

/**
 * Compiles a .cs or .il file, unless the cache has it, and gives the assembly's path. A relative path starts at the
 * project's root. Settings: `options` for the compiler; `library` for a .dll; `references`, assemblies' paths, which
 * are also copied beside the result. The result's folder is shared: copy it before changing anything there.
 */
export async function compile(path, settings) {
  const plan = planCompilation(path, settings);
  if (existsSync(plan.output)) return plan.output;
  const staging = stagingFolder();
  const { status, stdout, stderr } = await runTool(plan.tool, plan.args(staging), { timeout: 300_000 });
  if (status !== 0 || !existsSync(join(staging, plan.name))) {
    rmSync(staging, { recursive: true });
    throw new Error(`${plan.tool} could not compile ${path}:\n${stdout}${stderr}`);
  }
  plan.finish(staging);
  return plan.output;
}

/** Like `compile`, for source text. `fileName` gives the language and the assembly's name: "program.cs". */
export function compileText(fileName, text, settings) {
  const path = join(cachePath("sources", [text]), fileName);
  if (!existsSync(path)) publishText(text, path);
  return compile(path, settings);
}
