// The functions of System.Globalization.Native that describe locales and calendars.
import { call } from "../../../execute/steps.ts";
import { allocateUtf16 } from "../../common/c-strings.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import type { NativeTable } from "../../common/native-tables.ts";
import { offerText, putText, textAt } from "./buffers.ts";
import {
  calendarLists,
  japaneseEras,
  type LocaleFacts,
  localeNumbers,
  localeStrings,
  localizedParts,
} from "./facts/locale-data.ts";
import { canonicalLocaleName, defaultLocaleName } from "./facts/locale-names.ts";
import { loadIntl } from "./intl/late.ts";
import { Locales } from "./locales.ts";

const currencyGrouping = 24;
const ResultCode = { Success: 0, InsufficientBuffer: 2 } as const;

export function localeNatives(rt: LibraryParts): NativeTable {
  const { memory } = rt;
  const locales = new Locales();
  const fact = <Key extends keyof LocaleFacts>(name: number, key: Key): LocaleFacts[Key] =>
    locales.fact(textAt(rt, name), key);
  const list = (name: number, calendar: number, kind: keyof typeof calendarLists): readonly string[] =>
    locales.calendarList(textAt(rt, name), calendar, calendarLists[kind]);
  const put = (text: string | undefined, buffer: number, capacity: number): number =>
    Number(putText(rt, text, buffer, capacity));
  const store = (addresses: number[], values: readonly number[]): number => {
    addresses.forEach((address, i) => memory.setWord(address, values[i]));
    return 1;
  };
  return {
    GlobalizationNative_GetDefaultLocaleName: (buffer: number, capacity: number) =>
      put(defaultLocaleName(rt), buffer, capacity),
    GlobalizationNative_GetLocaleName: (name: number, buffer: number, capacity: number) =>
      put(canonicalLocaleName(textAt(rt, name)), buffer, capacity),
    GlobalizationNative_IsPredefinedLocale: (name: number) => Number(fact(name, "isPredefined")),
    GlobalizationNative_GetLocales(buffer: number, capacity: number) {
      const counted = loadIntl()
        .availableLocales()
        .map((name) => String.fromCharCode(name.length) + name);
      return offerText(rt, counted.join(""), buffer, capacity);
    },
    GlobalizationNative_GetLocaleInfoString(
      name: number,
      kind: keyof typeof localeStrings,
      buffer: number,
      capacity: number,
      reader: number,
    ) {
      const key = localeStrings[kind];
      const part = localizedParts[kind];
      return put(
        part ? locales.localized(textAt(rt, name), part, textAt(rt, reader)) : key && fact(name, key),
        buffer,
        capacity,
      );
    },
    GlobalizationNative_GetLocaleInfoInt: (name: number, kind: keyof typeof localeNumbers, value: number) =>
      kind in localeNumbers ? store([value], [fact(name, localeNumbers[kind])]) : 0,
    GlobalizationNative_GetLocaleInfoGroupingSizes: (name: number, kind: number, primary: number, secondary: number) =>
      store([primary, secondary], fact(name, kind === currencyGrouping ? "currencyGroupSizes" : "groupSizes")),
    GlobalizationNative_GetLocaleTimeFormat: (name: number, isShort: number, buffer: number, capacity: number) =>
      put(fact(name, isShort ? "shortTime" : "longTime"), buffer, capacity),

    GlobalizationNative_GetCalendars(name: number, ids: number, capacity: number) {
      const calendars = fact(name, "calendars").slice(0, capacity);
      calendars.forEach((id, i) => memory.view.setUint16(ids + 2 * i, id, true));
      return calendars.length;
    },
    GlobalizationNative_GetCalendarInfo: (
      name: number,
      calendar: number,
      kind: keyof typeof calendarLists,
      buffer: number,
      capacity: number,
    ) => (put(list(name, calendar, kind)[0], buffer, capacity) ? ResultCode.Success : ResultCode.InsufficientBuffer),
    *GlobalizationNative_EnumCalendarInfo(
      callback: number,
      name: number,
      calendar: number,
      kind: keyof typeof calendarLists,
      context: number,
    ) {
      for (const item of list(name, calendar, kind)) {
        const text = allocateUtf16(rt, item);
        try {
          yield* call(rt.types.methodWithId(callback), text, context);
        } finally {
          rt.raw.free(text);
        }
      }
      return 1;
    },
    GlobalizationNative_GetLatestJapaneseEra: () => japaneseEras.length - 1,
    GlobalizationNative_GetJapaneseEraStartDate: (era: number, year: number, month: number, day: number) =>
      era in japaneseEras ? store([year, month, day], japaneseEras[era]) : 0,
  };
}

/** The library joins two parts that "##" separates. A whole name has no such mark, and can then have a script in it. */
export function browserLocaleCalls(rt: LibraryParts): NativeTable {
  const locales = new Locales();
  return {
    GetLocaleInfo(
      reader: number,
      m: number,
      name: number,
      n: number,
      buffer: number,
      capacity: number,
      length: number,
    ) {
      const text = locales.localized(textAt(rt, name, n), "whole", textAt(rt, reader, m));
      rt.memory.setWord(length, offerText(rt, text.slice(0, capacity), buffer, capacity));
      return 0;
    },
  };
}
