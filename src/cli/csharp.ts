// `cilvm program.cs`: compiles one C# file with mcs or Roslyn, and keeps the result for the next run.
import { isUtf8 } from "node:buffer";
import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, extname, join, resolve } from "node:path";
import { savedEncoding } from "../../metadata/text.ts";
import type { Compiler } from "./compilers/compiler.ts";
import { findMcs } from "./compilers/mcs.ts";
import { findDirective, findRoslyn } from "./compilers/roslyn.ts";
import { cacheFolder } from "./system/cache-folder.ts";

/** A failure has been reported already, and leaves only the status to exit with. */
export type Compilation =
  { readonly assembly: string; readonly library: Compiler["library"] } | { readonly status: number };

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

/** A compiler silently replaces what is not UTF-8. That does no harm in a comment, so it is no error. */
function warnOfCodePage(source: string, bytes: Buffer): void {
  if (savedEncoding(bytes) !== "utf-8" || isUtf8(bytes)) return;
  const index = bytes
    .toString("latin1")
    .split("\n")
    .findIndex((line) => !isUtf8(Buffer.from(line, "latin1")));
  console.error(
    `cilvm: warning: ${source}, line ${index + 1}, is not UTF-8 and loses characters; save the file as UTF-8`,
  );
}

/** In a process of its own, which the program's profilers and options do not reach, and without its standard input. */
function runCompiler(args: readonly string[]): { status: number; messages: Buffer } {
  const env = { ...process.env };
  for (const name of programSettings) delete env[name];
  const options = { env, stdio: ["ignore", "pipe", "pipe"], maxBuffer: Infinity } satisfies SpawnSyncOptions;
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [process.argv[1], ...args], options);
  if (error) throw error;
  return { status: status ?? 1, messages: Buffer.concat([stderr, stdout]) };
}

/** One source file, and what one compiler makes of it. */
class Job {
  private readonly name: string;
  private readonly entry: string;

  constructor(
    private readonly source: string,
    private readonly compiler: Compiler,
  ) {
    this.name = basename(source, extname(source)) + compiler.extension;
    this.entry = join(cacheFolder(), "programs", digest(resolve(source)), this.version());
  }

  private version(): string {
    const { path, flags, additions } = this.compiler;
    const { size, mtimeMs } = statSync(path);
    return digest(readFileSync(this.source), path, `${size} ${mtimeMs}`, ...flags, ...Object.values(additions));
  }

  private resultIn(folder: string): Compilation {
    return { assembly: join(folder, this.name), library: this.compiler.library };
  }

  cached(): Compilation | undefined {
    return existsSync(join(this.entry, this.name)) ? this.resultIn(this.entry) : undefined;
  }

  /** A failure is reported only if `isLastResort`. */
  compile(isLastResort: boolean): Compilation {
    const { entry } = this;
    const { path, library, flags, additions } = this.compiler;
    const folder = scratchFolder(dirname(entry));
    for (const [name, text] of Object.entries(additions)) writeFileSync(join(folder, name), text);
    // To a compiler, a leading @ means a response file.
    const sources = [this.source.replace(/^[@-]/, "./$&"), ...Object.keys(additions).map((name) => join(folder, name))];
    const { status, messages } = runCompiler([
      `--library=${library}`,
      path,
      ...flags,
      `-out:${join(folder, this.name)}`,
      ...sources,
    ]);
    if (status === 0 || isLastResort) process.stderr.write(messages);
    if (status !== 0) return { status };
    // The source may have been saved again while it was being compiled.
    if (this.version() === basename(entry)) publish(folder, entry);
    return this.resultIn(existsSync(folder) ? folder : entry);
  }
}

/** `folders` are those that may hold Mono's class library, best first. Without a `library`, mcs is tried before Roslyn. */
export function compileCSharp(source: string, folders: readonly string[], library?: Compiler["library"]): Compilation {
  if (!statSync(source, { throwIfNoEntry: false })?.isFile()) return fail(`Cannot open '${source}': no such file.`);
  const bytes = readFileSync(source);
  const text = new TextDecoder(savedEncoding(bytes)).decode(bytes);
  const compilers = [library !== "net" && findMcs(folders), library !== "mono" && findRoslyn(text)];
  const jobs = compilers.flatMap((compiler) => (compiler ? new Job(source, compiler) : []));
  if (jobs.length === 0) {
    const lack = library === "net" ? "this installation has no Roslyn" : "the class library has no mcs.exe beside it";
    return fail(`Cannot compile '${source}': ${lack}.`);
  }
  const directive = findDirective(text);
  if (directive)
    return fail(`Cannot compile '${source}': '${directive}' needs \`dotnet build\`. cilvm can run what that makes.`);
  let result = jobs.map((job) => job.cached()).find((found) => found);
  if (result) return result;
  warnOfCodePage(source, bytes);
  for (const job of jobs) {
    result = job.compile(job === jobs.at(-1));
    if ("assembly" in result) break;
  }
  return result!;
}
