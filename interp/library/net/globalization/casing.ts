// .NET changes case one code point at a time, by Unicode's simple mappings. JavaScript offers only the full ones.

export type CasingRules = "culture" | "invariant" | "ordinal" | "Turkish";

type Exceptions = Readonly<Record<string, string>>;

const upperExceptions: Record<CasingRules, Exceptions> = {
  culture: {},
  invariant: { ı: "ı" },
  ordinal: { ı: "ı", ſ: "ſ" },
  Turkish: { i: "İ" },
};

const lowerExceptions: Record<CasingRules, Exceptions> = {
  culture: { İ: "i" },
  invariant: {},
  ordinal: {},
  Turkish: { İ: "i", I: "ı" },
};

function simpleUpper(letter: string): string {
  const full = letter.toUpperCase();
  if (full.length === letter.length) return full;
  // A Greek letter with an iota below has a capital of one character, 8 or 9 places on.
  const capitals = [8, 9].map((distance) => String.fromCharCode(letter.charCodeAt(0) + distance));
  return capitals.find((capital) => capital.toLowerCase() === letter) ?? letter;
}

function simpleLower(letter: string): string {
  const full = letter.toLowerCase();
  return full.length === letter.length ? full : letter;
}

/** The result has the length of the text. */
export function changeCase(text: string, rules: CasingRules, toUpper: boolean): string {
  const exceptions = (toUpper ? upperExceptions : lowerExceptions)[rules];
  const change = toUpper ? simpleUpper : simpleLower;
  let result = "";
  for (const letter of text) result += exceptions[letter] ?? change(letter);
  return result;
}
