// Setting a file's times. A browser's files have only one, so the library passes the new time for both, and
// `UnixProcess.settingAccessTime` says which of them it meant.
import { call } from "../../../execute/steps.ts";
import type { FileStatus } from "../../../host.ts";
import { nativeLibrary, replacements } from "../../common/native-tables.ts";
import { failWith } from "../state/descriptors.ts";
import type { NetParts } from "../state/parts.ts";
import { OpenFile } from "./basics/open-file.ts";
import { fileMilliseconds, pathAt, posixCall } from "./basics/posix.ts";

export const fileTimeCalls = nativeLibrary("libSystem.Native", (rt: NetParts) => {
  const { files } = rt.host;
  const { unix } = rt.library;
  function newTimes(old: FileStatus, times: number): [accessed: number, modified: number] {
    const part = (index: number): number => Number(rt.memory.view.getBigInt64(times + 8 * index, true));
    return unix.settingAccessTime.has(rt.scheduler.current)
      ? [1000 * part(0) + part(1) / 1e6, fileMilliseconds(old.modified)]
      : [fileMilliseconds(old.accessed), 1000 * part(2) + part(3) / 1e6];
  }
  return {
    SystemNative_UTimensat: posixCall(rt, (address: number, times: number) => {
      const path = pathAt(rt, address);
      const status = files.status(path, false);
      if (status.kind !== "link") files.setTimes(path, ...newTimes(status, times));
      else if (files.setLinkTimes) files.setLinkTimes(path, ...newTimes(status, times));
      else failWith("ENOTSUP");
      unix.announce({ kind: "attributes", path });
    }),
    SystemNative_FUTimens: posixCall(rt, (descriptor: number, times: number) => {
      const opened = unix.descriptors.getAs(descriptor, OpenFile);
      opened.file.setTimes(...newTimes(opened.status(), times));
      opened.announce("attributes");
    }),
  };
});

export const oneFileTime = replacements("System.IO.FileStatus", (rt: NetParts) => ({
  *SetAccessOrWriteTime(
    self: number,
    handle: number,
    path: string | null,
    time: number,
    isAccess: boolean,
    asFolder: boolean,
  ) {
    const { settingAccessTime } = rt.library.unix;
    const { current } = rt.scheduler;
    const core = rt.types.core("System.IO.FileStatus").method("SetAccessOrWriteTimeCore");
    if (isAccess) settingAccessTime.add(current);
    try {
      yield* call(core, self, handle, path, time, isAccess, false, asFolder);
    } finally {
      settingAccessTime.delete(current);
    }
  },
}));
