// American English is the default culture of many machines. With these facts, its programs need not start Intl.
import { type CalendarFacts, CalendarId, type LocaleFacts } from "./locale-data.ts";

export const americanEnglish: Partial<LocaleFacts> = {
  englishName: "English (United States)",
  isPredefined: true,
  decimalSeparator: ".",
  groupSeparator: ",",
  groupSizes: [3, 0],
  fractionDigits: 3,
  digits: "0\uffff1\uffff2\uffff3\uffff4\uffff5\uffff6\uffff7\uffff8\uffff9\uffff",
  plusSign: "+",
  minusSign: "-",
  negativeNumberPattern: 1,
  nan: "NaN",
  infinity: "∞",
  percentSign: "%",
  perMilleSign: "‰",
  positivePercentPattern: 1,
  negativePercentPattern: 1,
  currencySymbol: "$",
  currencyDecimalSeparator: ".",
  currencyGroupSeparator: ",",
  currencyGroupSizes: [3, 0],
  currencyFractionDigits: 2,
  positiveCurrencyPattern: 0,
  negativeCurrencyPattern: 1,
  am: "AM",
  pm: "PM",
  shortTime: "h:mm\u202fa",
  longTime: "h:mm:ss\u202fa",
  firstDayOfWeek: 0,
  firstWeekOfYear: 0,
  calendars: [CalendarId.Gregorian],
};

/** Where en-US-POSIX differs from English. Intl has no such locale. */
export const posixEnglish: Partial<LocaleFacts> = {
  groupSizes: [0, 0],
  fractionDigits: 6,
  infinity: "INF",
  perMilleSign: "0/00",
  currencyGroupSizes: [0, 0],
  positiveCurrencyPattern: 2,
  negativeCurrencyPattern: 9,
};

export function americanCalendar(): CalendarFacts {
  const days = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
  const months = "January February March April May June July August September October November December".split(" ");
  const cut = (names: string[], length: number): string[] => names.map((name) => name.slice(0, length));
  return {
    name: ["Gregorian Calendar"],
    monthDay: ["MMMM d"],
    shortDates: ["M/d/yy", "MMM d, y", "M/d/y"],
    longDates: ["EEEE, MMMM d, y", "MMMM d, y"],
    yearMonths: ["MMMM y"],
    days,
    abbreviatedDays: cut(days, 3),
    shortestDays: cut(days, 2),
    months,
    abbreviatedMonths: cut(months, 3),
    genitiveMonths: months,
    abbreviatedGenitiveMonths: cut(months, 3),
    eras: ["AD"],
    abbreviatedEras: ["A"],
  };
}
