// Intl.Collator has strengths for case and accents. The other CompareOptions are met by rewriting the text first.
import { CompareOptions } from "../facts/ascii-collation.ts";
import { parseLocaleName } from "../facts/locale-names.ts";
import { Alphabet } from "./alphabet.ts";
import { SortKeys } from "./sort-keys.ts";
import { localesFor } from "./tags.ts";

/** Sorts after every letter, so that a letter with this behind it is like a letter of its own, next in the alphabet. */
export const lastLetter = "\uffff";
/** The combining grapheme joiner. It is ignored, but keeps two letters from being read as one, like Czech "ch". */
export const separator = "\u034f";

const kanaDistance = 0x60;
const katakana = /[\u30a1-\u30f6\u30fd\u30fe]/g;
const otherWidths = /[\uff01-\uff3b\uff3d-\uff6f\uff71-\uff9d\uffa0-\uffdc\uffe0-\uffe6]/g;
const possibleSymbols = /([^\p{Lu}\p{Ll}\p{Lo}\p{Nd}\p{M}])\p{M}*/gu;

const toHiragana = (letter: string): string => String.fromCharCode(letter.charCodeAt(0) - kanaDistance);

export class Collator {
  /** Compares rewritten text by its letters alone. */
  readonly compareLetters: (a: string, b: string) => number;
  readonly compareRewritten: (a: string, b: string) => number;
  private readonly root = new Intl.Collator("en", { sensitivity: "base" });
  private alphabet: Alphabet | undefined;
  private keys: SortKeys | undefined;

  constructor(
    name: string,
    private readonly options: number,
  ) {
    const locales = localesFor(parseLocaleName(name));
    const { IgnoreCase, IgnoreNonSpace, NumericOrdering } = CompareOptions;
    const sensitivity = (["variant", "accent", "case", "base"] as const)[options & (IgnoreCase | IgnoreNonSpace)];
    this.compareRewritten = new Intl.Collator(locales, { sensitivity, numeric: this.has(NumericOrdering) }).compare;
    this.compareLetters = new Intl.Collator(locales, { sensitivity: "base" }).compare;
  }

  compare(a: string, b: string): number {
    return Math.sign(this.compareRewritten(this.rewrite(a), this.rewrite(b)));
  }

  rewrite(text: string): string {
    const { IgnoreCase, IgnoreNonSpace, IgnoreSymbols, IgnoreKanaType, IgnoreWidth } = CompareOptions;
    if (this.has(IgnoreSymbols))
      text = text.replace(possibleSymbols, (whole, first: string) => (this.isSymbol(first) ? "" : whole));
    // Intl ignores width and the kind of kana when it ignores case or accents. .NET then makes them different letters.
    const isWeak = this.has(IgnoreCase | IgnoreNonSpace);
    if (this.has(IgnoreWidth)) text = text.replace(otherWidths, (letter) => letter.normalize("NFKC"));
    else if (isWeak) text = text.replace(otherWidths, (letter) => letter.normalize("NFKC") + lastLetter);
    if (this.has(IgnoreKanaType)) return text.replace(katakana, toHiragana);
    return isWeak ? text.replace(katakana, (letter) => letter + lastLetter + lastLetter) : text;
  }

  /** The same for all strings that compare as equal: their letters, and whether they have more than the plain letters. */
  fingerprint(text: string): string {
    const rewritten = this.rewrite(text);
    const letters = (this.alphabet ??= new Alphabet(this.compareLetters)).spell(rewritten);
    if (this.has(CompareOptions.NumericOrdering)) return letters.join("").replaceAll("0", "");
    return letters.join("") + Number(this.compareRewritten(letters.join(separator), rewritten) !== 0);
  }

  sortKey(text: string): Uint8Array {
    return (this.keys ??= new SortKeys(this.compareRewritten)).keyOf(this.rewrite(text));
  }

  private has(options: number): boolean {
    return (this.options & options) !== 0;
  }

  /** Spaces, punctuation, symbols and currency signs are what sorts before the digits. */
  private isSymbol(character: string): boolean {
    return this.root.compare(character, "") > 0 && this.root.compare(character, "0") < 0;
  }
}
