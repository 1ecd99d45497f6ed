// Time zones. The library asks for each file of the zoneinfo folder as if it were built into the runtime.
import type { NativeFunction } from "../../../execute/natives.ts";
import { call } from "../../../execute/steps.ts";
import type { HostFiles } from "../../../host.ts";
import { readUtf8 } from "../../common/c-strings.ts";
import { nativeLibrary, type NativeTable, replacements } from "../../common/native-tables.ts";
import { withTimeZones } from "../../common/system/time-zones.ts";
import { unlessFailing } from "../state/descriptors.ts";
import type { NetParts } from "../state/parts.ts";
import { utcName } from "./basics/clocks.ts";
import { readFully } from "./basics/posix.ts";
import { loadRareCalls } from "./late.ts";

const zoneFolder = "/usr/share/zoneinfo/";
const localZoneFile = "/etc/localtime";
/** As much as the library would read. */
const largestZoneFile = 20 << 20;

const zoneFiles = ({ host, library }: NetParts): HostFiles =>
  withTimeZones(host.files, () => library.surroundings.system.timeZone());

function readZone(files: HostFiles, path: string): Uint8Array | undefined {
  return unlessFailing(() => {
    const { kind, size } = files.status(path, true);
    if (kind !== "file" || size > largestZoneFile) return undefined;
    const file = files.open(path, { read: true, write: false, create: "never" });
    try {
      const bytes = new Uint8Array(size);
      readFully(file, bytes, 0);
      return bytes;
    } finally {
      file.close();
    }
  });
}

export const zoneCalls = nativeLibrary("libSystem.Native", (rt: NetParts) => {
  const files = zoneFiles(rt);
  /** The library does not free them. */
  const loaded = new Map<string, { address: number; size: number }>();
  return {
    SystemNative_GetTimeZoneData(name: number, length: number) {
      const path = readUtf8(rt, name)!;
      let zone = loaded.get(path);
      if (!zone) {
        const bytes = readZone(files, path);
        if (!bytes) return 0;
        loaded.set(path, (zone = { address: rt.raw.allocate(bytes.length, 0), size: bytes.length }));
        rt.memory.u8.set(bytes, zone.address);
      }
      rt.memory.setWord(length, zone.size);
      return zone.address;
    },
  };
});

/** What TZ names, or else the system's zone. */
function findLocalZone(rt: NetParts): { id: string; bytes: Uint8Array | undefined } {
  const outside = rt.library.surroundings;
  const files = zoneFiles(rt);
  const folder = (outside.variable("TZDIR") || zoneFolder).replace(/\/?$/, "/");
  const named = (id: string): ReturnType<typeof findLocalZone> => ({ id, bytes: readZone(files, folder + id) });
  const setting = outside.variable("TZ")?.replace(/^:/, "");
  if (setting !== undefined && !setting.startsWith("/")) return named(setting);
  const path = setting ?? localZoneFile;
  const bytes = readZone(files, path);
  if (!bytes && setting === undefined) return named(outside.system.timeZone());
  const id = /\/zoneinfo\/(.+)/.exec(unlessFailing(() => files.readLink(path)) ?? path)?.[1];
  return { id: id ?? (setting === undefined ? outside.system.timeZone() : "Local"), bytes };
}

export const localZone = replacements("System.TimeZoneInfo", (rt: NetParts) => ({
  TryGetLocalTzFile(data: number, name: number) {
    const { id, bytes } = findLocalZone(rt);
    rt.memory.storeReference(data, bytes ? rt.objects.newBytes(bytes) : 0);
    rt.memory.storeReference(name, rt.objects.newString(id));
    return bytes !== undefined;
  },
}));

/** Overloads are named in full, because the public ones call them. */
const namingMethods = [
  "PopulateDisplayName",
  "PopulateStandardDisplayName",
  "PopulateDaylightDisplayName",
  "GetAlternativeId",
  "TryConvertIanaIdToWindowsId(String,Boolean,String&)",
  "TryConvertWindowsIdToIanaId(String,String,Boolean,String&)",
];

export const zoneNaming = replacements("System.TimeZoneInfo", (rt: NetParts) => {
  let names: NativeTable | undefined;
  const late =
    (method: string): NativeFunction =>
    (...args) =>
      (names ??= loadRareCalls().zoneNames(rt))[method]!(...args);
  return {
    ...Object.fromEntries(namingMethods.map((method) => [method, late(method)])),
    CreateUtcTimeZone() {
      const create = rt.types.core("System.TimeZoneInfo").method("CreateCustomTimeZone", 4);
      return call(create, "UTC", [0, 0], `(UTC) ${utcName}`, utcName);
    },
  };
});
