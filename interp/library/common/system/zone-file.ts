// Writes a time zone's history, as Intl reveals it, in version 1 of the TZif format (RFC 8536).
import { encodeUtf8 } from "../c-strings.ts";

const day = 86_400;
/** Version 1 counts seconds in 32 bits: these are in 1902 and 2037. */
const [firstTime, lastTime] = [-2_145_916_800, 2_145_916_799];
/** An offset that lasted less than this may be missed. */
const step = 21 * day;
const headerSize = 44;

interface Period {
  readonly start: number;
  /** Seconds east of Greenwich. */
  readonly offset: number;
}

function periodsOf(timeZone: string): Period[] {
  const { format } = new Intl.DateTimeFormat("en-US", { timeZone, year: "numeric", timeZoneName: "longOffset" });
  const offsetAt = (time: number): number => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /([-+−])(\d+):(\d+)(?::(\d+))?/.exec(format(1000 * time)) ?? [];
    return (sign === "+" ? 1 : -1) * (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds));
  };
  const periods: Period[] = [{ start: firstTime, offset: offsetAt(firstTime) }];
  for (let time = firstTime; time < lastTime;) {
    const { offset } = periods.at(-1)!;
    let after = Math.min(time + step, lastTime);
    if (offsetAt(after) !== offset) {
      while (after - time > 1) {
        const middle = Math.floor((time + after) / 2);
        if (offsetAt(middle) === offset) time = middle;
        else after = middle;
      }
      periods.push({ start: after, offset: offsetAt(after) });
    }
    time = after;
  }
  return periods;
}

/** Intl does not say which periods are summer time: they are the short ones ahead of both their neighbours. */
function isSummerTime(periods: readonly Period[], index: number): boolean {
  const [before, { start, offset }, after] = [periods[index - 1], periods[index], periods[index + 1]];
  return (
    before?.offset < offset && (after?.offset ?? -Infinity) < offset && (after?.start ?? lastTime) - start < 366 * day
  );
}

/** Undefined if there is no such zone. */
export function zoneFile(timeZone: string): Uint8Array | undefined {
  let names: Intl.DateTimeFormat;
  try {
    names = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "short" });
  } catch {
    return undefined;
  }
  const periods = periodsOf(timeZone);
  const kinds: { offset: number; isSummer: boolean; name: string }[] = [];
  const kindIndexes = periods.map(({ start, offset }, i) => {
    const isSummer = isSummerTime(periods, i);
    // Intl has names only for recent years, so the last period of a kind names it.
    const name = names.formatToParts(1000 * (i === periods.length - 1 ? lastTime : start)).at(-1)!.value;
    const known = kinds.findIndex((kind) => kind.offset === offset && kind.isSummer === isSummer);
    const index = known < 0 ? kinds.length : known;
    kinds[index] = { offset, isSummer, name };
    return index;
  });
  const text = encodeUtf8(kinds.map(({ name }) => `${name}\0`).join(""));
  const bytes = new Uint8Array(headerSize + 5 * periods.length + 6 * kinds.length + text.length);
  const view = new DataView(bytes.buffer);
  bytes.set(encodeUtf8("TZif"));
  [periods.length, kinds.length, text.length].forEach((count, i) => view.setUint32(32 + 4 * i, count));
  periods.forEach(({ start }, i) => view.setInt32(headerSize + 4 * i, start));
  bytes.set(kindIndexes, headerSize + 4 * periods.length);
  let at = headerSize + 5 * periods.length;
  let nameAt = 0;
  for (const { offset, isSummer, name } of kinds) {
    view.setInt32(at, offset);
    bytes.set([Number(isSummer), nameAt], at + 4);
    nameAt += encodeUtf8(name).length + 1;
    at += 6;
  }
  bytes.set(text, at);
  return bytes;
}
