// A host that shows only what it was granted of another. See docs/sandbox.md.
//
// Each path is followed through its links before it is checked, and the path that was checked is the one that is used.
// Grants are fixed as real paths at the start, so replacing a granted folder with a link grants nothing new.
import { failureCode, FileFailure, type Host, type HostFile, type HostFiles, notGranted } from "../../interp/host.ts";
import { machineConfigPaths } from "../../interp/library/names/mono.ts";
import { anonymousSystem } from "./anonymous-system.ts";
import { isWithin, resolvePath } from "./paths.ts";

export interface Grants {
  /** Files and folders that may be read. */
  readonly allowRead?: readonly string[];
  /** Files and folders that may be read, written, created and removed. */
  readonly allowWrite?: readonly string[];
  /** All environment variables, or those named. */
  readonly allowEnv?: boolean | readonly string[];
}

const maxLinks = 40;
const assemblyFile = /\.(dll|exe|netmodule|pdb|mdb)$/i;
/** Where, under a program's folder, the SDK puts a package's builds for one system. */
const systemBuilds = /\/runtimes\/[^/]+\/lib\/[^/]+$/;

const folderOf = (path: string): string => resolvePath(path, "..");

/** Without set-user-id and its like. */
const plain = (permissions: number | undefined): number | undefined => permissions && permissions & 0o777;

function refuse(): never {
  throw new FileFailure(notGranted);
}

/** The system lets an owner change a file's mode and times even through a handle that only reads. */
function unchangeable(file: HostFile): HostFile {
  return {
    read: (bytes, position) => file.read(bytes, position),
    status: () => file.status(),
    flush: () => undefined,
    close: () => file.close(),
    write: refuse,
    truncate: refuse,
    setMode: refuse,
    setTimes: refuse,
  };
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    failureCode(error);
    return undefined;
  }
}

/** Where a path leads, whether or not anything is there. */
function follow(files: HostFiles, path: string, links = 0): string {
  const real = attempt(() => files.realPath(path));
  if (real !== undefined) return real;
  const entry = locate(files, path, links);
  const target = attempt(() => files.readLink(entry));
  if (target === undefined) return entry;
  if (links === maxLinks) refuse();
  return follow(files, resolvePath(folderOf(entry), target), links + 1);
}

/** Where a path's directory entry is: a link at its end is not followed. */
function locate(files: HostFiles, path: string, links = 0): string {
  const absolute = files.resolve(path);
  // No system takes a longer path, and each of its parts costs a level of recursion here.
  if (absolute.length > 4096) throw new FileFailure("ENAMETOOLONG");
  const name = absolute.slice(absolute.lastIndexOf("/") + 1);
  return name === "" ? absolute : resolvePath(follow(files, folderOf(absolute), links), name);
}

