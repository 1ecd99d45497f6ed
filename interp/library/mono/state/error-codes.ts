// Mono's class library has a fourth spelling of a failure: Win32's.
import { ManagedError } from "../../../errors.ts";
import { failureCode } from "../../../host.ts";
import { type SystemError, systemError } from "../../common/system/error-codes.ts";
import { sharingViolation } from "./open-files.ts";

export interface ErrorCode extends SystemError {
  readonly win32: number;
}

const win32Codes: Readonly<Record<string, number>> = {
  EPERM: 5,
  ENOENT: 2,
  EINTR: 997,
  EIO: 31,
  ENXIO: 55,
  EBADF: 6,
  EAGAIN: 32,
  ENOMEM: 8,
  EACCES: 5,
  EBUSY: 33,
  EEXIST: 80,
  EXDEV: 17,
  ENOTDIR: 3,
  EISDIR: 82,
  EINVAL: 87,
  ENFILE: 4,
  EMFILE: 4,
  ETXTBSY: 32,
  EFBIG: 39,
  ENOSPC: 39,
  ESPIPE: 25,
  EROFS: 5,
  EMLINK: 31,
  EPIPE: 29,
  ERANGE: 87,
  ENAMETOOLONG: 206,
  ENOSYS: 50,
  ENOTEMPTY: 145,
  ELOOP: 1921,
  ENOTSUP: 50,
  EDQUOT: 39,
};

/** A failure that Win32 has no code for counts as one of input or output. */
export function errorCode(code: string): ErrorCode {
  const error = systemError(code === sharingViolation ? "EAGAIN" : code);
  return error.name in win32Codes ? { ...error, win32: win32Codes[error.name] } : errorCode("EIO");
}

/** For a call that has no way to return a code: turns a failure of the file at `path` into an exception. */
export function throwingFailure<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const { name, message } = errorCode(failureCode(error));
    const className = name === "EACCES" ? "System.UnauthorizedAccessException" : "System.IO.IOException";
    throw new ManagedError(className, `${message}: '${path}'`);
  }
}
