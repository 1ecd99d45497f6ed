// Names of locales are taken apart as ICU does it, which is by shape alone: "xx-YY" is as good as "en-US".
import type { LibraryParts } from "../../../common/class-library.ts";
import { twoLetterLanguage, twoLetterRegion } from "../../../common/cultures/iso-codes.ts";

export interface LocaleName {
  readonly language: string;
  readonly script: string;
  readonly region: string;
  readonly variants: readonly string[];
  /** What follows "@", such as "collation=phonebook". */
  readonly keywords: string;
}

const longestLanguage = 11;
const scriptShape = /^[a-z]{4}$/;
const regionShape = /^.{2,3}$/;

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
  if (tag.startsWith("x-")) return parseLocaleName(`@x=${tag.slice(2)}`);
  const extensionAt = tag.search(/(?<=..)-[a-z]-../);
  const subtags = (extensionAt < 0 ? tag : tag.slice(0, extensionAt)).split("-");
  const first = subtags.splice(0, /^i-/.test(tag) ? 2 : 1).join("-");
  const take = (shape: RegExp): string => (shape.test(subtags[0] ?? "") ? subtags.shift()! : "");
  return {
    language: first === "und" || first === "root" ? "" : twoLetterLanguage(first),
    script: take(scriptShape).replace(/./, (initial) => initial.toUpperCase()),
    region: twoLetterRegion(take(regionShape).toUpperCase()),
    variants: subtags.filter(Boolean).map((variant) => variant.toUpperCase()),
    keywords: extensionAt < 0 ? given : keywordsOf(tag.slice(extensionAt)),
  };
}

export function formatLocaleName({ language, script, region, variants, keywords }: LocaleName): string {
  const subtags = [script, region, ...variants].filter(Boolean);
  return [language, ...subtags].join("-") + (keywords && `@${keywords}`);
}

export const parentName = (name: LocaleName): string =>
  formatLocaleName({ ...name, keywords: "" }).replace(/-?[^-]*$/, "");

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
