// The root collation of CLDR, for ASCII text. It gives what Intl would, without the cost of starting Intl.

export const CompareOptions = {
  IgnoreCase: 1,
  IgnoreNonSpace: 2,
  IgnoreSymbols: 4,
  IgnoreKanaType: 8,
  IgnoreWidth: 16,
  NumericOrdering: 32,
  All: 63,
} as const;

export type Search = "first" | "last" | "prefix" | "suffix";

export interface Match {
  readonly index: number;
  readonly length: number;
}

/** The other control characters are ignored. */
export const asciiOrder = "\t\n\v\f\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz";

const ranks = Uint8Array.from({ length: 128 }, (_, code) => {
  return asciiOrder.indexOf(String.fromCharCode(code).toLowerCase()) + 1;
});

export const isAscii = (text: string): boolean => !/[\x80-\uffff]/.test(text);

/** Whether the text is ASCII, and none of it is ignored. */
export const isPlainAscii = (text: string): boolean => !/[^\t-\r -~]/.test(text);

/** Letters decide first. Between strings of the same letters, the first difference of case does: "a" < "A" < "b". */
export function compareAscii(a: string, b: string, ignoreCase: boolean): number {
  let byCase = 0;
  for (let i = 0, j = 0; ; i++, j++) {
    while (i < a.length && ranks[a.charCodeAt(i)] === 0) i++;
    while (j < b.length && ranks[b.charCodeAt(j)] === 0) j++;
    if (i === a.length || j === b.length)
      return Number(i < a.length) - Number(j < b.length) || (ignoreCase ? 0 : Math.sign(byCase));
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(j);
    if (ranks[x] !== ranks[y]) return Math.sign(ranks[x] - ranks[y]);
    byCase ||= y - x;
  }
}

export const withoutIgnoredAscii = (text: string): string => text.replace(/[^\t-\r -~]/g, "");
