// MonoIO, under FileStream. Each call ends with a pointer to a Win32 error code.
import type { NativeFunction } from "../../../execute/natives.ts";
import { failureCode, FileFailure } from "../../../host.ts";
import { Offset } from "../../../memory/layout.ts";
import { bytesAt, encodeUtf8, readUtf16 } from "../../common/c-strings.ts";
import { internalCalls } from "../../common/native-tables.ts";
import { errorCode } from "../state/error-codes.ts";
import { Access, createModes, FileMode, firstFileHandle } from "../state/open-files.ts";
import type { MonoParts } from "../state/parts.ts";

const FileOptions = { Private: 1, DeleteOnClose: 0x0400_0000 } as const;
const FileType = { Unknown: 0, Disk: 1, Character: 2, Pipe: 3 } as const;
const FileAttributes = { ReadOnly: 1, Executable: 1 << 31 } as const;
const slash = 0x2f;
const colon = 0x3a;

const isStandard = (handle: number): handle is 0 | 1 | 2 => handle >= 0 && handle < firstFileHandle;

export const fileStreams = internalCalls("System.IO.MonoIO", (rt: MonoParts) => {
  const { host, memory, objects } = rt;
  const open = rt.library.openFiles;
  const { files } = open;
  const pathAt = (address: number): string => readUtf16(rt, address) ?? "";
  const slice = (array: number, offset: number, count: number): Uint8Array => {
    if (offset < 0 || count < 0 || offset + count > objects.lengthOf(array)) throw new FileFailure("EINVAL");
    return bytesAt(rt, array + Offset.ArrayData + offset, count);
  };
  const reporting =
    <Args extends unknown[]>(onFailure: unknown, action: (...args: Args) => unknown): NativeFunction =>
    (...args: unknown[]) => {
      const error = args.at(-1) as number;
      memory.setWord(error, 0);
      try {
        return action(...(args as Args)) ?? true;
      } catch (failure) {
        memory.setWord(error, errorCode(failureCode(failure)).win32);
        return onFailure;
      }
    };
  return {
    get_ConsoleInput: () => 0,
    get_ConsoleOutput: () => 1,
    get_ConsoleError: () => 2,
    get_VolumeSeparatorChar: () => slash,
    get_DirectorySeparatorChar: () => slash,
    get_AltDirectorySeparatorChar: () => slash,
    get_PathSeparator: () => colon,
    GetCurrentDirectory: reporting(null, () => files.resolve(".")),
    SetCurrentDirectory: reporting(false, (path: number) => files.changeDirectory(pathAt(path))),
    SetFileAttributes: reporting(false, (address: number, attributes: number) => {
      const path = pathAt(address);
      const { mode } = files.status(path, true);
      const executable = attributes & FileAttributes.Executable ? (mode & 0o444) >> 2 : 0;
      files.setMode(path, (attributes & FileAttributes.ReadOnly ? mode & ~0o222 : mode | 0o200) | executable);
    }),
    Open: reporting(-1, (address: number, mode: number, access: number, share: number, options: number) => {
      const path = pathAt(address);
      const handle = open.add(path, createModes[mode] ?? "never", access, share);
      const entry = open.get(handle);
      try {
        // Only now, so that an attempt that the share modes refuse loses nothing.
        if ((mode === FileMode.Create || mode === FileMode.Truncate) && entry.position !== null) entry.file.truncate(0);
        if (options & FileOptions.Private) entry.file.setMode(0o600);
      } catch (error) {
        open.close(handle);
        throw error;
      }
      if (options & FileOptions.DeleteOnClose) entry.temporaryPath = files.resolve(path);
      return handle;
    }),
    Close: reporting(false, (handle: number) => (isStandard(handle) ? true : open.close(handle))),
    GetFileType: reporting(FileType.Unknown, (handle: number) => {
      if (isStandard(handle)) return host.console.isTerminal(handle) ? FileType.Character : FileType.Pipe;
      return open.get(handle).position === null ? FileType.Pipe : FileType.Disk;
    }),
    Read: reporting(-1, (handle: number, array: number, offset: number, count: number) => {
      const bytes = slice(array, offset, count);
      return handle === 0 ? rt.library.consoleInput.read(bytes) : open.read(handle, bytes);
    }),
    Write: reporting(-1, (handle: number, array: number, offset: number, count: number) => {
      if (handle === 1 || handle === 2) host.console.write(handle, slice(array, offset, count));
      else open.write(handle, slice(array, offset, count));
      return count;
    }),
    Seek: reporting(-1, (handle: number, offset: bigint, origin: number) => {
      const entry = open.get(handle);
      if (entry.position === null) throw new FileFailure("ESPIPE");
      const position = Number(offset) + (origin === 0 ? 0 : origin === 1 ? entry.position : entry.file.status().size);
      if (position < 0 || !Number.isSafeInteger(position)) throw new FileFailure("EINVAL");
      return (entry.position = position);
    }),
    GetLength: reporting(-1, (handle: number) => open.get(handle).file.status().size),
    SetLength: reporting(false, (handle: number, size: bigint) =>
      open.get(handle, Access.Write).file.truncate(Number(size)),
    ),
    Flush: reporting(false, (handle: number) =>
      isStandard(handle) || open.get(handle).position === null ? true : open.get(handle).file.flush(),
    ),
    // On Unix a process's locks never exclude its own handles, and no host can show them to other processes.
    Lock: reporting(false, (handle: number) => void open.get(handle)),
    Unlock: reporting(false, (handle: number) => void open.get(handle)),
    // Called under MONO_DUMP_HANDLES_ON_ERROR_TOO_MANY_OPEN_FILES. Mono prints them here too.
    DumpHandles: () => host.console.write(1, encodeUtf8(open.describe())),
    // Every transfer is over by the time that it could be cancelled.
    Cancel_internal: reporting(false, () => {
      throw new FileFailure("ENOTSUP");
    }),
  };
});
