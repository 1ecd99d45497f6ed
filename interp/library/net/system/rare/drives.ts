// What DriveInfo asks. It reads the mounts from /proc where there is one, and is otherwise told of the root alone.
import { call } from "../../../../execute/steps.ts";
import { allocateUtf8 } from "../../../common/c-strings.ts";
import type { NativeTable } from "../../../common/native-tables.ts";
import { fillLastArgument } from "../../../common/system/file-status.ts";
import { failWith } from "../../state/descriptors.ts";
import type { NetParts } from "../../state/parts.ts";
import { pathAt, posixCall, throwingRefusal, writeCString } from "../basics/posix.ts";

export function driveCalls(rt: NetParts): NativeTable {
  const { files } = rt.host;
  return {
    *SystemNative_GetAllMountPoints(onFound: number, context: number) {
      const root = allocateUtf8(rt, "/");
      try {
        yield* call(rt.types.methods[onFound], context, root);
      } finally {
        rt.raw.free(root);
      }
      return 0;
    },
    SystemNative_GetSpaceInfoForMountPoint: posixCall(rt, (address: number, result: number) => {
      const path = pathAt(rt, address);
      const { available, free, total } = throwingRefusal([path], () => files.space?.(path)) ?? failWith("ENOSYS");
      fillLastArgument(rt, result, { AvailableFreeSpace: available, TotalFreeSpace: free, TotalSize: total });
    }),
    // A host does not name its file systems.
    SystemNative_GetFileSystemTypeNameForMountPoint: posixCall(
      rt,
      (path: number, name: number, size: number, type: number) => {
        files.status(pathAt(rt, path), true);
        writeCString(rt, name, size, "");
        rt.memory.view.setBigInt64(type, -1n, true);
      },
    ),
  };
}
