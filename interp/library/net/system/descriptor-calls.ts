// The functions of System.Native that make or take a descriptor.
import { call, type Steps } from "../../../execute/steps.ts";
import { bytesAt } from "../../common/c-strings.ts";
import { nativeLibrary, replacements } from "../../common/native-tables.ts";
import { errorConversions } from "../../common/system/error-codes.ts";
import { writeFileStatus } from "../../common/system/file-status.ts";
import { failWith, unlessFailing } from "../state/descriptors.ts";
import type { NetParts } from "../state/parts.ts";
import { OpenFile } from "./basics/open-file.ts";
import { fileMilliseconds, pathAt, posixCall } from "./basics/posix.ts";

const OpenFlag = { Access: 3, Create: 0x20, Exclusive: 0x40, Truncate: 0x80, Sync: 0x100, NoFollow: 0x200 } as const;
const OpenAccess = { Read: 0, Write: 1 } as const;
const Lock = { Exclusive: 2, Unlock: 8 } as const;
const RegionLock = { Read: 0, Write: 1 } as const;
/** The library asks only whether locks work on a file system, and cilvm's work on all. This is ramfs. */
const localFileSystem = 0x858458f6;
const copyBufferSize = 1 << 16;

/** Returns a descriptor. */
export function openPath(rt: NetParts, path: string, flags: number, permissions: number): number {
  const { files } = rt.host;
  const { unix } = rt.library;
  const access = flags & OpenFlag.Access;
  const create = !(flags & OpenFlag.Create) ? "never" : flags & OpenFlag.Exclusive ? "new" : "if missing";
  const [read, write] = [access !== OpenAccess.Write, access !== OpenAccess.Read];
  const mode = { read, write, create, permissions, writesThrough: !!(flags & OpenFlag.Sync) } as const;
  if (create !== "never" && path.endsWith("/")) failWith("EISDIR");
  if (flags & OpenFlag.NoFollow && unlessFailing(() => files.status(path, false).kind) === "link") failWith("ELOOP");
  return unix.descriptors.add(() => {
    const file = files.open(path, mode);
    try {
      const opened = new OpenFile(unix, file, files.resolve(path), mode);
      if (create !== "never") unix.announce({ kind: "entry", path });
      if (flags & OpenFlag.Truncate && opened.position !== null) opened.truncate(0);
      return opened;
    } catch (error) {
      file.close();
      throw error;
    }
  });
}

function copyFile(from: OpenFile, to: OpenFile): void {
  const { mode, accessed, modified, kind } = from.status();
  const buffer = new Uint8Array(copyBufferSize);
  for (let count; (count = from.read(buffer)) > 0;) to.write(buffer.subarray(0, count));
  if (kind !== "file" || to.position === null) return;
  // One may write to a file without owning it, and the copy stands then.
  unlessFailing(() => to.file.setTimes(fileMilliseconds(accessed), fileMilliseconds(modified)));
  unlessFailing(() => to.file.setMode(mode & 0o777));
}

