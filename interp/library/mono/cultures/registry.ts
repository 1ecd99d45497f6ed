// Which cultures and regions there are.
import { findRow, rowsOf, threeLetterRegion } from "../../common/cultures/iso-codes.ts";
import { codePages, cultures, regions } from "./identifiers.ts";

export interface Culture {
  readonly name: string;
  readonly lcid: number;
  readonly language: string;
  /** Undefined for a neutral culture. */
  readonly territory: string | undefined;
  /** What Intl calls it. */
  readonly locale: string;
  readonly windowsName: string;
  readonly listSeparator: string;
  readonly codePages: readonly number[];
}

export interface Region {
  readonly name: string;
  readonly threeLetterName: string;
  readonly geoId: number;
  readonly currency: string;
}

/** Those that are not the name without its last part. */
const irregularParents: Readonly<Record<string, string>> = {
  dsb: "hsb",
  "mn-MN": "mn-Cyrl",
  nb: "no",
  nn: "no",
  smn: "se",
  "zh-CHS": "zh-Hans",
  "zh-CHT": "zh-Hant",
  "zh-CN": "zh-CHS",
  "zh-HK": "zh-Hant",
  "zh-MO": "zh-Hant",
  "zh-SG": "zh-CHS",
  "zh-TW": "zh-CHT",
};

function cultureOf([name, lcid, windowsName, text]: string[]): Culture {
  const parts = name.split("-");
  return {
    name,
    lcid: parseInt(lcid, 16),
    language: parts[0],
    territory: parts.slice(1).find((part) => /^([A-Z]{2}|\d{3})$/.test(part)),
    locale: name.startsWith("zh-CH") ? irregularParents[name] : name,
    windowsName,
    listSeparator: text.at(-1)!,
    codePages: rowsOf(codePages)[parseInt(text)].split(" ").map(Number),
  };
}

export const allCultures = (): Culture[] => rowsOf(cultures).map((row) => cultureOf(row.split(" ")));

export function findCulture(name: string): Culture | undefined {
  const row = findRow(cultures, name);
  return row && cultureOf(row);
}

export function findCultureById(lcid: number): Culture | undefined {
  const name = new RegExp(`[|\n]([\\w-]+) ${lcid.toString(16)} `).exec(cultures)?.[1];
  return name === undefined ? undefined : findCulture(name);
}

export const parentOf = ({ name }: Culture): Culture | undefined =>
  findCulture(irregularParents[name] ?? name.split("-").slice(0, -1).join("-"));

export function findRegion(name: string): Region | undefined {
  const row = findRow(regions, name)?.map((cell) => (cell === "-" ? "" : cell));
  return row && { name: row[0], threeLetterName: threeLetterRegion(row[0])!, geoId: Number(row[1]), currency: row[2] };
}
