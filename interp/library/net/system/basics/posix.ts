// The conventions of System.Native's functions.
import { isSteps, type NativeFunction } from "../../../../execute/natives.ts";
import type { Steps } from "../../../../execute/steps.ts";
import { failureCode, type FileStatus, type HostFile, notGranted } from "../../../../host.ts";
import { bytesAt, encodeUtf8, readUtf8 } from "../../../common/c-strings.ts";
import { pathRefusal, systemError } from "../../../common/system/error-codes.ts";
import { failWith, unlessFailing } from "../../state/descriptors.ts";
import type { NetParts } from "../../state/parts.ts";

/** Makes a function that returns `onFailure` and leaves an errno when its action fails, and 0 when it returns nothing. */
export function posixCall<Args extends unknown[]>(
  { library }: NetParts,
  action: (...args: Args) => number | void | Steps<number>,
  onFailure = -1,
): NativeFunction {
  function failed(error: unknown): number {
    library.unix.errno.value = systemError(failureCode(error)).errno;
    return onFailure;
  }
  function* waiting(steps: Steps<unknown>): Steps<unknown> {
    try {
      return yield* steps;
    } catch (error) {
      return failed(error);
    }
  }
  return (...args: unknown[]) => {
    try {
      const result = action(...(args as Args));
      return isSteps(result) ? waiting(result) : (result ?? 0);
    } catch (error) {
      return failed(error);
    }
  };
}

/** A host drops the slash at a path's end, by which POSIX demands a folder. */
export function pathAt(rt: NetParts, address: number): string {
  const path = readUtf8(rt, address) || failWith("ENOENT");
  const kind = path.endsWith("/") ? unlessFailing(() => rt.host.files.status(path, true).kind) : undefined;
  return kind === undefined || kind === "directory" ? path : failWith("ENOTDIR");
}

/** Writes zero-terminated text, and returns the address after it. */
export function writeCString(rt: NetParts, buffer: number, size: number, text: string): number {
  const bytes = encodeUtf8(`${text}\0`);
  if (bytes.length > size) failWith("ERANGE");
  bytesAt(rt, buffer, size).set(bytes);
  return buffer + bytes.length;
}

export const fileIdentity = ({ device, inode }: FileStatus): string => `${device}:${inode}`;

/** A file's time as a host takes it. */
export const fileMilliseconds = (nanoseconds: bigint): number => Number(nanoseconds / 1000n) / 1000;

/** Fills `bytes`, or as much of it as the file has. */
export function readFully(file: HostFile, bytes: Uint8Array, position: number): void {
  for (let at = 0, count = 1; at < bytes.length && count > 0; at += count)
    count = file.read(bytes.subarray(at), position + at);
}

/** For where the library would report an errno as an IOException, or try another way and leave a move half done. */
export function throwingRefusal<Result>(paths: readonly string[], action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw failureCode(error) === notGranted ? pathRefusal(paths) : error;
  }
}
