import { copyFileSync, existsSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, extname, join, relative, resolve } from "node:path";
import { root } from "../../scripts/paths.js";
import { cachePath, publish, publishText, stagingFolder } from "./cache.js";
import { compileOnServer } from "./compiler-server.js";
import { limiter } from "./parallel.js";
import { runTool } from "./run.js";

/** Everything about one compilation. `output` is where the assembly is once it has been built. */
function planCompilation(path, { options = [], references = [], library = false } = {}) {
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

const serverSource = join(root, "test/support/batch-compiler.cs");
const inTurn = limiter(availableParallelism());

/** Builds in progress, by their output. */
const underWay = new Map();

async function build({ source, tool, name, args, finish }) {
  const staging = stagingFolder();
  const isBuilt = () => existsSync(join(staging, name));
  if (tool === "mcs" && source !== serverSource) {
    if ((await compileOnServer(await compile(serverSource), args(staging))) && isBuilt()) return finish(staging);
  }
  // Where the server failed, this gets the compiler's messages. Mono interprets ilasm in half the time that it compiles it.
  const options = { timeout: 300_000, env: tool === "ilasm" ? { MONO_ENV_OPTIONS: "--interpreter" } : {} };
  const { status, stdout, stderr } = await inTurn(() => runTool(tool, args(staging), options));
  if (status === 0 && isBuilt()) return finish(staging);
  rmSync(staging, { recursive: true });
  throw new Error(`${tool} could not compile ${relative(root, source)}:\n${stdout}${stderr}`);
}

/**
 * Compiles a .cs or .il file, unless the cache has it, and gives the assembly's path. A relative path starts at the
 * project's root. Settings: `options` for the compiler; `library` for a .dll; `references`, assemblies' paths, which
 * are also copied beside the result. The result's folder is shared: copy it before changing anything there.
 */
export async function compile(path, settings) {
  const plan = planCompilation(path, settings);
  if (existsSync(plan.output)) return plan.output;
  if (!underWay.has(plan.output)) {
    const building = build(plan).finally(() => underWay.delete(plan.output));
    underWay.set(plan.output, building);
  }
  await underWay.get(plan.output);
  return plan.output;
}

/**
 * Fills the cache for many `[path, settings]` pairs at once, so that `compile` then answers from it.
 * A source that does not compile is left out, and `compile` reports why.
 */
export async function precompile(jobs) {
  await Promise.allSettled(jobs.map((job) => compile(...job)));
}

/** Like `compile`, for source text. `fileName` gives the language and the assembly's name: "program.cs". */
export function compileText(fileName, text, settings) {
  const path = join(cachePath("sources", [text]), fileName);
  if (!existsSync(path)) publishText(text, path);
  return compile(path, settings);
}
