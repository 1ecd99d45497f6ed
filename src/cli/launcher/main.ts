// dist/cilvm.cjs: the `cilvm` command, and what the package's entries for Node get their functions from. It is CommonJS,
// and the runtime is one script with a code cache, since ES modules can have no such cache and their loader is slow.
import { closeSync, fstatSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { CodeCache } from "./code-cache.ts";
import type * as Parts from "./runtime.ts";

/** V8 compiles a function when it is first called, so the cache grows over this many runs. */
const runsToLearnFrom = 3;

const path = join(__dirname, "runtime.js");
const url = pathToFileURL(path).href;
const file = openSync(path, "r");
const stamp = Math.floor(fstatSync(file).mtimeMs / 1000);
// The build leaves only ASCII in it, and this is several times faster than decoding UTF-8.
const source = readFileSync(file).toString("latin1");
closeSync(file);

// The script's first line is a comment with its hash.
const cache = new CodeCache(__dirname, source.slice(3, source.indexOf("\n")).trim(), stamp);
const cached = process.env.CILVM_NO_CODE_CACHE ? undefined : cache.read();
const script = new Script(source, { filename: url, cachedData: cached?.data });

// A script cannot use `import()` or `import.meta`.
export const parts: typeof Parts = script.runInThisContext()(require, (name: string) => import(name), url);

/** Only a program that ended well is sure to have gone through all that the next one will need. */
function updateCache(hasRunProgram: boolean): void {
  // V8 refuses data made under other flags, so a run with unusual ones must not replace it.
  if (process.env.CILVM_NO_CODE_CACHE || process.execArgv.length > 0) return;
  const runs = cached && !script.cachedDataRejected ? cached.runs : undefined;
  if (runs !== undefined && (!hasRunProgram || runs >= runsToLearnFrom)) return;
  cache.write(() => script.createCachedData(), (runs ?? 0) + Number(hasRunProgram));
}

export async function main(args: readonly string[]): Promise<void> {
  const status = (process.exitCode = await parts.command().run(args));
  updateCache(status === 0 && args.some((argument) => !argument.startsWith("-")));
  // Left to itself, Node waits for V8 to finish optimising code that will never run again. But a profiler module may
  // have work pending; loading one always leaves an entry in the cache of modules.
  if (Object.keys(require.cache).length === 1) process.exit();
}

if (require.main === module) void main(process.argv.slice(2));
