// The class library reads time zones from /usr/share/zoneinfo. Where the host has no such folder, as on Windows, in a
// browser or in a sandbox, the folder is made up from what Intl knows.
import {
  failureCode,
  FileFailure,
  type FileKind,
  type FileStatus,
  type HostFile,
  type HostFiles,
} from "../../../host.ts";
import { encodeUtf8 } from "../c-strings.ts";
import { zoneFile } from "./zone-file.ts";

const folder = "/usr/share/zoneinfo";

export function madeUpStatus(kind: FileKind, size = 0): FileStatus {
  const never = { accessed: 0n, modified: 0n, changed: 0n };
  return { kind, size, mode: kind === "file" ? 0o444 : 0o555, device: -1n, inode: 0n, userId: 0, groupId: 0, ...never };
}

function readOnlyFile(content: Uint8Array): HostFile {
  const refuse = (): never => {
    throw new FileFailure("EROFS");
  };
  return {
    read(bytes, position) {
      const part = content.subarray(position!, position! + bytes.length);
      bytes.set(part);
      return part.length;
    },
    status: () => madeUpStatus("file", content.length),
    write: refuse,
    truncate: refuse,
    setMode: refuse,
    setTimes: refuse,
    flush: () => undefined,
    close: () => undefined,
  };
}

export function withTimeZones(files: HostFiles, localZone: () => string): HostFiles {
  let isMadeUp: boolean | undefined;
  const contents = new Map<string, Uint8Array>();
  /** The name inside the folder, if this path is to be made up. */
  const nameOf = (path: string): string | undefined => {
    if (path !== folder && !path.startsWith(`${folder}/`)) return undefined;
    try {
      isMadeUp ??= files.status(folder, true).kind !== "directory";
    } catch (error) {
      isMadeUp = Boolean(failureCode(error));
    }
    return isMadeUp ? path.slice(folder.length + 1).replace(/\/$/, "") : undefined;
  };
  const zones = (): string[] => Intl.supportedValuesOf("timeZone");
  const contentOf = (name: string): Uint8Array => {
    const content =
      contents.get(name) ??
      (name === "zone.tab"
        ? encodeUtf8(
            zones()
              .map((zone) => `ZZ\t+0000+00000\t${zone}\n`)
              .join(""),
          )
        : zoneFile(name === "localtime" ? localZone() : name));
    if (!content) throw new FileFailure("ENOENT");
    contents.set(name, content);
    return content;
  };
  const overrides: Partial<HostFiles> = {
    status(path, followLinks) {
      const name = nameOf(path);
      if (name === undefined) return files.status(path, followLinks);
      if (name === "localtime" && !followLinks) return madeUpStatus("link");
      const isArea =
        /^(Etc|US|Canada|Brazil|Mexico|Chile)?$/.test(name) || zones().some((zone) => zone.startsWith(`${name}/`));
      return isArea ? madeUpStatus("directory") : madeUpStatus("file", contentOf(name).length);
    },
    open(path, mode) {
      const name = nameOf(path);
      return name === undefined || mode.write ? files.open(path, mode) : readOnlyFile(contentOf(name));
    },
    readLink: (path) => (nameOf(path) === "localtime" ? `${folder}/${localZone()}` : files.readLink(path)),
  };
  return { ...files, ...overrides };
}
