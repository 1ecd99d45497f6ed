// Finds and loads JavaScript and TypeScript modules for mono_profiler_load: at once wherever Node can, as C would.
import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

type Exports = Readonly<Record<string, unknown>>;

/** The main file in a package's `exports`, for an importer. */
function exportedFile(entry: unknown): string | undefined {
  if (typeof entry !== "object" || entry === null) return typeof entry === "string" ? entry : undefined;
  const usable = Object.entries(entry).filter(([key]) => /^(\.|node|import|default|\d+)$/.test(key));
  return usable.map(([, value]) => exportedFile(value)).find((file) => file !== undefined);
}

function findPackage(name: string, require: NodeJS.Require): string | undefined {
  try {
    return require.resolve(name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_PACKAGE_PATH_NOT_EXPORTED") return undefined;
    const folders = require.resolve.paths(name)!.map((folder) => join(folder, name));
    const folder = folders.find((candidate) => existsSync(join(candidate, "package.json")));
    const file = folder && exportedFile(JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).exports);
    return file && join(folder, file);
  }
}

/** A package is looked for from the working folder, and then beside cilvm. */
export function findModule(name: string, isPath: boolean): { file: string | undefined; searched: string } {
  if (isPath) {
    const file = resolve(name);
    return { file: existsSync(file) && statSync(file).isFile() ? file : undefined, searched: file };
  }
  const file =
    findPackage(name, createRequire(resolve("index.js"))) ?? findPackage(name, createRequire(import.meta.url));
  return { file, searched: `the node_modules of ${process.cwd()} or beside cilvm` };
}

/** tsx would make a second copy of the package, with no runtime in it, so "cilvm" is made to mean `api`. */
function requireTranslated(file: string, api: object): Exports {
  const require = createRequire(file);
  const own = findPackage("cilvm", require);
  if (own) require.cache[own] ??= { id: own, filename: own, loaded: true, exports: api } as NodeJS.Module;
  const unregister = (createRequire(import.meta.url)("tsx/cjs/api") as typeof import("tsx/cjs/api")).register();
  try {
    return require(file);
  } finally {
    unregister();
    // That turned them off, and a callback's failure is reported with its line long after the loading.
    process.setSourceMapsEnabled(true);
  }
}

async function importTranslated(url: string): Promise<Exports> {
  (await import("tsx/esm/api")).register();
  return import(url);
}

/** A promise only for a module that cannot be loaded at once. */
export function importModule(file: string, api: object): Exports | Promise<Exports> {
  const url = pathToFileURL(file).href;
  const isTypeScript = /\.[cm]?ts$/.test(file);
  try {
    return isTypeScript ? requireTranslated(file, api) : createRequire(file)(file);
  } catch (error) {
    const { code, message = "" } = Object(error) as Partial<NodeJS.ErrnoException>;
    if (code === "ERR_REQUIRE_ASYNC_MODULE" || message.includes("Top-level await")) {
      return isTypeScript ? importTranslated(url) : import(url);
    }
    // An ES module that this Node cannot require, or that its package declares to be CommonJS.
    if (!isTypeScript && (code === "ERR_REQUIRE_ESM" || error instanceof SyntaxError))
      return requireTranslated(file, api);
    throw error;
  }
}

/** Returns the function that stops listening. */
export function onSignal(signal: NodeJS.Signals, listener: () => void): () => void {
  process.on(signal, listener);
  return () => void process.off(signal, listener);
}
