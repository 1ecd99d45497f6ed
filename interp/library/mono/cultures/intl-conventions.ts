// Intl gives no patterns, so they are read back from how it formats known values.
import {
  currencyNegative,
  currencyPositive,
  displayName,
  partOf,
  patternNumber,
  percentNegative,
  percentPositive,
  weekInfoOf,
  withoutDirectionMarks,
} from "../../common/cultures/intl-probes.ts";
import type { Conventions, DateConventions, Names, NumberConventions, TimeConventions } from "./conventions.ts";
import { type Culture, findRegion, type Region } from "./registry.ts";

type DateOptions = Intl.DateTimeFormatOptions;

const islamicCalendars = [6, 23];
const day = 86_400_000;
/** A Sunday morning, on which each field has one digit. */
const sample = Date.UTC(2006, 4, 7, 8, 9, 1);
const afternoon = sample + day / 2;
/** 1 Muharram 1445. */
const islamicNewYear = Date.UTC(2023, 6, 19);
const lunarMonth = 29.53 * day;

/** A runtime with little locale data falls back to English, not to the user's locale. */
const localesOf = (culture: Culture): string[] => [culture.locale, "en"];

export function currencySymbol(locales: string[], currency: string): string {
  const parts = new Intl.NumberFormat(locales, { style: "currency", currency }).formatToParts(1);
  return withoutDirectionMarks(parts.find(({ type }) => type === "currency")!.value);
}

function names(culture: Culture): Names {
  const legacy = culture.name === culture.locale ? "" : " Legacy";
  return {
    // The class library tells zh-CHS from zh-Hans by that last word.
    englishname: displayName(["en"], "language", culture.locale) + legacy,
    nativename: displayName(localesOf(culture), "language", culture.locale),
  };
}

function regionOf({ territory, locale }: Culture): Region | undefined {
  return findRegion(territory ?? new Intl.Locale(locale).maximize().region ?? "");
}

function numbers(culture: Culture): NumberConventions {
  const locales = localesOf(culture);
  const currency = regionOf(culture)?.currency || "XXX";
  const formatter = (options: Intl.NumberFormatOptions): Intl.NumberFormat =>
    new Intl.NumberFormat(locales, { numberingSystem: "latn", ...options });
  const plain = formatter({});
  const money = formatter({ style: "currency", currency });
  const percent = formatter({ style: "percent" });
  const partsOf = (format: Intl.NumberFormat, wanted: string): string[] =>
    format
      .formatToParts(1234567890.5)
      .filter(({ type }) => type === wanted)
      // Mono's data has the ordinary no-break space, which its parser lets a plain space stand for.
      .map(({ value }) => value.replace("\u202f", "\u00a0"));
  const [last, previous = last] = partsOf(plain, "integer")
    .map((group) => group.length)
    .reverse();
  const [decimal, group = ""] = [partsOf(plain, "decimal")[0], partsOf(plain, "group")[0]];
  return {
    number_decimal_separator: decimal,
    number_group_separator: group,
    number_group_sizes0: last,
    number_group_sizes1: previous === last ? -1 : previous,
    currency_symbol: currencySymbol(locales, currency),
    currency_decimal_digits: money.resolvedOptions().maximumFractionDigits ?? 2,
    currency_decimal_separator: partsOf(money, "decimal")[0] ?? decimal,
    currency_group_separator: partsOf(money, "group")[0] ?? group,
    currency_positive_pattern: patternNumber(currencyPositive, money, 1),
    currency_negative_pattern: patternNumber(currencyNegative, money, -1),
    percent_positive_pattern: patternNumber(percentPositive, percent, 1),
    percent_negative_pattern: patternNumber(percentNegative, percent, -1),
    nan_symbol: plain.format(NaN),
  };
}

function dateFormat(culture: Culture, options: DateOptions): Intl.DateTimeFormat {
  const fixed = { timeZone: "UTC", calendar: "gregory", numberingSystem: "latn" };
  return new Intl.DateTimeFormat(localesOf(culture), { ...fixed, ...options });
}

