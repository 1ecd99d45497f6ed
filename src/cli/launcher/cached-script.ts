import { closeSync, fstatSync, openSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { CodeCache } from "./code-cache.ts";

/** V8 compiles a function when it is first called, so the cache grows over this many runs. */
const runsToLearnFrom = 3;

/** A script of the build, compiled with its code cache if there is one. */
export class CachedScript<Value> {
  readonly url: string;
  /** Of the script's expression. */
  readonly value: Value;
  private readonly script: Script;
  private readonly cache: CodeCache | undefined;
  /** How many runs the cache in use has learnt from. */
  private readonly runs: number | undefined;

  constructor(path: string) {
    const file = openSync(path, "r");
    const stamp = Math.floor(fstatSync(file).mtimeMs / 1000);
    // The build leaves only ASCII in it, and this is twice as fast as decoding UTF-8.
    const source = readFileSync(file).toString("latin1");
    closeSync(file);
    // The first line is a comment with the script's hash.
    const build = source.slice(3, source.indexOf("\n")).trim();
    this.cache = process.env.CILVM_NO_CODE_CACHE ? undefined : new CodeCache(path, build, stamp);
    const cached = this.cache?.read();
    this.url = pathToFileURL(path).href;
    this.script = new Script(source, { filename: this.url, cachedData: cached?.data });
    this.runs = this.script.cachedDataRejected ? undefined : cached?.runs;
    this.value = this.script.runInThisContext();
  }

  /** Only a program that ended well is sure to have gone through all that the next one will need. */
  updateCache(hasRunProgram: boolean): void {
    const { runs } = this;
    // V8 refuses data made under other flags, so a run with unusual ones must not replace it.
    if (process.execArgv.length > 0 || (runs !== undefined && (!hasRunProgram || runs >= runsToLearnFrom))) return;
    this.cache?.write(() => this.script.createCachedData(), (runs ?? 0) + Number(hasRunProgram));
  }
}
