// One failure has three spellings: a POSIX name from the host, Linux's errno, and System.Native's portable code.
import { ManagedError } from "../../../errors.ts";
import { notGranted } from "../../../host.ts";
import { bytesAt, encodeUtf8 } from "../c-strings.ts";
import type { LibraryParts } from "../class-library.ts";
import type { NativeTable } from "../native-tables.ts";

export interface SystemError {
  readonly name: string;
  readonly errno: number;
  readonly portable: number;
  readonly message: string;
}

/** The portable code of an errno that has none. */
export const unknownError = 0x1ffff;

const table: Readonly<Record<string, readonly [errno: number, portable: number, message: string]>> = {
  EPERM: [1, 0x10042, "Operation not permitted"],
  ENOENT: [2, 0x1002d, "No such file or directory"],
  ESRCH: [3, 0x1004a, "No such process"],
  EINTR: [4, 0x1001b, "Interrupted system call"],
  EIO: [5, 0x1001d, "Input/output error"],
  ENXIO: [6, 0x1003f, "No such device or address"],
  E2BIG: [7, 0x10001, "Argument list too long"],
  ENOEXEC: [8, 0x1002e, "Exec format error"],
  EBADF: [9, 0x10008, "Bad file descriptor"],
  ECHILD: [10, 0x1000c, "No child processes"],
  EAGAIN: [11, 0x10006, "Resource temporarily unavailable"],
  ENOMEM: [12, 0x10031, "Cannot allocate memory"],
  EACCES: [13, 0x10002, "Permission denied"],
  EFAULT: [14, 0x10015, "Bad address"],
  EBUSY: [16, 0x1000a, "Device or resource busy"],
  EEXIST: [17, 0x10014, "File exists"],
  EXDEV: [18, 0x1004f, "Invalid cross-device link"],
  ENODEV: [19, 0x1002c, "No such device"],
  ENOTDIR: [20, 0x10039, "Not a directory"],
  EISDIR: [21, 0x1001f, "Is a directory"],
  EINVAL: [22, 0x1001c, "Invalid argument"],
  ENFILE: [23, 0x10029, "Too many open files in system"],
  EMFILE: [24, 0x10021, "Too many open files"],
  ENOTTY: [25, 0x1003e, "Inappropriate ioctl for device"],
  ETXTBSY: [26, 0x1004e, "Text file busy"],
  EFBIG: [27, 0x10016, "File too large"],
  ENOSPC: [28, 0x10034, "No space left on device"],
  ESPIPE: [29, 0x10049, "Illegal seek"],
  EROFS: [30, 0x10048, "Read-only file system"],
  EMLINK: [31, 0x10022, "Too many links"],
  EPIPE: [32, 0x10043, "Broken pipe"],
  EDOM: [33, 0x10012, "Numerical argument out of domain"],
  ERANGE: [34, 0x10047, "Numerical result out of range"],
  EDEADLK: [35, 0x10010, "Resource deadlock avoided"],
  ENAMETOOLONG: [36, 0x10025, "File name too long"],
  ENOLCK: [37, 0x1002f, "No locks available"],
  ENOSYS: [38, 0x10037, "Function not implemented"],
  ENOTEMPTY: [39, 0x1003a, "Directory not empty"],
  ELOOP: [40, 0x10020, "Too many levels of symbolic links"],
  ENOMSG: [42, 0x10032, "No message of desired type"],
  EIDRM: [43, 0x10018, "Identifier removed"],
  ENODATA: [61, 0x10071, "No data available"],
  ENOLINK: [67, 0x10030, "Link has been severed"],
  EPROTO: [71, 0x10044, "Protocol error"],
  EMULTIHOP: [72, 0x10024, "Multihop attempted"],
  EBADMSG: [74, 0x10009, "Bad message"],
  EOVERFLOW: [75, 0x10040, "Value too large for defined data type"],
  EILSEQ: [84, 0x10019, "Invalid or incomplete multibyte or wide character"],
  ENOTSOCK: [88, 0x1003c, "Socket operation on non-socket"],
  EDESTADDRREQ: [89, 0x10011, "Destination address required"],
  EMSGSIZE: [90, 0x10023, "Message too long"],
  EPROTOTYPE: [91, 0x10046, "Protocol wrong type for socket"],
  ENOPROTOOPT: [92, 0x10033, "Protocol not available"],
  EPROTONOSUPPORT: [93, 0x10045, "Protocol not supported"],
  ESOCKTNOSUPPORT: [94, 0x1005e, "Socket type not supported"],
  ENOTSUP: [95, 0x1003d, "Operation not supported"],
  EPFNOSUPPORT: [96, 0x10060, "Protocol family not supported"],
  EAFNOSUPPORT: [97, 0x10005, "Address family not supported by protocol"],
  EADDRINUSE: [98, 0x10003, "Address already in use"],
  EADDRNOTAVAIL: [99, 0x10004, "Cannot assign requested address"],
  ENETDOWN: [100, 0x10026, "Network is down"],
  ENETUNREACH: [101, 0x10028, "Network is unreachable"],
  ENETRESET: [102, 0x10027, "Network dropped connection on reset"],
  ECONNABORTED: [103, 0x1000d, "Software caused connection abort"],
  ECONNRESET: [104, 0x1000f, "Connection reset by peer"],
  ENOBUFS: [105, 0x1002a, "No buffer space available"],
  EISCONN: [106, 0x1001e, "Transport endpoint is already connected"],
  ENOTCONN: [107, 0x10038, "Transport endpoint is not connected"],
  ESHUTDOWN: [108, 0x1006c, "Cannot send after transport endpoint shutdown"],
  ETIMEDOUT: [110, 0x1004d, "Connection timed out"],
  ECONNREFUSED: [111, 0x1000e, "Connection refused"],
  EHOSTDOWN: [112, 0x10070, "Host is down"],
  EHOSTUNREACH: [113, 0x10017, "No route to host"],
  EALREADY: [114, 0x10007, "Operation already in progress"],
  EINPROGRESS: [115, 0x1001a, "Operation now in progress"],
  ESTALE: [116, 0x1004b, "Stale file handle"],
  EDQUOT: [122, 0x10013, "Disk quota exceeded"],
  ECANCELED: [125, 0x1000b, "Operation canceled"],
  EOWNERDEAD: [130, 0x10041, "Owner died"],
  ENOTRECOVERABLE: [131, 0x1003b, "State not recoverable"],
};

