// The names of time zones, from Intl.
import { call, type Steps } from "../../../../execute/steps.ts";
import type { NativeTable } from "../../../common/native-tables.ts";
import type { NetParts } from "../../state/parts.ts";
import { utcName } from "../basics/clocks.ts";
import { WindowsZones } from "./windows-zones.ts";

type NameStyle = "long" | "longGeneric";
const ticksPerMinute = 600_000_000n;

/** Undefined for a zone that Intl does not know. */
function zoneName(locale: string, timeZone: string, style: NameStyle | "longOffset", time: number): string | undefined {
  try {
    const parts = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: style }).formatToParts(time);
    return parts.find(({ type }) => type === "timeZoneName")?.value;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** A time of this year at which the zone has its standard time, and one at which it has its summer time, if any. */
function seasons(timeZone: string, now: number): number[] {
  const offset = (time: number): number =>
    parseFloat(zoneName("en", timeZone, "longOffset", time)?.slice(3).replace(":", ".").replace("−", "-") || "0");
  return [0, 6].map((month) => Date.UTC(new Date(now).getUTCFullYear(), month)).sort((a, b) => offset(a) - offset(b));
}

function formatOffset(minutes: number): string {
  const parts = [Math.floor(Math.abs(minutes) / 60), Math.abs(minutes) % 60];
  return (minutes < 0 ? "-" : "+") + parts.map((part) => `${part}`.padStart(2, "0")).join(":");
}

export function zoneNames(rt: NetParts): NativeTable {
  const { objects, types } = rt;
  const zoneType = types.core("System.TimeZoneInfo");
  const windows = new WindowsZones();
  const text = (zone: number, field: string): string | null => objects.readString(objects.get(zone, field));
  const isInvariant = (): Steps<number> =>
    call(types.core("System.Globalization.GlobalizationMode").method("get_Invariant"));
  const isUtc = (zone: number): Steps<number> => call(zoneType.method("IsUtcAlias"), objects.get(zone, "_id"));
  const ianaIdOf = (zone: number): string =>
    (!objects.get(zone, "<HasIanaId>k__BackingField") && windows.ianaId(text(zone, "_id")!)) || text(zone, "_id")!;

  /** Undefined without cultures. */
  function* nameOf(zone: number, style: NameStyle, season: 0 | 1): Steps<string | undefined> {
    if (yield* isInvariant()) return undefined;
    const cultures = types.core("System.Globalization.CultureInfo");
    const culture = yield* call(cultures.method("get_CurrentUICulture"));
    const locale = objects.readString(yield* call(cultures.method("get_Name"), culture)) || "en";
    const id = ianaIdOf(zone);
    return zoneName(locale, id, style, seasons(id, rt.host.clock.now())[season]);
  }

  function* convert(result: number, id: string | undefined): Steps<boolean> {
    const found = (yield* isInvariant()) ? undefined : id;
    rt.memory.storeReference(result, objects.reference(found));
    return found !== undefined;
  }

  return {
    *PopulateStandardDisplayName(zone: number) {
      return (yield* isUtc(zone)) ? utcName : ((yield* nameOf(zone, "long", 0)) ?? text(zone, "_standardAbbrevName"));
    },
    *PopulateDaylightDisplayName(zone: number) {
      const abbreviation = text(zone, "_daylightAbbrevName") ?? text(zone, "_standardAbbrevName");
      return (yield* isUtc(zone)) ? utcName : ((yield* nameOf(zone, "long", 1)) ?? abbreviation);
    },
    *PopulateDisplayName(zone: number) {
      if (yield* isUtc(zone)) return `(UTC) ${utcName}`;
      const ticks = rt.memory.view.getBigInt64(objects.fieldAddress(zone, "_baseUtcOffset"), true);
      const prefix = `(UTC${formatOffset(Number(ticks / ticksPerMinute))})`;
      const id = ianaIdOf(zone);
      const name = yield* nameOf(zone, "longGeneric", 0);
      if (name === undefined) return `${prefix} ${id}`;
      const city = id.replace(/.*\//, "").replaceAll("_", " ");
      return id.startsWith("Etc/") || name.includes(city) ? `${prefix} ${name}` : `${prefix} ${name} (${city})`;
    },
    *GetAlternativeId(id: string, isIana: number) {
      const windowsId = windows.windowsId(id);
      rt.memory.u8[isIana] = Number(windowsId !== undefined);
      return (yield* isInvariant()) ? undefined : (windows.ianaId(id) ?? windowsId);
    },
    "TryConvertIanaIdToWindowsId(String,Boolean,String&)": (id: string | null, _allocate: boolean, result: number) =>
      convert(result, windows.windowsId(id ?? "")),
    "TryConvertWindowsIdToIanaId(String,String,Boolean,String&)": (
      id: string | null,
      region: string | null,
      _allocate: boolean,
      result: number,
    ) => convert(result, windows.ianaId(/^utc$/i.test(id ?? "") ? "UTC" : (id ?? ""), region ?? undefined)),
  };
}
