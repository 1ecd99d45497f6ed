// Saving reaches files through the program's own handles, so a sandbox treats it as it does a FileStream.
import { ManagedError } from "../../../errors.ts";
import { failureCode } from "../../../host.ts";
import type { Runtime } from "../../../runtime.ts";
import { errorCode } from "../../world/error-codes.ts";
import { Access, OpenFiles } from "../../world/open-files.ts";

export function asIoException<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const code = errorCode(failureCode(error));
    const isDenied = code.errno === errorCode("EACCES").errno;
    const className = isDenied ? "System.UnauthorizedAccessException" : "System.IO.IOException";
    throw new ManagedError(className, `${code.message}: '${path}'`);
  }
}

/** Undefined if there is no such file. */
export function readWholeFile(rt: Runtime, path: string): Uint8Array | undefined {
  const open = rt.service(OpenFiles);
  return asIoException(path, () => {
    let handle: number | undefined;
    try {
      handle = open.add(path, "never", Access.Read, Access.Read | Access.Write);
      const bytes = new Uint8Array(open.get(handle).file.status().size);
      for (let at = 0, count = 1; count > 0 && at < bytes.length; at += count) {
        count = open.read(handle, bytes.subarray(at));
      }
      return bytes;
    } catch (error) {
      if (failureCode(error) === "ENOENT") return undefined;
      throw error;
    } finally {
      if (handle !== undefined) open.close(handle);
    }
  });
}
