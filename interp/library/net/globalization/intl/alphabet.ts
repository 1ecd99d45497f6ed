// Intl gives no collation weights, so the letters of a string are found by comparing it with known ones. The spelling
// depends on nothing but the results of comparisons, so strings that compare as equal are spelt alike.
import { asciiOrder } from "../facts/ascii-collation.ts";
import { lastLetter, separator } from "./collator.ts";
import { countWhile } from "./sort-keys.ts";

/** The scripts of the first plane but for Hangul syllables, which sort as their parts do, and then emoji. */
const ranges = [
  [0x80, 0xabff],
  [0x1f000, 0x1faff],
];

export class Alphabet {
  /** In order, one character for each primary weight. */
  private readonly letters = [""];
  private readonly spellings = new Map<string, string[]>();

  constructor(private readonly compare: (a: string, b: string) => number) {
    // ASCII is first, so that it stands for its equals, as it does in the quick path.
    const characters = [...asciiOrder, lastLetter];
    for (const [first, last] of ranges)
      for (let code = first; code <= last; code++) characters.push(String.fromCodePoint(code));
    for (const character of characters.sort(compare)) {
      const previous = this.letters.at(-1)!;
      // What starts with the previous letter is that letter again, or several letters, as "æ" is.
      if (compare(character, previous && previous + lastLetter) > 0) this.letters.push(character);
    }
  }

  /** Stops after a letter that no single character stands for. */
  spell(text: string): string[] {
    const guess = [...text].flatMap((character) => this.spellCharacter(character));
    return this.compare(guess.join(separator), text) === 0 ? guess : this.search(text);
  }

  private spellCharacter(character: string): string[] {
    let spelling = this.spellings.get(character);
    if (!spelling) this.spellings.set(character, (spelling = this.search(character)));
    return spelling;
  }

  private search(text: string): string[] {
    const { letters, compare } = this;
    const found: string[] = [];
    for (let start = ""; compare(start, text) < 0;) {
      const before = start;
      const letter = letters[countWhile(letters, (next) => compare(before + next, text) <= 0) - 1];
      found.push(letter);
      start += letter + separator;
      if (letter === "" || compare(start + lastLetter.repeat(3), text) < 0) break;
    }
    return found;
  }
}
