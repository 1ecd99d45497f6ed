// Intl cannot search, so pieces of the text are compared with what is wanted. As in ICU, a match never splits a
// letter from its accents, nor two letters that sort as one.
import type { Match, Search } from "../facts/ascii-collation.ts";
import { type Collator, lastLetter, separator } from "./collator.ts";

/** A grapheme cluster of UAX 29, except that CR LF is two, as .NET has it. Intl.Segmenter is quadratic in Node 20. */
const cluster =
  /[\p{Cc}\xad\u200b\u200e\u200f\u2028-\u202e\u2060-\u206f\ufeff]|(?:\p{RI}{2}|[\u1100-\u115f]*[\u1100-\u11ff\uac00-\ud7a3][\u1160-\u11ff]*|[^])(?:\u200d\p{Extended_Pictographic}|[\p{M}\p{Grapheme_Extend}\p{Emoji_Modifier}\u200d\u0e33\u0eb3])*/gu;

interface Unit {
  readonly index: number;
  end: number;
  /** As the collator has rewritten it. */
  text: string;
}

/** The pieces that a match is made of. Those that are ignored are left out. */
function unitsOf(collator: Collator, text: string, from: number, to: number): Unit[] {
  const units: Unit[] = [];
  for (const { 0: piece, index: offset } of text.slice(from, to).matchAll(cluster)) {
    const index = from + offset;
    const unit = { index, end: index + piece.length, text: collator.rewrite(piece) };
    if (collator.compareRewritten(unit.text, "") === 0) continue;
    const last = units.at(-1);
    if (last?.end === index && collator.compareLetters(last.text + unit.text, last.text + separator + unit.text) !== 0)
      Object.assign(last, { end: unit.end, text: last.text + unit.text });
    else units.push(unit);
  }
  return units;
}

/** Where a match that starts with this unit ends. */
function matchFrom(collator: Collator, units: readonly Unit[], first: number, wanted: string): number | undefined {
  const { compareLetters, compareRewritten } = collator;
  let piece = "";
  for (let i = first; i < units.length; i++) {
    piece += units[i].text + separator;
    const order = compareLetters(piece, wanted);
    if (order === 0 && compareRewritten(piece, wanted) === 0) return units[i].end;
    if (order > 0 || compareLetters(piece + lastLetter, wanted) < 0) break;
  }
  return undefined;
}

/** So many units at the cut edge of a window may be parts of longer ones. */
const doubtfulUnits = 3;

/** Looks at a window at one end of the text, which grows, so that a near match in a long text is found quickly. */
export function findCollated(collator: Collator, text: string, value: string, search: Search): Match | undefined {
  const wanted = collator.rewrite(value);
  const isBackwards = search === "last" || search === "suffix";
  if (collator.compareRewritten(wanted, "") === 0) return { index: isBackwards ? text.length : 0, length: 0 };
  // No character stands for more than three letters beyond those that it decomposes into.
  const mostUnits = 4 * wanted.normalize("NFKD").length;
  for (let size = mostUnits + 2 * doubtfulUnits; size < text.length; size *= 4) {
    const units = isBackwards
      ? unitsOf(collator, text, text.length - size, text.length).slice(doubtfulUnits)
      : unitsOf(collator, text, 0, size).slice(0, -doubtfulUnits);
    const match = findAmong(collator, text, units, wanted, search);
    if (match || ((search === "prefix" || search === "suffix") && units.length >= mostUnits)) return match;
  }
  return findAmong(collator, text, unitsOf(collator, text, 0, text.length), wanted, search);
}

function findAmong(
  collator: Collator,
  text: string,
  units: readonly Unit[],
  wanted: string,
  search: Search,
): Match | undefined {
  // Even under IgnoreSymbols, .NET lets no symbol stand before a prefix or after a suffix.
  const isIgnored = (rest: string): boolean => collator.compareRewritten(rest, "") === 0;
  const starts = search === "prefix" ? Math.min(units.length, 1) : units.length;
  for (let tried = 0; tried < starts; tried++) {
    const first = search === "first" ? tried : starts - 1 - tried;
    const end = matchFrom(collator, units, first, wanted);
    if (end === undefined) continue;
    const { index } = units[first];
    if (search === "prefix") return isIgnored(text.slice(0, index)) ? { index: 0, length: end } : undefined;
    if (search !== "suffix") return { index, length: end - index };
    return isIgnored(text.slice(end)) ? { index, length: text.length - index } : undefined;
  }
  return undefined;
}
