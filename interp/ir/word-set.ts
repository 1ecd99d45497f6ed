// Sets of a frame's words, one bit for each. They are plain arrays, which cost far less to make than typed ones.

export type WordSet = number[];

export function emptyWordSet(frameSize: number): WordSet {
  return new Array<number>((frameSize + 31) >> 5).fill(0);
}

export const hasWord = (set: WordSet, word: number): boolean => (set[word >> 5] & (1 << word)) !== 0;

export function addWord(set: WordSet, word: number): void {
  set[word >> 5] |= 1 << word;
}

export function removeWord(set: WordSet, word: number): void {
  set[word >> 5] &= ~(1 << word);
}

export function wordsIn(set: WordSet): number[] {
  const words: number[] = [];
  for (let i = 0; i < set.length; i++) {
    for (let bits = set[i]; bits !== 0; bits &= ~(bits & -bits)) words.push(32 * i + 31 - Math.clz32(bits & -bits));
  }
  return words;
}

/** Returns whether `into` grew. */
export function unite(into: WordSet, from: WordSet): boolean {
  let grown = 0;
  for (let i = 0; i < into.length; i++) {
    grown |= from[i] & ~into[i];
    into[i] |= from[i];
  }
  return grown !== 0;
}

export function intersect(into: WordSet, from: WordSet): void {
  for (let i = 0; i < into.length; i++) into[i] &= from[i];
}
