// Intl gives no patterns, so they are read back from how it formats known values.

// Each list is in the order of NumberFormatInfo's numbers for the pattern.
export const currencyPositive = ["$n", "n$", "$ n", "n $"];
export const currencyNegative = "($n)|-$n|$-n|$n-|(n$)|-n$|n-$|n$-|-n $|-$ n|n $-|$ n-|$ -n|n- $|($ n)|(n $)".split(
  "|",
);
export const percentPositive = ["n %", "n%", "%n", "% n"];
export const percentNegative = "-n %|-n%|-%n|%-n|%n-|n-%|n%-|-% n|n %-|% n-|% -n|n- %".split("|");

const symbols: Record<string, string> = { currency: "$", percentSign: "%", minusSign: "-", integer: "n" };

/** The place in the list of the way that a value of one digit is written, or 0. */
export function patternNumber(patterns: readonly string[], format: Intl.NumberFormat, value: number): number {
  const parts = format.formatToParts(value);
  const shape = parts.map(
    (part) => symbols[part.type] ?? (part.type === "literal" && /\s/.test(part.value) ? " " : ""),
  );
  return Math.max(patterns.indexOf(shape.join("")), 0);
}

export const withoutDirectionMarks = (text: string): string => text.replace(/[\u200e\u200f\u061c]/g, "");

export function displayName(locales: string[], type: Intl.DisplayNamesType, code: string): string {
  return new Intl.DisplayNames(locales, { type, languageDisplay: "standard" }).of(code) ?? code;
}

export function partOf(format: Intl.DateTimeFormat, time: number, wanted: string): string | undefined {
  return format.formatToParts(time).find(({ type }) => type === wanted)?.value;
}

interface WeekInfo {
  /** Monday is 1, and Sunday 7. */
  readonly firstDay: number;
  readonly minimalDays?: number;
}

export function weekInfoOf(locale: Intl.Locale & { weekInfo?: WeekInfo; getWeekInfo?(): WeekInfo }): WeekInfo {
  return locale.getWeekInfo?.() ?? locale.weekInfo ?? { firstDay: 1 };
}
