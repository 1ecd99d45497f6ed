// A locale's patterns for dates and times, in ICU's notation, read back from how Intl writes a known moment.
import { partOf } from "../../../common/cultures/intl-probes.ts";

export type DateOptions = Intl.DateTimeFormatOptions;

export const dayLength = 86_400_000;
const hourLength = dayLength / 24;
/** Sunday 5 February 2006. Each field has one digit, so that padding shows. */
export const sundayMorning = Date.UTC(2006, 1, 5, 9, 8, 7);
const afternoon = sundayMorning + 6 * hourLength;

export function dateFormat(locales: string[], options: DateOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locales, { timeZone: "UTC", ...options });
}

/** A few patterns of CLDR have the year of the week where the year is meant. `formatToParts` on one ends the process. */
export const hasPlainYear = (format: Intl.DateTimeFormat): boolean => format.resolvedOptions().year !== undefined;

/** CLDR quotes words in these two scripts. */
const quoted = (text: string): string =>
  text
    .replaceAll("'", "''")
    .replace(
      /[\p{sc=Latin}\p{sc=Cyrillic}](?:[\p{sc=Latin}\p{sc=Cyrillic}' ]*[\p{sc=Latin}\p{sc=Cyrillic}])?/gu,
      "'$&'",
    );

export const isNumber = (text: string): boolean => /^\p{Nd}+$/u.test(text);
const digitCount = (text: string): number => [...text].length;

/** Patterns are those of the locale's own calendar, whichever one .NET asks about, as they are with ICU. */
export class Patterns {
  constructor(private readonly locales: string[]) {}

  date(options: DateOptions): string {
    const format = dateFormat(this.locales, options);
    if (options.year && !hasPlainYear(format)) return options.day ? this.date({ dateStyle: "short" }) : "MMMM y";
    const sample = earlyInYear(format.resolvedOptions().calendar);
    const fields: Record<string, ((text: string) => string) | undefined> = {
      era: () => "G",
      year: (text) => (digitCount(text) === 2 ? "yy" : "y"),
      month: (text) => "M".repeat(isNumber(text) ? digitCount(text) : this.monthWidth(text, sample, options)),
      day: (text) => "d".repeat(digitCount(text)),
      weekday: () => "EEEE",
    };
    return format
      .formatToParts(sample)
      .map(({ type, value }) => (fields[type] ?? quoted)(value))
      .join("");
  }

  time(timeStyle: "short" | "medium"): string {
    const format = dateFormat(this.locales, { timeStyle, numberingSystem: "latn" });
    const letters: Record<string, string | undefined> = {
      hour: partOf(format, afternoon, "hour") === "15" ? "H" : "h",
      minute: "m",
      second: "s",
    };
    const pieces = format
      .formatToParts(sundayMorning)
      .map(({ type, value }) => (type === "dayPeriod" ? "a" : (letters[type]?.repeat(value.length) ?? quoted(value))));
    return pieces.join("");
  }

  dayPeriod(period: "am" | "pm"): string {
    // .NET takes the wide names, and Intl the short. Korean's wide ones can be had as its parts of the day.
    const isKorean = /^ko\b/.test(this.locales[0]);
    const format = dateFormat(this.locales, isKorean ? { dayPeriod: "long" } : { hour: "numeric", hourCycle: "h12" });
    return partOf(format, period === "am" ? sundayMorning : afternoon, "dayPeriod") ?? period.toUpperCase();
  }

  private monthWidth(name: string, sample: number, { dateStyle }: DateOptions): number {
    const isCalled = (month: "short" | "long"): boolean =>
      name === partOf(dateFormat(this.locales, { month, day: "numeric" }), sample, "month");
    if (dateStyle === "medium" || dateStyle === "short") return isCalled("short") || !isCalled("long") ? 3 : 4;
    return isCalled("short") && !isCalled("long") ? 3 : 4;
  }
}

/** A day on which the month and the day have one digit each. */
function earlyInYear(calendar: string): number {
  if (calendar === "persian") return Date.UTC(2006, 3, 23);
  return calendar === "hebrew" ? Date.UTC(2006, 9, 25) : sundayMorning;
}
