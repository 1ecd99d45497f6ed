// Intl makes no sort keys. Here a key is a fraction that lies between those of the string's neighbours among all that
// have been given one. Keys thus agree exactly with comparison, but only within one run, and the strings are kept.

/** By bisection: the test must hold for the items up to some place, and for none after it. */
export function countWhile<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

interface Entry {
  readonly text: string;
  /** The digits after the point. The last is not 0, so fractions compare as their digits do. */
  readonly hex: string;
}

/** Text that arrives in order takes this share of a gap and not half, which keeps its keys short. */
const smallShare = 256n;

export class SortKeys {
  private readonly entries: Entry[] = [{ text: "", hex: "" }];
  private latest: Entry | undefined;

  constructor(private readonly compare: (a: string, b: string) => number) {}

  keyOf(text: string): Uint8Array {
    const place = countWhile(this.entries, (entry) => this.compare(entry.text, text) <= 0);
    let entry = this.entries[place - 1];
    if (this.compare(entry.text, text) !== 0) {
      this.latest = entry = { text, hex: this.between(entry, this.entries.at(place)) };
      this.entries.splice(place, 0, entry);
    }
    // Like ICU's, a key ends with a zero.
    return Uint8Array.from([...(entry.hex.match(/..?/g) ?? []), "0"], (pair) => parseInt(pair.padEnd(2, "0"), 16));
  }

  private between(below: Entry, above: Entry | undefined): string {
    for (let digits = Math.max(below.hex.length, above?.hex.length ?? 1); ; digits++) {
      const scaled = (hex: string): bigint => BigInt(`0x${hex.padEnd(digits, "0")}`);
      const [low, high] = [scaled(below.hex), above ? scaled(above.hex) : 16n ** BigInt(digits)];
      const isRun = this.latest !== undefined && (this.latest === below || this.latest === above);
      const step = (high - low) / (isRun ? smallShare : 2n);
      const chosen = this.latest === above ? high - step : low + step;
      if (step > 0n) return chosen.toString(16).padStart(digits, "0").replace(/0+$/, "");
    }
  }
}
