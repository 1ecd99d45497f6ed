// dist/cilvm.cjs: the `cilvm` command, and where the package's entries for Node get their functions. It is CommonJS, and
// the runtime's chunks lie in two scripts, since ES modules can have no code cache and their loader is slow to start.
import { join } from "node:path";
import type * as Command from "../cilvm.ts";
import { CachedScript } from "./cached-script.ts";
import { holdOptimiserBack, releaseOptimiser } from "./optimiser.ts";

/** A script cannot use `import` or `import.meta`, so each chunk is a function that is given what they would do. */
type Chunk = (load: (name: string) => unknown, loadLater: (name: string) => Promise<unknown>, url: string) => object;

/** The first has all that a plain run needs. */
const scriptNames = ["runtime.js", "runtime-rest.js"];
const scripts: CachedScript<Record<string, Chunk | undefined>>[] = [];
const loaded = new Map<string, object>();

function evaluate(name: string): object {
  for (const [i, file] of scriptNames.entries()) {
    if (!scripts[i]) releaseOptimiser();
    const { value: chunks, url } = (scripts[i] ??= new CachedScript(join(__dirname, file)));
    if (chunks[name]) return chunks[name](load, loadLater, url);
  }
  throw new Error(`cilvm's files are from different builds: none has ${name}`);
}

const isChunk = (name: string): boolean => name.startsWith("./");
const loadLater = async (name: string): Promise<unknown> => (isChunk(name) ? load(name) : import(name));

/** The exports of a chunk, or of one of Node's modules. */
export function load(name: string): unknown {
  if (!isChunk(name)) return module.require(name);
  if (!loaded.has(name)) loaded.set(name, evaluate(name));
  return loaded.get(name);
}

export async function main(args: readonly string[]): Promise<void> {
  const command = load("./command.js") as typeof Command;
  holdOptimiserBack();
  const status = (process.exitCode = await command.run(args, releaseOptimiser));
  releaseOptimiser();
  const hasRunProgram = status === 0 && args.some((argument) => !argument.startsWith("-"));
  for (const script of scripts) script.updateCache(hasRunProgram);
  // Left to itself, Node waits for V8 to finish optimising code that will never run again. But a profiler module may
  // have work pending. Only the rest of the runtime can load one.
  if (scripts.length === 1) process.exit();
}

if (require.main === module) void main(process.argv.slice(2));
