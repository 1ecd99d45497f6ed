// The names and patterns of one calendar in one locale.
import { displayName, partOf } from "../../../common/cultures/intl-probes.ts";
import { americanCalendar } from "../facts/english.ts";
import { type CalendarFacts, CalendarId, japaneseEras, type Lazy } from "../facts/locale-data.ts";
import {
  dateFormat,
  type DateOptions,
  dayLength,
  hasPlainYear,
  isNumber,
  Patterns,
  sundayMorning,
} from "./patterns.ts";

interface Calendar {
  /** What Intl calls it. */
  readonly name: string;
  /** A day in each month, in ICU's order. */
  readonly months: readonly number[];
}

const monthsFrom = (first: number, count: number, length: number): number[] =>
  Array.from({ length: count }, (_, i) => first + (i + 0.5) * length * dayLength);

const solarMonths = monthsFrom(Date.UTC(2023, 0, 1), 12, 30.44);
const lunarMonths = (first: number, count = 12): number[] => monthsFrom(first, count, 29.53);
const islamicMonths = lunarMonths(Date.UTC(2023, 6, 19));

/** A common year, with Adar I put in before its Adar, and Adar II last. */
function hebrewMonths(): number[] {
  const [common, leap] = [lunarMonths(Date.UTC(2022, 8, 26)), lunarMonths(Date.UTC(2023, 8, 16))];
  return [...common.slice(0, 5), leap[5], ...common.slice(5), leap[6]];
}

const calendars: Readonly<Record<number, Calendar | undefined>> = {
  [CalendarId.Gregorian]: { name: "gregory", months: solarMonths },
  [CalendarId.Japanese]: { name: "japanese", months: solarMonths },
  [CalendarId.Taiwanese]: { name: "roc", months: solarMonths },
  [CalendarId.Korean]: { name: "dangi", months: lunarMonths(Date.UTC(2024, 1, 10)) },
  [CalendarId.Hijri]: { name: "islamic", months: islamicMonths },
  [CalendarId.Thai]: { name: "buddhist", months: solarMonths },
  [CalendarId.Hebrew]: { name: "hebrew", months: hebrewMonths() },
  [CalendarId.Persian]: { name: "persian", months: monthsFrom(Date.UTC(2023, 2, 21), 12, 30.44) },
  [CalendarId.UmAlQura]: { name: "islamic-umalqura", months: islamicMonths },
};

/** The preferred one is first. */
export function calendarsOf(locale: Intl.Locale & { calendars?: string[]; getCalendars?(): string[] }): number[] {
  const names = locale.getCalendars?.() ?? locale.calendars ?? ["gregory"];
  return names.flatMap((name) =>
    Object.keys(calendars)
      .map(Number)
      .filter((id) => calendars[id]!.name === name),
  );
}

type Width = "long" | "short" | "narrow";

export function calendarFacts(locales: string[], id: number): Lazy<CalendarFacts> {
  const { name: calendar, months } = calendars[id] ?? calendars[CalendarId.Gregorian]!;
  const patterns = new Patterns(locales);
  const format = (options: DateOptions): Intl.DateTimeFormat => dateFormat(locales, { calendar, ...options });
  const written = (options: DateOptions, times: readonly number[]): string[] => {
    const made = format(options);
    // Unlike `format`, this leaves a narrow no-break space as it is.
    return times.map((time) => made.formatToParts(time).reduce((text, { value }) => text + value, ""));
  };
  const week = Array.from({ length: 7 }, (_, i) => sundayMorning + i * dayLength);
  const days = (weekday: Width): string[] => written({ weekday, calendar: "gregory" }, week);
  const named = (options: DateOptions): string[] | undefined => {
    const made = format(options);
    if (options.year && !hasPlainYear(made)) return undefined;
    const names = months.map((time) => partOf(made, time, "month") ?? "");
    return isNumber(names[0]) || names[0] === "" ? undefined : names;
  };
  /** Some locales write a lone month in the genitive, or as a number. Beside a year it stands as it does alone. */
  const alone = (month: Width): string[] => {
    const names = written({ month }, months);
    if (month === "short") return isNumber(names[0]) ? alone("long") : names;
    const besideYear = names[0] === named({ month, day: "numeric" })?.[0] && named({ month, year: "numeric" });
    return besideYear && besideYear.every((name, i) => name !== names[i]) ? besideYear : names;
  };
  const genitive = (month: Width): string[] => named({ month, day: "numeric" }) ?? alone(month);
  const eras = (era: Width): string[] => {
    const withEra = format({ era, year: "numeric" });
    const times = id === CalendarId.Japanese ? japaneseEras.map(([year]) => Date.UTC(year + 1, 5)) : [sundayMorning];
    return times.map((time) => (hasPlainYear(withEra) && partOf(withEra, time, "era")) || "");
  };
  const isEnglish = (): boolean => /^en\b/.test(format({}).resolvedOptions().locale);
  return {
    name: () => [displayName(locales, "calendar", calendar)],
    monthDay: () => [patterns.date({ month: "long", day: "numeric" })],
    shortDates: () => [
      patterns.date({ dateStyle: "short" }),
      patterns.date({ dateStyle: "medium" }),
      patterns.date({ year: "numeric", month: "numeric", day: "numeric" }),
    ],
    longDates: () => [patterns.date({ dateStyle: "full" }), patterns.date({ dateStyle: "long" })],
    yearMonths: () => [patterns.date({ year: "numeric", month: "long" })],
    days: () => days("long"),
    abbreviatedDays: () => days("short"),
    // Intl has no width between short and narrow. CLDR falls back to the short names where it has none either.
    shortestDays: () => (isEnglish() ? americanCalendar().shortestDays : days("short")),
    months: () => alone("long"),
    abbreviatedMonths: () => alone("short"),
    genitiveMonths: () => genitive("long"),
    abbreviatedGenitiveMonths: () => genitive("short"),
    eras: () => eras("short"),
    abbreviatedEras: () => eras("narrow"),
  };
}
