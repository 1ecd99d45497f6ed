// The functions of System.Native that take a path.
import type { NativeFunction } from "../../../execute/natives.ts";
import { failureCode, type FileKind, type FileStatus, notGranted } from "../../../host.ts";
import { allocateUtf8, bytesAt, decodeUtf8, encodeUtf8, readUtf8 } from "../../common/c-strings.ts";
import { callers } from "../../common/callers.ts";
import { nativeLibrary } from "../../common/native-tables.ts";
import { pathRefusal, systemError } from "../../common/system/error-codes.ts";
import { fillLastArgument, nodeTypes, writeFileStatus } from "../../common/system/file-status.ts";
import { failWith, unlessFailing } from "../state/descriptors.ts";
import type { NetParts } from "../state/parts.ts";
import { pathAt, posixCall, throwingRefusal, writeCString } from "./basics/posix.ts";
import { createExclusively, openPath } from "./descriptor-calls.ts";

const nameCharacters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
const placeholder = "XXXXXX";
/** A repeatable run draws the same names each time, so it must get past those that earlier runs have left. */
const maxNameAttempts = 100_000;

interface Listing {
  readonly entries: Iterator<{ name: string; kind: FileKind }, undefined>;
  /** The current entry's name, in the C heap. */
  name: number;
}

/** Fills in a template's placeholder, until `create` does not find the name taken. */
function withUniqueName<Result>(
  rt: NetParts,
  template: number,
  suffix: number,
  create: (path: string) => Result,
): Result {
  const end = rt.memory.u8.indexOf(0, template) - suffix;
  const letters = bytesAt(rt, end - placeholder.length, placeholder.length);
  if (decodeUtf8(letters) !== placeholder) failWith("EINVAL");
  for (let attempt = 1; ; attempt++) {
    rt.host.fillRandom(letters);
    letters.set(letters.map((byte) => nameCharacters.charCodeAt(byte % nameCharacters.length)));
    try {
      return create(pathAt(rt, template));
    } catch (error) {
      if (failureCode(error) !== "EEXIST" || attempt === maxNameAttempts) throw error;
    }
  }
}

/** File.Move takes any failure to find its source to mean that there is none. */
function isMoving(rt: NetParts): boolean {
  for (const method of callers(rt)) {
    if (method.module.assembly !== rt.types.corlib) break;
    if (`${method}` === "System.IO.File:Move") return true;
  }
  return false;
}

function checkAccess(rt: NetParts, { mode, userId, groupId }: FileStatus, wanted: number): void {
  const user = rt.library.surroundings.system;
  const isRoot = user.userId === 0;
  const granted = isRoot
    ? 6 | Number(!!(mode & 0o111))
    : mode >> (userId === user.userId ? 6 : groupId === user.groupId ? 3 : 0);
  if (wanted & ~granted) failWith("EACCES");
}

const ownEntries = [".", ".."].map((name) => ({ name, kind: "directory" as const }));

