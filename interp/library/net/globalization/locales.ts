// One runtime's locales. A fact comes from the name itself or from the English table if it can, and otherwise from Intl.
import { americanCalendar, americanEnglish, posixEnglish } from "./facts/english.ts";
import { CalendarId, type CalendarList, type LocaleFacts, type NamePart } from "./facts/locale-data.ts";
import { parentName, parseLocaleName } from "./facts/locale-names.ts";
import { loadIntl } from "./intl/late.ts";
import type { IntlLocale } from "./intl/locale.ts";

function factsInName(name: string): Partial<LocaleFacts> {
  const parsed = parseLocaleName(name);
  return {
    ...(name === "en-US" && americanEnglish),
    ...(name === "en-US-POSIX" && posixEnglish),
    language: parsed.language,
    region: parsed.region,
    parent: parentName(parsed),
  };
}

export class Locales {
  private readonly known = new Map<string, Partial<LocaleFacts>>();
  private readonly fromIntl = new Map<string, IntlLocale>();

  fact<Key extends keyof LocaleFacts>(name: string, key: Key): LocaleFacts[Key] {
    let known = this.known.get(name);
    if (!known) this.known.set(name, (known = factsInName(name)));
    return (known[key] ??= this.intl(name).facts[key]());
  }

  calendarList(name: string, calendar: number, list: CalendarList): readonly string[] {
    if (name === "en-US" && calendar === CalendarId.Gregorian) return americanCalendar()[list];
    return this.intl(name).calendar(calendar)[list]();
  }

  /** The name of a locale, or of its language or region, in the words of another. */
  localized(name: string, part: NamePart, reader: string): string {
    return this.intl(name).displayName(part, reader);
  }

  private intl(name: string): IntlLocale {
    let locale = this.fromIntl.get(name);
    if (!locale) this.fromIntl.set(name, (locale = new (loadIntl().IntlLocale)(name)));
    return locale;
  }
}