/** A sandbox's refusal is a lack of permission. A name that is not known counts as a failure of input or output. */
export function systemError(code: string): SystemError {
  const name = code === notGranted ? "EACCES" : Object.hasOwn(table, code) ? code : "EIO";
  const [errno, portable, message] = table[name];
  return { name, errno, portable, message };
}

function findSystemError(spelling: "errno" | "portable", value: number): SystemError | undefined {
  const column = spelling === "errno" ? 0 : 1;
  const name = Object.keys(table).find((key) => table[key][column] === value);
  return name === undefined ? undefined : systemError(name);
}

/** The functions of System.Native that turn one spelling into another. */
export function errorConversions(rt: LibraryParts): NativeTable {
  return {
    SystemNative_ConvertErrorPlatformToPal: (errno: number) =>
      errno && (findSystemError("errno", errno)?.portable ?? unknownError),
    SystemNative_ConvertErrorPalToPlatform: (code: number) => code && (findSystemError("portable", code)?.errno ?? -1),
    SystemNative_StrErrorR(errno: number, buffer: number, size: number) {
      const message = errno === 0 ? "Success" : (findSystemError("errno", errno)?.message ?? `Unknown error ${errno}`);
      bytesAt(rt, buffer, size).set(encodeUtf8(`${message.slice(0, size - 1)}\0`));
      return buffer;
    },
  };
}

/** For where the class library would take an errno for something else than a sandbox's refusal. */
export const pathRefusal = (paths: readonly unknown[]): ManagedError =>
  new ManagedError("System.UnauthorizedAccessException", `Access to the path '${paths.join("' or '")}' is denied.`);
