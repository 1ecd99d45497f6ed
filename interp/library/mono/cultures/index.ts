// Named cultures and regions. The class library's "indexes" of a culture's number and date data are its LCID.
import { allocateUtf8, encodeUtf8, readUtf16 } from "../../common/c-strings.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { displayName } from "../../common/cultures/intl-probes.ts";
import { threeLetterLanguage } from "../../common/cultures/iso-codes.ts";
import { internalCalls, replacements } from "../../common/native-tables.ts";
import { americanEnglish, type Conventions } from "./conventions.ts";
import { currencySymbol, intlConventions } from "./intl-conventions.ts";
import { allCultures, type Culture, findCulture, findCultureById, findRegion, parentOf } from "./registry.ts";

const invariantLcid = 127;
const rightToLeft = ["ar", "fa", "he", "ps", "ug", "ur"];
/** The kind of calendar is in the high byte, and a GregorianCalendarTypes in the low. */
const gregorian = 0x101;
const otherCalendars: Readonly<Record<string, number>> = {
  th: 0x200,
  "th-TH": 0x200,
  ar: 0x300,
  "ar-SA": 0x300,
  ps: 0x400,
  "ps-AF": 0x400,
};
const ignoreCase = 1;

const conventionsOf = (culture: Culture): Conventions =>
  culture.name === "en-US" ? americanEnglish : intlConventions(culture);

function languageCodes({ language }: Culture): object {
  const iso2lang = language === "no" ? "nb" : language;
  return { iso2lang, iso3lang: threeLetterLanguage(iso2lang) ?? iso2lang };
}

/** Sets an object's fields, making string arrays of lists. */
function fill({ objects, types }: LibraryParts, object: number, values: object): true {
  for (const [name, value] of Object.entries(values))
    objects.set(object, name, Array.isArray(value) ? objects.vectorFrom(types.string, value) : value);
  return true;
}

/** Intl is slow, and unmanaged memory for a culture is never freed. */
function remembered<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => made.get(key) ?? made.set(key, make(key)).get(key)!;
}

const cultureInfo = internalCalls("System.Globalization.CultureInfo", (rt) => {
  const { objects, memory, raw } = rt;
  const textInfo = remembered((name: string) => {
    const { codePages, language, listSeparator } = findCulture(name)!;
    const address = raw.permanent(20);
    memory.i32.set(codePages, address >> 2);
    memory.u8.set([Number(rightToLeft.includes(language)), listSeparator.charCodeAt(0)], address + 16);
    return address;
  });
  const namesOf = remembered((name: string) => conventionsOf(findCulture(name)!).names());
  const construct = (object: number, culture: Culture | undefined): boolean =>
    culture !== undefined &&
    fill(rt, object, {
      ...namesOf(culture.name),
      m_name: culture.name,
      cultureID: culture.lcid,
      parent_lcid: parentOf(culture)?.lcid ?? invariantLcid,
      datetime_index: culture.lcid,
      number_index: culture.lcid,
      default_calendar_type: otherCalendars[culture.name] ?? gregorian,
      ...languageCodes(culture),
      win3lang: culture.windowsName,
      territory: culture.territory,
      native_calendar_names: ["", "", "", ""],
      textinfo_data: textInfo(culture.name),
    });
  return {
    construct_internal_locale_from_lcid: (self: number, lcid: number) => construct(self, findCultureById(lcid)),
    construct_internal_locale_from_name: (self: number, name: string) => construct(self, findCulture(name)),
    internal_get_cultures(neutral: boolean, specific: boolean) {
      const wanted = allCultures().filter(({ territory }) => (territory ? specific : neutral));
      const made = wanted.map((culture) => {
        const object = objects.newObject("System.Globalization.CultureInfo");
        construct(object, culture);
        return objects.assign(object, { constructed: true, m_useUserOverride: true });
      });
      // The class library puts the invariant culture in a first, empty place.
      return objects.vectorFrom("System.Globalization.CultureInfo", neutral ? [0, ...made] : made);
    },
    get_current_locale_name() {
      const outside = rt.library.surroundings;
      const locale = outside.variable("LC_ALL") || outside.variable("LC_MESSAGES") || outside.variable("LANG");
      const name = (locale || rt.host.locale?.() || "C").split(/[.@]/)[0].replace("_", "-");
      return name === "C" || name === "POSIX" ? null : name;
    },
  };
});

