// `cilvm program.cs`: compiles one C# file with the class library's mcs.exe, and keeps the result for the next run.
import { isUtf8 } from "node:buffer";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, extname, join, resolve } from "node:path";
import { savedEncoding } from "../../metadata/text.ts";
import { cacheFolder } from "./system/cache-folder.ts";

/** A failure has been reported already, and leaves only the status to exit with. */
export type Compilation = { readonly assembly: string } | { readonly status: number };

const options = ["-optimize+", "-debug", "-unsafe", "-langversion:latest"];

/** What the package ships, beyond what mcs refers to by default. */
const libraries = [
  "System.Data",
  "System.IO.Compression",
  "System.IO.Compression.FileSystem",
  "System.Numerics",
  "System.Runtime.Serialization",
  "System.Xml.Linq",
];

/** The variables that are meant for the program, and not for its compiler. */
const programSettings = [
  "MONO_ENV_OPTIONS",
  "MONO_PROFILE",
  "MONO_TRACE",
  "MONO_LOG_LEVEL",
  "MONO_GC_PARAMS",
  "MONO_CONFIG",
];

const digest = (...parts: (string | Uint8Array)[]): string =>
  parts
    .reduce((hash, part) => hash.update(`${part.length}:`).update(part), createHash("sha256"))
    .digest("hex")
    .slice(0, 24);

/** A new folder that lasts until the process ends: in `parent` if that can be written, or else among temporary files. */
function scratchFolder(parent: string): string {
  let folder: string;
  try {
    mkdirSync(parent, { recursive: true, mode: 0o700 });
    folder = mkdtempSync(join(parent, "new-"));
  } catch {
    folder = mkdtempSync(join(tmpdir(), "cilvm-"));
  }
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Moves a finished folder into the cache in one step, and drops what earlier versions of the source left there. */
function publish(folder: string, entry: string): void {
  const versions = dirname(entry);
  try {
    for (const name of readdirSync(versions)) {
      if (name !== basename(entry) && !name.startsWith("new-")) rmSync(join(versions, name), { recursive: true });
    }
    renameSync(folder, entry);
  } catch {
    // Another process was first, or there is no cache. The folder still serves this run.
  }
}

function fail(message: string): Compilation {
  console.error(`cilvm: ${message}`);
  return { status: 2 };
}

/** mcs silently replaces what is not UTF-8. That does no harm in a comment, so it is no error. */
function warnOfCodePage(source: string): void {
  const bytes = readFileSync(source);
  if (savedEncoding(bytes) !== "utf-8" || isUtf8(bytes)) return;
  const index = bytes
    .toString("latin1")
    .split("\n")
    .findIndex((line) => !isUtf8(Buffer.from(line, "latin1")));
  console.error(
    `cilvm: warning: ${source}, line ${index + 1}, is not UTF-8 and loses characters; save the file as UTF-8`,
  );
}

/**
 * In a process of its own, which the program's profilers and options do not reach. All that it prints goes to standard
 * error, and standard input is left for the program.
 */
function runCompiler(args: readonly string[]): number {
  const env = { ...process.env };
  for (const name of programSettings) delete env[name];
  return spawnSync(process.execPath, [process.argv[1], ...args], { env, stdio: ["ignore", 2, 2] }).status ?? 1;
}

/** `folders` are those that may hold the class library, best first. */
export function compileCSharp(source: string, folders: readonly string[]): Compilation {
  if (!statSync(source, { throwIfNoEntry: false })?.isFile()) return fail(`Cannot open '${source}': no such file.`);
  const home = folders.find((folder) => existsSync(join(folder, "mcs.exe")));
  if (home === undefined) return fail(`Cannot compile '${source}': the class library has no mcs.exe beside it.`);
  const compiler = join(home, "mcs.exe");
  const references = libraries.map((name) => `${name}.dll`).filter((name) => existsSync(join(home, name)));
  const flags = [...options, ...references.map((name) => `-r:${name}`)];
  const { size, mtimeMs } = statSync(compiler);
  const version = (): string => digest(readFileSync(source), compiler, `${size} ${mtimeMs}`, ...flags);

  const name = `${basename(source, extname(source))}.exe`;
  const entry = join(cacheFolder(), "programs", digest(resolve(source)), version());
  if (existsSync(join(entry, name))) return { assembly: join(entry, name) };

  warnOfCodePage(source);
  const folder = scratchFolder(dirname(entry));
  // To mcs, a leading @ means a response file.
  const status = runCompiler([compiler, ...flags, `-out:${join(folder, name)}`, source.replace(/^[@-]/, "./$&")]);
  if (status !== 0) return { status };
  // The source may have been saved again while it was being compiled.
  if (version() === basename(entry)) publish(folder, entry);
  return { assembly: join(existsSync(folder) ? folder : entry, name) };
}
