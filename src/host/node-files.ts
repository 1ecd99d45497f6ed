import fs from "node:fs";
import { FileFailure, type FileKind, type FileStatus, type HostFile, type HostFiles } from "../../interp/host.ts";
import { type PathStyle, resolvePath, unixPaths, windowsPaths } from "./paths.ts";

export const systemPaths: PathStyle = process.platform === "win32" ? windowsPaths : unixPaths;

function kindOf(entry: fs.BigIntStats | fs.Dirent): FileKind {
  if (entry.isFile()) return "file";
  if (entry.isDirectory()) return "directory";
  if (entry.isSymbolicLink()) return "link";
  return entry.isFIFO() ? "pipe" : entry.isSocket() ? "socket" : "device";
}

/** Node takes a time as a double of seconds, which holds no more. Newer versions write its error to the file. */
const wholeMicroseconds = (nanoseconds: bigint): bigint => nanoseconds - (((nanoseconds % 1000n) + 1000n) % 1000n);

function statusOf(stats: fs.BigIntStats | undefined): FileStatus {
  if (!stats) throw new FileFailure("ENOENT");
  return {
    kind: kindOf(stats),
    mode: Number(stats.mode) & 0o7777,
    size: Number(stats.size),
    device: stats.dev,
    inode: stats.ino,
    userId: Number(stats.uid),
    groupId: Number(stats.gid),
    accessed: wholeMicroseconds(stats.atimeNs),
    modified: wholeMicroseconds(stats.mtimeNs),
    changed: wholeMicroseconds(stats.ctimeNs),
  };
}

/** Aims at the middle of the microsecond. Node reads a negative number, but not a string, as the present. */
const seconds = (milliseconds: number): string => String((milliseconds + 0.0005) / 1000);

function openFile(descriptor: number): HostFile {
  return {
    read: (bytes, position) => fs.readSync(descriptor, bytes, 0, bytes.length, position),
    write(bytes, position) {
      for (let at = 0; at < bytes.length;)
        at += fs.writeSync(descriptor, bytes, at, bytes.length - at, position === null ? null : position + at);
    },
    status: () => statusOf(fs.fstatSync(descriptor, { bigint: true })),
    truncate: (size) => fs.ftruncateSync(descriptor, size),
    setMode: (mode) => fs.fchmodSync(descriptor, mode),
    setTimes: (accessed, modified) => fs.futimesSync(descriptor, seconds(accessed), seconds(modified)),
    flush: () => fs.fsyncSync(descriptor),
    close: () => fs.closeSync(descriptor),
  };
}

/** The real files. The working folder starts as the process's, but changing it does not change the process's. */
export function nodeFiles(): HostFiles {
  const { fromSystem, toSystem } = systemPaths;
  let workingFolder: string | undefined;
  const resolve = (path: string): string => {
    const own = fromSystem(path);
    return resolvePath(own.startsWith("/") ? "/" : (workingFolder ??= fromSystem(process.cwd())), own);
  };
  const system = (path: string): string => toSystem(resolve(path));
  const realPath = (path: string): string => fromSystem(fs.realpathSync.native(system(path)));
  const status = (path: string, followLinks: boolean): FileStatus =>
    statusOf((followLinks ? fs.statSync : fs.lstatSync)(system(path), { bigint: true, throwIfNoEntry: false }));
  return {
    resolve,
    realPath,
    status,
    changeDirectory(path) {
      if (status(path, true).kind !== "directory") throw new FileFailure("ENOTDIR");
      workingFolder = realPath(path);
    },
    readFile(path) {
      try {
        return fs.readFileSync(system(path));
      } catch {
        return undefined;
      }
    },
    open(path, { read, write, create, permissions }) {
      const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_EXCL } = fs.constants;
      const access = !write ? O_RDONLY : read ? O_RDWR : O_WRONLY;
      return openFile(
        fs.openSync(
          system(path),
          access | { never: 0, "if missing": O_CREAT, new: O_CREAT | O_EXCL }[create],
          permissions,
        ),
      );
    },
    list: (path) =>
      fs.readdirSync(system(path), { withFileTypes: true }).map((entry) => ({ name: entry.name, kind: kindOf(entry) })),
    makeDirectory: (path, permissions) => void fs.mkdirSync(system(path), permissions),
    removeDirectory: (path) => fs.rmdirSync(system(path)),
    remove: (path) => fs.unlinkSync(system(path)),
    rename: (from, to) => fs.renameSync(system(from), system(to)),
    link: (existing, path) => fs.linkSync(system(existing), system(path)),
    symlink: (target, path) => fs.symlinkSync(target.startsWith("/") ? system(target) : target, system(path)),
    readLink: (path) => fromSystem(fs.readlinkSync(system(path))),
    setMode: (path, mode) => fs.chmodSync(system(path), mode),
    setTimes: (path, accessed, modified) => fs.utimesSync(system(path), seconds(accessed), seconds(modified)),
    setLinkTimes: (path, accessed, modified) => fs.lutimesSync(system(path), seconds(accessed), seconds(modified)),
    space(path) {
      const { bsize, blocks, bfree, bavail } = fs.statfsSync(system(path));
      return { total: bsize * blocks, free: bsize * bfree, available: bsize * bavail };
    },
  };
}
