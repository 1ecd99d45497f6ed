// System.Native, under File and Directory. A call that fails returns -1 and leaves an errno.
import { activationsOf } from "../../../execute/frames.ts";
import type { NativeFunction } from "../../../execute/natives.ts";
import { failureCode, FileFailure, type FileKind, type FileStatus, type HostFiles, notGranted } from "../../../host.ts";
import { bytesAt, encodeUtf8, readUtf8 } from "../../common/c-strings.ts";
import { nativeLibrary } from "../../common/native-tables.ts";
import { errorConversions, pathRefusal } from "../../common/system/error-codes.ts";
import { fillLastArgument, nodeTypes, writeFileStatus } from "../../common/system/file-status.ts";
import { madeUpStatus } from "../../common/system/time-zones.ts";
import { errorCode } from "../state/error-codes.ts";
import { Access } from "../state/open-files.ts";
import type { MonoParts } from "../state/parts.ts";

/** 255 UTF-16 units of a name, as UTF-8, and a zero. */
const nameBufferSize = 768;
const copyBufferSize = 1 << 16;

/** These ask `Directory.Exists` before they act, and then fail on a refused folder as they should. */
const askingFirst = ["System.IO.FileStream:.ctor", "System.IO.Directory:InsecureSetCurrentDirectory"];
/** The calls from one of them down to a P/Invoke, with some to spare. */
const askingDepth = 8;

function isAskingFirst(rt: MonoParts): boolean {
  let depth = 0;
  for (const { method } of activationsOf(rt)) {
    if (askingFirst.includes(`${method}`)) return true;
    if (++depth === askingDepth) break;
  }
  return false;
}

/**
 * The class library takes any failure here to mean that the file is not there, so a sandbox's refusal is thrown instead.
 * `Exists` catches even that, so those who ask it first are told of a folder. No answer depends on what is really there.
 */
function statusOrRefusal(rt: MonoParts, files: HostFiles, path: string, followLinks: boolean): FileStatus {
  try {
    return files.status(path, followLinks);
  } catch (error) {
    if (failureCode(error) !== notGranted) throw error;
    if (isAskingFirst(rt)) return madeUpStatus("directory");
    throw pathRefusal([path]);
  }
}

export const fileSystem = nativeLibrary("System.Native", (rt: MonoParts) => {
  const { objects, memory } = rt;
  const open = rt.library.openFiles;
  const { files } = open;
  const listings = new Map<number, Iterator<{ name: string; kind: FileKind }, undefined>>();
  let lastListing = 0;
  const posix =
    <Args extends unknown[]>(action: (...args: Args) => number | void, onFailure = -1): NativeFunction =>
    (...args: unknown[]) => {
      try {
        return action(...(args as Args)) ?? 0;
      } catch (error) {
        // Given an errno, the class library would try another way to move a file, and leave it half done.
        if (failureCode(error) === notGranted) throw pathRefusal(args.filter((arg) => typeof arg === "string"));
        rt.library.lastError.value = errorCode(failureCode(error)).errno;
        return onFailure;
      }
    };
  const handleOf = (safeHandle: number): number => objects.get(safeHandle, "handle");
  /** Some overloads take a string, and some a pointer to UTF-8. */
  const status = (followLinks: boolean): NativeFunction =>
    posix((path: string | number, result: number) => {
      const text = typeof path === "number" ? readUtf8(rt, path) : path;
      if (!text) throw new FileFailure("ENOENT");
      const found = statusOrRefusal(rt, files, text, followLinks);
      if (text.endsWith("/") && files.status(text, true).kind !== "directory") throw new FileFailure("ENOTDIR");
      writeFileStatus(rt, result, found);
    });
  return {
    ...errorConversions(rt),
    SystemNative_GetEUid: () => rt.library.surroundings.system.userId,
    SystemNative_GetEGid: () => rt.library.surroundings.system.groupId,
    SystemNative_Stat2: status(true),
    SystemNative_LStat2: status(false),
    SystemNative_FStat2: posix((file: number, result: number) =>
      writeFileStatus(rt, result, open.get(handleOf(file)).file.status()),
    ),
    SystemNative_OpenDir: posix((path: string) => {
      listings.set(lastListing + 1, files.list(path).values());
      return ++lastListing;
    }, 0),
    SystemNative_GetReadDirRBufferSize: () => nameBufferSize,
    // Unlike the rest, it returns an errno, and -1 at the end.
    SystemNative_ReadDirR(listing: number, buffer: number, size: number, result: number) {
      if (!listings.has(listing)) return errorCode("EBADF").errno;
      const entry = listings.get(listing)!.next().value;
      if (!entry) return -1;
      const name = encodeUtf8(entry.name);
      if (name.length > size) return errorCode("ERANGE").errno;
      bytesAt(rt, buffer, size).set(name);
      fillLastArgument(rt, result, { Name: buffer, NameLength: name.length, InodeType: nodeTypes[entry.kind] });
      return 0;
    },
    SystemNative_CloseDir: (listing: number) => (listings.delete(listing) ? 0 : -1),
    SystemNative_MkDir: posix((path: string) => files.makeDirectory(path)),
    SystemNative_RmDir: posix((path: string) => files.removeDirectory(path)),
    SystemNative_Unlink: posix((path: string) => files.remove(path)),
    SystemNative_Rename: posix((from: string, to: string) => files.rename(from, to)),
    SystemNative_Link: posix((existing: string, path: string) => files.link(existing, path)),
    SystemNative_Symlink: posix((target: string, path: string) => files.symlink(target, path)),
    SystemNative_ChMod: posix((path: string, mode: number) => files.setMode(path, mode & 0o7777)),
    SystemNative_LChflagsCanSetHiddenFlag: () => 0,
    SystemNative_ReadLink: posix((path: string, array: number) => {
      const buffer = objects.bytesOf(array);
      const target = encodeUtf8(files.readLink(path)).subarray(0, buffer.length);
      buffer.set(target);
      return target.length;
    }),
    SystemNative_UTimes: posix((path: string, times: number) => {
      const part = (index: number): number => Number(memory.view.getBigInt64(times + 8 * index, true));
      files.setTimes(path, 1000 * part(0) + part(1) / 1000, 1000 * part(2) + part(3) / 1000);
    }),
    SystemNative_CopyFile: posix((source: number, destination: number) => {
      const [from, to] = [handleOf(source), handleOf(destination)];
      const { mode, accessed, modified, kind } = open.get(from).file.status();
      const buffer = new Uint8Array(copyBufferSize);
      for (let count; (count = open.read(from, buffer)) > 0;) open.write(to, buffer.subarray(0, count));
      const { file, position } = open.get(to, Access.Write);
      if (kind !== "file" || position === null) return;
      file.setTimes(Number(accessed / 1000n) / 1000, Number(modified / 1000n) / 1000);
      file.setMode(mode & 0o777);
    }),
  };
});
