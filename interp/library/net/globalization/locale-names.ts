// Names of locales are taken apart as ICU does it, which is by shape alone: "xx-YY" is as good as "en-US".
import type { LibraryParts } from "../../common/class-library.ts";

export interface LocaleName {
  readonly language: string;
  readonly script: string;
  readonly region: string;
  readonly variants: readonly string[];
  /** What follows "@", such as "collation=phonebook". */
  readonly keywords: string;
}

const longestLanguage = 11;
const isScript = /^[a-z]{4}$/;
const isRegion = /^.{2,3}$/;

/** The keys of BCP 47's "u" extension that change what a culture does, and ICU's words for them. */
export const keywordNames: Readonly<Record<string, string>> = { ca: "calendar", co: "collation", nu: "numbers" };

const longCollations: Readonly<Record<string, string>> = { phonebk: "phonebook", trad: "traditional" };

function keywordsOf(extension: string): string {
  const pairs = [...extension.matchAll(/-(\w\w)-(\w{3,})/g)];
  const written = pairs.map(([, key, value]) => `${keywordNames[key] ?? key}=${longCollations[value] ?? value}`);
  return written.sort().join(";") || extension.slice(1).replace("-", "=");
}

export function parseLocaleName(name: string): LocaleName {
  const [tag, given = ""] = name.toLowerCase().replaceAll("_", "-").split("@");
  const extensionAt = tag.search(/(?<=..)-[a-z]-../);
  const subtags = (extensionAt < 0 ? tag : tag.slice(0, extensionAt)).split("-");
  const first = subtags.splice(0, /^[ix]-/.test(tag) ? 2 : 1).join("-");
  const take = (shape: RegExp): string => (shape.test(subtags[0] ?? "") ? subtags.shift()! : "");
  return {
    language: first === "und" || first === "root" ? "" : first,
    script: take(isScript).replace(/./, (initial) => initial.toUpperCase()),
    region: take(isRegion).toUpperCase(),
    variants: subtags.filter(Boolean).map((variant) => variant.toUpperCase()),
    keywords: extensionAt < 0 ? given : keywordsOf(tag.slice(extensionAt)),
  };
}

export function formatLocaleName({ language, script, region, variants, keywords }: LocaleName): string {
  const subtags = [script, region, ...variants].filter(Boolean);
  return [language, ...subtags].join("-") + (keywords && `@${keywords}`);
}

/** Undefined if ICU would refuse the name. */
export function canonicalLocaleName(name: string): string | undefined {
  const parsed = parseLocaleName(name);
  return parsed.language.length > longestLanguage ? undefined : formatLocaleName(parsed);
}

/** The first variable that is set decides, even if it is empty. "" is the invariant culture. */
export function defaultLocaleName({ library: { surroundings }, host }: LibraryParts): string {
  const posix =
    surroundings.variable("LC_ALL") ?? surroundings.variable("LC_MESSAGES") ?? surroundings.variable("LANG");
  const [base, modifier] = (posix ?? host.locale?.() ?? "").split("@").map((part) => part.split(".")[0]);
  if (["", "C", "POSIX", "en_US_POSIX"].includes(base)) return "";
  return canonicalLocaleName(modifier ? `${base}-${modifier}` : base) ?? "";
}
