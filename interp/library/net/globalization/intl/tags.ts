// From ICU's names for locales to the BCP 47 tags that Intl takes, and the list of the locales that it has.
import { rowsOf } from "../../../common/cultures/iso-codes.ts";
import { formatLocaleName, keywordNames, type LocaleName } from "../facts/locale-names.ts";
import { localeRows } from "./identifiers.ts";

const shortValues: Readonly<Record<string, string>> = {
  phonebook: "phonebk",
  traditional: "trad",
  gregorian: "gregory",
};

export const isLanguage = (language: string): boolean => /^[a-z]{2,3}$/.test(language);

export const isRegion = (region: string): boolean => /^([A-Z]{2}|\d{3})$/.test(region);

/** Leaves out what Intl would refuse. */
export function tagOf({ language, script, region, variants }: LocaleName): string {
  const subtags = [script, isRegion(region) && region];
  const wellFormed = new Set(variants.filter((variant) => /^([A-Z\d]{5,8}|\d[A-Z\d]{3})$/.test(variant)));
  return [isLanguage(language) ? language : "und", ...subtags, ...wellFormed].filter(Boolean).join("-");
}

/** For a locale that it lacks Intl would take the user's, so English is offered, which is nearest to ICU's root. */
export function localesFor(name: LocaleName): string[] {
  const keywords = Object.entries(keywordNames).map(([key, word]) => {
    const given = new RegExp(`${word}=([a-z\\d]+)`).exec(name.keywords)?.[1] ?? "";
    const value = Object.hasOwn(shortValues, given) ? shortValues[given] : given;
    return /^.{3,8}$/.test(value) ? `-${key}-${value}` : "";
  });
  const extension = keywords.join("");
  return [tagOf({ ...name, variants: [] }) + (extension && `-u${extension}`), "en"];
}

export function availableLocales(): string[] {
  const names = rowsOf(localeRows).flatMap((row) => {
    const [language, ...regions] = row.split(" ");
    const isSupported = Intl.DateTimeFormat.supportedLocalesOf(language).length > 0;
    return isSupported ? [language, ...regions.map((region) => `${language}-${region}`)] : [];
  });
  return [...new Set(names)];
}

/** Intl also knows the aliases, such as zh-TW. */
export function isPredefined(name: LocaleName): boolean {
  const tag = formatLocaleName({ ...name, keywords: "" });
  if (tag !== tagOf(name)) return tag === "";
  const resolved = new Intl.NumberFormat(tag).resolvedOptions().locale;
  return resolved === Intl.getCanonicalLocales(tag)[0] || availableLocales().includes(tag);
}