function sandboxFiles(files: HostFiles, grants: Grants, classLibraries: readonly string[]): HostFiles {
  const real = (path: string): string => {
    if (path === "") throw new RangeError("A sandbox cannot grant an empty path.");
    return follow(files, path);
  };
  const libraries = classLibraries.flatMap((folder) => [folder, ...machineConfigPaths(files.resolve(folder))]);
  const writable = (grants.allowWrite ?? []).map(real);
  const readable = [...writable, ...[...(grants.allowRead ?? []), ...libraries].map(real)];
  /** Where assemblies and their symbols may be loaded from. */
  const assemblyFolders = new Set<string>();

  const isGranted = (roots: readonly string[], path: string): boolean => roots.some((root) => isWithin(root, path));
  const granted = (roots: readonly string[], path: string): string => {
    if (!isGranted(roots, path)) refuse();
    return path;
  };
  const toRead = (path: string): string => granted(readable, follow(files, path));
  const toWrite = (path: string): string => granted(writable, follow(files, path));
  const entryToWrite = (path: string): string => granted(writable, locate(files, path));
  /** The folders on the way to a grant are known to exist, and the class library checks that they do. */
  const toSee = (path: string): string =>
    readable.some((root) => isWithin(path, root)) ? path : granted(readable, path);

  return {
    resolve: (path) => files.resolve(path),
    realPath: (path) => files.realPath(toSee(follow(files, path))),
    changeDirectory: (path) => files.changeDirectory(toSee(follow(files, path))),
    admit(path) {
      const target = real(path);
      if (attempt(() => files.status(target, true).kind) === "directory") return void assemblyFolders.add(target);
      const stem = path.replace(/\.(dll|exe)$/i, "");
      const settings = [`${path}.config`, `${stem}.runtimeconfig.json`, `${stem}.deps.json`];
      readable.push(target, ...settings.map((file) => locate(files, file)));
      assemblyFolders.add(folderOf(target)).add(real(folderOf(files.resolve(path))));
    },
    readFile(path) {
      const target = attempt(() => follow(files, path));
      if (target === undefined) return undefined;
      const folder = folderOf(target);
      const isSatellite = target.endsWith(".resources.dll") && assemblyFolders.has(folderOf(folder));
      const homes = [folder, folder.replace(systemBuilds, "") || "/"];
      const isAssembly = isSatellite || (assemblyFile.test(target) && homes.some((home) => assemblyFolders.has(home)));
      return isAssembly || isGranted(readable, target) ? files.readFile(target) : undefined;
    },
    open(path, mode) {
      const target = mode.write || mode.create === "new" ? toWrite(path) : toRead(path);
      if (isGranted(writable, target)) return files.open(target, { ...mode, permissions: plain(mode.permissions) });
      // It may be opened if it is there, but not created.
      if (mode.create !== "never" && !attempt(() => files.status(target, true))) refuse();
      return unchangeable(files.open(target, { ...mode, create: "never" }));
    },
    status: (path, followLinks) => files.status(toSee((followLinks ? follow : locate)(files, path)), followLinks),
    list: (path) => files.list(toRead(path)),
    readLink: (path) => files.readLink(granted(readable, locate(files, path))),
    makeDirectory: (path, permissions) => files.makeDirectory(entryToWrite(path), plain(permissions)),
    removeDirectory: (path) => files.removeDirectory(entryToWrite(path)),
    remove: (path) => files.remove(entryToWrite(path)),
    rename: (from, to) => files.rename(entryToWrite(from), entryToWrite(to)),
    // A second name for a file that may only be read would let it be written. Some systems follow a link here.
    link: (existing, path) => (toWrite(existing), files.link(entryToWrite(existing), entryToWrite(path))),
    // A link could mislead whoever uses the folder afterwards.
    symlink: refuse,
    setMode: (path, mode) => files.setMode(toWrite(path), mode & 0o777),
    setTimes: (path, accessed, modified) => files.setTimes(toWrite(path), accessed, modified),
    setLinkTimes: refuse,
    space: refuse,
  };
}

/** Relative grants are taken from the host's working folder as it is now. */
export function sandbox(host: Host, grants: Grants = {}): Host {
  const { allowEnv = false } = grants;
  const names = allowEnv === true ? Object.keys(host.environment) : allowEnv || [];
  const { clock } = host;
  // Spelled out, so that nothing added to Host later passes through unexamined.
  return {
    files: sandboxFiles(host.files, grants, host.classLibraries),
    console: host.console,
    clock: { now: () => clock.now(), monotonic: () => clock.monotonic(), sleep: (time) => clock.sleep(time) },
    environment: Object.fromEntries(names.map((name) => [name, host.environment[name]])),
    withholdsVariable: (name) => (allowEnv !== true && !names.includes(name)) || !!host.withholdsVariable?.(name),
    classLibraries: host.classLibraries,
    describeSystem: anonymousSystem,
    fillRandom: (bytes) => host.fillRandom(bytes),
    loadCompression: () => host.loadCompression(),
    loadZlib: () => host.loadZlib?.(),
    loadBrotli: () => host.loadBrotli?.(),
    loadCryptography: () => host.loadCryptography?.(),
  };
}