const cultureData = internalCalls("System.Globalization.CultureData", (rt) => {
  const conventions = (lcid: number): Conventions => conventionsOf(findCultureById(lcid) ?? findCulture("en-US")!);
  const times = remembered((lcid: number) => conventions(lcid).times());
  /** Each string becomes its offset in a block of text. */
  const numbers = remembered((lcid: number) => {
    const own = conventions(lcid).numbers();
    const values = {
      ...own,
      currency_group_sizes0: own.number_group_sizes0,
      currency_group_sizes1: own.number_group_sizes1,
      number_decimal_digits: 2,
      number_negative_pattern: 1,
      positive_sign: "+",
      negative_sign: "-",
      percent_symbol: "%",
      per_mille_symbol: "‰",
      positive_infinity_symbol: "Infinity",
      negative_infinity_symbol: "-Infinity",
    };
    let text = "";
    const fields = Object.entries(values).map(([name, value]): [string, number] => {
      if (typeof value === "number") return [name, value];
      const offset = encodeUtf8(text).length;
      text += `${value}\0`;
      return [name, offset];
    });
    return { fields, text: allocateUtf8(rt, text) };
  });
  return {
    fill_culture_data: (self: number, lcid: number) => void fill(rt, self, times(lcid)),
    fill_number_data(lcid: number, entry: number) {
      const struct = rt.natives.current.signature.params[1].element!;
      const { fields, text } = numbers(lcid);
      for (const [name, value] of fields) rt.memory.setWord(entry + struct.field(name).offset, value);
      return text;
    },
  };
});

const calendarData = internalCalls("System.Globalization.CalendarData", (rt) => ({
  fill_calendar_data(self: number, name: string, calendar: number) {
    const culture = findCulture(name);
    if (!culture) return false;
    const conventions = conventionsOf(culture);
    return fill(rt, self, { ...conventions.dates(calendar), sNativeName: conventions.names().nativename });
  },
}));

const regionInfo = internalCalls("System.Globalization.RegionInfo", (rt) => ({
  construct_internal_region_from_name(self: number, name: string) {
    const region = findRegion(name);
    if (!region) return false;
    const { currency } = region;
    const native = [`${new Intl.Locale(`und-${region.name}`).maximize().language}-${region.name}`, "en"];
    return fill(rt, self, {
      regionId: region.geoId,
      iso2Name: region.name,
      iso3Name: region.threeLetterName,
      win3Name: region.threeLetterName,
      englishName: displayName(["en"], "region", region.name),
      nativeName: displayName(native, "region", region.name),
      isoCurrencySymbol: currency,
      currencySymbol: currency && currencySymbol(native, currency),
      currencyEnglishName: currency && displayName(["en"], "currency", currency),
      currencyNativeName: currency && displayName(native, "currency", currency),
    });
  },
}));

/** The class library collates by itself. These compare by code, and serve only under MONO_DISABLE_MANAGED_COLLATION. */
const compareInfo = internalCalls("System.Globalization.CompareInfo", (rt) => ({
  internal_compare_icall(first: number, firstLength: number, second: number, secondLength: number, options: number) {
    const [a, b] = [readUtf16(rt, first, firstLength)!, readUtf16(rt, second, secondLength)!].map((text) =>
      options & ignoreCase ? text.toLowerCase() : text,
    );
    return a < b ? -1 : a > b ? 1 : 0;
  },
  internal_index_icall(source: number, index: number, count: number, value: number, length: number, first: boolean) {
    const start = first ? index : index - count + 1;
    const [text, wanted] = [readUtf16(rt, source + 2 * start, count)!, readUtf16(rt, value, length) ?? ""];
    const found = first ? text.indexOf(wanted) : text.lastIndexOf(wanted);
    return found < 0 ? -1 : start + found;
  },
}));

/** By System.Text.NormalizationForm. */
const formOf = (form: number): string => ({ 2: "NFD", 5: "NFKC", 6: "NFKD" })[form] ?? "NFC";

/** The class library's own code needs tables that are part of Mono's native runtime. */
const normalization = replacements("System.Text.Normalization", {
  "Normalize(String,NormalizationForm)": (text: string, form: number) => text.normalize(formOf(form)),
  "IsNormalized(String,NormalizationForm)": (text: string, form: number) => text === text.normalize(formOf(form)),
  ".cctor": () => undefined,
});

export const cultures = [cultureInfo, cultureData, calendarData, regionInfo, compareInfo, normalization];
