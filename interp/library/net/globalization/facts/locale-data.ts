// What the class library asks about a locale, by the numbers that it asks with.

/** CultureData.LocaleStringData. */
export const localeStrings = {
  4: "nativeLanguage",
  8: "nativeRegion",
  14: "decimalSeparator",
  15: "groupSeparator",
  19: "digits",
  20: "currencySymbol",
  21: "currencyCode",
  22: "currencyDecimalSeparator",
  23: "currencyGroupSeparator",
  40: "am",
  41: "pm",
  80: "plusSign",
  81: "minusSign",
  89: "language",
  90: "region",
  103: "threeLetterLanguage",
  104: "threeLetterRegion",
  105: "nan",
  106: "infinity",
  109: "parent",
  114: "englishName",
  115: "nativeName",
  118: "percentSign",
  119: "perMilleSign",
  4097: "englishLanguage",
  4098: "englishRegion",
  4103: "englishCurrency",
  4104: "nativeCurrency",
} as const;

/** The rest of LocaleStringData: names in the words of another locale. */
export const localizedParts: Readonly<Record<number, NamePart | undefined>> = {
  2: "whole",
  6: "region",
  111: "language",
};

/** CultureData.LocaleNumberData. The library has its own table for the others. */
export const localeNumbers = {
  13: "measurementSystem",
  17: "fractionDigits",
  25: "currencyFractionDigits",
  27: "positiveCurrencyPattern",
  28: "negativeCurrencyPattern",
  112: "readingLayout",
  116: "negativePercentPattern",
  117: "positivePercentPattern",
  4108: "firstDayOfWeek",
  4109: "firstWeekOfYear",
  4112: "negativeNumberPattern",
} as const;

/** CalendarDataType. */
export const calendarLists = {
  1: "name",
  2: "monthDay",
  3: "shortDates",
  4: "longDates",
  5: "yearMonths",
  6: "days",
  7: "abbreviatedDays",
  8: "months",
  9: "abbreviatedMonths",
  10: "shortestDays",
  11: "genitiveMonths",
  12: "abbreviatedGenitiveMonths",
  13: "eras",
  14: "abbreviatedEras",
} as const;

export const CalendarId = {
  Gregorian: 1,
  Japanese: 3,
  Taiwanese: 4,
  Korean: 5,
  Hijri: 6,
  Thai: 7,
  Hebrew: 8,
  Persian: 22,
  UmAlQura: 23,
} as const;

/** Year, month and day, from Meiji on. .NET's calendar has no earlier era, and starts on Meiji's first day. */
export const japaneseEras = [
  [1868, 9, 8],
  [1912, 7, 30],
  [1926, 12, 25],
  [1989, 1, 8],
  [2019, 5, 1],
] as const;

type ValuesOf<Table> = Table[keyof Table];
type GroupSizes = readonly [primary: number, secondary: number];

export type NamePart = "whole" | "language" | "region";
export type CalendarList = ValuesOf<typeof calendarLists>;

/** Patterns of dates and times are in ICU's notation, which the library converts. */
export type LocaleFacts = Record<ValuesOf<typeof localeStrings> | "shortTime" | "longTime", string> &
  Record<ValuesOf<typeof localeNumbers>, number> &
  Record<"groupSizes" | "currencyGroupSizes", GroupSizes> & { calendars: readonly number[]; isPredefined: boolean };

export type NumberFacts = Pick<
  LocaleFacts,
  | Extract<keyof LocaleFacts, `${string}${"Separator" | "Sign" | "Sizes" | "Digits" | "Pattern" | "Symbol"}`>
  | "digits"
  | "nan"
  | "infinity"
>;

export type CalendarFacts = Record<CalendarList, readonly string[]>;

/** Each fact is worked out only if it is asked for, since every use of Intl is slow. */
export type Lazy<Facts> = { readonly [Key in keyof Facts]: () => Facts[Key] };