export const pathCalls = nativeLibrary("libSystem.Native", (rt: NetParts) => {
  const { files } = rt.host;
  const { unix } = rt.library;
  const listings = new Map<number, Listing>();
  let lastListing = 0;
  const status = (followLinks: boolean): NativeFunction =>
    posixCall(rt, (address: number, result: number) => {
      const path = pathAt(rt, address);
      try {
        writeFileStatus(rt, result, files.status(path, followLinks || path.endsWith("/")));
      } catch (error) {
        throw failureCode(error) === notGranted && isMoving(rt) ? pathRefusal([path]) : error;
      }
    });
  /** For a function that adds or removes the entry at its first argument. */
  const changing = (action: (path: string, mode: number) => void): NativeFunction =>
    posixCall(rt, (address: number, mode: number) => {
      const path = pathAt(rt, address);
      action(path, mode);
      unix.announce({ kind: "entry", path });
    });
  function makeDirectory(path: string, permissions: number): void {
    try {
      files.makeDirectory(path, permissions);
    } catch (error) {
      // The library creates a folder without asking whether it is there, and one that a sandbox shows is no fault.
      if (failureCode(error) === notGranted && unlessFailing(() => files.status(path, false))) failWith("EEXIST");
      throw error;
    }
  }
  return {
    SystemNative_Stat: status(true),
    SystemNative_LStat: status(false),
    SystemNative_Access: posixCall(rt, (path: number, wanted: number) =>
      checkAccess(rt, files.status(pathAt(rt, path), true), wanted),
    ),
    SystemNative_GetCwd: posixCall(
      rt,
      (buffer: number, size: number) => (writeCString(rt, buffer, size, files.resolve(".")), buffer),
      0,
    ),
    SystemNative_ChDir: posixCall(rt, (path: number) => files.changeDirectory(pathAt(rt, path))),
    SystemNative_RealPath: posixCall(rt, (path: number) => allocateUtf8(rt, files.realPath(pathAt(rt, path))), 0),
    SystemNative_MkDir: changing(makeDirectory),
    SystemNative_RmDir: changing((path) => throwingRefusal([path], () => files.removeDirectory(path))),
    SystemNative_Unlink: changing((path) => files.remove(path)),
    SystemNative_Rename: posixCall(rt, (source: number, target: number) => {
      const [from, path] = [pathAt(rt, source), pathAt(rt, target)];
      throwingRefusal([from, path], () => files.rename(from, path));
      unix.announce({ kind: "move", from, path });
    }),
    SystemNative_Link: posixCall(rt, (source: number, target: number) => {
      const [existing, path] = [pathAt(rt, source), pathAt(rt, target)];
      throwingRefusal([existing, path], () => files.link(existing, path));
      unix.announce({ kind: "entry", path });
    }),
    SystemNative_SymLink: posixCall(rt, (target: number, link: number) => {
      const path = pathAt(rt, link);
      files.symlink(readUtf8(rt, target)!, path);
      unix.announce({ kind: "entry", path });
    }),
    SystemNative_ReadLink: posixCall(rt, (path: number, buffer: number, size: number) => {
      const target = encodeUtf8(files.readLink(pathAt(rt, path))).subarray(0, size);
      bytesAt(rt, buffer, size).set(target);
      return target.length;
    }),
    SystemNative_ChMod: posixCall(rt, (address: number, mode: number) => {
      const path = pathAt(rt, address);
      files.setMode(path, mode & 0o7777);
      unix.announce({ kind: "attributes", path });
    }),
    // As on Linux, only its name hides a file.
    SystemNative_CanGetHiddenFlag: () => 0,
    SystemNative_LChflagsCanSetHiddenFlag: () => 0,
    SystemNative_MksTemps: posixCall(rt, (template: number, suffix: number) =>
      withUniqueName(rt, template, suffix, (path) => openPath(rt, path, createExclusively, 0o600)),
    ),
    SystemNative_MkdTemp: posixCall(
      rt,
      (template: number) =>
        withUniqueName(rt, template, 0, (path) => {
          files.makeDirectory(path, 0o700);
          unix.announce({ kind: "entry", path });
          return template;
        }),
      0,
    ),
    SystemNative_OpenDir: posixCall(
      rt,
      (path: number) => {
        listings.set(lastListing + 1, { entries: [...ownEntries, ...files.list(pathAt(rt, path))].values(), name: 0 });
        return ++lastListing;
      },
      0,
    ),
    // Unlike the rest, it returns an errno, and -1 at the end.
    SystemNative_ReadDir(handle: number, result: number) {
      const listing = listings.get(handle);
      if (!listing) return systemError("EBADF").errno;
      const entry = listing.entries.next().value;
      if (!entry) return -1;
      rt.raw.free(listing.name);
      listing.name = allocateUtf8(rt, entry.name);
      fillLastArgument(rt, result, { Name: listing.name, NameLength: -1, InodeType: nodeTypes[entry.kind] });
      return 0;
    },
    SystemNative_CloseDir: posixCall(rt, (handle: number) => {
      rt.raw.free((listings.get(handle) ?? failWith("EBADF")).name);
      listings.delete(handle);
    }),
  };
});
