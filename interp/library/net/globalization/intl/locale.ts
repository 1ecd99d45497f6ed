// All that Intl can tell about one locale.
import { displayName, weekInfoOf } from "../../../common/cultures/intl-probes.ts";
import { findRow, rowsOf, threeLetterLanguage, threeLetterRegion } from "../../../common/cultures/iso-codes.ts";
import type { CalendarFacts, Lazy, LocaleFacts, NamePart } from "../facts/locale-data.ts";
import { type LocaleName, parentName, parseLocaleName } from "../facts/locale-names.ts";
import { calendarFacts, calendarsOf } from "./calendars.ts";
import { fourDayWeekRegions, regionCurrencies } from "./identifiers.ts";
import { numberFacts } from "./numbers.ts";
import { Patterns } from "./patterns.ts";
import { isLanguage, isPredefined, isRegion, localesFor, tagOf } from "./tags.ts";

const CalendarWeekRule = { FirstDay: 0, FirstFourDayWeek: 2 } as const;
const nonMetricRegions = ["LR", "US"];
const rightToLeftScripts = ["Adlm", "Arab", "Hebr", "Mand", "Mend", "Nkoo", "Rohg", "Samr", "Syrc", "Thaa", "Yezi"];
const english = "en";

export class IntlLocale {
  readonly facts: Lazy<LocaleFacts>;
  private readonly name: LocaleName;
  private readonly locales: string[];

  constructor(fullName: string) {
    const name = (this.name = parseLocaleName(fullName));
    const locales = (this.locales = localesFor(name));
    const currency = findRow(regionCurrencies, name.region)?.[1];
    const currencyName = (reader: string[]): string => (currency ? displayName(reader, "currency", currency) : "");
    const likely = (): Intl.Locale => new Intl.Locale(tagOf({ ...name, variants: [] })).maximize();
    const patterns = new Patterns(locales);
    this.facts = {
      ...numberFacts(locales, currency),
      language: () => name.language,
      region: () => name.region,
      parent: () => parentName(name),
      isPredefined: () => isPredefined(name),
      englishName: () => this.displayName("whole", english),
      englishLanguage: () => this.displayName("language", english),
      englishRegion: () => this.displayName("region", english),
      nativeName: () => this.displayName("whole", fullName),
      nativeLanguage: () => this.displayName("language", fullName),
      nativeRegion: () => this.displayName("region", fullName),
      threeLetterLanguage: () => threeLetterLanguage(name.language) ?? (isNamed(name.language) ? name.language : ""),
      threeLetterRegion: () => threeLetterRegion(name.region) ?? "",
      currencyCode: () => currency ?? "¤¤",
      englishCurrency: () => currencyName([english]),
      nativeCurrency: () => currencyName(locales),
      measurementSystem: () => Number(nonMetricRegions.includes(likely().region ?? "")),
      readingLayout: () => Number(rightToLeftScripts.includes(likely().script ?? "")),
      am: () => patterns.dayPeriod("am"),
      pm: () => patterns.dayPeriod("pm"),
      shortTime: () => patterns.time("short"),
      longTime: () => patterns.time("medium"),
      calendars: () => calendarsOf(likely()),
      firstDayOfWeek: () => weekInfoOf(likely()).firstDay % 7,
      firstWeekOfYear: () =>
        CalendarWeekRule[rowsOf(fourDayWeekRegions).includes(likely().region ?? "") ? "FirstFourDayWeek" : "FirstDay"],
    };
  }

  calendar(id: number): Lazy<CalendarFacts> {
    return calendarFacts(this.locales, id);
  }

  displayName(part: NamePart, reader: string): string {
    const { name } = this;
    const locales = localesFor(parseLocaleName(reader));
    if (part === "region") return isRegion(name.region) ? displayName(locales, "region", name.region) : name.region;
    if (!isLanguage(name.language)) return name.language;
    return displayName(locales, "language", part === "whole" ? tagOf(name) : name.language);
  }
}

const isNamed = (language: string): boolean =>
  language.length === 3 && isLanguage(language) && displayName([english], "language", language) !== language;
