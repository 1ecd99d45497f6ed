// The TypeScript of the IR table as tokens. It has no strings, comments or regular expressions, so a token is a name, a
// number, a sign, or an operand with its part (`$a.lo`).

export type Tokens = readonly string[];

/** A template cannot be read, or breaks a rule of ops/define.ts. */
export class TableError extends Error {}

export const assignments = new Set("= += -= *= /= %= &= |= ^= <<= >>= >>>= ||= &&= ??=".split(" "));
const longSigns = [...assignments, ..."=== !== <= >= << >> >>> && || ?? ++ --".split(" ")].sort(
  (a, b) => b.length - a.length,
);
const shortSigns = "()[]{}.,;:?+-*/%&|^~!<>";
const closers = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

const isDigit = (c: string): boolean => c >= "0" && c <= "9";
const isLetter = (c: string): boolean => (c >= "a" && c <= "z") || (c >= "A" && c <= "Z") || c === "_";

export const isName = (token: string | undefined): boolean => token !== undefined && isLetter(token[0]);
export const opens = (token: string): boolean => closers.has(token);

export function tokenise(text: string): string[] {
  const tokens: string[] = [];
  const endOfWord = (at: number): number => {
    while (isLetter(text[at]) || isDigit(text[at])) at++;
    return at;
  };
  for (let at = 0, end; at < text.length; at = end) {
    const c = text[at];
    end = at + 1;
    if (c === " " || c === "\n") continue;
    if (c === "$" || isLetter(c) || isDigit(c)) {
      end = endOfWord(end);
      if (!isLetter(c) && text[end] === ".") end = endOfWord(end + 1);
    } else {
      const sign = longSigns.find((sign) => text.startsWith(sign, at));
      if (sign) end = at + sign.length;
      else if (!shortSigns.includes(c)) throw new TableError(`its TypeScript has the unknown character ${c}`);
    }
    tokens.push(text.slice(at, end));
  }
  return tokens;
}

export function operandOf(token: string): { name: string; part: string | undefined } | undefined {
  if (token[0] !== "$") return undefined;
  const [name, part] = token.slice(1).split(".");
  return { name, part };
}

export const hasAt = (tokens: Tokens, at: number, ...wanted: string[]): boolean =>
  wanted.every((token, i) => tokens[at + i] === token);

/** The index of the bracket that closes the one at `open`. */
export function closing(tokens: Tokens, open: number): number {
  const closer = closers.get(tokens[open]);
  if (!closer) throw new TableError(`its TypeScript needs a bracket after ${tokens[open - 1]}`);
  for (let at = open + 1; at < tokens.length; at++) {
    if (tokens[at] === closer) return at;
    if (opens(tokens[at])) at = closing(tokens, at);
  }
  throw new TableError(`its TypeScript does not close a ${tokens[open]}`);
}

/** The index of the first of `stops` that is outside brackets, or else the length. */
export function findOutside(tokens: Tokens, from: number, ...stops: string[]): number {
  let at = from;
  for (; at < tokens.length && !stops.includes(tokens[at]); at++) if (opens(tokens[at])) at = closing(tokens, at);
  return at;
}

const tightBefore = new Set(". , ; ) ] [ ++".split(" "));
const tightAfter = new Set(". ( [ ! ~".split(" "));
const keywords = new Set(["if", "for", "return"]);

export function print(tokens: Tokens): string {
  const spaced = tokens.map((token, at) => {
    const previous = tokens[at - 1];
    const isCall = token === "(" && isName(previous) && !keywords.has(previous);
    return at === 0 || isCall || tightBefore.has(token) || tightAfter.has(previous) ? token : ` ${token}`;
  });
  return spaced.join("");
}
