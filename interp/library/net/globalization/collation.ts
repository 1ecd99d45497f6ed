// A sort handle: one culture's collation under any CompareOptions. Intl is asked only for what ASCII cannot settle.
import {
  compareAscii,
  CompareOptions,
  isAscii,
  isPlainAscii,
  type Match,
  type Search,
  withoutIgnoredAscii,
} from "./facts/ascii-collation.ts";
import type { Collator } from "./intl/collator.ts";
import { loadIntl } from "./intl/late.ts";

const beyondAscii = CompareOptions.IgnoreSymbols | CompareOptions.NumericOrdering;

function findOrdinal(text: string, wanted: string, search: Search): number {
  if (search === "first") return text.indexOf(wanted);
  if (search === "last") return text.lastIndexOf(wanted);
  if (search === "prefix") return text.startsWith(wanted) ? 0 : -1;
  return text.endsWith(wanted) ? text.length - wanted.length : -1;
}

/** FNV-1a. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}

export class Collation {
  private readonly isRoot: boolean;
  private readonly collators: (Collator | undefined)[] = [];

  constructor(private readonly name: string) {
    this.isRoot = /^(en(-[A-Z]{2})?)?$/.test(name);
  }

  compare(a: string, b: string, options: number): number {
    if (this.ordersAscii(options) && isAscii(a) && isAscii(b))
      return compareAscii(a, b, (options & CompareOptions.IgnoreCase) !== 0);
    return this.collator(options).compare(a, b);
  }

  find(text: string, wanted: string, search: Search, options: number): Match | undefined {
    // ICU's search has no level for case alone, so it ignores case along with accents.
    if (options & CompareOptions.IgnoreNonSpace) options |= CompareOptions.IgnoreCase;
    if (!this.ordersAscii(options) || !isPlainAscii(text) || !isPlainAscii(wanted))
      return loadIntl().findCollated(this.collator(options), text, wanted, search);
    const index =
      options & CompareOptions.IgnoreCase
        ? findOrdinal(text.toLowerCase(), wanted.toLowerCase(), search)
        : findOrdinal(text, wanted, search);
    return index < 0 ? undefined : { index, length: wanted.length };
  }

  /** Strings that compare as equal have one hash. */
  hash(text: string, options: number): number {
    if (!this.ordersAscii(options) || !isAscii(text)) return hashOf(this.collator(options).fingerprint(text));
    const kept = withoutIgnoredAscii(text);
    const letters = kept.toLowerCase();
    return hashOf(letters + Number(letters !== kept && !(options & CompareOptions.IgnoreCase)));
  }

  sortKey(text: string, options: number): Uint8Array {
    return this.collator(options).sortKey(text);
  }

  private ordersAscii(options: number): boolean {
    return this.isRoot && (options & beyondAscii) === 0;
  }

  private collator(options: number): Collator {
    return (this.collators[options & CompareOptions.All] ??= new (loadIntl().Collator)(this.name, options));
  }
}
