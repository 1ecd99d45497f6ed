// A culture's ways with numbers, dates and times. Members are named after the class library's fields that take them.

export interface Names {
  readonly englishname: string;
  readonly nativename: string;
}

/** The patterns are the numbers that NumberFormatInfo documents. A group size of -1 is none. */
export interface NumberConventions {
  readonly number_decimal_separator: string;
  readonly number_group_separator: string;
  readonly number_group_sizes0: number;
  readonly number_group_sizes1: number;
  readonly currency_symbol: string;
  readonly currency_decimal_digits: number;
  readonly currency_decimal_separator: string;
  readonly currency_group_separator: string;
  readonly currency_positive_pattern: number;
  readonly currency_negative_pattern: number;
  readonly percent_positive_pattern: number;
  readonly percent_negative_pattern: number;
  readonly nan_symbol: string;
}

export interface TimeConventions {
  readonly sAM1159: string;
  readonly sPM2359: string;
  readonly sTimeSeparator: string;
  readonly saLongTimes: readonly string[];
  readonly saShortTimes: readonly string[];
  readonly iFirstDayOfWeek: number;
  readonly iFirstWeekOfYear: number;
}

/** There are thirteen months, of which the last is "" in most calendars. */
export interface DateConventions {
  readonly saShortDates: readonly string[];
  readonly saLongDates: readonly string[];
  readonly saYearMonths: readonly string[];
  readonly sMonthDay: string;
  readonly saDayNames: readonly string[];
  readonly saAbbrevDayNames: readonly string[];
  readonly saSuperShortDayNames: readonly string[];
  readonly saMonthNames: readonly string[];
  readonly saAbbrevMonthNames: readonly string[];
  readonly saMonthGenitiveNames: readonly string[];
  readonly saAbbrevMonthGenitiveNames: readonly string[];
}

export interface Conventions {
  names(): Names;
  numbers(): NumberConventions;
  times(): TimeConventions;
  /** `calendar` is a System.Globalization.CalendarId. */
  dates(calendar: number): DateConventions;
}

/** The commonest current culture is written out, so that a program does not wait for Intl to start. */
export const americanEnglish: Conventions = {
  names: () => ({ englishname: "English (United States)", nativename: "English (United States)" }),
  numbers: () => ({
    number_decimal_separator: ".",
    number_group_separator: ",",
    number_group_sizes0: 3,
    number_group_sizes1: -1,
    currency_symbol: "$",
    currency_decimal_digits: 2,
    currency_decimal_separator: ".",
    currency_group_separator: ",",
    currency_positive_pattern: 0,
    currency_negative_pattern: 0,
    percent_positive_pattern: 0,
    percent_negative_pattern: 0,
    nan_symbol: "NaN",
  }),
  times: () => ({
    sAM1159: "AM",
    sPM2359: "PM",
    sTimeSeparator: ":",
    saLongTimes: ["h:mm:ss tt", "hh:mm:ss tt", "H:mm:ss", "HH:mm:ss"],
    saShortTimes: ["h:mm tt", "hh:mm tt", "H:mm", "HH:mm"],
    iFirstDayOfWeek: 0,
    iFirstWeekOfYear: 0,
  }),
  dates() {
    const days = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
    const months = "January February March April May June July August September October November December ".split(" ");
    const shortened = (names: string[], length: number): string[] => names.map((name) => name.slice(0, length));
    return {
      saShortDates: ["M/d/yyyy", "M/d/yy", "MM/dd/yy", "MM/dd/yyyy", "yy/MM/dd", "yyyy-MM-dd", "dd-MMM-yy"],
      saLongDates: ["dddd, MMMM d, yyyy", "MMMM d, yyyy", "dddd, d MMMM, yyyy", "d MMMM, yyyy"],
      saYearMonths: ["MMMM yyyy"],
      sMonthDay: "MMMM d",
      saDayNames: days,
      saAbbrevDayNames: shortened(days, 3),
      saSuperShortDayNames: shortened(days, 1),
      saMonthNames: months,
      saAbbrevMonthNames: shortened(months, 3),
      saMonthGenitiveNames: months,
      saAbbrevMonthGenitiveNames: shortened(months, 3),
    };
  },
};