export const descriptorCalls = nativeLibrary("libSystem.Native", (rt: NetParts) => {
  const { descriptors, errno } = rt.library.unix;
  const fileOf = (descriptor: number, code?: string): OpenFile => descriptors.getAs(descriptor, OpenFile, code);
  const seekable = (descriptor: number): OpenFile => fileOf(descriptor, "ESPIPE");
  const buffersAt = (vectors: number, count: number): Uint8Array[] =>
    Array.from({ length: count }, (_, i) =>
      bytesAt(rt, rt.memory.word(vectors + 8 * i), rt.memory.word(vectors + 8 * i + 4)),
    );
  return {
    ...errorConversions(rt),
    SystemNative_GetErrNo: () => errno.value,
    SystemNative_SetErrNo: (value: number) => void (errno.value = value),
    SystemNative_Open: posixCall(rt, (path: number, flags: number, permissions: number) =>
      openPath(rt, pathAt(rt, path), flags, permissions),
    ),
    SystemNative_Close: posixCall(rt, (descriptor: number) => descriptors.close(descriptor)),
    SystemNative_Dup: posixCall(rt, (descriptor: number) => descriptors.add(() => descriptors.get(descriptor))),
    // Its one flag is for child processes, of which there are none.
    SystemNative_FcntlSetFD: posixCall(rt, (descriptor: number) => void descriptors.get(descriptor)),
    SystemNative_Read: posixCall(rt, (descriptor: number, buffer: number, size: number) =>
      descriptors.get(descriptor).read(bytesAt(rt, buffer, size)),
    ),
    SystemNative_Write: posixCall(rt, (descriptor: number, buffer: number, size: number) => {
      descriptors.get(descriptor).write(bytesAt(rt, buffer, size));
      return size;
    }),
    SystemNative_PRead: posixCall(rt, (descriptor: number, buffer: number, size: number, offset: bigint) =>
      seekable(descriptor).readAt(bytesAt(rt, buffer, size), Number(offset)),
    ),
    SystemNative_PWrite: posixCall(rt, (descriptor: number, buffer: number, size: number, offset: bigint) => {
      seekable(descriptor).writeAt(bytesAt(rt, buffer, size), Number(offset));
      return size;
    }),
    SystemNative_PReadV: posixCall(rt, (descriptor: number, vectors: number, count: number, offset: bigint) => {
      let total = 0;
      for (const bytes of buffersAt(vectors, count)) {
        const got = seekable(descriptor).readAt(bytes, Number(offset) + total);
        total += got;
        if (got < bytes.length) break;
      }
      return total;
    }),
    SystemNative_PWriteV: posixCall(rt, (descriptor: number, vectors: number, count: number, offset: bigint) => {
      let total = 0;
      for (const bytes of buffersAt(vectors, count)) {
        seekable(descriptor).writeAt(bytes, Number(offset) + total);
        total += bytes.length;
      }
      return total;
    }),
    SystemNative_LSeek: posixCall(rt, (descriptor: number, offset: bigint, whence: number) => {
      const file = seekable(descriptor);
      if (file.position === null) failWith("ESPIPE");
      const position = Number(offset) + (whence === 0 ? 0 : whence === 1 ? file.position : file.status().size);
      return position < 0 ? failWith("EINVAL") : (file.position = position);
    }),
    SystemNative_FStat: posixCall(rt, (descriptor: number, result: number) =>
      writeFileStatus(rt, result, descriptors.get(descriptor).status()),
    ),
    SystemNative_FTruncate: posixCall(rt, (descriptor: number, size: bigint) => {
      const channel = descriptors.get(descriptor);
      if (!channel.truncate) failWith("EINVAL");
      channel.truncate(Number(size));
    }),
    SystemNative_FSync: posixCall(rt, (descriptor: number) => {
      const file = fileOf(descriptor);
      if (file.position === null) failWith("EINVAL");
      file.file.flush();
    }),
    SystemNative_FChMod: posixCall(rt, (descriptor: number, mode: number) => {
      fileOf(descriptor).file.setMode(mode & 0o7777);
      fileOf(descriptor).announce("attributes");
    }),
    // A hint, which a host does not take.
    SystemNative_PosixFAdvise: () => 0,
    // A host cannot reserve space, but it can tell that there is not enough.
    SystemNative_FAllocate: posixCall(rt, (descriptor: number, offset: bigint, length: bigint) => {
      const { path } = seekable(descriptor);
      const available = unlessFailing(() => rt.host.files.space?.(path).available) ?? Infinity;
      if (offset + length > available) failWith("ENOSPC");
    }),
    SystemNative_GetFileSystemType: () => localFileSystem,
    // The library never waits for a lock.
    SystemNative_FLock: posixCall(rt, (descriptor: number, operation: number) => {
      if (operation & Lock.Unlock) fileOf(descriptor).unlock();
      else fileOf(descriptor).lock(!!(operation & Lock.Exclusive));
    }),
    // The locks of regions never conflict within a process.
    SystemNative_LockFileRegion: posixCall(rt, (descriptor: number, _start: bigint, _length: bigint, kind: number) => {
      const { read, write } = fileOf(descriptor).mode;
      if ((kind === RegionLock.Read && !read) || (kind === RegionLock.Write && !write)) failWith("EBADF");
    }),
    SystemNative_CopyFile: posixCall(rt, (from: number, to: number) => copyFile(fileOf(from), fileOf(to))),
  };
});

/** The flags that open a temporary file. */
export const createExclusively = 2 | OpenFlag.Create | OpenFlag.Exclusive;

export const fileLocking = replacements("Microsoft.Win32.SafeHandles.SafeFileHandle", (rt: NetParts) => {
  let isDisabled: boolean | undefined;
  function* readSwitch(): Steps<boolean> {
    const read = rt.types.core("System.AppContextConfigHelper").method("GetBooleanConfig", 3);
    const names = ["System.IO.DisableFileLocking", "DOTNET_SYSTEM_IO_DISABLEFILELOCKING"];
    return (isDisabled = Boolean(yield* call(read, ...names, false)));
  }
  return { get_DisableFileLocking: () => isDisabled ?? readSwitch() };
});
