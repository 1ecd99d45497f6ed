// One failure has four spellings: a POSIX name from the host, Linux's errno, System.Native's portable code, and Win32's.
import { ManagedError } from "../../../errors.ts";
import { failureCode, notGranted } from "../../../host.ts";
import { sharingViolation } from "./open-files.ts";

export interface ErrorCode {
  readonly errno: number;
  readonly portable: number;
  readonly win32: number;
  readonly message: string;
}

const table: Readonly<Record<string, readonly [errno: number, portable: number, win32: number, message: string]>> = {
  EPERM: [1, 0x10042, 5, "Operation not permitted"],
  ENOENT: [2, 0x1002d, 2, "No such file or directory"],
  EINTR: [4, 0x1001b, 997, "Interrupted system call"],
  EIO: [5, 0x1001d, 31, "Input/output error"],
  ENXIO: [6, 0x1003f, 55, "No such device or address"],
  EBADF: [9, 0x10008, 6, "Bad file descriptor"],
  EAGAIN: [11, 0x10006, 32, "Resource temporarily unavailable"],
  [sharingViolation]: [11, 0x10006, 32, "Resource temporarily unavailable"],
  ENOMEM: [12, 0x10031, 8, "Cannot allocate memory"],
  EACCES: [13, 0x10002, 5, "Permission denied"],
  [notGranted]: [13, 0x10002, 5, "Permission denied"],
  EBUSY: [16, 0x1000a, 33, "Device or resource busy"],
  EEXIST: [17, 0x10014, 80, "File exists"],
  EXDEV: [18, 0x1004f, 17, "Invalid cross-device link"],
  ENOTDIR: [20, 0x10039, 3, "Not a directory"],
  EISDIR: [21, 0x1001f, 82, "Is a directory"],
  EINVAL: [22, 0x1001c, 87, "Invalid argument"],
  ENFILE: [23, 0x10029, 4, "Too many open files in system"],
  EMFILE: [24, 0x10021, 4, "Too many open files"],
  ETXTBSY: [26, 0x1004e, 32, "Text file busy"],
  EFBIG: [27, 0x10016, 39, "File too large"],
  ENOSPC: [28, 0x10034, 39, "No space left on device"],
  ESPIPE: [29, 0x10049, 25, "Illegal seek"],
  EROFS: [30, 0x10048, 5, "Read-only file system"],
  EMLINK: [31, 0x10022, 31, "Too many links"],
  EPIPE: [32, 0x10043, 29, "Broken pipe"],
  ERANGE: [34, 0x10047, 87, "Numerical result out of range"],
  ENAMETOOLONG: [36, 0x10025, 206, "File name too long"],
  ENOSYS: [38, 0x10037, 50, "Function not implemented"],
  ENOTEMPTY: [39, 0x1003a, 145, "Directory not empty"],
  ELOOP: [40, 0x10020, 1921, "Too many levels of symbolic links"],
  ENOTSUP: [95, 0x1003d, 50, "Operation not supported"],
  EDQUOT: [122, 0x10013, 39, "Disk quota exceeded"],
};

/** A name that is not known counts as a failure of input or output. */
export function errorCode(name: string): ErrorCode {
  const [errno, portable, win32, message] = table[name] ?? table.EIO;
  return { errno, portable, win32, message };
}

export function findErrorCode(spelling: "errno" | "portable", value: number): ErrorCode | undefined {
  return Object.keys(table)
    .map(errorCode)
    .find((code) => code[spelling] === value);
}

/** For a call that has no way to return a code: turns a failure of the file at `path` into an exception. */
export function throwingFailure<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const { errno, message } = errorCode(failureCode(error));
    const className = errno === table.EACCES[0] ? "System.UnauthorizedAccessException" : "System.IO.IOException";
    throw new ManagedError(className, `${message}: '${path}'`);
  }
}