/** A custom format string of DateTime. */
function datePattern(culture: Culture, options: DateOptions): string {
  const format = dateFormat(culture, options);
  const hour = Number(partOf(format, afternoon, "hour")) > 12 ? "H" : "h";
  const letters: Record<string, string> = { month: "M", day: "d", hour, minute: "m", second: "s" };
  const fixed: Record<string, string> = { year: "yyyy", weekday: "dddd", dayPeriod: "tt", era: "g" };
  const pieces = format.formatToParts(sample).map(({ type, value }) => {
    if (type in fixed) return fixed[type];
    if (type in letters) return letters[type].repeat(/^\d+$/.test(value) ? value.length : 4);
    const text = withoutDirectionMarks(value).replace(/\s/g, " ");
    return /^[ ,.:/-]*$/.test(text) ? text : `'${text.replaceAll("'", "\\'")}'`;
  });
  return pieces.join("");
}

function times(culture: Culture): TimeConventions {
  const periods = dateFormat(culture, { hour: "numeric", hourCycle: "h12" });
  const period = (time: number): string => partOf(periods, time, "dayPeriod")?.replace(/\s/g, " ") ?? "";
  const long = datePattern(culture, { timeStyle: "medium" });
  const { firstDay, minimalDays = firstDay === 1 ? 4 : 1 } = weekInfoOf(new Intl.Locale(culture.locale));
  return {
    sAM1159: period(sample),
    sPM2359: period(afternoon),
    sTimeSeparator: /[Hh](\W)m/.exec(long)?.[1] ?? ":",
    saLongTimes: [long],
    saShortTimes: [datePattern(culture, { timeStyle: "short" })],
    iFirstDayOfWeek: firstDay % 7,
    // CalendarWeekRule.FirstFourDayWeek or FirstDay.
    iFirstWeekOfYear: minimalDays === 4 ? 2 : 0,
  };
}

function dates(culture: Culture, calendarId: number): DateConventions {
  const isIslamic = islamicCalendars.includes(calendarId);
  const calendar = isIslamic ? "islamic-umalqura" : "gregory";
  const middles = Array.from({ length: 12 }, (_, i) =>
    isIslamic ? islamicNewYear + (i + 0.5) * lunarMonth : Date.UTC(2006, i, 15),
  );
  const days = (weekday: DateOptions["weekday"]): string[] => {
    const format = dateFormat(culture, { weekday });
    return Array.from({ length: 7 }, (_, i) => format.format(sample + i * day));
  };
  const months = (month: DateOptions["month"]): [alone: string[], inDates: string[]] => {
    const [alone, inDate] = [{ month }, { month, day: "numeric" as const }].map((options) =>
      dateFormat(culture, { calendar, ...options }),
    );
    const inflected = (time: number): string => {
      const name = partOf(inDate, time, "month")!;
      return /^\d+$/.test(name) ? alone.format(time) : name;
    };
    return [
      [...middles.map((time) => alone.format(time)), ""],
      [...middles.map(inflected), ""],
    ];
  };
  const [saMonthNames, saMonthGenitiveNames] = months("long");
  const [saAbbrevMonthNames, saAbbrevMonthGenitiveNames] = months("short");
  return {
    saShortDates: [datePattern(culture, { dateStyle: "short" })],
    saLongDates: [datePattern(culture, { dateStyle: "full" }), datePattern(culture, { dateStyle: "long" })],
    saYearMonths: [datePattern(culture, { year: "numeric", month: "long" })],
    sMonthDay: datePattern(culture, { month: "long", day: "numeric" }),
    saDayNames: days("long"),
    saAbbrevDayNames: days("short"),
    saSuperShortDayNames: days("narrow"),
    saMonthNames,
    saAbbrevMonthNames,
    saMonthGenitiveNames,
    saAbbrevMonthGenitiveNames,
  };
}

export function intlConventions(culture: Culture): Conventions {
  return {
    names: () => names(culture),
    numbers: () => numbers(culture),
    times: () => times(culture),
    dates: (calendar) => dates(culture, calendar),
  };
}
